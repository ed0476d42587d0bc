// A formula's value and what it measures. A bare number has no dimension until it meets a place that needs one.
import { type BaseUnits, bareFactor, InputError, siUnitOf } from '../../units/index.js';
import { scale } from '../../units/quantity.js';
import { DIMENSIONS, QUANTITIES } from '../../units/symbols.js';
import { entriesOf, parseUnit } from '../../units/unit.js';

/** Exponents of mass, length, time and angle. */
export type Dimension = readonly number[];

export interface Amount {
  /** SI, but for any bare factor, which stands as typed. */
  readonly value: number;
  /** Of the factors that are not bare. */
  readonly dimension: Dimension;
  /** It has a bare factor, which may supply a missing dimension. */
  readonly bare?: boolean;
  /** It holds pi, or a ratio of like quantities: as an angle, either suggests radians. */
  readonly pi?: boolean;
  readonly ratio?: boolean;
  /** The bare parameters that measure whatever this does. */
  readonly alike?: readonly string[];
}

export interface Setting {
  readonly units: BaseUnits;
  /** Set on the pass that learns what bare parameters measure, whose values mean nothing yet. */
  readonly learn?: (parameter: string, unit: string) => void;
}

export const PURE: Dimension = [0, 0, 0, 0];
const ANGLE = 3;
const SYMBOLS = ['kg', 'm', 's', 'rad'];

const isZero = (exponent: number): boolean => Math.abs(exponent) < 1e-9;
export const isPure = (dimension: Dimension): boolean => dimension.every(isZero);
export const combine = (a: Dimension, b: Dimension, power: number): Dimension => a.map((n, i) => n + power * b[i]);
const same = (a: Dimension, b: Dimension): boolean => isPure(combine(a, b, -1));
const isAngle = (dimension: Dimension): boolean => same(dimension, DIMENSIONS.rad);

export function dimensionOf(unit: string): Dimension {
  return entriesOf(parseUnit(unit).powers).reduce((sum, [symbol, n]) => combine(sum, DIMENSIONS[symbol], n), PURE);
}

/** The usual SI unit of a dimension, if it has one. */
export function unitOf(dimension: Dimension): string | undefined {
  return Object.keys(QUANTITIES).find((unit) => same(dimensionOf(unit), dimension));
}

function describe(dimension: Dimension): string {
  const unit = unitOf(dimension);
  if (unit) return QUANTITIES[unit][0];
  return `a value in ${dimension.flatMap((n, i) => (isZero(n) ? [] : SYMBOLS[i] + (n === 1 ? '' : `^${n}`))).join('·')}`;
}

function mismatch(found: Dimension, wanted: Dimension): never {
  throw new InputError(`has ${describe(found)} where ${describe(wanted)} is needed. Check the unit of each term.`);
}

/** Radians drop out of r·θ and ω·r. A frequency is never taken for an angular speed, which may be 2π times it. */
function fitsButForRadians({ dimension, ratio }: Amount, wanted: Dimension): boolean {
  const [mass, length, time] = combine(wanted, dimension, -1);
  if (![mass, length, time].every(isZero)) return false;
  return !isZero(wanted[0]) || !isZero(wanted[1]) || (isZero(wanted[2]) && (ratio === true || isAngle(dimension)));
}

/** The SI size of the bare factor in a product that also has a dimension of its own. */
function missingFactor({ dimension }: Amount, wanted: Dimension, units: BaseUnits): number {
  const [mass, length, time, angle] = combine(wanted, dimension, -1);
  if (isAngle(wanted) && !isAngle(dimension) && isZero(dimension[2])) mismatch(dimension, wanted);
  if ([mass, time, angle].every(isZero)) return units.length ** length;
  const plain = units.mass ** mass * units.length ** length * units.time ** time * units.angle ** angle;
  const throughForce = plain * ((units.force * units.time ** 2) / (units.mass * units.length)) ** mass;
  if (isZero(plain - 1) && (isZero(time) || isZero(throughForce - 1))) return 1;
  throw new InputError(
    `needs a bare number to be ${describe([mass, length, time, angle])}, which "units" leaves in doubt. Give that number its unit${isZero(angle) ? '' : ', or multiply or divide by "1 rad"'}.`,
  );
}

/** The SI value of an amount that must have this dimension. `unit` spells it, where that is known. */
export function valueAs(amount: Amount, wanted: Dimension, { units }: Setting, unit?: string): number {
  const { value, dimension, bare, pi, ratio } = amount;
  if (!bare) return same(dimension, wanted) || fitsButForRadians(amount, wanted) ? value : mismatch(dimension, wanted);
  if (units.angle !== 1 && wanted[ANGLE] > 0 && (pi || (ratio && isPure(dimension)))) {
    throw new InputError(
      'looks like radians, but "units" gives bare angles another unit. Write angles with their unit, as in "45°", and without pi.',
    );
  }
  if (!isPure(dimension)) return value * missingFactor(amount, wanted, units);
  const spelt = unit ?? unitOf(wanted);
  const factor = spelt === undefined ? missingFactor(amount, wanted, units) : bareFactor(units, spelt);
  if (factor !== undefined) return scale(value, factor);
  throw new InputError(`needs a unit, as "units" does not cover ${describe(wanted)}. Give its number one.`);
}

export function valueIn(amount: Amount, unit: string, setting: Setting): number {
  for (const name of amount.alike ?? []) setting.learn?.(name, siUnitOf(unit));
  return valueAs(amount, dimensionOf(unit), setting, unit);
}

/** Brings amounts that are added or compared to one dimension. */
export function agree(amounts: readonly Amount[], setting: Setting): { values: number[]; kind: Omit<Amount, 'value'> } {
  const measured = amounts.filter(({ dimension }) => !isPure(dimension));
  const firm = measured.find(({ bare }) => !bare);
  const dimension = (firm ?? measured[0])?.dimension ?? PURE;
  const angle = measured.find((amount) => isAngle(amount.dimension));
  const length = measured.find((amount) => same(amount.dimension, DIMENSIONS.m));
  if (angle && length) mismatch(angle.dimension, length.dimension);

  const alike = [...new Set(amounts.flatMap((amount) => amount.alike ?? []))];
  const unit = firm && alike.length > 0 ? unitOf(dimension) : undefined;
  if (unit) for (const name of alike) setting.learn?.(name, unit);
  const any = (flag: 'bare' | 'pi' | 'ratio'): boolean => amounts.some((amount) => amount[flag]);
  return {
    values: amounts.map((amount) => valueAs(amount, dimension, setting)),
    kind: firm
      ? { dimension }
      : { dimension, bare: any('bare'), pi: any('pi'), ratio: any('ratio'), alike: isPure(dimension) ? alike : [] },
  };
}
