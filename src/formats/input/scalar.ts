// The one place where a file's text becomes a number.
import type { Machine } from '../../mechanisms/machine.js';
import { parseParameter } from '../../mechanisms/parameters.js';
import { type BaseUnits, bareFactor, parseQuantity, quote, SI_BASE_UNITS, splitQuantity } from '../../units/index.js';
import { at, type Entry, outside, refuse, textOf } from './entry.js';

export const SI: BaseUnits = { length: 1, angle: 1, mass: 1, force: 1, time: 1 };

function quantityText(entry: Entry): string {
  return textOf(entry, 'one value');
}

export function isBare(entry: Entry): boolean {
  return at(entry, () => splitQuantity(quantityText(entry)).unit === '');
}

/** SI. A bare number is in the file's `units`; without them, it is refused unless it is a pure number. */
export function readNumber(entry: Entry, siUnit: string, units?: BaseUnits): number {
  return at(entry, () =>
    parseQuantity(quantityText(entry), siUnit, { bare: (unit) => units && bareFactor(units, unit) }),
  );
}

/** The SI size of the unit whose symbol the entry holds. */
export function readBaseUnit(entry: Entry, base: keyof BaseUnits): number {
  const wanted = `a unit's symbol, such as ${SI_BASE_UNITS[base]}`;
  const symbol = textOf(entry, wanted);
  if (/^[\d.,]/.test(symbol)) refuse(entry, `Found ${quote(symbol)}. Write ${wanted}.`);
  return at(entry, () => parseQuantity(`1 ${symbol}`, SI_BASE_UNITS[base]));
}

export function readParameter(entry: Entry, machine: Machine, name: string): number | string {
  // The message names the parameter itself.
  return at({ ...outside(entry), path: [] }, () => parseParameter(machine, name, quantityText(entry))[1]);
}
