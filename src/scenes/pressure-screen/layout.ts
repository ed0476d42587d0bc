// The sizes that the parts share. The model fixes the shaft's stations and the pulleys; the rest is in proportion.
import { beltRun, stations } from '../../mechanisms/pressure-screen/geometry.js';
import type { ScreenValues } from '../../mechanisms/pressure-screen/parameters.js';
import type { Sector } from '../parts/cut-away.js';

const DEGREE = Math.PI / 180;
/** What the cut leaves. It opens toward −y, and away from the motor. */
export const KEPT: Sector = [-55 * DEGREE, 190 * DEGREE];
/** m between the grooves of section SPB. */
const GROOVE_PITCH = 0.019;

/** m. Names ending in Z are heights. */
export interface ScreenLayout {
  readonly z: ReturnType<typeof stations>;
  readonly centres: number;
  /** Width of the pulleys. */
  readonly face: number;
  /** Radii: of the shaft, a bearing, the tube that holds both bearings, the foils' tips, and the vessel's inside. */
  readonly shaft: number;
  readonly bearing: number;
  readonly tube: number;
  readonly rotor: number;
  readonly vessel: number;
  readonly bearingWidth: number;
  readonly rotorBottomZ: number;
  readonly rotorTopZ: number;
  readonly vesselFloorZ: number;
  readonly floorZ: number;
}

export function screenLayout(v: ScreenValues): ScreenLayout {
  const z = stations(v);
  const [shaft, rotor] = [v.shaftDiameter / 2, v.rotorDiameter / 2];
  const face = Math.min(v.belts * GROOVE_PITCH, v.pulleyOverhang);
  const tube = 2.7 * shaft;
  // The rotor ends well above bearing B, which it would otherwise hide.
  const half = 0.62 * v.rotorOverhang;
  return {
    z,
    centres: beltRun(v).centres,
    face,
    shaft,
    bearing: 2.1 * shaft,
    tube,
    rotor,
    vessel: Math.max(1.3 * rotor, 1.3 * tube),
    bearingWidth: Math.min(1.1 * shaft, 0.5 * v.pulleyOverhang, 0.4 * v.rotorOverhang, 0.3 * v.bearingSpan),
    rotorBottomZ: z.rotor - half,
    rotorTopZ: z.rotor + half,
    vesselFloorZ: z.B - Math.min(0.5 * rotor, 0.3 * v.bearingSpan),
    floorZ: z.pulley - face / 2 - 0.12,
  };
}
