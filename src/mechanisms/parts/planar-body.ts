import { inSpace, type Point } from '../../geometry/plane.js';
import type { BodySpec } from '../../physics/parts.js';

/** A body with `inertia` about z, spread evenly over `width` along z. Its other two moments load nothing. */
export function planarBody(name: string, mass: number, centre: Point, inertia: number, width: number): BodySpec {
  const across = inertia / 2 + (mass * width ** 2) / 12;
  return { name, mass, centre: inSpace(centre), inertia: [across, across, inertia] };
}
