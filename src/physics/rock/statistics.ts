// Figures from a record of rock, each with its scatter. Neighbouring turns share their rocks, so the record is cut
// into a few long batches, and the scatter follows from leaving each one out in turn (the jackknife).
import type { History } from '../history.js';
import { traced, traceOf, valueAt } from '../trace.js';
import type { RockRecord, RockSpan } from './record.js';
import { type Sieves, sieveCurve, sizePassing } from './sizes.js';

const BATCHES = 6;

export interface Estimate {
  readonly value: number;
  /** Its standard error; undefined if the record is too short to give one. */
  readonly scatter?: number;
}

export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

export function estimate<Item>(items: readonly Item[], of: (some: readonly Item[]) => number): Estimate {
  const value = of(items);
  if (items.length < BATCHES) return { value };
  const without = Array.from({ length: BATCHES }, (_, batch) =>
    of(items.filter((_, i) => Math.floor((i * BATCHES) / items.length) !== batch)),
  );
  const mean = sum(without) / BATCHES;
  const scatter = Math.sqrt(((BATCHES - 1) / BATCHES) * sum(without.map((each) => (each - mean) ** 2)));
  return Number.isFinite(scatter) ? { value, scatter } : { value };
}

/** Linear between the values, as if each stood in the middle of an equal share. */
export function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const place = Math.min(Math.max(share * sorted.length - 0.5, 0), sorted.length - 1);
  const below = Math.floor(place);
  return sorted[below] + (place - below) * (sorted[Math.ceil(place)] - sorted[below]);
}

type Spans = readonly Readonly<RockSpan>[];

export const durationOf = (spans: Spans): number => sum(spans.map(({ start, end }) => end - start));
export const productOf = (spans: Spans): number => sum(spans.flatMap(({ product }) => product));

export function curveOf({ sizes }: RockRecord, spans: Spans, which: 'feed' | 'product'): Sieves {
  return sieveCurve(
    sizes,
    sizes.map((_, i) => sum(spans.map((span) => span[which][i]))),
  );
}

/** m: the size that 80% passes. */
export function size80(record: RockRecord, which: 'feed' | 'product'): Estimate {
  return estimate(record.spans, (spans) => sizePassing(curveOf(record, spans, which), 0.8));
}

/** W: the mean rate of a traced channel of work. */
export function meanPower({ spans }: RockRecord, history: History, work: string): Estimate {
  const at = (time: number): number => valueAt(history, work, Math.min(time, history.measured)) ?? 0;
  const parts = spans.map((span) => ({ ...span, work: at(span.end) - at(span.start) }));
  return estimate(parts, (some) => sum(some.map((part) => part.work)) / durationOf(some));
}

/** A traced channel's greatest value in each whole turn. */
export function turnPeaks({ spans, turns = 0 }: RockRecord, history: History, channel: string): number[] {
  const { time } = traceOf(history);
  const values = traced(history, channel);
  let k = 0;
  return spans.slice(0, turns).map(({ end }) => {
    let peak = -Infinity;
    for (; k < time.length && time[k] < end; k++) peak = Math.max(peak, values[k]);
    return peak;
  });
}
