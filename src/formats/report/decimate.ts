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
