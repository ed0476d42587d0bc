// Every shape is a prism, a ball or a mesh, set in a frame of its own.
import { polygonOf } from '../cams/outline.js';
import { TURN } from '../plane.js';
import { add, scale, type Vec3 } from '../vector.js';
import { type Bulk, inAxes, placedBulk, type Triad, triad } from './bulk.js';
import { type Bounds, boundsOf, cornerOf, type Mesh, merged, meshBulk } from './mesh.js';
import { type Loop, prismBulk } from './profile.js';

export type Form =
  | { readonly form: 'prism'; readonly loops: readonly Loop[]; readonly thickness: number }
  | { readonly form: 'ball'; readonly radius: number }
  /** `size` is the metres in one of the mesh's units. */
  | { readonly form: 'mesh'; readonly mesh: Mesh; readonly size: number };

/** `frame` holds its own x, y and z, and `at` is its origin: the middle of a ball, or of a prism's thickness. */
export type Solid = Form & { readonly at: Vec3; readonly frame: Triad };

/** Facets round a ball. */
const ROUND = 48;

/** A sweep places the same mesh in every design. */
const measured = new WeakMap<Mesh, { bulk: Bulk; bounds: Bounds }>();

function measure(mesh: Mesh): { bulk: Bulk; bounds: Bounds } {
  const known = measured.get(mesh) ?? { bulk: meshBulk(mesh), bounds: boundsOf(mesh) };
  measured.set(mesh, known);
  return known;
}

export function bulkOf(solid: Solid): Bulk {
  const { at, frame } = solid;
  if (solid.form === 'mesh') return placedBulk(measure(solid.mesh).bulk, at, frame, solid.size);
  if (solid.form === 'prism') return placedBulk(prismBulk(solid.loops, solid.thickness), at, frame);
  const amount = (4 / 3) * Math.PI * solid.radius ** 3;
  const own = (amount * solid.radius ** 2) / 5;
  return { amount, centre: at, spread: triad((i) => [i === 0 ? own : 0, i === 1 ? own : 0, i === 2 ? own : 0]) };
}

/** A point of the solid's own frame, in the world. */
export const inWorld = (solid: Solid, point: Vec3): Vec3 =>
  add(solid.at, inAxes(solid.frame, scale(point, solid.form === 'mesh' ? solid.size : 1)));

/** A world box that holds a mesh's own box. */
export function meshBounds(solid: Extract<Solid, { form: 'mesh' }>): Bounds {
  const ends = measure(solid.mesh).bounds;
  const corners = Array.from({ length: 8 }, (_, i) =>
    inWorld(solid, [ends[i & 1][0], ends[(i >> 1) & 1][1], ends[i >> 2][2]]),
  );
  return boundsOf({ corners: Float64Array.from(corners.flat()), triangles: Uint32Array.from(corners.keys()) });
}

/** The skin over rings of as many points each, which rise along z. Fans close its ends; on a hollow ring they overlap and cancel. */
function stacked(rings: readonly (readonly Vec3[])[]): Mesh {
  const count = rings[0].length;
  const top = count * (rings.length - 1);
  const triangles: number[] = [];
  for (let i = 0; i < count; i++) {
    const next = (i + 1) % count;
    for (let row = 0; row < top; row += count)
      triangles.push(row + i, row + next, row + count + next, row + i, row + count + next, row + count + i);
    if (i > 0 && next > 0) triangles.push(0, next, i, top, top + i, top + next);
  }
  return { corners: Float64Array.from(rings.flat(2)), triangles: Uint32Array.from(triangles) };
}

function ownFacets(solid: Solid): Mesh {
  if (solid.form === 'mesh') return solid.mesh;
  if (solid.form === 'prism')
    return merged(
      solid.loops.map((loop) =>
        stacked([-0.5, 0.5].map((side) => polygonOf(loop).map((point): Vec3 => [...point, side * solid.thickness]))),
      ),
    );
  const ring = (tilt: number): Vec3[] =>
    Array.from({ length: ROUND }, (_, k) => {
      const turn = (TURN * k) / ROUND;
      return scale([Math.sin(tilt) * Math.cos(turn), Math.sin(tilt) * Math.sin(turn), -Math.cos(tilt)], solid.radius);
    });
  return stacked(Array.from({ length: ROUND / 2 + 1 }, (_, k) => ring((TURN * k) / ROUND)));
}

/** Its surface in the world, with curves as chords. */
export function facetsOf(solid: Solid): Mesh {
  const own = ownFacets(solid);
  const corners = new Float64Array(own.corners.length);
  for (let i = 0; 3 * i < corners.length; i++) corners.set(inWorld(solid, cornerOf(own, i)), 3 * i);
  return { corners, triangles: own.triangles };
}
