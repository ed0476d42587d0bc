// A history's rows, read a stretch at a time, so that they may lie in memory or on a disk.
import { POSE } from '../../physics/constraints/body.js';
import type { History } from '../../physics/history.js';

/** One column's values, from a row up to but not including another. The caller must not change them. */
export type Series = (from: number, to: number) => Float64Array;

export interface Rows {
  readonly count: number;
  readonly time: Series;
  /** By its place among the history's channels. */
  channel(index: number): Series;
  /** One of x, y, z and w of a body's quaternion, if the poses were recorded. */
  readonly rotation?: (body: number, component: number) => Series;
}

/** Where a body's quaternion starts in a row of poses. */
export const rotationAt = (body: number): number => body * POSE + 3;

/** Cuts `count` rows into stretches of `length`; the last may be shorter. */
export function* stretches(count: number, length = 2048): Generator<[from: number, to: number]> {
  for (let from = 0; from < count; from += length) yield [from, Math.min(count, from + length)];
}

export function rangeOf(series: Series, count: number): [low: number, high: number] {
  let [low, high] = [Infinity, -Infinity];
  for (const [from, to] of stretches(count)) {
    for (const value of series(from, to)) {
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  return [low, high];
}

export function rowsInMemory({ time, channels, poses }: History): Rows {
  const width = (poses?.length ?? 0) / time.length;
  return {
    count: time.length,
    time: (from, to) => time.subarray(from, to),
    channel: (index) => (from, to) => channels[index].values.subarray(from, to),
    rotation:
      poses &&
      ((body, component) => (from, to) =>
        new Float64Array(to - from).map((_, i) => poses[(from + i) * width + rotationAt(body) + component])),
  };
}
