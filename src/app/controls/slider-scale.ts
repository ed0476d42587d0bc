// Maps a slider's travel, 0 to 1, to a parameter's SI values.
import type { Variable } from '../../studies/designs/source.js';
import { convert, parseQuantity, withUnit } from '../../units/index.js';

export interface SliderScale {
  shareOf(value: number): number;
  /** Rounded to a figure that a designer would type. */
  valueAt(share: number): number;
}

const DIGITS = 3;
/** A range whose ends differ by more than this factor is spread logarithmically. */
const WIDE = 10;

const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

/** Where a file gives no limit, the slider reaches from half to twice its value. There is none if that is no range. */
export function sliderScale({ value, min, max, unit, display, integer }: Variable): SliderScale | undefined {
  if (typeof value !== 'number') return undefined;
  const low = min ?? Math.min(value / 2, value * 2);
  const high = max ?? Math.max(value / 2, value * 2);
  if (!(high > low)) return undefined;
  const logarithmic = low > 0 && high / low > WIDE;
  const spread = logarithmic ? Math.log : (same: number): number => same;
  const span = spread(high) - spread(low);
  return {
    shareOf: (given) => (spread(clamp(given, low, high)) - spread(low)) / span,
    valueAt(share) {
      const exact = logarithmic ? low * Math.exp(share * span) : low + share * span;
      const rounded = integer
        ? Math.round(exact)
        : parseQuantity(withUnit(convert(exact, display).toPrecision(DIGITS), display), unit);
      return clamp(rounded, low, high);
    },
  };
}
