import type { SolverName } from '../physics/options.js';
import { type Comparison, compareHistories, compareMetrics } from './compare.js';
import type { VerifyOptions } from './options.js';
import { type RunResult, run } from './run.js';
import type { Source } from './source.js';

export interface Verification {
  /** Both runs finished, and every comparison is within its tolerance. */
  readonly agrees: boolean;
  readonly metrics: readonly Comparison[];
  /** For a mechanism file: the worst channel of each unit. */
  readonly histories: readonly Comparison[];
  readonly runs: Readonly<Record<SolverName, RunResult>>;
}

export async function verify(source: Source, options: VerifyOptions = {}): Promise<Verification> {
  const { sinks, onProgress, ...study } = options;
  const runWith = (solver: SolverName): Promise<RunResult> =>
    run(source, { ...study, solver, sink: sinks?.[solver], onProgress: (progress) => onProgress?.(progress, solver) });
  const rapier = await runWith('rapier');
  const reference = await runWith('reference');
  const runs = { rapier, reference };
  if (rapier.summary.failure || reference.summary.failure) return { agrees: false, metrics: [], histories: [], runs };

  const metrics = compareMetrics(withEndTime(rapier), withEndTime(reference));
  const histories = source.kind === 'mechanism' ? compareHistories(rapier, reference) : [];
  return { agrees: [...metrics, ...histories].every(({ agrees }) => agrees), metrics, histories, runs };
}

/** The solvers must also agree on whether, and when, a stop condition ends the run. */
function withEndTime(result: RunResult): RunResult {
  const { ended } = result.summary;
  if (!ended) return result;
  const end = { name: 'ended.time', value: ended.time, unit: 's', display: 's', help: ended.reason };
  return { ...result, metrics: [...result.metrics, end] };
}
