// Reads a run's trace, for the metrics that need more than one channel's statistics and may not depend on the samples.

import { vertexOf } from '../geometry/search.js';
import type { History, Trace } from './history.js';

export function traceOf({ trace }: History): Trace {
  if (!trace) throw new RangeError('The history has no trace. Name its channels in the plan of the run.');
  return trace;
}

export function traced(history: History, name: string): Float64Array {
  const values = traceOf(history).values[name];
  if (!values) throw new RangeError(`The trace has no channel "${name}". Name it in the plan of the run.`);
  return values;
}

/** A function of some channels, at every look. */
export function combine(history: History, names: readonly string[], of: (...values: number[]) => number): Float64Array {
  const columns = names.map((name) => traced(history, name));
  const row = names.map(() => 0);
  return columns[0].map((_, k) => {
    for (let i = 0; i < row.length; i++) row[i] = columns[i][k];
    return of(...row);
  });
}

/** A peak is round if the looks beside it bend within this factor of it. At a kink or a jump, a parabola would overshoot. */
const ROUND = 3;

/** Of a quantity given at every look, with its round peaks between them. */
export function smoothExtremes(history: History, values: Float64Array): { min: number; max: number } {
  const { time } = traceOf(history);
  let [min, max] = [values[0], values[0]];
  const slope = (k: number): number => (values[k + 1] - values[k]) / (time[k + 1] - time[k]);
  const bend = (k: number): number => (slope(k) - slope(k - 1)) / (time[k + 1] - time[k - 1]);
  const isUnlike = (k: number, beside: number): boolean => bend(beside) / bend(k) < 1 / ROUND;
  for (let k = 1; k < values.length; k++) {
    const turns = (values[k] - values[k - 1]) * (values[k + 1] - values[k]) < 0;
    const evenly = Math.abs(Math.log((time[k + 1] - time[k]) / (time[k] - time[k - 1]))) < 3;
    const value =
      turns && evenly && !isUnlike(k, k - 1) && !isUnlike(k, k + 1)
        ? vertexOf(time[k - 1], values[k - 1], time[k], values[k], time[k + 1], values[k + 1])[1]
        : values[k];
    min = Math.min(min, value);
    max = Math.max(max, value);
  }
  return { min, max };
}

/** The integral of a quantity given at every look, over the time that the means cover. */
export function integral(history: History, values: Float64Array): number {
  return traceOf(history).weights.reduce((sum, weight, k) => sum + weight * values[k], 0);
}

/** A channel as the run reaches a time; undefined if it ends before then. */
export function valueAt(history: History, name: string, when: number): number | undefined {
  const { time } = traceOf(history);
  const values = traced(history, name);
  const k = time.findIndex((t) => t >= when * (1 - 1e-12));
  if (k <= 0) return k === 0 ? values[0] : undefined;
  return values[k] - ((values[k] - values[k - 1]) * (time[k] - when)) / (time[k] - time[k - 1]);
}
