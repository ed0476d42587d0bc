// Lays out a cam and its follower in the cam's plane: x along `direction`, y a quarter turn on about the axis.
import type { Refuse } from '../describe.js';
import { distance, offset, type Point, TURN, turned } from '../plane.js';
import { across, add, cross, dot, length, scale, subtract, unit, type Vec3 } from '../vector.js';
import { type Lift, liftFromLaws, liftFromTable } from './lift.js';
import { type Guide, surfaceForFace, surfaceForRoller } from './lifted.js';
import { polygonOf, readOutline, reversed } from './outline.js';
import { outlineForFace, outlineForRoller } from './outlined.js';
import type { Surface } from './surface.js';

export const MAX_LIFT_ROWS = 20_000;
export const MAX_REPEATS = 200;
export const MAX_ROLLERS = 100;
/** rad by which a follower's joint may lean out of the cam's plane. */
const SKEW = 2e-3;

type Steps = readonly (readonly [string, ...number[]])[];

export interface CamPlan {
  readonly bodies: readonly [string, string];
  readonly at: Vec3;
  readonly axis: Vec3;
  readonly direction?: Vec3;
  readonly lift?: Steps;
  readonly table?: readonly (readonly number[])[];
  readonly outline?: Steps;
  readonly repeat?: number;
  readonly side?: string;
  readonly point: Vec3;
  readonly rollerRadius?: number;
  readonly normal?: Vec3;
  readonly rollers?: number;
  readonly pivot?: Vec3;
  readonly spacing?: number;
}

/** The joint that guides the follower. `sense` is −1 if the follower is its first body. */
export interface FollowerJoint {
  readonly turning: boolean;
  readonly at: Vec3;
  readonly axis: Vec3;
  readonly sense: number;
}

export interface CamLayout {
  /** x, y and the axis. */
  readonly frame: readonly [Vec3, Vec3, Vec3];
  readonly surface: Surface;
  /** Each roller's centre, or a point of the face, as drawn. */
  readonly points: readonly Vec3[];
  /** Of a flat face, from the cam into the follower. */
  readonly normal: Vec3 | undefined;
  /** m from the centre to the furthest point of the profile. */
  readonly reach: number;
  readonly lift: Lift | undefined;
  /** Takes a point of the plane to the world, as drawn. */
  inWorld(point: Point): Vec3;
}

function guideOf(
  { turning, at, axis, sense }: FollowerJoint,
  normal: Vec3,
  flat: (v: Vec3) => Point,
  origin: Vec3,
  refuse: Refuse,
): Guide {
  if ((turning ? length(cross(axis, normal)) : Math.abs(dot(axis, normal))) > SKEW)
    refuse('joint', "its follower's joint does not move in the cam's plane. Correct one of the two axes.");
  if (!turning) return { direction: flat(scale(axis, sense)) };
  return { pivot: flat(subtract(at, origin)), sense: sense * Math.sign(dot(axis, normal)) };
}

function requireOneProfile(
  { lift, table, outline, repeat = 1, rollers = 1, side, rollerRadius, normal, pivot }: CamPlan,
  refuse: Refuse,
): void {
  if ([lift, table, outline].filter(Boolean).length !== 1)
    refuse('lift', 'it needs one profile. Give one of lift, table and outline.');
  if ((rollerRadius === undefined) === (normal === undefined))
    refuse('point', 'it needs one follower. Give a rollerRadius for a roller, or the normal of a flat face.');
  const limits = [
    ['repeat', repeat, MAX_REPEATS],
    ['rollers', rollers, MAX_ROLLERS],
    [table ? 'table' : 'lift', ((lift ?? table)?.length ?? 0) * repeat, MAX_LIFT_ROWS],
  ] as const;
  for (const [field, count, limit] of limits)
    if (count > limit) refuse(field, `${field} comes to ${count}, and the limit is ${limit}. Give fewer.`);
  if (rollers > 1 && !(outline && rollerRadius && pivot))
    refuse(
      'rollers',
      'several rollers need an outline, a rollerRadius and the pivot that they stand around. Give those.',
    );
  if (side === 'inside' && !(outline && rollerRadius))
    refuse('side', 'only a roller can run inside, and only in an outline. Give those.');
}

export function layOutCam(plan: CamPlan, joint: FollowerJoint | undefined, refuse: Refuse): CamLayout {
  requireOneProfile(plan, refuse);
  const { at, repeat = 1, rollers = 1, rollerRadius = 0 } = plan;
  const axis = unit(plan.axis);
  const inPlane = (field: string, v: Vec3): Vec3 =>
    Math.abs(dot(unit(v), axis)) < (field === 'normal' ? SKEW : 0.999)
      ? unit(across(v, axis))
      : refuse(field, `its ${field} does not lie in the cam's plane. Give one that is square to the axis.`);
  const x = inPlane('direction', plan.direction ?? (Math.abs(axis[0]) < 0.9 ? [1, 0, 0] : [0, 1, 0]));
  const y = cross(axis, x);
  const flat = (v: Vec3): Point => [dot(v, x), dot(v, y)];
  const inWorld = ([a, b]: Point): Vec3 => add(at, add(scale(x, a), scale(y, b)));
  const drawn = flat(subtract(plan.point, at));
  const given = plan.normal && inPlane('normal', plan.normal);
  const normal = given && (dot(given, subtract(plan.point, at)) < 0 ? scale(given, -1) : given);
  const guide = joint && guideOf(joint, axis, flat, at, refuse);

  const period = TURN / repeat;
  const lift = plan.lift
    ? liftFromLaws(plan.lift, period, refuse)
    : plan.table && liftFromTable(plan.table, period, refuse);
  const surfaceOf = (): Surface => {
    if (!lift) {
      const vertices = readOutline(plan.outline ?? [], repeat, refuse);
      return normal
        ? outlineForFace(vertices)
        : outlineForRoller(plan.side === 'inside' ? reversed(vertices) : vertices, rollerRadius);
    }
    if (!guide) return refuse('joint', "a lift is that of the follower's joint. Name it as joint.");
    return normal
      ? surfaceForFace(lift, guide, drawn, flat(normal), refuse)
      : surfaceForRoller(lift, guide, drawn, rollerRadius, refuse);
  };
  const surface = surfaceOf();

  const pivot = flat(subtract(plan.pivot ?? at, at));
  const points = Array.from({ length: rollers }, (_, k) => {
    const [a, b] = turned(offset(pivot, drawn), k * (plan.spacing ?? TURN / rollers));
    return inWorld([pivot[0] + a, pivot[1] + b]);
  });
  const reach = polygonOf(surface.vertices()).reduce((most, point) => Math.max(most, distance(point, [0, 0])), 0);
  return { frame: [x, y, axis], surface, points, normal, reach, lift, inWorld };
}
