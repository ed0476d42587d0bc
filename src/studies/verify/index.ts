import { isAtRest } from '../../mechanisms/machine.js';
import type { SolverName } from '../../physics/options.js';
import { InputError } from '../../units/index.js';
import type { Source } from '../designs/source.js';
import type { VerifyOptions } from '../options.js';
import { type RunResult, run } from '../run/index.js';
import {
  type Comparison,
  compareBalances,
  compareBooks,
  compareChecks,
  compareHistories,
  compareMetrics,
} from './compare.js';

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
  /** What could not be compared, and why. */
  readonly limits?: readonly string[];
}

const ROCK_LIMITS = [
  "Only Rapier steps rock, so the reference solver was given the loads that Rapier's rock made. That checks the machine under those loads, and the rock's books of mass.",
  'It does not check the rock itself, and leaves out its figures. To see how far they hold, sweep the seed, the step and the size of fines.',
];

export async function verify(source: Source, options: VerifyOptions = {}): Promise<Verification> {
  const { sinks, onProgress, ...study } = options;
  if (isAtRest(study.analysis))
    throw new InputError(
      `The analysis ${study.analysis} steps nothing, so there are no two solvers to compare. Verify a dynamic run with "start: equilibrium" instead.`,
    );
  const tape = {};
  const runWith = (solver: SolverName): Promise<RunResult> =>
    run(source, {
      ...study,
      solver,
      balance: true,
      tape,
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
  const ofRock = new Set(rapier.metrics.flatMap(({ name, ofRock }) => (ofRock ? name : [])));
  const found = {
    metrics: compareMetrics(withEndTime(rapier), withEndTime(reference)).filter(({ name }) => !ofRock.has(name)),
    checks: compareChecks(rapier, reference),
    histories: compareHistories(rapier, reference, ofMachine),
    balances: [...compareBalances(rapier.summary, reference.summary), ...compareBooks(rapier.summary)],
  };
  return {
    agrees: Object.values(found).every((list) => list.every(({ agrees }) => agrees)),
    ...found,
    runs,
    ...(rapier.summary.rock && { limits: ROCK_LIMITS }),
  };
}

/** The solvers must also agree on whether, and when, a stop condition ends the run. */
function withEndTime(result: RunResult): RunResult {
  const { ended } = result.summary;
  if (!ended) return result;
  const end = { name: 'ended.time', value: ended.time, unit: 's', display: 's', help: ended.reason };
  return { ...result, metrics: [...result.metrics, end] };
}
