// The kinds of check that several machines share.

import { TURN } from '../../geometry/plane.js';
import { type Channel, findChannel, type History, peakOf } from '../../physics/history.js';
import { traceOf } from '../../physics/trace.js';
import { equivalentDuty, type RollingElement, ratingLife } from '../../strength/bearing.js';
import { safetyFactor } from '../../strength/safety.js';
import { enduranceLimit, type ShaftSection, shaftStress } from '../../strength/shaft.js';
import { formatNumber, formatQuantity } from '../../units/index.js';
import type { CheckInfo, Rating } from '../machine.js';

export const lifeCheck = (help: string): CheckInfo => ({ unit: 's', display: 'h', sense: 'at least', help });
export const safetyCheck = (help: string): CheckInfo => ({ unit: '1', display: '1', sense: 'at least', help });
export const stressCheck = (help: string): CheckInfo => ({ unit: 'Pa', display: 'MPa', sense: 'at most', help });
export const loadCheck = (help: string): CheckInfo => ({ unit: 'N', display: 'kN', sense: 'at most', help });

export const kN = (force: number): string => formatQuantity(force, 'kN');
export const MPa = (stress: number): string => formatQuantity(stress, 'MPa');
export const mm = (length: number): string => formatQuantity(length, 'mm');
const Nm = (moment: number): string => formatQuantity(moment, 'N·m');

/** Share of a cycle by which a run may fall short and still count as whole. */
const SHORTFALL = 1e-3;

/** The times of the trace that span whole cycles; or none, and a warning that says why. */
export interface Cycles {
  readonly time?: Float64Array;
  readonly weights?: Float64Array;
  readonly warnings: readonly string[];
}

/** `period` is in s. `most` is how many cycles the machine makes before it rests. */
export function wholeCycles(history: History, period: number, most = Infinity): Cycles {
  const count = Math.min(most, Math.floor(history.measured / period + SHORTFALL));
  if (!(count >= 1))
    return {
      warnings: ['The checks of life and endurance are left out: the run holds no whole cycle. Run for longer.'],
    };
  const { time, weights } = traceOf(history);
  const beyond = time.findIndex((t) => t > count * period * (1 + 1e-9));
  return { time: beyond < 0 ? time : time.subarray(0, beyond), weights, warnings: [] };
}

export function wholeTurns(history: History, speed: Channel): Cycles {
  return wholeCycles(history, history.period ?? TURN / Math.abs(speed.mean));
}

export const NOT_CYCLIC: Cycles = { warnings: [] };

export interface RollingPart {
  readonly element: RollingElement;
  /** N: the dynamic rating C. */
  readonly rating: number;
  readonly lifeFactor?: number;
  /** N and rad/s at each time of the trace. */
  readonly load: Float64Array;
  readonly speed: Float64Array;
}

export function life({ time, weights }: Cycles, part: RollingPart, limit: number): Rating | undefined {
  if (!time) return undefined;
  const { element, rating, lifeFactor = 1, load, speed } = part;
  const duty = equivalentDuty({ time, weights, load, speed }, element);
  const p = element === 'ball' ? '3' : '(10/3)';
  return {
    value: ratingLife(rating, duty, element, lifeFactor),
    limit,
    formula: `L10 = a·(C/P)^${p}·10⁶/n, with a = ${formatNumber(lifeFactor)}, C = ${kN(rating)}, n = ${formatQuantity(duty.speed, 'rpm')} and P = ${kN(duty.load)}, weighted by revolutions`,
  };
}

export function staticSafety(rating: number, peak: number, limit: number): Rating {
  return { value: safetyFactor(rating, peak), limit, formula: `C0/P0 = ${kN(rating)} / ${kN(peak)}, at the peak load` };
}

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

/** A `shaft-section` element of the model, and the steel there. */
export type NamedSection = ShaftSection & { readonly name: string };

function sectionText({ diameter, bendingNotch = 1, torsionNotch = 1 }: ShaftSection): string {
  return `on ${mm(diameter)}, notch factors ${formatNumber(bendingNotch)} and ${formatNumber(torsionNotch)}`;
}

/** The peaks of bending and torque are taken together, which errs on the safe side. */
export function peakShaftStress(
  history: History,
  sections: readonly NamedSection[],
  theory: 'vonMises' | 'tresca',
  limit: number,
): Rating | undefined {
  const law = theory === 'tresca' ? 'Tresca √(σ² + 4τ²)' : 'von Mises √(σ² + 3τ²)';
  const rate = (section: NamedSection): Rating => {
    const [M, T] = ['bending', 'torque'].map((load) => peakOf(findChannel(history, `${section.name}.${load}`)));
    const stress = shaftStress(section, M, T);
    const formula = `${law}, with σ = ${MPa(stress.bending)} from ${Nm(M)} and τ = ${MPa(stress.torsion)} from ${Nm(T)} ${sectionText(section)}`;
    return { value: stress[theory], limit, formula };
  };
  return worst(
    'highest',
    sections.map((section) => [section.name, rate(section)]),
  );
}

type ShaftSteel = Readonly<
  Record<'shaftStrength' | 'surfaceFactor' | 'sizeFactor' | 'reliabilityFactor' | 'enduranceSafety', number>
>;

/** The peak moment reverses with every turn. Of the torque only the swing counts, as in Sines's criterion. */
export function shaftEndurance(history: History, sections: readonly NamedSection[], v: ShaftSteel): Rating | undefined {
  const factors = { surface: v.surfaceFactor, size: v.sizeFactor, reliability: v.reliabilityFactor };
  const Se = enduranceLimit(v.shaftStrength, factors);
  const rate = (section: NamedSection): Rating => {
    const M = findChannel(history, `${section.name}.bending`).max;
    const { min, max } = findChannel(history, `${section.name}.torque`);
    const { vonMises } = shaftStress(section, M, (max - min) / 2);
    const formula = `Se/√(σa² + 3τa²) = ${MPa(Se)} / ${MPa(vonMises)}, from ${Nm(M)} of rotating bending and ±${Nm((max - min) / 2)} of torque ${sectionText(section)}`;
    return { value: safetyFactor(Se, vonMises), limit: v.enduranceSafety, formula };
  };
  return worst(
    'lowest',
    sections.map((section) => [section.name, rate(section)]),
  );
}
