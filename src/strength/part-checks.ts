// The checks of bushes, fastenings and gears, from plain numbers in SI. Machines and mechanism files share them.
import { formatNumber, formatQuantity } from '../units/index.js';
import type { Rating } from './checks.js';
import { hubDiameter, ringWeldStress, throatOf } from './fastenings.js';
import { kN, MPa, mm, Nm } from './figures.js';
import { contactRatio, flankStress, pinionDiameter, rootStress, type ToothPair } from './gear.js';
import { safetyFactor } from './safety.js';

type Sizes<K extends string> = Readonly<Record<K, number>>;

/** A moment across the bush presses its ends, as on a beam's section. */
export function bushPressure(
  force: number,
  { diameter: d, width: b }: Sizes<'diameter' | 'width'>,
  limit: number,
  moment = 0,
): Rating {
  return {
    value: force / (d * b) + (6 * moment) / (d * b * b),
    limit,
    formula: moment
      ? `p = F/(d·b) + 6M/(d·b²), with F = ${kN(force)}, M = ${Nm(moment)}, d = ${mm(d)} and b = ${mm(b)}`
      : `p = F/(d·b) = ${kN(force)} / (${mm(d)} · ${mm(b)})`,
    source: 'Pressure on the projected area',
  };
}

/** `size` is the key's depth in the hub for its pressure, and its width for its shear. */
export function keyStress(
  kind: 'pressure' | 'shear',
  torque: number,
  { diameter: d, size, length: l }: Sizes<'diameter' | 'size' | 'length'>,
  limit: number,
): Rating {
  const law = kind === 'pressure' ? 'p = 2T/(d·h·l)' : 'τ = 2T/(d·b·l)';
  const formula = `${law} = 2 · ${Nm(torque)} / (${mm(d)} · ${mm(size)} · ${mm(l)})`;
  return { value: (2 * torque) / (d * size * l), limit, formula, source: 'Even pressure along the key' };
}

export function slipSafety(rating: number, torque: number, limit: number): Rating {
  const formula = `Rated over peak torque = ${Nm(rating)} / ${Nm(torque)}`;
  return { value: safetyFactor(rating, torque), limit, formula, source: "The maker's rating" };
}

/** The outside diameter that a hub needs; infinite if none would do, which never passes. */
export function hubWall(p: number, bore: number, Re: number, outside: number): Rating {
  const formula = `D = d·√((Re + p)/(Re − p)), with d = ${mm(bore)}, Re = ${MPa(Re)} and p = ${MPa(p)}`;
  return { value: hubDiameter(bore, p, Re) ?? Infinity, limit: outside, formula, source: "Lamé's thick ring" };
}

export type WeldLoads = Partial<Sizes<'force' | 'torque' | 'bending'>>;

/** Fillets round a `diameter`, or straight ones of a `length`. */
export function weldStress(
  loads: WeldLoads,
  { leg, count: n, diameter, length = 0 }: Sizes<'leg' | 'count'> & Partial<Sizes<'diameter' | 'length'>>,
  limit: number,
): Rating {
  const { force, torque, bending } = loads;
  const given = [force && `F = ${kN(force)}`, torque && `T = ${Nm(torque)}`, bending && `M = ${Nm(bending)}`];
  const [law, size] = diameter
    ? ['√((T/2W + F/A)² + (M/W)²)/n', `round ${mm(diameter)}`]
    : ['F/(n·a·l)', `${mm(length)} long`];
  return {
    value: (diameter ? ringWeldStress(diameter, leg, loads) : (force ?? 0) / (throatOf(leg) * length)) / n,
    limit,
    formula: `${law}, with ${given.filter(Boolean).join(', ') || 'no load'}, on n = ${n} throats of a = ${mm(throatOf(leg))}, ${size}`,
    source: "Nominal stress in the weld's throat",
  };
}

export type Bolt = Sizes<'preload' | 'share' | 'area'>;

/** N. Once the joint opens, the bolt takes the whole load. */
export const boltForce = (load: number, { preload, share }: Bolt): number =>
  Math.max(preload + share * Math.max(0, load), load);

export const boltText = ({ preload, share, area }: Bolt): string =>
  `on each bolt, Fi = ${kN(preload)}, C = ${formatNumber(share)} and A = ${formatQuantity(area, 'mm²')}`;

export function boltStress(load: number, bolt: Bolt, limit: number): Rating {
  return {
    value: boltForce(load, bolt) / bolt.area,
    limit,
    formula: `σ = (Fi + C·F)/A, or F/A once open, with F = ${kN(load)} ${boltText(bolt)}`,
    source: 'VDI 2230, for a centred load; ISO 898-1',
  };
}

type GearDemands = Sizes<
  | 'applicationFactor'
  | 'dynamicFactor'
  | 'flankFactor'
  | 'rootFactor'
  | 'formFactor'
  | 'modulus'
  | 'poisson'
  | 'allowableFlank'
  | 'allowableRoot'
>;

/** Under the tangential force Ft. */
export function toothStresses(Ft: number, pair: ToothPair, wanted: GearDemands): Record<'flank' | 'root', Rating> {
  const { applicationFactor: KA, dynamicFactor: Kv, formFactor, modulus: E } = wanted;
  const text = (spread: number): string =>
    `Ft = ${kN(Ft)}, K = ${[KA, Kv, spread].map((each) => formatNumber(each)).join(' · ')}, b = ${mm(pair.width)}`;
  const source = "After ISO 6336, with AGMA's Kv";
  return {
    flank: {
      value: flankStress(pair, KA * Kv * wanted.flankFactor * Ft, E, wanted.poisson),
      limit: wanted.allowableFlank,
      formula: `σH = ZH·ZE·Zβ·√(K·Ft/(d·b)·(1 + 1/u)), with ${text(wanted.flankFactor)}, d = ${mm(pinionDiameter(pair))}, 1/u = ${formatNumber(pair.teeth[0] / pair.teeth[1])} and E = ${MPa(E)}`,
      source,
    },
    root: {
      value: rootStress(pair, KA * Kv * wanted.rootFactor * Ft, formFactor),
      limit: wanted.allowableRoot,
      formula: `σF = K·Ft/(b·m)·YFa·YSa·Yε, with ${text(wanted.rootFactor)}, m = ${mm(pair.module)}, YFa·YSa = ${formatNumber(formFactor)} and a contact ratio of ${formatNumber(contactRatio(pair))}`,
      source,
    },
  };
}
