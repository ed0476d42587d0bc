// Straight lines between rows of [x, load], with x rising. With a period, the last row leads back to the first.
import { intervalOf } from '../../../geometry/search.js';

export type LoadRows = readonly (readonly number[])[];

export class LoadCurve {
  readonly first: number;
  readonly last: number;
  private readonly xs: number[];
  private readonly ys: number[];

  constructor(
    rows: LoadRows,
    private readonly period?: number,
  ) {
    this.xs = rows.map(([x]) => x);
    this.ys = rows.map(([, y]) => y);
    this.first = this.xs[0];
    if (period !== undefined && this.xs[rows.length - 1] < this.first + period * (1 - 1e-9)) {
      this.xs.push(this.first + period);
      this.ys.push(this.ys[0]);
    }
    this.last = this.xs[this.xs.length - 1];
  }

  /** Outside the rows, the nearer end's. */
  valueAt(x: number): number {
    const { xs, ys } = this;
    const within = Math.min(Math.max(this.wrap(x), this.first), this.last);
    const i = intervalOf(xs, within);
    return ys[i] + ((ys[i + 1] - ys[i]) * (within - xs[i])) / (xs[i + 1] - xs[i]);
  }

  /** How far x lies outside the rows. */
  beyond(x: number): number {
    return this.period === undefined ? Math.max(0, this.first - x, x - this.last) : 0;
  }

  /** How far x may move, up or down, and still land between the next two rows. */
  reach(x: number, rising: boolean): number {
    const { xs, first, last } = this;
    const at = this.wrap(x);
    const count = xs.length - 1;
    const half = (i: number): number => (xs[((i + count) % count) + 1] - xs[(i + count) % count]) / 2;
    if (this.beyond(x) > 0) {
      if (at < first) return rising ? first - at + half(0) : Infinity;
      return rising ? Infinity : at - last + half(-1);
    }
    const i = intervalOf(xs, at);
    return rising ? xs[i + 1] - at + half(i + 1) : at - xs[i] + half(i - 1);
  }

  narrowest(): number {
    return this.xs.slice(1).reduce((least, x, i) => Math.min(least, x - this.xs[i]), Infinity);
  }

  mean(): number {
    const { xs, ys } = this;
    const area = xs.slice(1).reduce((sum, x, i) => sum + ((x - xs[i]) * (ys[i] + ys[i + 1])) / 2, 0);
    return area / (this.last - this.first);
  }

  private wrap(x: number): number {
    return this.period === undefined ? x : x - this.period * Math.floor((x - this.first) / this.period);
  }
}
