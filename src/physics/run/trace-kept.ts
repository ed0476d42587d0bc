import { ModelError } from '../errors.js';
import type { Trace } from '../history.js';
import { MAX_KEPT_VALUES } from '../tuning.js';

const FIRST_CAPACITY = 1024;
const GROWTH = 1.5;

/** A few channels at every even look, in memory. */
export class KeptTrace {
  private count = 0;
  /** The times, their weights, and then each channel. */
  private readonly columns: Float64Array[];
  /** For each channel's least and greatest value: the time, and then every channel. */
  private readonly peaks: Float64Array[];

  constructor(
    private readonly names: readonly string[],
    private readonly indices: readonly number[],
  ) {
    this.columns = Array.from({ length: names.length + 2 }, () => new Float64Array(FIRST_CAPACITY));
    this.peaks = [...names, ...names].map(() => new Float64Array(names.length + 1).fill(Number.NaN));
  }

  add(time: number, values: Float64Array): void {
    const { columns, indices, count } = this;
    if (count === columns[0].length) this.grow(time);
    columns[0][count] = time;
    for (let k = 0; k < indices.length; k++) columns[k + 2][count] = values[indices[k]];
    this.count++;
    this.notice(time, values);
  }

  /** Takes in any look, in case a channel peaks there. */
  notice(time: number, values: Float64Array): void {
    const { indices, peaks } = this;
    for (let n = 0; n < peaks.length; n++) {
      const k = n >> 1;
      const gain = values[indices[k]] - peaks[n][k + 1];
      if (n % 2 === 0 ? gain >= 0 : gain <= 0) continue;
      peaks[n][0] = time;
      for (let j = 0; j < indices.length; j++) peaks[n][j + 1] = values[indices[j]];
    }
  }

  /** Shares out the length of a step among the last looks, which are its own. */
  weigh(length: number, shares: readonly number[]): void {
    for (let k = 0; k < shares.length; k++) this.columns[1][this.count - shares.length + k] += length * shares[k];
  }

  private grow(time: number): void {
    const { columns } = this;
    const capacity = Math.ceil(GROWTH * this.count);
    if (capacity * columns.length > MAX_KEPT_VALUES) {
      throw new ModelError(
        `The run takes more steps than its metrics can hold. Keep it under ${Number(time.toPrecision(3))} s.`,
        ['run', 'duration'],
      );
    }
    columns.forEach((column, k) => {
      columns[k] = new Float64Array(capacity);
      columns[k].set(column);
    });
  }

  get trace(): Trace {
    const [time, weights, ...values] = this.columns.map((column) => column.subarray(0, this.count));
    const named = <T>(of: (k: number) => T): Record<string, T> =>
      Object.fromEntries(this.names.map((name, k) => [name, of(k)]));
    const peaks = this.peaks.map((peak) => ({ time: peak[0], values: named((k) => peak[k + 1]) }));
    return { time, weights, values: named((k) => values[k]), peaks };
  }
}
