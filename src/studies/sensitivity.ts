// How much of a metric's variance one parameter explains alone: the first-order Sobol index
//   S = Var(E[y | x]) / Var(y).
// E[y | x] is a mean for each level, or a straight line in each slice of a range. Unlike a correlation, it sees
// an effect that rises and falls. On a full grid of levels S is exact. On n samples a fit of p coefficients
// also explains some chance scatter, which the adjustment 1 − (1 − S)(n − 1)/(n − p) takes out.

export type Factor = { readonly levels: readonly (number | string)[] } | { readonly min: number; readonly max: number };

const MOST_SLICES = 64;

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

/** Which of `count` equal slices of a range holds a value. */
export function sliceOf(value: number, min: number, max: number, count: number): number {
  return Math.max(0, Math.min(count - 1, Math.floor((count * (value - min)) / (max - min)) || 0));
}

/** One parameter's effect on one metric, gathered a design at a time in constant memory. */
export class MainEffect {
  private readonly all = new Moments();
  private readonly groups: Moments[];

  /** `size` is the number of designs to come: more of them afford more slices. */
  constructor(
    private readonly factor: Factor,
    size: number,
  ) {
    const slices = Math.min(MOST_SLICES, Math.max(size < 8 ? 1 : 2, Math.round(Math.sqrt(size) / 3)));
    this.groups = Array.from({ length: 'levels' in factor ? factor.levels.length : slices }, () => new Moments());
  }

  add(value: number | string, y: number): void {
    const { factor, groups } = this;
    const group =
      'levels' in factor ? factor.levels.indexOf(value) : sliceOf(Number(value), factor.min, factor.max, groups.length);
    if (group < 0) return;
    groups[group].add(typeof value === 'number' ? value : group, y);
    this.all.add(0, y);
  }

  /** From 0 to 1. Undefined if the metric is constant, or the samples are too few to tell effect from chance. */
  share(design: 'grid' | 'samples'): number | undefined {
    const { n, yy: total } = this.all;
    if (!(total > 0)) return undefined;
    let residual = 0;
    let coefficients = 0;
    for (const group of this.groups) {
      if (group.n === 0) continue;
      const sloped = group.xx > 0;
      residual += group.yy - (sloped ? group.xy ** 2 / group.xx : 0);
      coefficients += sloped ? 2 : 1;
    }
    if (design === 'samples' && n < Math.max(10, 2 * coefficients)) return undefined;
    const adjustment = design === 'grid' ? 1 : (n - 1) / (n - coefficients);
    return Math.min(1, Math.max(0, 1 - (adjustment * residual) / total));
  }

  /** The mean parameter (or a choice's index) and mean metric of each level or slice that has a design. */
  means(): [x: number, y: number][] {
    return this.groups.filter(({ n }) => n > 0).map(({ x, y }) => [x, y]);
  }
}
