// Each parameter's main effect on a metric: its rank, and a scatter plot with the mean through it.

import { thinned } from '../../charts/decimate.js';
import { type Dimension, resultOf } from '../../charts/sweep/designs.js';
import { jointShares, MainEffect } from '../../studies/sweep/sensitivity.js';
import type { SweepDescription, SweepRow } from '../../studies/sweep/types.js';
import type { Metric } from './survey.js';

/** Designs held for a joint fit: enough for shares within a point or two. */
export const MOST_FITTED = 10_000;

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
  const kept = thinned<SweepRow>(MOST_FITTED, metric.count);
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
