import { type BaseUnits, splitQuantity, withUnit } from '../../units/index.js';
import { parseUnit } from '../../units/unit.js';

/** The symbol in which new lengths are written: the file's own, or mm in a file of metres. */
export const lengthUnit = ({ length }: BaseUnits): string =>
  ['cm', 'in', 'ft'].find((symbol) => parseUnit(symbol).factor === length) ?? 'mm';

/** A length as a file would have it: bare or with a unit as the text that it replaces, if there is one. */
export function lengthText(metres: number, units: BaseUnits, like?: string): string {
  const symbol = like === undefined ? lengthUnit(units) : splitQuantity(like).unit;
  return withUnit(String(Number((metres / (symbol ? parseUnit(symbol).factor : units.length)).toFixed(7)) + 0), symbol);
}
