import { POSE } from '../constraints/body.js';
import type { Linkage } from '../constraints/linkage.js';

/** The history's rows in memory, column by column. */
export class KeptRows {
  private count = 0;
  private readonly times: Float64Array;
  private readonly table: Float64Array;
  private readonly allPoses: Float64Array | undefined;

  constructor(
    private readonly capacity: number,
    channelCount: number,
    private readonly linkage: Linkage,
    withPoses: boolean,
  ) {
    this.times = new Float64Array(capacity);
    this.table = new Float64Array(capacity * channelCount);
    this.allPoses = withPoses ? new Float64Array(capacity * linkage.velocitiesAt) : undefined;
  }

  add(time: number, values: Float64Array, state: Float64Array): void {
    const { capacity, table, allPoses, count } = this;
    if (count === capacity) return;
    this.times[count] = time;
    for (let i = 0, at = count; i < values.length; i++, at += capacity) table[at] = values[i];
    const { velocitiesAt: size, origin } = this.linkage;
    if (allPoses)
      for (let i = 0; i < size; i++) allPoses[count * size + i] = state[i] + (i % POSE < 3 ? origin[i % POSE] : 0);
    this.count++;
  }

  get time(): Float64Array {
    return this.times.subarray(0, this.count);
  }

  get poses(): Float64Array | undefined {
    return this.allPoses?.subarray(0, this.count * this.linkage.velocitiesAt);
  }

  column(channel: number): Float64Array {
    return this.table.subarray(channel * this.capacity, channel * this.capacity + this.count);
  }
}
