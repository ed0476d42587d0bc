import { mountChecks } from '../../mechanisms/checks/index.js';
import { type Analysis, isAtRest, usualSolver } from '../../mechanisms/machine.js';
import { gearTrain } from '../../mechanisms/parts/gear-train.js';
import { hasFeed } from '../../physics/rock/parts.js';
import { validateModel } from '../../physics/validate.js';
import { InputError } from '../../units/index.js';
import type { MechanismSource } from '../designs/source.js';
import { readPoint, variablesOf, withPoint } from '../designs/variables.js';
import { partTurnWarnings, withWholeCycle } from '../kinematic/cycle.js';
import { kinematicModel } from '../kinematic/model.js';
import { speedRatios } from '../kinematic/speed-ratios.js';
import type { RunOptions } from '../options.js';
import { mechanismAtRest } from '../rest/index.js';
import { withChecks } from './checked-study.js';
import { cycleMetrics, withTracedDrive } from './cycle-metrics.js';
import { eventMetrics, faintAccelerations, mechanismMetrics, motionMetrics } from './mechanism-metrics.js';
import { mechanismRock, withTracedLiner } from './mechanism-rock.js';
import { withShapes } from './shaped-study.js';
import type { Study } from './study.js';

export const ONLY_SCENARIO = 'default';

export async function mechanismStudy(given: MechanismSource, analysis: Analysis, options: RunOptions): Promise<Study> {
  const source = withPoint(given, readPoint(given, options.set ?? {}));
  if (!source.checks?.length) return withShapes(await plainStudy(source, analysis, options), source.model);
  validateModel(source.model);
  const mounted = mountChecks(source.model, source);
  const model = { ...source.model, forces: [...source.model.forces, ...mounted.gauges] };
  const study = withShapes(await plainStudy({ ...source, model }, analysis, options), model);
  return withChecks(study, mounted, options.event);
}

async function plainStudy(
  source: MechanismSource,
  analysis: Analysis,
  { scenario, duration, solver = usualSolver(analysis) }: RunOptions,
): Promise<Study> {
  const drawn = source.model;
  if (scenario !== undefined && scenario !== ONLY_SCENARIO) {
    throw new InputError(`There is no scenario "${scenario}": only a built-in machine has scenarios. Leave it out.`);
  }
  const parameters = Object.fromEntries(variablesOf(source).map(({ name, value, unit }) => [name, { value, unit }]));
  const subject = { name: drawn.name, scenario: ONLY_SCENARIO, parameters };
  if (isAtRest(analysis)) return mechanismAtRest(subject, drawn, analysis);
  if (analysis === 'kinematic' && hasFeed(drawn)) {
    throw new InputError(
      'A kinematic analysis runs one cycle, and rock has none. Use the dynamic analysis; a motion element holds a speed there too.',
    );
  }
  let kinematic = analysis === 'kinematic' ? kinematicModel(drawn) : undefined;
  if (kinematic && duration === undefined) kinematic = await withWholeCycle(kinematic, drawn.run.cycle !== undefined);
  const lengthIsTheFiles = kinematic && !kinematic.repeating && duration === undefined;
  const model = withTracedDrive(kinematic?.model ?? withTracedLiner(drawn), drawn.run.cycle);
  return {
    ...subject,
    model,
    warnings: kinematic?.warnings ?? [],
    measure(simulation) {
      const { history, events = [] } = simulation;
      const { metrics, rock, warnings } = mechanismRock(model, simulation);
      return {
        metrics: [
          ...metrics,
          ...cycleMetrics(model, history, drawn.run.cycle),
          ...mechanismMetrics(model, history),
          ...speedRatios(model, history),
          ...eventMetrics(events),
          ...motionMetrics(model, history),
        ],
        rock,
        notes: solver === 'rapier' ? faintAccelerations(history) : [],
        warnings: [
          ...warnings,
          ...gearTrain(model).warnings,
          ...(lengthIsTheFiles ? partTurnWarnings(model, history) : []),
        ],
      };
    },
  };
}
