// Hubs, welds and bolts, in SI.
import { sectionArea, sectionModulus } from './round-bar.js';

/** m: the least outside of a hub whose bore is pressed by p, as a thick ring. Undefined if no hub would hold it. */
export function hubDiameter(bore: number, pressure: number, yieldStrength: number): number | undefined {
  return pressure < yieldStrength
    ? bore * Math.sqrt((yieldStrength + pressure) / (yieldStrength - pressure))
    : undefined;
}

export const throatOf = (leg: number): number => Math.SQRT1_2 * leg;

/** Pa in the throat of one fillet round a shaft. The shear of the torque and of the force add; bending is square to them. */
export function ringWeldStress(
  diameter: number,
  leg: number,
  { torque = 0, bending = 0, force = 0 }: Readonly<Partial<Record<'torque' | 'bending' | 'force', number>>>,
): number {
  const outside = diameter + 2 * throatOf(leg);
  const W = sectionModulus(outside, diameter);
  return Math.hypot(torque / (2 * W) + force / sectionArea(outside, diameter), bending / W);
}

/** mm: the coarse pitch of each metric thread. */
const PITCHES = {
  M5: 0.8,
  M6: 1,
  M8: 1.25,
  M10: 1.5,
  M12: 1.75,
  M16: 2,
  M20: 2.5,
  M24: 3,
  M30: 3.5,
  M36: 4,
  M42: 4.5,
  M48: 5,
};
export type BoltSize = keyof typeof PITCHES;
export const BOLT_SIZES = Object.keys(PITCHES) as BoltSize[];

/** Pa, after ISO 898-1. The grade 8.8 has 600 MPa above M16, which is not credited. */
export const PROOF_STRESSES = { '4.6': 225e6, '5.8': 380e6, '8.8': 580e6, '10.9': 830e6, '12.9': 970e6 };

/** Its stress area, m², and the stress amplitude that a thread rolled before heat treatment endures, Pa, after VDI 2230. */
export function boltThread(size: BoltSize): { area: number; amplitude: number } {
  const d = Number(size.slice(1));
  return { area: sectionArea((d - 0.9382 * PITCHES[size]) / 1000), amplitude: 0.85e6 * (150 / d + 45) };
}

const CONE = Math.tan(Math.PI / 6);

/** C for a bolt and flanges of one modulus, whose pressure spreads at 30° from a washer of 1.5·d. `threaded` is its thread within the grip, m. */
export function jointShare(d: number, area: number, grip: number, threaded: number): number {
  const bolt = 1 / (threaded / area + (grip - threaded) / sectionArea(d));
  const flanges = (CONE * Math.PI * d) / (2 * Math.log((5 * (CONE * grip + d / 2)) / (CONE * grip + 2.5 * d)));
  return bolt / (bolt + flanges);
}
