// A duty cycle: several runs, each with its share of the hours or its count of events. Wear adds up by Miner's rule,
//   D = Σ hours/L + Σ count·T/L
// where L is a part's life if that case went on without end, and T the length of one event.
import { ModelError } from '../../physics/errors.js';
import { InputError } from '../../units/index.js';
import type { Source } from '../designs/source.js';
import type { RunOptions } from '../options.js';
import { run } from '../run/index.js';
import type { Check, Summary } from '../run/summary.js';

export interface DutyCase extends Pick<RunOptions, 'scenario' | 'duration'> {
  readonly name: string;
  readonly source: Source;
  /** Of the duty's hours. */
  readonly share?: number;
  /** In its place: how often it happens in them. */
  readonly count?: number;
}

export interface Duty {
  readonly name: string;
  /** s of running that the parts must last. */
  readonly life: number;
  readonly cases: readonly DutyCase[];
}

export interface PartWear {
  /** Of its check of life. */
  readonly name: string;
  /** s of this duty. */
  readonly life: number;
  /** Over the duty's life. The part is used up at 1. */
  readonly damage: number;
  readonly passed: boolean;
  /** The case that does most of it. */
  readonly worstCase: string;
  readonly byCase: Readonly<Record<string, number>>;
}

export interface CaseOutcome extends Pick<DutyCase, 'name' | 'share' | 'count'> {
  /** s that it takes in all. */
  readonly time: number;
  readonly summary: Summary;
}

/** What `duty.json` holds. Every number is finite and in SI. */
export interface DutyResult extends Pick<Duty, 'name' | 'life'> {
  readonly format: 1;
  readonly passed: boolean;
  readonly parts: readonly PartWear[];
  /** Each check that is not a life, in the case that loads it most. */
  readonly checks: readonly (Check & { readonly case: string })[];
  /** Why the verdict is not whole, by case. */
  readonly unchecked: readonly string[];
  readonly warnings: readonly string[];
  readonly cases: readonly CaseOutcome[];
}

const isLife = ({ name, unit }: Check): boolean => unit === 's' && name.endsWith('.life');

async function runCase(
  { name, source, share, count, ...own }: DutyCase,
  life: number,
  options: RunOptions,
): Promise<CaseOutcome> {
  try {
    const { summary, history } = await run(source, { ...options, ...own, event: count !== undefined, keepRows: false });
    const { failure, checks, unchecked = [] } = summary;
    const wears = source.kind === 'design' && source.machine.worn;
    if (wears && count === undefined && !failure && unchecked.length === 0 && !checks.some(isLife))
      throw new InputError(
        `"${summary.scenario}" is no steady running, so it cannot fill a share of the hours. Give it a count.`,
      );
    const weight =
      count === undefined ? { share, time: (share ?? 0) * life } : { count, time: count * history.measured };
    return { name, ...weight, summary };
  } catch (error) {
    throw error instanceof InputError || error instanceof ModelError
      ? new InputError(`The case "${name}": ${error.message}`)
      : error;
  }
}

function wearOf(part: string, cases: readonly CaseOutcome[], life: number): PartWear {
  const damages = cases.map(({ name, time, summary }) => {
    const lasts = summary.checks.find((check) => check.name === part)?.value;
    return [name, lasts === undefined ? 0 : time / lasts] as const;
  });
  const damage = damages.reduce((sum, [, each]) => sum + each, 0);
  const [worstCase] = damages.reduce((a, b) => (b[1] > a[1] ? b : a));
  return {
    name: part,
    life: life / damage,
    damage,
    passed: damage <= 1,
    worstCase,
    byCase: Object.fromEntries(damages),
  };
}

export async function runDuty(
  { name, life, cases: given }: Duty,
  options: Pick<RunOptions, 'solver' | 'onProgress'> = {},
): Promise<DutyResult> {
  const cases: CaseOutcome[] = [];
  for (const each of given) cases.push(await runCase(each, life, options));
  const all = cases.flatMap((each) => each.summary.checks.map((check) => ({ ...check, case: each.name })));
  const namesOf = (some: readonly Check[]): string[] => [...new Set(some.map((check) => check.name))];
  const failed = cases.some(({ summary }) => summary.failure);
  // Without one of its cases, a life would be too long.
  const parts = failed ? [] : namesOf(all.filter(isLife)).map((part) => wearOf(part, cases, life));
  const checks = namesOf(all.filter((check) => !isLife(check))).map((check) =>
    all.filter((each) => each.name === check).reduce((a, b) => (b.utilisation > a.utilisation ? b : a)),
  );
  const byCase = (texts: (summary: Summary) => readonly string[]): string[] =>
    cases.flatMap((each) => texts(each.summary).map((text) => `${each.name}: ${text}`));
  const unchecked = [
    ...byCase(({ failure, unchecked = [] }) => (failure ? [failure.message] : unchecked)),
    ...(all.length === 0 && !failed ? ['No case has a check. Add "checks:" to the mechanism file.'] : []),
  ];
  const passed = unchecked.length === 0 && [...parts, ...checks].every((each) => each.passed);
  return {
    format: 1,
    name,
    life,
    passed,
    parts,
    checks,
    unchecked,
    warnings: byCase(({ warnings }) => warnings),
    cases,
  };
}
