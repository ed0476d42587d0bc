import { scale } from './quantity.js';
import { parseUnit } from './unit.js';

/** An SI value as a number of display units. */
export function convert(siValue: number, displayUnit: string): number {
  return scale(siValue, 1 / parseUnit(displayUnit).factor);
}

/** Significant digits without trailing zeros. Whole digits are never rounded away; extremes get an exponent. */
export function formatNumber(value: number, digits = 4): string {
  if (!Number.isFinite(value)) return '–';
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size < 1e-4 || size >= 1e9) return value.toExponential(digits - 1).replace(/\.?0*e\+?/, 'e');
  return String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

/** A number's text followed by its unit: `20 mm`, `22°`, or `0.5` for the unit `1`. */
export function withUnit(number: string, unit: string): string {
  if (unit === '' || unit === '1') return number;
  return unit === '°' ? `${number}°` : `${number} ${unit}`;
}

export function formatQuantity(siValue: number, displayUnit: string, digits = 4): string {
  return withUnit(formatNumber(convert(siValue, displayUnit), digits), displayUnit);
}
