// The kinds of check: each rates one part from plain numbers, in SI, and says how.
import { formatNumber, formatQuantity } from '../units/index.js';
import { type Duty, type RollingElement, ratingLife } from './bearing.js';
import { type Column, columnLoad } from './buckling.js';
import { kN, MPa, mm, Nm } from './figures.js';
import { pinBending, pinShear } from './pin.js';
import { safetyFactor } from './safety.js';
import { type ShaftSection, shaftStress } from './shaft.js';

export interface CheckInfo {
  /** SI; `1` for a pure number. */
  readonly unit: string;
  /** The engineering unit for the screen. */
  readonly display: string;
  readonly help: string;
  readonly sense: 'at most' | 'at least';
}

/** A channel, and the time in s of its peak; a life or a range has none. */
export interface LoadedBy {
  readonly channel: string;
  readonly time?: number;
}

/** One check's figures in one run, in SI. */
export interface Rating {
  /** Undefined for the life or safety of a part that carries no load. */
  readonly value: number | undefined;
  readonly limit: number;
  /** How the value is found, as plain text with this run's figures. */
  readonly formula: string;
  /** The standard or the theory that the formula is from. */
  readonly source?: string;
  readonly loadedBy?: LoadedBy;
  /** Where the limit's size or sign makes value over limit no measure. */
  readonly utilisation?: number;
}

export const lifeCheck = (help: string): CheckInfo => ({ unit: 's', display: 'h', sense: 'at least', help });
export const safetyCheck = (help: string): CheckInfo => ({ unit: '1', display: '1', sense: 'at least', help });
export const stressCheck = (help: string): CheckInfo => ({ unit: 'Pa', display: 'MPa', sense: 'at most', help });
export const loadCheck = (help: string): CheckInfo => ({ unit: 'N', display: 'kN', sense: 'at most', help });
export const lengthCheck = (help: string): CheckInfo => ({ unit: 'm', display: 'mm', sense: 'at most', help });
export const torqueCheck = (help: string): CheckInfo => ({ unit: 'N·m', display: 'N·m', sense: 'at most', help });
export const speedCheck = (help: string): CheckInfo => ({ unit: 'rad/s', display: 'rpm', sense: 'at most', help });

export interface RollingPart {
  readonly element: RollingElement;
  /** N: the dynamic rating C. */
  readonly rating: number;
  readonly lifeFactor?: number;
}

export function rollingLife({ element, rating, lifeFactor = 1 }: RollingPart, duty: Duty, limit: number): Rating {
  const p = element === 'ball' ? '3' : '(10/3)';
  return {
    value: ratingLife(rating, duty, element, lifeFactor),
    limit,
    formula: `L10 = a·(C/P)^${p}·10⁶/(60·n) h, with a = ${formatNumber(lifeFactor)}, C = ${kN(rating)}, n = ${formatQuantity(duty.speed, 'rpm')} and P = ${kN(duty.load)}, weighted by revolutions`,
    source: 'ISO 281',
  };
}

export function staticSafety(rating: number, peak: number, limit: number): Rating {
  return {
    value: safetyFactor(rating, peak),
    limit,
    formula: `C0/P0 = ${kN(rating)} / ${kN(peak)}, at the peak load`,
    source: 'ISO 76',
  };
}

/** Says that the load in a formula is one part's share of its channel. */
export const sharedBy = (parts: number, rating: Rating): Rating =>
  parts > 1 ? { ...rating, formula: `${rating.formula}; each of ${parts} takes its share of the load` } : rating;

/** The highest or lowest of several like parts, named in its formula. */
export function worst(which: 'highest' | 'lowest', parts: [string, Rating | undefined][]): Rating | undefined {
  const sign = which === 'highest' ? 1 : -1;
  let found: Rating | undefined;
  for (const [name, rating] of parts) {
    if (rating?.value === undefined) continue;
    if (found?.value === undefined || sign * rating.value > sign * found.value) {
      found = { ...rating, formula: `At ${name}: ${rating.formula}` };
    }
  }
  return found;
}

export function sectionText({ diameter, bore, bendingNotch = 1, torsionNotch = 1 }: ShaftSection): string {
  return `on ${mm(diameter)}${bore ? ` with a bore of ${mm(bore)}` : ''}, notch factors ${formatNumber(bendingNotch)} and ${formatNumber(torsionNotch)}`;
}

export type YieldTheory = 'vonMises' | 'tresca';

/** N·m. */
export interface ShaftLoads {
  readonly bending: number;
  readonly torque: number;
  /** N. */
  readonly axial?: number;
}

export function combinedStress(section: ShaftSection, loads: ShaftLoads, theory: YieldTheory, limit: number): Rating {
  const law = theory === 'tresca' ? 'Tresca √(σ² + 4τ²)' : 'von Mises √(σ² + 3τ²)';
  const stress = shaftStress(section, loads.bending, loads.torque, loads.axial);
  const formula = `${law}, with σ = ${MPa(stress.bending)} from ${Nm(loads.bending)}${loads.axial ? ` and ${kN(loads.axial)},` : ''} and τ = ${MPa(stress.torsion)} from ${Nm(loads.torque)} ${sectionText(section)}`;
  return { value: stress[theory], limit, formula, source: 'Beam theory' };
}

/** `Se` is the endurance limit, Pa. Only the loads' amplitudes count, as in Sines's criterion. */
export function enduranceSafety(section: ShaftSection, amplitudes: ShaftLoads, Se: number, limit: number): Rating {
  const { bending, torque } = amplitudes;
  const { vonMises } = shaftStress(section, bending, torque);
  const formula = `Se/√(σa² + 3τa²) = ${MPa(Se)} / ${MPa(vonMises)}, from ${Nm(bending)} of rotating bending and ±${Nm(torque)} of torque ${sectionText(section)}`;
  return { value: safetyFactor(Se, vonMises), limit, formula, source: "Sines's criterion, with Marin's factors" };
}

export function shearedPin(force: number, diameter: number, planes: number, limit: number): Rating {
  const formula = `τ = F/(${planes}·πd²/4), with F = ${kN(force)} and d = ${mm(diameter)}`;
  return { value: pinShear(force, diameter, planes), limit, formula, source: 'Mean shear stress' };
}

export function bentPin(
  force: number,
  { diameter, arm, planes }: Readonly<Record<'diameter' | 'arm' | 'planes', number>>,
  limit: number,
): Rating {
  const formula = `σ = (F/${planes})·a/(πd³/32), with F = ${kN(force)}, a = ${mm(arm)} and d = ${mm(diameter)}`;
  return { value: pinBending(force, diameter, arm, planes), limit, formula, source: 'Beam theory' };
}

export function bucklingSafety(column: Column, thrust: number, limit: number): Rating {
  const { length, area, gyration, modulus, yieldStrength } = column;
  const critical = columnLoad(column);
  const formula = `A·σ/F = ${kN(critical)} / ${kN(thrust)}, where σ is σE = π²E·(r/L)² up to Re/2, and Re − Re²/(4σE) above, with L = ${mm(length)}, A = ${formatQuantity(area, 'mm²')}, r = ${mm(gyration)}, E = ${MPa(modulus)} and Re = ${MPa(yieldStrength)}`;
  return { value: safetyFactor(critical, thrust), limit, formula, source: "Euler's load, and Johnson's parabola" };
}
