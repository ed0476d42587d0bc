/** The history's rows in memory, column by column. */
export class KeptRows {
  private count = 0;
  private readonly times: Float64Array;
  private readonly table: Float64Array;
  private readonly allPoses: Float64Array | undefined;

  constructor(
    private readonly capacity: number,
    channelCount: number,
    /** Numbers in a row of poses; none are kept without it. */
    private readonly poseSize?: number,
  ) {
    this.times = new Float64Array(capacity);
    this.table = new Float64Array(capacity * channelCount);
    this.allPoses = poseSize === undefined ? undefined : new Float64Array(capacity * poseSize);
  }

  add(time: number, values: Float64Array, poses?: Float64Array): void {
    const { capacity, table, count } = this;
    if (count === capacity) return;
    this.times[count] = time;
    for (let i = 0, at = count; i < values.length; i++, at += capacity) table[at] = values[i];
    if (poses) this.allPoses?.set(poses, count * poses.length);
    this.count++;
  }

  get time(): Float64Array {
    return this.times.subarray(0, this.count);
  }

  get poses(): Float64Array | undefined {
    return this.allPoses?.subarray(0, this.count * (this.poseSize ?? 0));
  }

  column(channel: number): Float64Array {
    return this.table.subarray(channel * this.capacity, channel * this.capacity + this.count);
  }
}
