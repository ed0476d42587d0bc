import { ANALYSES, isAtRest, usualSolver } from '../../mechanisms/machine.js';
import type { History, LoadCase } from '../../physics/history.js';
import type { Model, RunPlan } from '../../physics/model.js';
import { type SimulateOptions, SOLVERS } from '../../physics/options.js';
import type { Swing } from '../../physics/rest/mode.js';
import type { RockFrame } from '../../physics/rock/record.js';
import { simulate } from '../../physics/simulate.js';
import { InputError, parseQuantity, requireName } from '../../units/index.js';
import type { Source } from '../designs/source.js';
import type { RunOptions } from '../options.js';
import { designStudy } from './design-study.js';
import { rangeWarnings } from './measured-load.js';
import { mechanismStudy } from './mechanism-study.js';
import type { Measurements, Metric } from './study.js';
import { type Summary, summariseChannels } from './summary.js';

export interface RunResult {
  readonly summary: Summary;
  readonly history: History;
  /** The model that was stepped. */
  readonly model: Model;
  /** The summary's metrics in order, with their help and screen units. */
  readonly metrics: readonly Metric[];
  /** s: the times that the options put in place of the design's own. */
  readonly retimed?: Readonly<Partial<Record<'duration' | 'sample', number>>>;
  /** For the body named in the options. */
  readonly loadCases?: readonly LoadCase[];
  /** Of a feed's rock, if asked for. */
  readonly film?: readonly RockFrame[];
  /** Of the modes that have a shape, if poses were asked for. */
  readonly swings?: readonly Swing[];
}

/** Throws for bad input. A run that locks or diverges returns, with `summary.failure` and its history so far. */
export async function run(source: Source, options: RunOptions = {}): Promise<RunResult> {
  const analysis = requireName(options.analysis ?? 'dynamic', ANALYSES, 'an analysis');
  const asked = requireName(options.solver ?? usualSolver(analysis), SOLVERS, 'a solver');
  const solver = isAtRest(analysis) ? 'reference' : asked;
  const study =
    source.kind === 'design' ? designStudy(source, analysis, options) : await mechanismStudy(source, analysis, options);
  const times = (['duration', 'sample'] as const).flatMap((key) =>
    options[key] === undefined ? [] : [[key, readTime(key, options[key])] as const],
  );
  const retimed = times.length > 0 ? Object.fromEntries(times) : undefined;
  const model = { ...study.model, run: retime(study.model.run, retimed) };

  const solving: SimulateOptions = {
    solver,
    keepRows: options.keepRows,
    balance: options.balance,
    poses: options.poses,
    loadCases:
      options.loadCases === undefined
        ? undefined
        : requireName(
            options.loadCases,
            model.bodies.map(({ name }) => name),
            'a body',
          ),
    sink: options.sink,
    onProgress: options.onProgress,
    signal: options.signal,
    film: options.film,
    onFrame: (frame) => options.onFrame?.(frame, model),
    tape: options.tape,
  };
  const simulation = study.rest
    ? await (await import('../../physics/rest/index.js')).analyseAtRest(model, study.rest, solving)
    : await simulate(model, solving);
  const { history, accuracy, ended, interrupted, failure, loadCases, film, modes, ringing, swings } = simulation;
  const measured: Measurements = failure ? { metrics: [], warnings: [] } : study.measure(simulation);
  const { metrics, warnings } = onlyFinite(measured);

  const summary: Summary = {
    format: 1,
    source: study.name,
    scenario: study.scenario,
    solver,
    analysis,
    parameters: study.parameters,
    metrics: Object.fromEntries(
      metrics.map(({ name, value, unit, calculated, scatter }) => [
        name,
        { value, unit, ...(calculated && { calculated }), ...(scatter !== undefined && { scatter }) },
      ]),
    ),
    channels: summariseChannels(simulation),
    checks: measured.checks ?? [],
    unchecked: measured.unchecked ?? [],
    accuracy,
    timing: { solve: simulation.solveTime },
    warnings: [...study.warnings, ...simulation.warnings, ...rangeWarnings(model, history), ...warnings],
    notes: [...(measured.notes ?? []), ...(simulation.notes ?? [])],
    events: simulation.events ?? [],
    ...(measured.rock && { rock: measured.rock }),
    ...(modes && { modes, ringing, excitations: measured.excitations }),
    ...(ended && { ended }),
    ...(interrupted && { interrupted }),
    ...(failure && { failure }),
  };
  return {
    summary,
    history,
    model,
    metrics,
    ...(retimed && { retimed }),
    ...(loadCases && { loadCases }),
    ...(film && { film }),
    ...(swings && { swings }),
  };
}

function retime(plan: RunPlan, times: RunResult['retimed']): RunPlan {
  if (!times) return plan;
  return {
    ...plan,
    ...times,
    ...(times.sample !== undefined && { usualSample: false }),
    ...(plan.cycle && { cycle: { ...plan.cycle, fitSample: false } }),
  };
}

function readTime(what: string, given: number | string): number {
  let seconds: number;
  try {
    seconds = typeof given === 'number' ? given : parseQuantity(given, 's', { bare: () => 1 });
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${what}: ${error.message}`) : error;
  }
  if (seconds > 0 && Number.isFinite(seconds)) return seconds;
  throw new InputError(`${what}: "${given}" is not a time above zero. Give one such as "2 s" or "5 ms".`);
}

function onlyFinite({ metrics, warnings }: Measurements): Measurements {
  const lost = metrics.filter(({ value }) => !Number.isFinite(value));
  return {
    metrics: metrics.filter((metric) => !lost.includes(metric)),
    warnings: [...warnings, ...lost.map(({ name }) => `${name} has no finite value in this run, and is left out.`)],
  };
}
