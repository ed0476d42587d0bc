import { Dynamics } from './dynamics.js';
import { ModelError, type RunFailure } from './errors.js';
import type { Accuracy, History, Simulation } from './history.js';
import type { Model, RunPlan } from './model.js';
import { type SimulateOptions, SOLVERS } from './options.js';
import { rockPartsOf } from './rock/parts.js';
import { BalanceWatch } from './run/balance.js';
import { Channels } from './run/channels.js';
import { fill, isStopped } from './run/fill.js';
import { requireBoundedRun, requireLength, usualSample } from './run/length.js';
import { LoadCaseWatch } from './run/load-cases.js';
import { neverStarted, secondsSince, stopped } from './run/outcome.js';
import { Recorder } from './run/recorder.js';
import { nominalPeriod, runIn } from './run/run-in.js';
import { cyclicSchedule, plainSchedule } from './run/schedule.js';
import {
  balanceWarnings,
  elementWarnings,
  energyResidual,
  modelNotes,
  modelWarnings,
  sharedLoads,
} from './run/warnings.js';
import { Integrator } from './solvers/integrator.js';
import { ReferenceStepper } from './solvers/reference/index.js';
import type { Stepper } from './solvers/stepper.js';
import { CYCLIC_LEEWAY, PRESCRIBED_LEEWAY, RAPIER_TOLERANCE, REFERENCE_TOLERANCE } from './tuning.js';
import { validateModel } from './validate.js';

type StepperClass = new (dynamics: Dynamics, tolerance: number) => Stepper;

async function loadStepper({ solver = 'rapier', tolerance }: SimulateOptions): Promise<StepperClass> {
  if (!SOLVERS.includes(solver))
    throw new ModelError(`There is no solver "${solver}". Choose from: ${SOLVERS.join(', ')}.`);
  if (tolerance !== undefined && !(tolerance > 0 && tolerance < 1)) {
    throw new ModelError(`The tolerance is ${tolerance}. Give a value between 0 and 1, such as 1e-6.`);
  }
  // Rapier's WebAssembly is slow to load, so only a run that uses it pays for it.
  return solver === 'rapier' ? (await import('./solvers/rapier.js')).RapierStepper : ReferenceStepper;
}

function usualTolerance({ solver }: SimulateOptions, { cycle }: RunPlan, { freedoms }: Dynamics): number {
  if (solver !== 'reference') return RAPIER_TOLERANCE;
  return REFERENCE_TOLERANCE * (freedoms === 0 ? PRESCRIBED_LEEWAY : cycle ? CYCLIC_LEEWAY : 1);
}

/** Rock always tips a planar linkage out of its plane, so there the shared loads are a note, and no warning. */
function remarks(
  history: History,
  accuracy: Accuracy,
  dynamics: Dynamics,
  hasRock: boolean,
): { warnings: string[]; notes: string[] } {
  const shared = sharedLoads(history, accuracy, dynamics);
  const tipped = hasRock && dynamics.linkage.normal !== undefined && dynamics.system.matrix.dropped === 0;
  return {
    warnings: [...balanceWarnings(accuracy), ...(tipped ? [] : shared)],
    notes: [...modelNotes(dynamics), ...(tipped ? shared : [])],
  };
}

type Opening = { state: Float64Array; warnings: string[]; notes: string[] };

/** A joint that starts away from where it is drawn takes the rest of the mechanism with it, as statics does. */
async function open(model: Model, dynamics: Dynamics): Promise<Opening> {
  if (model.run.start === 'equilibrium' || model.forces.some((force) => force.type === 'motion' && force.position))
    return (await import('./rest/resting.js')).startAtRest(model, dynamics);
  return { state: dynamics.initialState(), warnings: [], notes: [] };
}

async function simulateWith(Stepper: StepperClass, model: Model, options: SimulateOptions): Promise<Simulation> {
  const began = performance.now();
  const { run: plan } = model;
  const dynamics = Dynamics.of(model);
  const channels = new Channels(dynamics, model);
  const rockParts = rockPartsOf(model);
  const loadCases = options.loadCases === undefined ? undefined : new LoadCaseWatch(dynamics, options.loadCases);
  const balance = options.balance ? new BalanceWatch(dynamics) : undefined;
  let opening: Opening;
  try {
    opening = await open(model, dynamics);
  } catch (error) {
    return neverStarted(model, channels, stopped(error), options);
  }
  const { state } = opening;
  const modes = dynamics.elements.map((element) => element.modes.slice());
  dynamics.linkage.move(state);
  channels.weigh();
  const indeterminate = dynamics.reactions.indeterminate();
  const warnings = [...modelWarnings(model, dynamics), ...opening.warnings];
  const extent = plan.cycle
    ? nominalPeriod(dynamics.linkage.coordinate(plan.cycle.joint).speed, plan.cycle)
    : Math.max(plan.duration ?? 0, plan.period ?? 0);
  requireBoundedRun(
    dynamics,
    state,
    plan.usualSample ? { ...plan, sample: usualSample(extent) } : plan,
    extent,
    options.keepRows === false ? 0 : channels.names.length,
  );

  const rock = rockParts && (await (await import('./rock/index.js')).openRock(rockParts, model, dynamics, options));
  const stepper = new Stepper(dynamics, options.tolerance ?? usualTolerance(options, plan, dynamics));
  try {
    let integrator = new Integrator(dynamics, stepper, state, extent, rock);
    let schedule = plan.period ? cyclicSchedule(plan, plan.period) : plainSchedule(plan, extent);
    let failure: RunFailure | undefined;
    let unsteady = false;
    // A run-in is not recorded, so it is run again to show how it went wrong.
    const rewind = (duration: number): void => {
      for (const [i, element] of dynamics.elements.entries()) element.setModes(modes[i]);
      integrator = new Integrator(dynamics, stepper, state, extent);
      schedule = plainSchedule({ ...plan, until: undefined }, duration);
    };
    try {
      if (rock) {
        await fill(integrator, rock, options);
        integrator.restart(integrator.time, integrator.state, extent);
      } else if (plan.cycle) {
        const found = runIn(integrator, plan.cycle, options);
        if (found.warning) warnings.push(found.warning);
        unsteady = found.warning !== undefined;
        if (found.kind === 'stopped') rewind(found.time);
        else {
          const { kind, time, period, turns } = found;
          if (kind === 'cyclic') schedule = cyclicSchedule(plan, period, turns);
          else
            schedule = {
              ...cyclicSchedule({ ...plan, cycle: undefined, duration: undefined }, period, turns),
              period: undefined,
            };
          integrator.restart(time, found.state, period / (plan.cycle.open ? turns : 1));
        }
      }
    } catch (error) {
      failure = stopped(error);
      if (rock)
        return neverStarted(model, channels, failure, options, {
          steps: integrator.steps,
          solveTime: secondsSince(began),
        });
      rewind(failure.time);
    }

    const watches = [loadCases, balance].filter((watch) => watch !== undefined);
    const recorder = new Recorder(integrator, channels, schedule, options, watches);
    try {
      for (const progress of recorder.run()) {
        if (rock) recorder.interrupted = await isStopped(progress, rock, options);
        else options.onProgress?.(progress);
      }
    } catch (error) {
      failure = stopped(error);
    }
    const history = recorder.history();
    const found = rock?.finish();
    const interrupted = recorder.interrupted && recorder.endedAt !== undefined;
    const accuracy = {
      energyResidual: energyResidual(history, dynamics),
      jointGap: integrator.widestGap,
      steps: integrator.steps,
      ...(stepper.stiffSteps ? { stiffSteps: stepper.stiffSteps } : {}),
      indeterminate,
      ...(balance && { imbalance: balance.imbalance }),
    };
    const { deadCentres } = recorder.observer;
    if (deadCentres.warning && !failure) warnings.push(deadCentres.warning);
    const events = integrator.events.log.map((event) => ({ ...event, time: event.time - recorder.observer.start }));
    warnings.push(...elementWarnings(history, events, dynamics, unsteady));
    const said = remarks(history, accuracy, dynamics, rock !== undefined);
    return {
      history,
      accuracy,
      simulatedTime: integrator.time,
      solveTime: secondsSince(began),
      warnings: [...warnings, ...said.warnings, ...(failure ? [] : (found?.warnings ?? []))],
      events,
      notes: [...opening.notes, ...said.notes, ...channels.notes],
      ...(found && { rock: found.record, film: found.film }),
      ...(interrupted && { interrupted }),
      ...(recorder.endedAt !== undefined && plan.until && !interrupted
        ? { ended: { time: recorder.endedAt, reason: plan.until.reason } }
        : {}),
      ...(loadCases ? { loadCases: loadCases.cases() } : {}),
      ...(failure ? { failure } : {}),
    };
  } finally {
    stepper.dispose();
    rock?.free();
  }
}

/**
 * Runs a model. A model that cannot be built throws a ModelError; a run that locks or diverges
 * comes back with its `failure` and its history up to there.
 */
export async function simulate(model: Model, options: SimulateOptions = {}): Promise<Simulation> {
  validateModel(model);
  requireLength(model.run);
  return simulateWith(await loadStepper(options), model, options);
}
