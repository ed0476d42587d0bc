// The origin is the pivot and z points up. As drawn, the closed side lies toward x.
// A Point is (x, z) in the upright plane through the closed side.
import { heading, leftOf, type Point, step } from '../../geometry/plane.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { ConeValues } from './parameters.js';

export const UP: Vec3 = [0, 0, 1];

export const upright = ([x, z]: Point): Vec3 => [x, 0, z];
export const headAxis = (v: ConeValues): Vec3 => upright(onHead(v, 0, -1));

/** The point of the head that lies `out` from its axis toward the closed side, and `down` the axis from the pivot. */
export function onHead({ tiltAngle }: ConeValues, out: number, down: number): Point {
  const across = heading(tiltAngle);
  return step([out * across[0], out * across[1]], leftOf(across), -down);
}

/** rad above the horizontal: the normal of the untilted mantle. */
export const mantleNormal = ({ apexAngle }: ConeValues): number => apexAngle / 2;

/** m from the untilted rim, along a direction `angle` above the horizontal: the open side, and the stroke from there. */
export function rimTravel(v: ConeValues, angle: number): { open: number; stroke: number } {
  const [r, h] = [v.headDiameter / 2, v.pivotHeight];
  const [cos, sin] = heading(angle);
  const swing = Math.sin(v.tiltAngle) * (h * cos + r * sin);
  const middle = (Math.cos(v.tiltAngle) - 1) * (r * cos - h * sin);
  return { open: middle - swing, stroke: 2 * swing };
}

/** N: a sector's peak force 2A/stroke, with A = σ²/(2E)·V and the chamber's volume by Pappus. */
export function sectorForce(v: ConeValues): number {
  const volume = (v.chamberSection * Math.PI * v.chamberDiameter * v.crushedShare * v.packing) / v.sectors;
  const work = (v.rockStrength ** 2 / (2 * v.rockModulus)) * volume;
  return (v.loadFactor * 2 * work) / rimTravel(v, mantleNormal(v)).stroke;
}

/** Share of the mantle's slant, from the rim to the apex, that is drawn. */
const MANTLE_SHARE = 0.72;

/** Outlines from the rim upward. The mantle is (out, down) on the head; the bowl's liner is (radius, z). */
export function profiles(v: ConeValues): { mantle: readonly Point[]; liner: readonly Point[] } {
  const [r, half] = [v.headDiameter / 2, v.apexAngle / 2];
  const slant = (MANTLE_SHARE * r) / Math.sin(half);
  const normal = half + v.tiltAngle;
  const foot = step(onHead(v, r, v.pivotHeight), heading(half), v.closedSideSetting);
  const parallel = v.parallelZone * v.headDiameter;
  const knee = step(foot, leftOf(heading(normal)), parallel);
  return {
    mantle: [
      [r, v.pivotHeight],
      [r - slant * Math.sin(half), v.pivotHeight - slant * Math.cos(half)],
    ],
    liner: [foot, knee, step(knee, leftOf(heading(normal - v.nipAngle)), Math.max(slant - parallel, parallel))],
  };
}
