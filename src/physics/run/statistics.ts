import type { Channel } from '../history.js';

/** Share of the last interval under which the next one is too short to use. */
const CROWDED = 1e-3;

/** The extreme of the parabola that has the value y1 at t1, and these mean slopes before and after it. */
export function parabolaVertex(t0: number, t1: number, t2: number, y1: number, before: number, after: number): number {
  const curvature = (after - before) / (t2 - t0);
  const slope = before + curvature * (t1 - t0);
  return y1 - (slope * slope) / (4 * curvature);
}

/** Running extremes and time averages of every channel, over observations at any spacing. */
export class Statistics {
  /** s that the averages cover. */
  covered = 0;
  private started = false;
  private readonly min: Float64Array;
  private readonly max: Float64Array;
  private readonly sampledMin: Float64Array;
  private readonly sampledMax: Float64Array;
  private readonly timeOfMin: Float64Array;
  private readonly timeOfMax: Float64Array;
  private readonly first: Float64Array;
  private readonly last: Float64Array;
  private readonly integral: Float64Array;
  private readonly squares: Float64Array;
  /** The smooth channels at the last two observations, and when those were. */
  private readonly earlier: Float64Array;
  private readonly latest: Float64Array;
  private t0 = Number.NaN;
  private t1 = Number.NaN;

  constructor(
    count: number,
    /** s: observations after this count for the extremes only. */
    private readonly averageUntil: number,
    /** Channels with no jump or kink, whose extremes between observations a parabola can find. */
    private readonly smooth: readonly number[],
  ) {
    const vector = (): Float64Array => new Float64Array(count);
    this.min = vector();
    this.max = vector();
    this.sampledMin = vector();
    this.sampledMax = vector();
    this.timeOfMin = vector();
    this.timeOfMax = vector();
    this.first = vector();
    this.last = vector();
    this.integral = vector();
    this.squares = vector();
    this.earlier = vector();
    this.latest = vector();
  }

  add(time: number, values: Float64Array): void {
    const { min, max, last, integral, squares } = this;
    if (!this.started)
      for (const start of [min, max, this.sampledMin, this.sampledMax, this.first, last]) start.set(values);
    this.started = true;
    const averaging = time <= this.averageUntil;
    const half = (time - this.covered) / 2;
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (value > max[i]) {
        max[i] = value;
        this.timeOfMax[i] = time;
      } else if (value < min[i]) {
        min[i] = value;
        this.timeOfMin[i] = time;
      }
      if (!averaging) continue;
      integral[i] += half * (last[i] + value);
      squares[i] += half * (last[i] * last[i] + value * value);
      last[i] = value;
    }
    if (averaging) this.covered = time;
    this.refineExtremes(time, values);
  }

  /** Notes that the last observation is also a row of the history. */
  addSample(values: Float64Array): void {
    const { sampledMin, sampledMax } = this;
    for (let i = 0; i < values.length; i++) {
      if (values[i] > sampledMax[i]) sampledMax[i] = values[i];
      else if (values[i] < sampledMin[i]) sampledMin[i] = values[i];
    }
  }

  private refineExtremes(t2: number, values: Float64Array): void {
    const { smooth, earlier, latest, t0, t1 } = this;
    // Observations that all but coincide give no slope.
    if (t2 - t1 < CROWDED * (t1 - t0)) return;
    for (let k = 0; k < smooth.length; k++) {
      const i = smooth[k];
      const before = (latest[i] - earlier[i]) / (t1 - t0);
      const after = (values[i] - latest[i]) / (t2 - t1);
      if (before * after < 0) {
        const vertex = parabolaVertex(t0, t1, t2, latest[i], before, after);
        this.max[i] = Math.max(this.max[i], vertex);
        this.min[i] = Math.min(this.min[i], vertex);
      }
      earlier[i] = latest[i];
      latest[i] = values[i];
    }
    this.t0 = t1;
    this.t1 = t2;
  }

  channel(i: number, name: string, unit: string, values: Float64Array): Channel {
    const { covered } = this;
    return {
      name,
      unit,
      values,
      min: this.min[i],
      max: this.max[i],
      mean: covered > 0 ? this.integral[i] / covered : this.first[i],
      rms: covered > 0 ? Math.sqrt(this.squares[i] / covered) : Math.abs(this.first[i]),
      sampledMin: this.sampledMin[i],
      sampledMax: this.sampledMax[i],
      timeOfMin: this.timeOfMin[i],
      timeOfMax: this.timeOfMax[i],
      first: this.first[i],
      last: this.last[i],
    };
  }
}
