import { equivalentRange, minerDamage, type SnCurve } from '../../strength/damage.js';
import { type Cycle, rainflow } from '../../strength/rainflow.js';
import { formatQuantity, InputError, parseQuantity, quote, siUnitOf } from '../../units/index.js';

/** Text with a unit, or a number in SI units. */
type Quantity = string | number;

export interface FatigueOptions {
  readonly repeat?: boolean;
  readonly slope?: Quantity;
  readonly referenceCount?: Quantity;
  /** Signed, such as `0.4 MPa/kN`. */
  readonly stressPerLoad?: Quantity;
  readonly kneeRange?: Quantity;
  readonly kneeCycles?: Quantity;
  /** `flat` for an endurance limit. */
  readonly secondSlope?: Quantity;
  /** The tensile strength for Goodman's correction. */
  readonly goodman?: Quantity;
}

export interface Damage {
  /** Miner's sum for one pass of the history. */
  readonly perPass: number;
  /** Null if nothing does damage. */
  readonly passesToFailure: number | null;
  readonly stressPerLoad: number;
  readonly curve: Omit<SnCurve, 'secondSlope'> & { readonly secondSlope: number | 'flat' };
  readonly goodman?: number;
}

export interface FatigueCount {
  readonly repeat: boolean;
  readonly slope: number;
  readonly referenceCount: number;
  readonly equivalentRange: number;
  readonly damage?: Damage;
  readonly cycles: readonly Cycle[];
}

export const FATIGUE_DEFAULTS = { slope: 5, referenceCount: 1, kneeCycles: 2e6 } as const;

function quantity(flag: string, value: Quantity, siUnit: string): number {
  try {
    return parseQuantity(value, siUnit, { bare: () => (typeof value === 'number' ? 1 : undefined) });
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${flag}: ${error.message}`) : error;
  }
}

function positive(flag: string, value: Quantity, siUnit = '1'): number {
  const number = quantity(flag, value, siUnit);
  if (number > 0) return number;
  throw new InputError(`${flag} is ${quote(value)}. Give a value above zero.`);
}

function stressFactor(given: Quantity | undefined, siUnit: string | undefined): number {
  if (siUnit === undefined) {
    throw new InputError('Damage needs a known unit for the channel. Write it in the header, like "F [kN]".');
  }
  if (given === undefined) {
    if (siUnit === 'Pa') return 1;
    throw new InputError(`The channel is in ${siUnit}, not a stress. Add --stress-per-load, like 0.4MPa/kN.`);
  }
  const wanted = siUnit === '1' ? 'Pa' : siUnitOf(`Pa/(${siUnit})`);
  const factor = quantity('--stress-per-load', given, wanted);
  if (factor === 0) throw new InputError('--stress-per-load is zero. Give the stress that a unit of load causes.');
  return factor;
}

function damageOf(
  cycles: readonly Cycle[],
  siUnit: string | undefined,
  slope: number,
  options: FatigueOptions,
): Damage | undefined {
  const { kneeRange, kneeCycles, secondSlope } = options;
  if (kneeRange === undefined) {
    if ([kneeCycles, secondSlope, options.goodman, options.stressPerLoad].every((option) => option === undefined))
      return undefined;
    throw new InputError('Damage needs an S-N curve. Add --knee-range, the stress range at its knee, like 180MPa.');
  }
  const flat = secondSlope === 'flat';
  const curve = {
    kneeRange: positive('--knee-range', kneeRange, 'Pa'),
    kneeCycles: positive('--knee-cycles', kneeCycles ?? FATIGUE_DEFAULTS.kneeCycles),
    slope,
    secondSlope: flat ? Number.POSITIVE_INFINITY : positive('--second-slope', secondSlope ?? slope),
  };
  const stressPerLoad = stressFactor(options.stressPerLoad, siUnit);
  const goodman = options.goodman === undefined ? undefined : positive('--goodman', options.goodman, 'Pa');
  const stresses = cycles.map(({ range, mean, count }) => ({
    range: range * Math.abs(stressPerLoad),
    mean: mean * stressPerLoad,
    count,
  }));
  const peak = stresses.reduce((most, { range, mean }) => Math.max(most, mean + range / 2), 0);
  if (goodman !== undefined && peak >= goodman) {
    throw new InputError(
      `The stress reaches ${formatQuantity(peak, 'MPa')}, and the tensile strength is ${formatQuantity(goodman, 'MPa')}: the part breaks at once. Check --goodman and --stress-per-load.`,
    );
  }
  const perPass = minerDamage(stresses, curve, goodman);
  const passesToFailure = perPass > 0 ? 1 / perPass : null;
  return {
    perPass,
    passesToFailure,
    stressPerLoad,
    curve: { ...curve, secondSlope: flat ? 'flat' : curve.secondSlope },
    goodman,
  };
}

/** Counts a history whose values are in `siUnit`; undefined if their unit is not known. */
export function countFatigue(
  values: ArrayLike<number>,
  siUnit: string | undefined,
  options: FatigueOptions,
): FatigueCount {
  const { repeat = false } = options;
  const slope = positive('--slope', options.slope ?? FATIGUE_DEFAULTS.slope);
  const referenceCount = positive('--reference-count', options.referenceCount ?? FATIGUE_DEFAULTS.referenceCount);
  const cycles = rainflow(values, { repeat });
  const equivalent = equivalentRange(cycles, slope, referenceCount);
  const damage = damageOf(cycles, siUnit, slope, options);
  if (!Number.isFinite(equivalent + (damage?.perPass ?? 0))) {
    throw new InputError('The result is too large to compute with. Check the slope, the units and the values.');
  }
  return { repeat, slope, referenceCount, equivalentRange: equivalent, damage, cycles };
}
