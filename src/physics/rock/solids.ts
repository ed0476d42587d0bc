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
  /** Their faces lie `skin` behind the liner's, m. */
  parts(skin: number): ConvexPart[];
  /** m: how far its face extends from its point. */
  readonly reach: number;
  /** Whether a point lies in it, or within `margin` m of its face; a negative one asks for that depth. */
  holds(point: Vec3, margin: number): boolean;
}

/** Behind a rectangle that is centred on the point. `along` runs from there to the middle of one end. */
export function plateSolid(along: Vec3, normal: Vec3, width: number, thickness: number): LinerSolid {
  const axes = [scale(along, 1 / length(along)), cross(normal, scale(along, 1 / length(along))), normal];
  const half: Vec3 = [length(along), width / 2, thickness / 2];
  const centre = scale(normal, -thickness / 2);
  const corners = (skin: number): Vec3[] =>
    box(half).corners.map((corner) =>
      axes.reduce((sum, axis, i) => add(sum, scale(axis, corner[i])), subtract(centre, scale(normal, skin))),
    );
  return {
    parts: (skin) => [{ kind: 'hull', corners: corners(skin) }],
    reach: Math.hypot(half[0], half[1]),
    holds: (point, margin) =>
      axes.every((axis, i) => Math.abs(dot(subtract(point, centre), axis)) < half[i] + (axis === normal ? margin : 0)),
  };
}

/** Makes the facets' mean radius the true one. */
const SWELL = 1 + (Math.PI / FACETS) ** 2 / 3;

type Band = readonly [low: Point, high: Point];

/** Moved square to itself toward the axis, and cut off there. */
function inward([low, high]: Band, distance: number): Band {
  const up = toward(low, high);
  const move = (end: Point): Point => {
    const moved = step(end, leftOf(up), distance);
    return moved[0] >= 0 || up[0] === 0 ? moved : [0, moved[1] - (moved[0] * up[1]) / up[0]];
  };
  return [move(low), move(high)];
}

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

  const core = ([low, high]: Band): ConvexPart[] => {
    if (low[0] === high[0])
      return [{ kind: 'cylinder', from: scale(axis, low[1]), to: scale(axis, high[1]), radius: low[0] }];
    return [
      { kind: 'hull', corners: [low, high].flatMap((end) => (end[0] > 0 ? facets : [0]).map((i) => onFacet(end, i))) },
    ];
  };
  const shell = ([low, high]: Band, depth: number): ConvexPart[] => {
    const section = [low, high].flatMap((point) => [point, step(point, leftOf(toward(low, high)), -depth)]);
    return facets.map((i) => ({
      kind: 'hull',
      corners: section.flatMap((at) => [onFacet(at, i), onFacet(at, i + 1)]),
    }));
  };
  const bandHolds = ([low, high]: Band, point: Point, margin: number): boolean => {
    const up = toward(low, high);
    const depth = planeDot(offset(low, point), leftOf(up));
    if (thickness === undefined) return depth > -margin && point[1] > low[1] && point[1] < high[1];
    const between = planeDot(offset(low, point), up) > 0 && planeDot(offset(high, point), up) < 0;
    return between && depth < margin && depth > -thickness;
  };
  return {
    parts: (skin) =>
      bands.flatMap((band) =>
        thickness === undefined ? core(inward(band, skin)) : shell(inward(band, -skin), thickness),
      ),
    reach: Math.max(...profile.map((point) => Math.hypot(...point))),
    holds(point, margin) {
      const inSection: Point = [length(cross(axis, point)), dot(axis, point)];
      return bands.some((band) => bandHolds(band, inSection, margin));
    },
  };
}
