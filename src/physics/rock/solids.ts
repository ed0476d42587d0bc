// A liner's solid, as plain data. Its points are measured from the liner's own point, in world axes as drawn.
import { leftOf, offset, type Point, dot as planeDot, step, TURN, toward } from '../../geometry/plane.js';
import { box } from '../../geometry/polyhedron.js';
import { add, cross, dot, length, perpendicular, scale, subtract, type Vec3 } from '../../geometry/vector.js';
import { FACETS } from './tuning.js';

/** Rapier's own cone finds contacts that are decimetres deep where there are none, so a cone is a hull. */
export type ConvexPart =
  | { readonly kind: 'hull'; readonly corners: readonly Vec3[] }
  | { readonly kind: 'cylinder'; readonly from: Vec3; readonly to: Vec3; readonly radius: number };

export interface LinerSolid {
  readonly parts: readonly ConvexPart[];
  /** m: how far its face extends from its point. */
  readonly reach: number;
  holds(point: Vec3): boolean;
}

/** Behind a rectangle that is centred on the point. `along` runs from there to the middle of one end. */
export function plateSolid(along: Vec3, normal: Vec3, width: number, thickness: number): LinerSolid {
  const axes = [scale(along, 1 / length(along)), cross(normal, scale(along, 1 / length(along))), normal];
  const half: Vec3 = [length(along), width / 2, thickness / 2];
  const centre = scale(normal, -thickness / 2);
  const corners = box(half).corners.map((corner) =>
    axes.reduce((sum, axis, i) => add(sum, scale(axis, corner[i])), centre),
  );
  return {
    parts: [{ kind: 'hull', corners }],
    reach: Math.hypot(half[0], half[1]),
    holds: (point) => axes.every((axis, i) => Math.abs(dot(subtract(point, centre), axis)) < half[i]),
  };
}

/** Makes the facets' mean radius the true one. */
const SWELL = 1 + (Math.PI / FACETS) ** 2 / 3;

/** A profile of (radius, rising height) about a unit axis. With a thickness it is a shell that faces the axis. */
export function roundSolid(axis: Vec3, profile: readonly Point[], thickness?: number): LinerSolid {
  const u = perpendicular(axis);
  const v = cross(axis, u);
  const onFacet = ([radius, height]: Point, facet: number): Vec3 => {
    const [out, angle] = [SWELL * radius, (TURN * facet) / FACETS];
    return add(scale(axis, height), add(scale(u, out * Math.cos(angle)), scale(v, out * Math.sin(angle))));
  };
  const facets = Array.from({ length: FACETS }, (_, i) => i);
  const bands = profile.slice(1).map((top, i) => [profile[i], top] as const);

  const core = ([low, high]: readonly [Point, Point]): ConvexPart[] => {
    if (low[0] === high[0])
      return [{ kind: 'cylinder', from: scale(axis, low[1]), to: scale(axis, high[1]), radius: low[0] }];
    return [
      { kind: 'hull', corners: [low, high].flatMap((end) => (end[0] > 0 ? facets : [0]).map((i) => onFacet(end, i))) },
    ];
  };
  const shell = ([low, high]: readonly [Point, Point], depth: number): ConvexPart[] => {
    const section = [low, high].flatMap((point) => [point, step(point, leftOf(toward(low, high)), -depth)]);
    return facets.map((i) => ({
      kind: 'hull',
      corners: section.flatMap((at) => [onFacet(at, i), onFacet(at, i + 1)]),
    }));
  };
  const bandHolds = ([low, high]: readonly [Point, Point], point: Point): boolean => {
    const up = toward(low, high);
    const inward = planeDot(offset(low, point), leftOf(up));
    if (thickness === undefined) return inward > 0 && point[1] > low[1] && point[1] < high[1];
    const between = planeDot(offset(low, point), up) > 0 && planeDot(offset(high, point), up) < 0;
    return between && inward < 0 && inward > -thickness;
  };
  return {
    parts: bands.flatMap((band) => (thickness === undefined ? core(band) : shell(band, thickness))),
    reach: Math.max(...profile.map((point) => Math.hypot(...point))),
    holds(point) {
      const inSection: Point = [length(cross(axis, point)), dot(axis, point)];
      return bands.some((band) => bandHolds(band, inSection));
    },
  };
}
