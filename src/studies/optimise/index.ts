import { InputError } from '../../units/index.js';
import { evaluate, type Figure, type Outcome, type Point } from '../designs/index.js';
import type { Source } from '../designs/source.js';
import type { RunOptions } from '../options.js';
import { run } from '../run/index.js';
import { excessOf, type Problem, poseProblem, readRequest, scoreOf } from './problem.js';
import { pointAt, readRanges, withSettings } from './ranges.js';
import { search } from './search.js';
import { bestOf, hasRun, type Score, Trials } from './trials.js';
import type { FoundDesign, OptimiseOptions, Optimum, Range } from './types.js';

export type { FoundDesign, OptimiseOptions, Optimum } from './types.js';

/** Under a minute for each parameter, at half a second a run. */
const BUDGET_PER_PARAMETER = 100;
/** Share of its limit within which a constraint is called active. */
const ACTIVE = 1e-3;
/** Share of its range within which a parameter is said to rest on a bound. */
const ON_BOUND = 1e-4;
/** ms a design. A new thread takes seconds to warm up, which quicker designs do not repay. */
const WORTH_A_THREAD = 500;

/** Runs a design on another thread, with these options on top of the source. */
export type Helpers = (point: Point, options: RunOptions & { readonly extra: readonly string[] }) => Promise<Outcome>;

/** Throws for bad input. When no design is feasible it returns without `best`. */
export async function optimise(source: Source, options: OptimiseOptions, helpers?: Helpers): Promise<Optimum> {
  const ranges = readRanges(source, options);
  const request = readRequest(options);
  const budget = wholeNumber('budget', options.budget ?? BUDGET_PER_PARAMETER * ranges.length, 1);
  const seed = wholeNumber('seed', options.seed ?? 1, 0);
  const base = withSettings(source, options);
  const { scenario, analysis, solver, duration, sample } = options;
  const runOptions = { scenario, analysis, solver, duration, sample };

  const outcomes = new Map<string, Outcome>();
  const causes: string[] = [];
  let problem: Problem | undefined;
  const steps = ranges.map(({ variable, from, to }) => (variable.integer ? to - from : 0));
  const begun = new Map<string, Promise<Outcome>>();
  let quickest = Infinity;
  const prepare = (xs: readonly (readonly number[])[]): void => {
    const worthwhile = options.workers !== undefined || (outcomes.size >= 2 && quickest >= WORTH_A_THREAD);
    if (!helpers || xs.length < 2 || !worthwhile) return;
    for (const x of xs.filter((each) => !begun.has(each.join()))) {
      const outcome = helpers(pointAt(ranges, x), { ...runOptions, set: options.set, extra: request.extra });
      // The search may end without asking for it.
      outcome.catch(() => undefined);
      begun.set(x.join(), outcome);
    }
  };
  const scoreAt = async (x: readonly number[]): Promise<Score | undefined> => {
    const [point, started] = [pointAt(ranges, x), performance.now()];
    const outcome = await (begun.get(x.join()) ?? evaluate(base, point, { ...runOptions, extra: request.extra }));
    if (outcomes.size < 2 && outcome.status === 'ok') quickest = Math.min(quickest, performance.now() - started);
    // A design that fails only when asked for a channel shows that the channel's name is wrong.
    const suspect = !problem && outcome.status !== 'ok' && request.extra.length > 0;
    if (suspect && (await evaluate(base, point, runOptions)).status === 'ok') throw new InputError(outcome.status);
    outcomes.set(x.join(), outcome);
    options.onDesign?.(outcomes.size, budget);
    if (outcome.status === 'ok') problem ??= poseProblem(request, outcome.figures);
    const score = problem ? scoreOf(problem, outcome) : outcome.status;
    if (typeof score !== 'string') return score;
    causes.push(score);
    return undefined;
  };
  const trials = new Trials(steps, budget, scoreAt, prepare);

  // The user's own design goes first, so that the answer is never worse than it.
  await trials.at(ranges.map(({ variable, from, to }) => (Number(variable.value) - from) / (to - from)));
  const converged = await search(trials, seed);

  // When all fail alike the fault may be in the options, such as an unknown scenario; a plain run throws for those.
  if (!problem && new Set(causes).size === 1) await run(base, runOptions);

  const best = bestOf(trials.all);
  const outcome = outcomes.get(best.x.join());
  const found = problem && outcome && hasRun(best) && describe(problem, ranges, pointAt(ranges, best.x), outcome);
  return {
    format: 1,
    goal: request.goal,
    converged,
    evaluations: outcomes.size,
    budget,
    seed,
    ...(found && (best.miss === 0 ? { best: found } : { nearestMiss: found })),
    failed: { count: causes.length, ...(causes.length > 0 && { cause: causes[0] }) },
  };
}

/** Whether a source, such as a design read back from its file, satisfies the options' constraints as it stands. */
export async function isFeasible(source: Source, options: OptimiseOptions): Promise<boolean> {
  const request = readRequest(options);
  const { analysis, solver, duration, sample } = options;
  const outcome = await evaluate(source, {}, { analysis, solver, duration, sample, extra: request.extra });
  if (outcome.status !== 'ok') return false;
  const score = scoreOf(poseProblem(request, outcome.figures), outcome);
  return typeof score !== 'string' && score.excesses.every((excess) => excess <= 0);
}

function wholeNumber(name: string, value: number, least: number): number {
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw new InputError(`The ${name} cannot be ${value}. Give a whole number of ${least} or more.`);
}

function describe(problem: Problem, ranges: readonly Range[], point: Point, outcome: Outcome): FoundDesign {
  const figures: Record<string, Figure> = Object.fromEntries(outcome.figures.map((figure) => [figure.name, figure]));
  return {
    point,
    parameters: ranges.map(({ variable: { name, unit, display }, from, to }) => {
      const value = Number(point[name]);
      const share = (value - from) / (to - from);
      const bound = share < 0.5 ? 'lower' : 'upper';
      return { name, unit, display, value, from, to, ...(Math.min(share, 1 - share) < ON_BOUND && { bound }) };
    }),
    objective: figures[problem.objective],
    constraints: problem.constraints.map((constraint) => {
      const { name, unit, display, sense, limit } = constraint;
      const { value } = figures[name];
      const excess = excessOf(constraint, value);
      const satisfied = excess <= 0;
      return { name, unit, display, sense, limit, value, satisfied, active: satisfied && excess > -ACTIVE };
    }),
    warnings: outcome.warnings,
  };
}
