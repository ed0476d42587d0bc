// Axes with round ticks.
import { isFlat } from './rounding.js';

export interface Axis {
  /** With its unit. */
  readonly title: string;
  readonly min: number;
  readonly max: number;
  readonly ticks: readonly { readonly value: number; readonly label: string }[];
}

/** 1, 2 or 5 times a power of ten, that cuts a span into at most `count` parts. */
export function roundStep(span: number, count: number): number {
  const power = 10 ** Math.floor(Math.log10(span / count));
  return power * ([1, 2, 5].find((factor) => factor * power * count >= span * (1 - 1e-9)) ?? 10);
}

/** Runs from `min` to `max` exactly, with a tick at each multiple of `step`. */
export function exactAxis(title: string, min: number, max: number, step = roundStep(max - min, 10)): Axis {
  const first = Math.ceil(min / step - 1e-6);
  const decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  const ticks = Array.from({ length: Math.floor(max / step + 1e-6) - first + 1 }, (_, i) => {
    const value = Number(((first + i) * step).toPrecision(12));
    const long = value !== 0 && (decimals > 5 || step >= 1e6);
    const label = long ? value.toExponential().replace('+', '') : value.toFixed(decimals > 5 ? 0 : decimals);
    return { value, label: label.replace(/^-/, '−') };
  });
  return { title, min, max, ticks };
}

/** Holds `min` and `max`, and starts and ends on a tick. */
export function roundAxis(title: string, min: number, max: number, count = 5): Axis {
  const size = Math.max(Math.abs(min), Math.abs(max));
  const margin = isFlat(min, max) ? 0.1 * size || 1 : 0;
  const [low, high] = [min - margin, max + margin];
  const step = roundStep(high - low, count);
  // An overshoot thinner than the pen does not earn another tick.
  return exactAxis(title, step * Math.floor(low / step + 1e-3), step * Math.ceil(high / step - 1e-3), step);
}
