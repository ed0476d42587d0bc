import { InputError, parseQuantity, quote, requireName } from '../../units/index.js';
import type { Figure, Outcome } from '../designs/index.js';
import type { Score } from './trials.js';
import type { Constraint, OptimiseOptions, Optimum } from './types.js';

const CHECK = 'check.';
const STATISTIC = /\.(min|max|mean|rms|range|peak)$/i;

/** What the user asked for. Its names and units can be checked only against a design that has run. */
export interface Request {
  readonly goal: Optimum['goal'];
  readonly objective: string;
  readonly limits: readonly { readonly name: string; readonly sense: Constraint['sense']; readonly limit: string }[];
  readonly allChecks: boolean;
  readonly allowWarnings: boolean;
  /** The names that may be a channel's statistic. */
  readonly extra: readonly string[];
}

export interface Problem extends Pick<Request, 'goal' | 'objective' | 'allChecks' | 'allowWarnings'> {
  /** `size` is what a miss is measured against. */
  readonly constraints: readonly (Constraint & { readonly size: number })[];
}

export function readRequest({ minimise, maximise, subjectTo = [], allowWarnings = false }: OptimiseOptions): Request {
  const objective = (minimise ?? maximise)?.trim();
  if (!objective || (minimise !== undefined && maximise !== undefined)) {
    throw new InputError('Give one goal: --minimise METRIC or --maximise METRIC. Put any others in --subject-to.');
  }
  const written = subjectTo.filter((text) => text.trim().toLowerCase() !== 'checks');
  const limits = written.map((text) => {
    const [, name, sign, limit] = /^\s*([^<>=≥≤]*[^<>=≥≤\s])\s*(>=|<=|≥|≤)\s*([^<>=≥≤\s][^<>=≥≤]*)$/.exec(text) ?? [];
    if (name) return { name, sense: sign === '>=' || sign === '≥' ? ('>=' as const) : ('<=' as const), limit };
    throw new InputError(
      `${quote(text)} is not a constraint. Write METRIC>=VALUE or METRIC<=VALUE in quotes, ` +
        `as in "stroke.foot>=35mm", or "checks" for every check.`,
    );
  });
  return {
    goal: minimise === undefined ? 'maximise' : 'minimise',
    objective,
    limits,
    allChecks: written.length < subjectTo.length,
    allowWarnings,
    extra: [...new Set([objective, ...limits.map(({ name }) => name)])].filter((name) => STATISTIC.test(name)),
  };
}

export function poseProblem(
  { goal, objective, limits, allChecks, allowWarnings }: Request,
  figures: readonly Figure[],
): Problem {
  const names = figures.map(({ name }) => name);
  const find = (name: string) => figures[names.indexOf(requireName(name, names, 'a result of this run'))];
  const checks = allChecks ? names.filter((name) => name.startsWith(CHECK)) : [];
  if (allChecks && checks.length === 0) {
    throw new InputError('This run has no checks. Leave out "--subject-to checks", or limit its metrics one by one.');
  }
  const all = [...limits, ...checks.map((name) => ({ name, sense: '<=' as const, limit: '1' }))];
  const constraints = all.map(({ name: typed, sense, limit: text }) => {
    const { name, unit, display, value } = find(typed);
    try {
      const limit = parseQuantity(text, unit, { bare: () => (Number(text) === 0 ? 1 : undefined) });
      return { name, unit, display, sense, limit, size: Math.abs(limit) || Math.abs(value) || 1 };
    } catch (error) {
      throw error instanceof InputError ? new InputError(`The limit on ${name}: ${error.message}`) : error;
    }
  });
  return { goal, objective: find(objective).name, constraints, allChecks, allowWarnings };
}

/** How far a value is past its limit, as a share of the limit; negative inside it. */
export function excessOf({ sense, limit, size }: Problem['constraints'][number], value: number): number {
  return (sense === '<=' ? value - limit : limit - value) / size;
}

/** A design's score, or the reason that it has none. */
export function scoreOf(problem: Problem, { status, figures, unchecked, warnings }: Outcome): Score | string {
  if (status !== 'ok') return status;
  const { goal, objective, constraints, allChecks } = problem;
  const needed = [objective, ...constraints.map(({ name }) => name)];
  const values = needed.map((name) => figures.find((figure) => figure.name === name)?.value ?? Number.NaN);
  const lost = needed.find((_, i) => !Number.isFinite(values[i]));
  if (lost) return `${lost} has no value in this design.`;
  // A check may apply to some designs only, and so be missing from the list.
  const broken = figures.find(
    ({ name, value }) => name.startsWith(CHECK) && value > 1 && !constraints.some((each) => each.name === name),
  );
  if (allChecks && unchecked) return unchecked;
  if (allChecks && broken) return `${broken.name} has not passed.`;
  if (warnings.length > 0 && !problem.allowWarnings) return `${warnings[0]} (--allow-warnings accepts such a design.)`;
  return {
    cost: goal === 'minimise' ? values[0] : -values[0],
    excesses: constraints.map((constraint, j) => excessOf(constraint, values[j + 1])),
  };
}
