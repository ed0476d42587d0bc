// Each parameter's main effect on a metric: its rank, and a scatter plot with the mean through it.
import { jointShares, MainEffect } from '../../studies/sweep/sensitivity.js';
import type { SweepDescription, SweepRow } from '../../studies/sweep/types.js';
import { chartFrame } from '../report/axes.js';
import { html, type Markup } from '../report/html.js';
import { coordinate, crosses, dimensionAxis, dots, figure, INK, metricAxis, type Plot, shown } from './plot.js';
import { type Dimension, hasFailed, type Metric, resultOf } from './survey.js';

export const MOST_POINTS = 300;
export const MOST_PANELS = 6;
/** Designs held for a joint fit: enough for shares within a point or two. */
export const MOST_FITTED = 10_000;
const MOST_CROSSES = 60;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

export interface Ranked {
  readonly dimension: Dimension;
  readonly effect: MainEffect;
  readonly share: number | undefined;
}

export interface Effects {
  readonly metric: Metric;
  add(row: SweepRow): void;
  /** Greatest share first, once every row is added. */
  ranking(): Ranked[];
}

export function effectsOn(metric: Metric, dimensions: readonly Dimension[], kind: SweepDescription['kind']): Effects {
  const design = kind === 'grid' ? 'grid' : 'samples';
  const entries = dimensions.map((dimension) => {
    const { levels, min, max, choice } = dimension;
    const repeated = levels && (choice || design === 'grid' || 4 * levels.length <= metric.count);
    return { dimension, effect: new MainEffect(repeated ? { levels } : { min, max }, metric.count) };
  });
  // A whole grid is balanced, so each parameter's own share is already exact.
  const balanced = design === 'grid' && metric.count === dimensions.reduce((size, { count }) => size * count, 1);
  const kept = thinned(MOST_FITTED, metric.count);
  const rank = (): Ranked[] => {
    const factors = entries.map(({ effect }) => effect.factor);
    const points = kept.rows.map(({ point }) => dimensions.map(({ name }) => point[name]));
    const ys = kept.rows.map(({ values }) => Number(values[metric.column]));
    const joint = balanced ? undefined : jointShares(factors, points, ys, design);
    return entries
      .map((entry, i) => ({ ...entry, share: joint?.[i] ?? entry.effect.share(design) }))
      .sort((a, b) => (b.share ?? 0) - (a.share ?? 0));
  };
  let ranked: Ranked[] | undefined;
  return {
    metric,
    add(row) {
      const y = resultOf(row, metric);
      if (y === undefined) return;
      for (const { dimension, effect } of entries) effect.add(row.point[dimension.name], y);
      if (!balanced) kept.add(row);
    },
    ranking: () => (ranked ??= rank()),
  };
}

/** Keeps about `most` of `total` rows. A fixed stride would fall in step with a grid; the golden ratio does not. */
function thinned(most: number, total: number): { rows: SweepRow[]; add: Plot['add'] } {
  const rows: SweepRow[] = [];
  let seen = 0;
  const add: Plot['add'] = (row) => {
    if ((seen++ * GOLDEN) % 1 < most / total) rows.push(row);
  };
  return { rows, add };
}

export function scatter({ metric, ranking }: Effects, dimensions: readonly Dimension[], failed: number): Plot {
  const results = thinned(MOST_POINTS, metric.count);
  const failures = thinned(MOST_CROSSES, failed);
  const panel = ({ dimension, effect }: Ranked, width: number): Markup => {
    const title = `${metric.name} against ${dimension.name}`;
    const x = dimensionAxis(dimension, 4);
    // Names that would collide are cut to their share of the axis.
    const room = Math.max(3, Math.floor((width - 70) / 6 / x.ticks.length));
    const cut = (label: string): string => (label.length > room ? `${label.slice(0, room - 1)}…` : label);
    const ticks = dimension.choice ? x.ticks.map(({ value, label }) => ({ value, label: cut(label) })) : x.ticks;
    const y = metricAxis(metric);
    return chartFrame(
      { title, x: { ...x, ticks }, y, height: 180, width, margin: { left: 56, right: 14 } },
      (toX, toY) => {
        const place = (row: SweepRow): number =>
          toX(shown(coordinate(dimension, row.point[dimension.name]), dimension));
        const points = results.rows.map((row) => [place(row), toY(shown(resultOf(row, metric) ?? 0, metric))] as const);
        const means = effect.means().map(([a, b]) => [toX(shown(a, dimension)), toY(shown(b, metric))] as const);
        const placed = failures.rows.filter((row) => place(row) >= toX(x.min));
        return [
          dots(points, points.length > 100 ? 3.5 : 4.5, '#86a9cf'),
          dimension.choice || means.length < 2
            ? dots(means, 8)
            : html`<path d="M${means.join('L')}" fill="none" stroke="${INK}" stroke-width="2" stroke-linejoin="round"/>`,
          crosses(placed.map((row) => [place(row), toY(y.min)])),
        ];
      },
    );
  };
  return {
    add(row) {
      if (hasFailed(row)) failures.add(row);
      else if (resultOf(row, metric) !== undefined) results.add(row);
    },
    draw() {
      const place = ({ dimension }: Ranked): number => dimensions.indexOf(dimension);
      const leaders = ranking()
        .slice(0, MOST_PANELS)
        .sort((a, b) => place(a) - place(b));
      const abreast = leaders.length === 2 || leaders.length === 4 ? 2 : 3;
      const panels = leaders.map((entry) => panel(entry, Math.round(760 / abreast)));
      return figure(metric, html`<div class="panels of${abreast}">${panels}</div>`);
    },
  };
}
