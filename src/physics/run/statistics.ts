import type { ChannelStatistics } from '../history.js';

/** The least and greatest value of each channel so far, and when they came. */
export class Extremes {
  readonly min: Float64Array;
  readonly max: Float64Array;
  readonly timeOfMin: Float64Array;
  readonly timeOfMax: Float64Array;
  private started = false;

  constructor(count: number) {
    this.min = new Float64Array(count);
    this.max = new Float64Array(count);
    this.timeOfMin = new Float64Array(count);
    this.timeOfMax = new Float64Array(count);
  }

  add(time: number, values: Float64Array): void {
    const { min, max } = this;
    if (!this.started) for (const start of [min, max]) start.set(values);
    this.started = true;
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (value > max[i]) {
        max[i] = value;
        this.timeOfMax[i] = time;
      } else if (value < min[i]) {
        min[i] = value;
        this.timeOfMin[i] = time;
      }
    }
  }
}

/** Running extremes and time averages of every channel. */
export class Statistics {
  /** s that the averages cover. */
  covered = 0;
  readonly looked: Extremes;
  readonly sampled: Extremes;
  private readonly first: Float64Array;
  private readonly last: Float64Array;
  private readonly integral: Float64Array;
  private readonly squares: Float64Array;

  constructor(count: number) {
    this.looked = new Extremes(count);
    this.sampled = new Extremes(count);
    this.first = new Float64Array(count);
    this.last = new Float64Array(count);
    this.integral = new Float64Array(count);
    this.squares = new Float64Array(count);
  }

  begin(values: Float64Array): void {
    this.first.set(values);
    this.last.set(values);
    this.looked.add(0, values);
  }

  /** Extends the averages to `end`, by a rule that gives each of the evenly spaced `rows` its share of the time. */
  integrate(end: number, rows: readonly Float64Array[], shares: readonly number[]): void {
    const { integral, squares } = this;
    for (let k = 0; k < shares.length; k++) {
      const weight = shares[k] * (end - this.covered);
      const values = rows[k];
      for (let i = 0; i < values.length; i++) {
        integral[i] += weight * values[i];
        squares[i] += weight * values[i] * values[i];
      }
    }
    this.last.set(rows[shares.length - 1]);
    this.covered = end;
  }

  /** A sample may pass the peak that was searched out by a hair, and no row may lie outside the extremes. */
  of(i: number): ChannelStatistics {
    const { covered, looked, sampled } = this;
    const lowest = sampled.min[i] < looked.min[i] ? sampled : looked;
    const highest = sampled.max[i] > looked.max[i] ? sampled : looked;
    return {
      min: lowest.min[i],
      max: highest.max[i],
      mean: covered > 0 ? this.integral[i] / covered : this.first[i],
      rms: covered > 0 ? Math.sqrt(this.squares[i] / covered) : Math.abs(this.first[i]),
      sampledMin: sampled.min[i],
      sampledMax: sampled.max[i],
      timeOfMin: lowest.timeOfMin[i],
      timeOfMax: highest.timeOfMax[i],
      first: this.first[i],
      last: this.last[i],
    };
  }
}
