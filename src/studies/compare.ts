import type { RunResult } from './run.js';
import { channelScales, roundingScales } from './scales.js';

const TOLERANCE = 0.005;
const IMPACT_TOLERANCE = 0.02;

/** One figure from both solvers, in SI. A solver that did not give it is left out, and that is a disagreement. */
export interface Comparison {
  readonly name: string;
  readonly unit: string;
  readonly rapier?: number;
  readonly reference?: number;
  /** s: for a history, when the solvers are furthest apart. */
  readonly time?: number;
  /** Fractions of the reference value; for a history or a zero, of the largest value of the unit. */
  readonly difference: number;
  readonly tolerance: number;
  readonly agrees: boolean;
}

type Measured = Pick<RunResult, 'metrics' | 'history' | 'model'>;

function judge(rapier: number | undefined, reference: number | undefined, scale: number, tolerance: number) {
  let difference = 1;
  if (rapier === reference) difference = 0;
  else if (rapier !== undefined && reference !== undefined && scale > 0)
    difference = Math.abs(rapier - reference) / scale;
  return { rapier, reference, difference, tolerance, agrees: difference <= tolerance };
}

/** The reference alone decides what counts as zero, so a large value from Rapier where there should be none fails. */
export function compareMetrics(rapier: Measured, reference: Measured): Comparison[] {
  const zeros = roundingScales(reference);
  const all = new Map([...reference.metrics, ...rapier.metrics].map((metric) => [metric.name, metric]));
  return [...all.values()].map(({ name, unit, impact }) => {
    const [got, want] = [rapier, reference].map(({ metrics }) => metrics.find((metric) => metric.name === name)?.value);
    const scale = zeros.get(name) ?? Math.abs(want ?? 0);
    return { name, unit, ...judge(got, want, scale, impact ? IMPACT_TOLERANCE : TOLERANCE) };
  });
}

/** Compares every channel at every sample, and returns the worst of each unit. */
export function compareHistories(rapier: Measured, reference: Measured): Comparison[] {
  const { time, sample } = reference.history;
  const other = rapier.history.time;
  let rows = Math.min(time.length, other.length);
  // A run that a stop condition ends has a last row between samples, at its own time.
  if (Math.abs(time[rows - 1] - other[rows - 1]) > 1e-3 * sample) rows -= 1;
  if (rows === 0) return [];

  const scales = channelScales(reference);
  const worst = new Map<string, Comparison>();
  reference.history.channels.forEach(({ name, unit, values: want }, column) => {
    const got = rapier.history.channels[column].values;
    let row = 0;
    for (let i = 1; i < rows; i++) if (Math.abs(got[i] - want[i]) > Math.abs(got[row] - want[row])) row = i;
    const comparison = { name, unit, time: time[row], ...judge(got[row], want[row], scales.get(unit) ?? 0, TOLERANCE) };
    if (comparison.difference > (worst.get(unit)?.difference ?? -1)) worst.set(unit, comparison);
  });
  return [...worst.values()];
}
