import type { SolverName } from '../../physics/options.js';
import type { Source } from '../designs/source.js';
import type { VerifyOptions } from '../options.js';
import { type RunResult, run } from '../run/index.js';
import { type Comparison, compareBalances, compareChecks, compareHistories, compareMetrics } from './compare.js';

export interface Verification {
  /** Both runs finished, and every comparison is within its tolerance. */
  readonly agrees: boolean;
  readonly metrics: readonly Comparison[];
  readonly checks: readonly Comparison[];
  /** The worst channel of each unit. */
  readonly histories: readonly Comparison[];
  /** The energy residual, and the most by which a body's loads miss its inertia. */
  readonly balances: readonly Comparison[];
  readonly runs: Readonly<Record<SolverName, RunResult>>;
}

export async function verify(source: Source, options: VerifyOptions = {}): Promise<Verification> {
  const { sinks, onProgress, ...study } = options;
  const runWith = (solver: SolverName): Promise<RunResult> =>
    run(source, {
      ...study,
      solver,
      balance: true,
      sink: sinks?.[solver],
      onProgress: (progress) => onProgress?.(progress, solver),
    });
  const rapier = await runWith('rapier');
  const reference = await runWith('reference');
  return compareRuns({ rapier, reference }, source.kind === 'design');
}

export function compareRuns(runs: Verification['runs'], ofMachine: boolean): Verification {
  const { rapier, reference } = runs;
  if (rapier.summary.failure || reference.summary.failure)
    return { agrees: false, metrics: [], checks: [], histories: [], balances: [], runs };
  const found = {
    metrics: compareMetrics(withEndTime(rapier), withEndTime(reference)),
    checks: compareChecks(rapier, reference),
    histories: compareHistories(rapier, reference, ofMachine),
    balances: compareBalances(rapier.summary, reference.summary),
  };
  return { agrees: Object.values(found).every((list) => list.every(({ agrees }) => agrees)), ...found, runs };
}

/** The solvers must also agree on whether, and when, a stop condition ends the run. */
function withEndTime(result: RunResult): RunResult {
  const { ended } = result.summary;
  if (!ended) return result;
  const end = { name: 'ended.time', value: ended.time, unit: 's', display: 's', help: ended.reason };
  return { ...result, metrics: [...result.metrics, end] };
}
