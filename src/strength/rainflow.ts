// Rainflow counting after ASTM E1049: three points at a time, without binning, in one pass.

export interface Cycle {
  /** Peak to valley: twice the amplitude. */
  readonly range: number;
  readonly mean: number;
  /** 1 for a closed loop, 0.5 for a swing that the history leaves open. */
  readonly count: number;
}

/** With `repeat`, the history is one block of an endless series, and every loop closes. */
export function rainflow(history: ArrayLike<number>, { repeat = false }: { readonly repeat?: boolean } = {}): Cycle[] {
  const { length } = history;
  let highest = 0;
  for (let i = 0; i < length; i++) {
    if (!Number.isFinite(history[i])) {
      throw new RangeError(`Sample ${i + 1} of the history is ${history[i]}. Rainflow needs finite numbers.`);
    }
    if (history[i] > history[highest]) highest = i;
  }
  if (length < 2) return [];

  const cycles: Cycle[] = [];
  const record = (from: number, to: number, count: number) =>
    cycles.push({ range: Math.abs(to - from), mean: from / 2 + to / 2, count });
  // A repeating block runs from its highest peak round to the same peak.
  const start = repeat ? highest : 0;
  const end = repeat ? start + length : length - 1;
  const open = [history[start]];
  for (let i = start + 1; i <= end; i++) {
    const value = history[i < length ? i : i - length];
    const last = open[open.length - 1];
    if (value === last) continue;
    if (open.length > 1 && value > last === last > open[open.length - 2]) open.pop();
    while (open.length > 1) {
      const from = open[open.length - 2];
      const to = open[open.length - 1];
      if (to > from ? value > from : value < from) break;
      const holdsStart = open.length === 2 && !repeat;
      record(from, to, holdsStart ? 0.5 : 1);
      open.pop();
      open.pop();
      if (holdsStart) open.push(to);
    }
    open.push(value);
  }
  for (let i = 1; i < open.length; i++) record(open[i - 1], open[i], 0.5);
  return cycles;
}
