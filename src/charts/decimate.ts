// Ways to draw much data with few marks.

const GOLDEN = (Math.sqrt(5) - 1) / 2;

/**
 * The rows to draw, in order: the first, the last, and the lowest and highest of each of `buckets` equal stretches.
 * With a bucket to a pixel the line keeps its outline, and every peak.
 */
export function decimate(values: ArrayLike<number>, buckets: number): number[] {
  const count = values.length;
  if (count <= 2 * buckets) return Array.from({ length: count }, (_, row) => row);
  const rows = new Set([0]);
  for (let bucket = 0; bucket < buckets; bucket++) {
    const end = Math.floor(((bucket + 1) * count) / buckets);
    let low = Math.floor((bucket * count) / buckets);
    let high = low;
    for (let row = low + 1; row < end; row++) {
      if (values[row] < values[low]) low = row;
      if (values[row] > values[high]) high = row;
    }
    rows.add(Math.min(low, high)).add(Math.max(low, high));
  }
  return [...rows.add(count - 1)];
}

/** Keeps about `most` of `total` rows. A fixed stride would fall in step with a grid; the golden ratio does not. */
export function thinned<Row>(most: number, total: number): { rows: Row[]; add(row: Row): void } {
  const rows: Row[] = [];
  let seen = 0;
  const add = (row: Row): void => {
    if ((seen++ * GOLDEN) % 1 < most / total) rows.push(row);
  };
  return { rows, add };
}

/** Which of `count` equal slices of a range holds a value. */
export function sliceOf(value: number, min: number, max: number, count: number): number {
  return Math.max(0, Math.min(count - 1, Math.floor((count * (value - min)) / (max - min)) || 0));
}
