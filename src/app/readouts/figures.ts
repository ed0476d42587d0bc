// The readouts' numbers, as text.
import { type Displayed, shownText } from '../../charts/display.js';
import type { RunResult } from '../../studies/run/index.js';
import { roundingScales } from '../../studies/run/scales.js';
import { formatNumber, withUnit } from '../../units/index.js';

/** Percent: a smaller change than this reads as none. */
const LEAST_CHANGE = 0.005;

export function quantityText(value: number, units: Displayed): string {
  return withUnit(shownText(value, units), units.display);
}

/** Each metric in SI, with those that are only rounding as zero. */
export function metricValues(result: RunResult): Map<string, number> {
  const zeros = roundingScales(result);
  return new Map(result.metrics.map(({ name, value }) => [name, zeros.has(name) ? 0 : value]));
}

/** As a share of the earlier value's size, so that the sign is that of the difference. */
export function changeText(now: number, before: number): string {
  if (before === 0) return now === 0 ? 'same' : 'from 0';
  const percent = (100 * (now - before)) / Math.abs(before);
  if (Math.abs(percent) < LEAST_CHANGE) return 'same';
  return `${percent > 0 ? '+' : '−'}${formatNumber(Number(Math.abs(percent).toFixed(2)), 3)}%`;
}
