// Whether a mechanism moves in one plane, where its motion needs only a third of the rows.
import { cross, dot, length, perpendicular, unit, type Vec3 } from '../../geometry/vector.js';
import { type BodyJointSpec, kindOf, valuesOf } from '../joints/index.js';
import { GROUND } from '../parts.js';
import type { Lanes } from './algebra/parts.js';
import { TWIST } from './body.js';
import type { OwnMeasure } from './measure-set.js';

/** rad by which axes may miss being parallel, or square, in a mechanism treated as planar. */
export const PLANAR_SKEW = 1e-11;

/** The normal of the plane that the joints confine every body to, if they do. Rows of their own are judged apart. */
export function planeNormal(all: readonly BodyJointSpec[], bodyCount: number): Vec3 | undefined {
  const joints = all.filter((joint) => kindOf(joint).held.length > 0);
  if (joints.some((joint) => !kindOf(joint).planar)) return undefined;
  const grounded = new Set([GROUND]);
  const neighbours = new Map<string, string[]>();
  for (const { bodies } of joints)
    for (const body of bodies) neighbours.set(body, [...(neighbours.get(body) ?? []), ...bodies]);
  for (const body of grounded) for (const next of neighbours.get(body) ?? []) grounded.add(next);
  if (grounded.size <= bodyCount) return undefined;

  const [hinges, slides] = (['hinge', 'slide'] as const).map((which) =>
    joints.flatMap((joint) => {
      const axis = kindOf(joint).planar?.[which]?.(valuesOf(joint));
      return axis ? [unit(axis)] : [];
    }),
  );
  const normal = hinges[0] ?? perpendicular(slides[0] ?? [1, 0, 0]);
  const planar =
    hinges.every((axis) => length(cross(axis, normal)) < PLANAR_SKEW) &&
    slides.every((axis) => Math.abs(dot(axis, normal)) < PLANAR_SKEW);
  return planar ? normal : undefined;
}

/** The numbers of a twist that move in a plane square to one of the world's axes. */
export function lanesOf(normal: Vec3): Lanes | undefined {
  const axes = [0, 1, 2].filter((k) => normal[k] !== 0);
  return axes.length === 1 ? [(axes[0] + 1) % 3, (axes[0] + 2) % 3, 3 + axes[0]] : undefined;
}

/** Whether a row, as placed, would push a moving body out of the plane or tip it. */
export function leavesPlane({ A, B, jacobians }: OwnMeasure, normal: Vec3, size: number): boolean {
  return [A, B].some(({ name }, side) => {
    const [fx, fy, fz, mx, my, mz] = jacobians.subarray(side * TWIST);
    const out = Math.abs(dot([fx, fy, fz], normal)) * size + length(cross([mx, my, mz], normal));
    return name !== GROUND && out > PLANAR_SKEW * (length([fx, fy, fz]) * size + length([mx, my, mz]));
  });
}
