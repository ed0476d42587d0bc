// Reads a number and its unit as an engineer types them.
import { InputError, quote } from './errors.js';
import { QUANTITIES } from './symbols.js';
import { isPerMinute, parseUnit, sameDimension, siUnitOf } from './unit.js';

export interface QuantityOptions {
  /** The SI size of a number that has no unit. Without it, only a pure number may be bare. */
  readonly bare?: (siUnit: string) => number | undefined;
}

const NUMBER = /^([+-]?) ?((?:\d{1,3}(?:[ '’]\d{3}(?!\d))+|[.,]?\d)[\d.,]*)(e[+-]?\d+)?/i;

/** The digits with a decimal point and no grouping. */
function plainDigits(digits: string, text: string): string {
  const packed = digits.replace(/[ '’]/g, '');
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    throw new InputError(
      `${quote(text)} is ambiguous: its comma could mark decimals or thousands. Write ${digits.replace(',', '.')} or ${digits.replace(',', '')}.`,
    );
  }
  if (/^\d*(?:[.,]\d*)?$/.test(packed)) return packed.replace(',', '.');
  if (/^[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/.test(packed)) return packed.replaceAll(',', '');
  if (/^[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/.test(packed)) return packed.replaceAll('.', '').replace(',', '.');
  throw new InputError(`${quote(text)} has misplaced points or commas. Write one number, like 1600.5.`);
}

/** Parts `1,5 kN` into 1.5 and `kN`. The unit is empty for a bare number, and is not checked. */
export function splitQuantity(text: string | number): { number: number; unit: string } {
  const tidy = String(text).replace(/\s+/g, ' ').replace(/[−–]/g, '-').trim();
  const match = NUMBER.exec(tidy);
  if (!match) throw new InputError(`${quote(text)} is not a number. Write digits first, then any unit.`);
  const [whole, sign, digits, exponent = ''] = match;
  const number = Number(sign + plainDigits(digits, tidy) + exponent);
  return { number: requireFinite(number, text), unit: tidy.slice(whole.length).trim() };
}

function requireFinite(value: number, text: string | number): number {
  if (Number.isFinite(value)) return value + 0;
  throw new InputError(`${quote(text)} is too large to compute with. Check its exponent.`);
}

/** Multiplies; a power of ten moves the decimal point instead, so that 9 mm is exactly the number 0.009. */
export function scale(value: number, factor: number): number {
  const places = Math.round(Math.log10(factor));
  if (!Number.isFinite(value) || Math.abs(factor / 10 ** places - 1) > 1e-14) return value * factor;
  const [digits, exponent] = value.toExponential().split('e');
  return Number(`${digits}e${Number(exponent) + places}`);
}

function describe(siUnit: string): { kind: string; units: string[] } {
  const [kind, ...units] = QUANTITIES[siUnit] ?? [`a value in ${siUnit}`, siUnit];
  return { kind, units };
}

function factorOf(text: string | number, number: number, unitText: string, siUnit: string): number {
  const unit = parseUnit(unitText);
  const wanted = parseUnit(siUnit);
  if (sameDimension(unit, wanted)) return unit.factor;
  if (sameDimension(wanted, parseUnit('rad/s')) && sameDimension(unit, parseUnit('Hz'))) {
    if (isPerMinute(unitText)) return parseUnit('rpm').factor;
    throw new InputError(`${quote(text)} could count turns or radians. Write the speed in rpm, rev/s or rad/s.`);
  }
  const { kind, units } = describe(siUnit);
  const remedy = units.length > 0 ? `Use a unit such as ${units.join(' or ')}.` : `Write ${number} without a unit.`;
  throw new InputError(`${quote(text)} is ${describe(siUnitOf(unitText)).kind}, but ${kind} is needed. ${remedy}`);
}

/** The SI value of a quantity that must measure what `siUnit` does. Always finite. */
export function parseQuantity(text: string | number, siUnit: string, options: QuantityOptions = {}): number {
  const { number, unit } = splitQuantity(text);
  if (unit !== '') return requireFinite(scale(number, factorOf(text, number, unit, siUnit)), text);
  const factor = siUnitOf(siUnit) === '1' ? 1 : options.bare?.(siUnit);
  if (factor !== undefined) return requireFinite(scale(number, factor), text);
  const examples = describe(siUnit).units.map((name) => `"${number} ${name}"`);
  throw new InputError(`${quote(text)} needs a unit. Write it like ${examples.join(' or ')}.`);
}
