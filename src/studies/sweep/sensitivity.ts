// How much of a metric's variance one parameter explains alone: the first-order Sobol index
//   S = Var(E[y | x]) / Var(y).
// E[y | x] is a mean for each level, or a straight line in each slice of a range. Unlike a correlation, it sees
// an effect that rises and falls. On a full grid of levels S is exact. On n samples a fit of p coefficients
// also explains some chance scatter, which the adjustment 1 − (1 − S)(n − 1)/(n − p) takes out.

import { sliceOf } from '../../charts/decimate.js';

export type Factor = { readonly levels: readonly (number | string)[] } | { readonly min: number; readonly max: number };

export type Design = 'grid' | 'samples';

const MOST_SLICES = 64;
/** Backfitting ends when no share moves by this much: a hundredth of the 1% that a report prints. */
const SETTLED = 1e-4;
const MOST_ROUNDS = 50;

/** Running means, and sums of products about them (Welford), which a large offset does not spoil. */
class Moments {
  n = 0;
  x = 0;
  y = 0;
  xx = 0;
  xy = 0;
  yy = 0;

  add(x: number, y: number): void {
    const dx = x - this.x;
    const dy = y - this.y;
    this.n++;
    this.x += dx / this.n;
    this.y += dy / this.n;
    this.xx += dx * (x - this.x);
    this.xy += dx * (y - this.y);
    this.yy += dy * (y - this.y);
  }
}

/** One parameter's effect on one metric, gathered a design at a time in constant memory. */
export class MainEffect {
  private readonly all = new Moments();
  private readonly groups: Moments[];

  /** `size` is the number of designs to come: more of them afford more slices. */
  constructor(
    readonly factor: Factor,
    size: number,
  ) {
    const slices = Math.min(MOST_SLICES, Math.max(size < 8 ? 1 : 2, Math.round(Math.sqrt(size) / 3)));
    this.groups = Array.from({ length: 'levels' in factor ? factor.levels.length : slices }, () => new Moments());
  }

  private groupOf(value: number | string): number {
    const { factor, groups } = this;
    if ('levels' in factor) return factor.levels.indexOf(value);
    return sliceOf(Number(value), factor.min, factor.max, groups.length);
  }

  add(value: number | string, y: number): void {
    const group = this.groupOf(value);
    if (group < 0) return;
    this.groups[group].add(typeof value === 'number' ? value : group, y);
    this.all.add(0, y);
  }

  /** The fitted E[y | x], less the mean of y. */
  at(value: number | string): number {
    const group = this.groups[this.groupOf(value)];
    if (!group?.n) return 0;
    return group.y - this.all.y + (group.xx > 0 ? (group.xy / group.xx) * (Number(value) - group.x) : 0);
  }

  /** Sums of squares about the mean and about the fit, and the fit's number of coefficients. */
  fit(): { total: number; residual: number; coefficients: number } {
    let residual = 0;
    let coefficients = 0;
    for (const { n, xx, xy, yy } of this.groups) {
      residual += yy - (xx > 0 ? xy ** 2 / xx : 0);
      if (n > 0) coefficients += xx > 0 ? 2 : 1;
    }
    return { total: this.all.yy, residual, coefficients };
  }

  /** From 0 to 1. Undefined if the metric is constant, or the samples are too few to tell effect from chance. */
  share(design: Design): number | undefined {
    const { n } = this.all;
    const { total, residual, coefficients } = this.fit();
    if (!(total > 0) || (design === 'samples' && n < Math.max(10, 2 * coefficients))) return undefined;
    const adjustment = design === 'grid' ? 1 : (n - 1) / (n - coefficients);
    return Math.min(1, Math.max(0, 1 - (adjustment * residual) / total));
  }

  /** The mean parameter (or a choice's index) and mean metric of each level or slice that has a design. */
  means(): [x: number, y: number][] {
    return this.groups.filter(({ n }) => n > 0).map(({ x, y }) => [x, y]);
  }
}

/**
 * Every parameter's share, from one fit y = Σ gᵢ(xᵢ) found by backfitting: each gᵢ is fitted in turn to what the
 * others leave. Samples, and grids with holes, tie parameters together by chance, and alone an idle parameter would
 * borrow its neighbour's effect. Undefined if the metric is constant or the designs are too few for the fit.
 */
export function jointShares(
  factors: readonly Factor[],
  points: readonly (readonly (number | string)[])[],
  ys: readonly number[],
  design: Design,
): number[] | undefined {
  const n = ys.length;
  const left = Float64Array.from(ys);
  const parts = factors.map(() => new Float64Array(n));
  const refit = (factor: Factor, i: number): ReturnType<MainEffect['fit']> => {
    const effect = new MainEffect(factor, n);
    for (let k = 0; k < n; k++) effect.add(points[k][i], left[k] + parts[i][k]);
    for (let k = 0; k < n; k++) {
      const part = effect.at(points[k][i]);
      left[k] += parts[i][k] - part;
      parts[i][k] = part;
    }
    return effect.fit();
  };
  let fits = factors.map(refit);
  const { total } = fits[0];
  const spare = n - 1 - fits.reduce((sum, { coefficients }) => sum + coefficients - 1, 0);
  if (!(total > 0) || spare < (design === 'grid' ? 0 : Math.max(8, n / 2))) return undefined;
  const explained = (i: number): number => fits[i].total - fits[i].residual;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const before = factors.map((_, i) => explained(i));
    fits = factors.map(refit);
    if (before.every((sum, i) => Math.abs(sum - explained(i)) < SETTLED * total)) break;
  }
  const chance = design === 'grid' ? 0 : fits[fits.length - 1].residual / spare;
  return fits.map(({ coefficients }, i) =>
    Math.min(1, Math.max(0, (explained(i) - chance * (coefficients - 1)) / total)),
  );
}
