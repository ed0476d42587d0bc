// The units in which a chart shows its values.
import { convert, formatNumber } from '../units/index.js';

export interface Displayed {
  /** SI. */
  readonly unit?: string;
  /** The engineering unit for the screen; empty for a choice. */
  readonly display: string;
}

const ENGINEERING: Readonly<Record<string, string>> = { m: 'mm', rad: '°', 'rad/s': 'rpm', Pa: 'bar', 'm³/s': 'L/min' };
const TAKES_KILO = ['N', 'N·m', 'W', 'J'];

/** The engineering unit that suits SI values up to `peak`. The name tells a stress from a pressure. */
export function displayUnit(unit: string, peak: number, name = ''): string {
  if (unit === 'Pa' && /\.stress\b/.test(name)) return 'MPa';
  return TAKES_KILO.includes(unit) && peak >= 1e4 ? `k${unit}` : (ENGINEERING[unit] ?? unit);
}

/** An SI value as a number of display units. */
export function shown(value: number, { unit, display }: Displayed): number {
  return display === '' || display === unit ? value : convert(value, display);
}

export function shownText(value: number, units: Displayed, digits?: number): string {
  return formatNumber(shown(value, units), digits);
}

export function unitLabel({ display }: Displayed): string {
  return display === '1' ? '' : display;
}

export function titleOf(item: Displayed & { readonly name: string }): string {
  return unitLabel(item) ? `${item.name} [${item.display}]` : item.name;
}

/** A statistic's standard error; nothing for any other figure. */
export function scatterText(figure: Displayed & { readonly scatter?: number }): string {
  return figure.scatter === undefined ? '' : `± ${formatNumber(Number(shown(figure.scatter, figure).toPrecision(2)))}`;
}
