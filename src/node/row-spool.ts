// Keeps a run's rows in a temporary file, so that exporting them takes no more memory for a long run than a short one.
// The file holds blocks of rows, each block column after column, so that a stretch of one column is one read.
import { closeSync, openSync, readSync, rmSync, statfsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Rows, rotationAt, type Series } from '../formats/output/rows.js';
import { InputError } from '../units/index.js';
import { onFile } from './file-errors.js';

/** Numbers in a block, at most; and its rows, at most. */
const BLOCK_VALUES = 1 << 20;
const BLOCK_ROWS = 2048;
const BYTES = Float64Array.BYTES_PER_ELEMENT;
/** Bytes left free for each number that history.csv writes before the next block: twice what it can need. */
const RESERVE = 42;

export class RowSpool {
  private readonly descriptor: number;
  /** Where each number that is kept stands in a row of poses. */
  private readonly poseEntries: readonly number[];
  private readonly blockRows: number;
  private readonly block: Float64Array;
  private count = 0;
  private open = true;
  private failure: unknown;

  /** Keeps the time, the channels at these places, and the rotations of so many bodies. */
  constructor(
    private readonly folder: string,
    private readonly channels: readonly number[],
    bodies: number,
  ) {
    this.poseEntries = Array.from({ length: 4 * bodies }, (_, i) => rotationAt(i >> 2) + (i & 3));
    const width = 1 + channels.length + this.poseEntries.length;
    this.blockRows = Math.min(BLOCK_ROWS, Math.ceil(BLOCK_VALUES / width));
    this.block = new Float64Array(width * this.blockRows);
    // Beside the results, since the system's temporary folder may be in memory.
    const path = join(folder, `rows.${process.pid}.partial`);
    this.descriptor = onFile('write', folder, () => openSync(path, 'w+'));
    // An open file outlives its name, and then leaves nothing behind however the process ends.
    rmSync(path);
  }

  /** Never throws, so that the run goes on; reading the rows reports a failure. */
  add(time: number, values: Readonly<Float64Array>, poses?: Readonly<Float64Array>): void {
    if (!this.open) return;
    const { block, blockRows } = this;
    let at = this.count % blockRows;
    block[at] = time;
    for (const channel of this.channels) {
      at += blockRows;
      block[at] = values[channel];
    }
    for (const entry of this.poseEntries) {
      at += blockRows;
      block[at] = poses?.[entry] ?? Number.NaN;
    }
    if (++this.count % blockRows > 0) return;
    try {
      this.requireSpace(block.byteLength + RESERVE * blockRows * (values.length + 1));
      onFile('write', this.folder, () => writeFileSync(this.descriptor, block));
    } catch (error) {
      this.failure = error;
      // This gives the disk space back to history.csv.
      this.close();
    }
  }

  rows(): Rows {
    const { channels, poseEntries } = this;
    const column =
      (index: number): Series =>
      (from, to) =>
        this.read(index, from, to);
    return {
      count: this.count,
      time: column(0),
      channel(index) {
        if (!channels.includes(index)) throw new RangeError(`Channel ${index} was not kept for the export.`);
        return column(1 + channels.indexOf(index));
      },
      ...(poseEntries.length > 0 && {
        rotation: (body, component) => column(1 + channels.length + 4 * body + component),
      }),
    };
  }

  close(): void {
    if (this.open) closeSync(this.descriptor);
    this.open = false;
  }

  private requireSpace(bytes: number): void {
    const { blocks, bavail, bsize } = onFile('write', this.folder, () => statfsSync(this.folder));
    // Some network file systems give no size at all.
    if (blocks > 0 && bavail * bsize < bytes)
      throw new InputError(
        `The disk of "${this.folder}" has no room for the exports. Free some, or give another path.`,
      );
  }

  private read(column: number, from: number, to: number): Float64Array {
    if (this.failure) throw this.failure;
    const { block, blockRows } = this;
    const values = new Float64Array(to - from);
    for (let row = from; row < to; ) {
      const index = Math.floor(row / blockRows);
      const length = Math.min(to, (index + 1) * blockRows) - row;
      const at = column * blockRows + (row % blockRows);
      const target = values.subarray(row - from, row - from + length);
      // The last block, which is not full, never went to the disk.
      if (index === Math.floor(this.count / blockRows)) target.set(block.subarray(at, at + length));
      else {
        const position = (index * block.length + at) * BYTES;
        const got = onFile('read', this.folder, () => readSync(this.descriptor, target, 0, length * BYTES, position));
        if (got < length * BYTES) throw new Error(`The rows kept in "${this.folder}" came back short. Check the disk.`);
      }
      row += length;
    }
    return values;
  }
}
