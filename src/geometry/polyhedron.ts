// Convex solids that planes can cut.
import { add, cross, dot, length, scale, subtract, type Vec3 } from './vector.js';

export interface Polyhedron {
  readonly corners: readonly Vec3[];
  /** Each face's corners, anticlockwise from outside. */
  readonly faces: readonly (readonly number[])[];
}

const BOX_FACES = [
  [1, 3, 7, 5],
  [0, 4, 6, 2],
  [2, 6, 7, 3],
  [0, 1, 5, 4],
  [4, 5, 7, 6],
  [0, 2, 3, 1],
];

/** About the origin, from half of each side. */
export function box([x, y, z]: Vec3): Polyhedron {
  const corners = Array.from({ length: 8 }, (_, i): Vec3 => [i & 1 ? x : -x, i & 2 ? y : -y, i & 4 ? z : -z]);
  return { corners, faces: BOX_FACES };
}

/** `move` must keep planes flat, and mirror nothing. */
export function moved({ corners, faces }: Polyhedron, move: (corner: Vec3) => Vec3): Polyhedron {
  return { corners: corners.map(move), faces };
}

/** The part where normal·x ≤ offset. It has no faces if the plane leaves nothing. */
export function clip(shape: Polyhedron, normal: Vec3, offset: number): Polyhedron {
  const heights = shape.corners.map((corner) => dot(corner, normal) - offset);
  const corners: Vec3[] = [];
  const kept = shape.corners.map((corner, i) => (heights[i] <= 0 ? corners.push(corner) - 1 : -1));
  const crossings = new Map<number, number>();
  const crossing = (inside: number, outside: number): number => {
    const edge = inside * kept.length + outside;
    const [from, to] = [shape.corners[inside], shape.corners[outside]];
    const share = heights[inside] / (heights[inside] - heights[outside]);
    const index = crossings.get(edge) ?? corners.push(add(from, scale(subtract(to, from), share))) - 1;
    crossings.set(edge, index);
    return index;
  };

  const faces: number[][] = [];
  const alongCut = new Map<number, number>();
  for (const face of shape.faces) {
    const first = face.findIndex((corner) => kept[corner] >= 0);
    if (first < 0) continue;
    const loop: number[] = [];
    for (let k = first; k < first + face.length; k++) {
      const [a, b] = [face[k % face.length], face[(k + 1) % face.length]];
      if (kept[a] >= 0) loop.push(kept[a], ...(kept[b] < 0 ? [crossing(a, b)] : []));
      else if (kept[b] >= 0) {
        alongCut.set(crossing(b, a), loop[loop.length - 1]);
        loop.push(crossing(b, a));
      }
    }
    faces.push(loop);
  }
  for (const [start] of alongCut) {
    const cut: number[] = [];
    for (let at: number | undefined = start; at !== undefined; at = alongCut.get(at)) {
      alongCut.delete(cut[cut.length - 1]);
      cut.push(at);
    }
    faces.push(cut.slice(0, -1));
  }
  return { corners, faces };
}

/** The faces as triangles of three corners each. */
export function triangles({ corners, faces }: Polyhedron): (readonly [Vec3, Vec3, Vec3])[] {
  return faces.flatMap((face) =>
    face.slice(2).map((c, k) => [corners[face[0]], corners[face[k + 1]], corners[c]] as const),
  );
}

export function solidOf(shape: Polyhedron): { volume: number; centre: Vec3 } {
  let volume = 0;
  let moment: Vec3 = [0, 0, 0];
  for (const [a, b, c] of triangles(shape)) {
    const part = dot(a, cross(b, c)) / 6;
    volume += part;
    moment = add(moment, scale(add(a, add(b, c)), part / 4));
  }
  return { volume, centre: volume > 0 ? scale(moment, 1 / volume) : moment };
}

/** How far it extends along a unit vector. */
export function reachOf({ corners }: Pick<Polyhedron, 'corners'>, direction: Vec3): number {
  return Math.max(...corners.map((corner) => dot(corner, direction)));
}

/** The vector between the two corners that are furthest apart. */
export function longestChord({ corners }: Polyhedron): Vec3 {
  let longest: Vec3 = [0, 0, 0];
  for (const [i, from] of corners.entries()) {
    for (let j = 0; j < i; j++) {
      const chord = subtract(corners[j], from);
      if (dot(chord, chord) > dot(longest, longest)) longest = chord;
    }
  }
  return longest;
}

/** Of the largest sphere about the origin that fits inside. */
export function inradius(shape: Polyhedron): number {
  const distances = triangles(shape).map(([a, b, c]) => {
    const normal = cross(subtract(b, a), subtract(c, a));
    return dot(a, normal) / length(normal);
  });
  return Math.min(...distances.filter(Number.isFinite));
}
