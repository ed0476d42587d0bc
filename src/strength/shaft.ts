// Surface stresses of a round shaft. Bending in two planes adds as a vector, to one normal stress.
//   σ = Kb·(M/W + N/A)     τ = Kt·T/(2W)     von Mises √(σ² + 3τ²)     Tresca √(σ² + 4τ²)
import { sectionArea, sectionModulus } from './round-bar.js';

export interface ShaftSection {
  /** m. */
  readonly diameter: number;
  readonly bore?: number;
  /** Kb and Kt; one if left out. */
  readonly bendingNotch?: number;
  readonly torsionNotch?: number;
}

/** Pa. */
export type ShaftStress = Readonly<Record<'bending' | 'torsion' | 'vonMises' | 'tresca', number>>;

/** For the resultant bending moment and the torque, N·m, and the axial force, N. */
export function shaftStress(section: ShaftSection, moment: number, torque: number, axial = 0): ShaftStress {
  const { diameter, bore, bendingNotch = 1, torsionNotch = 1 } = section;
  const W = sectionModulus(diameter, bore);
  const bending = bendingNotch * (Math.abs(moment) / W + Math.abs(axial) / sectionArea(diameter, bore));
  const torsion = (torsionNotch * Math.abs(torque)) / (2 * W);
  return {
    bending,
    torsion,
    vonMises: Math.hypot(bending, Math.sqrt(3) * torsion),
    tresca: Math.hypot(bending, 2 * torsion),
  };
}

/** A polished steel specimen endures this share of its tensile strength, up to a strength of 1400 MPa. */
const SPECIMEN_SHARE = 0.504;
const STRONGEST = 1400e6;

export const specimenLimit = (tensileStrength: number): number => SPECIMEN_SHARE * Math.min(tensileStrength, STRONGEST);

/** Pa in rotating bending, with Marin's factors. */
export function enduranceLimit(
  tensileStrength: number,
  { surface, size, reliability }: { surface: number; size: number; reliability: number },
): number {
  return specimenLimit(tensileStrength) * surface * size * reliability;
}

/** Kf from the stress concentration and the notch's radius in m, by Neuber's rule with Heywood's constant for a shoulder in steel. */
export const fatigueNotch = (concentration: number, radius: number, tensileStrength: number): number =>
  1 + (concentration - 1) / (1 + 139e6 / (tensileStrength * Math.sqrt(1000 * radius)));
