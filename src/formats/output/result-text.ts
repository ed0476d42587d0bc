// Results as the screen shows them, in engineering units.
import { scatterText, shownText, unitLabel } from '../../charts/display.js';
import { isAtRest } from '../../mechanisms/machine.js';
import { SOLVERS } from '../../physics/options.js';
import type { RunResult } from '../../studies/run/index.js';
import { roundingScales } from '../../studies/run/scales.js';
import type { Check, Summary } from '../../studies/run/summary.js';
import type { Comparison } from '../../studies/verify/compare.js';
import type { Verification } from '../../studies/verify/index.js';
import { formatNumber } from '../../units/index.js';
import { rockText } from './rock-text.js';
import { paragraphs, table } from './table.js';

const SOLVER_TITLES = { rapier: 'Rapier', reference: 'the reference solver' };
const NAMED_REACTIONS = 4;

const percent = (fraction: number): string => `${formatNumber(100 * fraction, 2)}%`;

function heading({ source, scenario, analysis, parameters }: Summary): string {
  const hasScenarios = Object.keys(parameters).length > 0 && !isAtRest(analysis);
  return `${source}${hasScenarios ? `, ${scenario}` : ''}: ${analysis} analysis`;
}

export function summaryText(result: RunResult): string {
  const { summary, metrics } = result;
  const { accuracy, ended, failure, warnings, unchecked = [], notes = [] } = summary;
  const [gap, took] = [gapText(accuracy.jointGap), `${formatNumber(summary.timing.solve, 2)} s`];
  const zeros = roundingScales(result);
  const rows = metrics
    .filter(({ unlisted }) => !unlisted)
    .map(({ name, value, unit, display, help, scatter }) => [
      name,
      zeros.has(name) ? '0' : shownText(value, { unit, display }, 4),
      [scatterText({ unit, display, scatter }), unitLabel({ display })].filter(Boolean).join(' '),
      help,
    ]);
  const stepped = !isAtRest(summary.analysis);
  return paragraphs(
    [stepped ? `${heading(summary)}, stepped by ${SOLVER_TITLES[summary.solver]}` : heading(summary)],
    table(rows, 'lrll'),
    checkLines(summary.checks),
    unchecked.length > 0
      ? [['Not every check was made in full.', ...unchecked.filter((why) => !warnings.includes(why))].join(' ')]
      : [],
    [
      ...(failure && stepped
        ? [`The run ${failure.kind} at ${formatNumber(failure.time, 4)} s, so it has no metrics.`]
        : []),
      ...(ended ? [`The run ended at ${formatNumber(ended.time, 4)} s: ${ended.reason}.`] : []),
      ...(summary.interrupted
        ? [`The run was stopped after ${formatNumber(result.history.measured, 4)} s, and its figures cover that time.`]
        : []),
      ...(summary.rock ? [rockText(summary.rock)] : []),
      ...(stepped
        ? [
            `Energy residual ${percent(accuracy.energyResidual)}, widest joint gap ${gap}, ${accuracy.steps} steps${accuracy.stiffSteps ? ` (${accuracy.stiffSteps} implicit)` : ''} in ${took}.`,
          ]
        : [failure ? 'With no equilibrium, it has no metrics.' : `Widest joint gap ${gap}; solved in ${took}.`]),
      ...indeterminateLine(accuracy.indeterminate),
      ...notes.map((note) => `Note: ${note}`),
    ],
  );
}

export function checkLines(checks: readonly (Check & { readonly case?: string })[]): string[] {
  if (checks.length === 0) return [];
  const rows = checks.map(({ name, value, limit, unit, display, sense, utilisation, passed, case: worst }) => [
    name,
    shownText(value, { unit, display }, 4),
    sense === 'at most' ? '≤' : '≥',
    shownText(limit, { unit, display }, 4),
    unitLabel({ display }),
    `${(100 * utilisation).toFixed(1)}%`,
    passed ? 'ok' : 'FAILS',
    worst === undefined ? '' : `in ${worst}`,
  ]);
  return table([['check', 'value', '', 'limit', '', 'utilisation'], ...rows], 'lrlrlrll');
}

function gapText(gap: number): string {
  return gap < 1e-9 ? 'under 1 nm' : `${formatNumber(gap * 1e3, 2)} mm`;
}

function indeterminateLine(names: readonly string[]): string[] {
  if (names.length === 0) return [];
  const more = names.length - NAMED_REACTIONS;
  const listed = `${names.slice(0, NAMED_REACTIONS).join(', ')}${more > 0 ? ` and ${more} more` : ''}`;
  return [`Statically indeterminate, so least-norm: ${listed}.`];
}

export function verificationText({ agrees, metrics, checks, histories, balances, runs, limits }: Verification): string {
  const displays = new Map([...runs.rapier.metrics, ...runs.reference.metrics].map((m) => [m.name, m.display]));
  const verdict = ({ difference, tolerance, agrees }: Comparison): string[] => [
    `${(100 * difference).toFixed(4)}%`,
    `${formatNumber(100 * tolerance)}%`,
    agrees ? '' : 'DISAGREE',
  ];
  const metricRows = metrics.map((comparison) => {
    const { name, unit } = comparison;
    const display = displays.get(name) ?? unit;
    const values = [comparison.rapier, comparison.reference].map((value) =>
      value === undefined ? 'none' : shownText(value, { unit, display }, 6),
    );
    return [name, ...values, unitLabel({ display }), ...verdict(comparison)];
  });
  const historyRows = histories.map((worst) => [
    `${worst.name} [${worst.unit}]`,
    `${formatNumber(worst.time ?? 0, 4)} s`,
    ...verdict(worst),
  ]);

  const shareRows = (comparisons: readonly Comparison[]): string[][] =>
    comparisons.map((comparison) => [
      comparison.name,
      ...[comparison.rapier, comparison.reference].map((value) =>
        value === undefined ? 'none' : formatNumber(100 * value, 4),
      ),
      '%',
      ...verdict(comparison),
    ]);
  const titled = (titles: string[], rows: string[][], align: string): string[] =>
    rows.length > 0 ? table([[...titles, 'difference', 'limit'], ...rows], `${align}rrl`) : [];
  const failed = SOLVERS.filter((solver) => runs[solver].summary.failure);
  const all = [...metrics, ...checks, ...histories, ...balances];
  const disagreeing = all.filter((comparison) => !comparison.agrees).length;
  let conclusion = `The solvers disagree on ${disagreeing} of ${all.length} figures.`;
  if (agrees) conclusion = 'The solvers agree.';
  if (failed.length > 0)
    conclusion = `Nothing to compare: the run failed on ${failed.map((s) => SOLVER_TITLES[s]).join(' and ')}.`;
  return paragraphs(
    [`${heading(runs.reference.summary)}, on both solvers`],
    titled(['metric', 'rapier', 'reference', ''], metricRows, 'lrrl'),
    titled(['utilisation', 'rapier', 'reference', ''], shareRows(checks), 'lrrl'),
    titled(['worst history of each unit', 'at'], historyRows, 'lr'),
    titled(["each solver's own error", 'rapier', 'reference', ''], shareRows(balances), 'lrrl'),
    [...(limits ?? []), conclusion],
  );
}
