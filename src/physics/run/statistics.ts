import type { ChannelStatistics } from '../history.js';

/** Running extremes and time averages of every channel, over observations at any spacing. */
export class Statistics {
  /** s that the averages cover. */
  covered = 0;
  private started = false;
  private readonly min: Float64Array;
  private readonly max: Float64Array;
  private readonly timeOfMin: Float64Array;
  private readonly timeOfMax: Float64Array;
  private readonly first: Float64Array;
  private readonly last: Float64Array;
  private readonly integral: Float64Array;
  private readonly squares: Float64Array;

  constructor(
    count: number,
    /** s: observations after this count for the extremes only. */
    private readonly averageUntil: number,
  ) {
    const vector = (): Float64Array => new Float64Array(count);
    this.min = vector();
    this.max = vector();
    this.timeOfMin = vector();
    this.timeOfMax = vector();
    this.first = vector();
    this.last = vector();
    this.integral = vector();
    this.squares = vector();
  }

  add(time: number, values: Float64Array): void {
    const { min, max, last, integral, squares } = this;
    if (!this.started) for (const start of [min, max, this.first, last]) start.set(values);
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
  }

  of(i: number): ChannelStatistics {
    const { covered } = this;
    return {
      min: this.min[i],
      max: this.max[i],
      mean: covered > 0 ? this.integral[i] / covered : this.first[i],
      rms: covered > 0 ? Math.sqrt(this.squares[i] / covered) : Math.abs(this.first[i]),
      timeOfMin: this.timeOfMin[i],
      timeOfMax: this.timeOfMax[i],
      first: this.first[i],
      last: this.last[i],
    };
  }
}
