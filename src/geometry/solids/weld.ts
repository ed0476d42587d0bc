// Makes triangles that meet share their corners, and finds who meets whom.
import { hash } from '../random.js';
import { length, subtract } from '../vector.js';
import { cornerOf, type Mesh } from './mesh.js';

/** Without the triangles that have lost a corner to another. */
function renumbered({ triangles }: Mesh, corners: Float64Array, numberOf: (corner: number) => number): Mesh {
  const kept = triangles.map(numberOf);
  let count = 0;
  for (let t = 0; t < kept.length; t += 3) {
    const [a, b, c] = [kept[t], kept[t + 1], kept[t + 2]];
    if (a === b || b === c || c === a) continue;
    kept.copyWithin(count, t, t + 3);
    count += 3;
  }
  return { corners, triangles: kept.slice(0, count) };
}

/** Joins the corners that are exactly equal. */
export function welded(mesh: Mesh): Mesh {
  // Adding zero turns −0 into 0.
  const given = mesh.corners.map((value) => value + 0);
  const bits = new Uint32Array(given.buffer);
  const count = given.length / 3;
  const slots = new Int32Array(2 * count + 1).fill(-1);
  const [numbers, corners] = [new Uint32Array(count), new Float64Array(given.length)];
  let distinct = 0;
  for (let i = 0; i < count; i++) {
    const differs = (n: number): boolean =>
      corners[3 * n] !== given[3 * i] ||
      corners[3 * n + 1] !== given[3 * i + 1] ||
      corners[3 * n + 2] !== given[3 * i + 2];
    const at = 6 * i;
    let slot = hash(bits[at], bits[at + 1], bits[at + 2], bits[at + 3], bits[at + 4], bits[at + 5]) % slots.length;
    while (slots[slot] >= 0 && differs(slots[slot])) slot = (slot + 1) % slots.length;
    if (slots[slot] < 0) {
      slots[slot] = distinct++;
      corners.set(cornerOf({ corners: given }, i), 3 * slots[slot]);
    }
    numbers[i] = slots[slot];
  }
  return renumbered(mesh, corners.slice(0, 3 * distinct), (corner) => numbers[corner]);
}

/** Joins those of the given corners that are within a gap of each other. */
export function stitched(mesh: Mesh, loose: Iterable<number>, gap: number): Mesh {
  const cells = new Map<number, number[]>();
  const twins = new Map<number, number>();
  for (const corner of loose) {
    const point = cornerOf(mesh, corner);
    // A cell is twice the gap, so that a twin lies in one of the eight nearest.
    const cellAt = (shift: number): number =>
      hash(...point.map((value, k) => Math.floor(value / (2 * gap) + (shift < 0 ? 0 : ((shift >> k) & 1) - 0.5))));
    const near = Array.from({ length: 8 }, (_, shift) => cells.get(cellAt(shift)) ?? []).flat();
    const twin = near.find((other) => length(subtract(cornerOf(mesh, other), point)) <= gap);
    if (twin === undefined) cells.set(cellAt(-1), [...(cells.get(cellAt(-1)) ?? []), corner]);
    else twins.set(corner, twin);
  }
  return renumbered(mesh, mesh.corners, (corner) => twins.get(corner) ?? corner);
}

/** A side is numbered by the place in `triangles` of the corner that it leaves. This is the place that it reaches. */
export const nextOf = (side: number): number => (side % 3 === 2 ? side - 2 : side + 1);

/** Calls back with the sides that lie on each edge. */
export function forEachEdge({ corners, triangles }: Mesh, visit: (sides: readonly number[]) => void): void {
  const ends = (side: number, pick: typeof Math.min): number => pick(triangles[side], triangles[nextOf(side)]);
  const [firstAt, following] = [new Int32Array(corners.length / 3).fill(-1), new Int32Array(triangles.length)];
  for (let side = 0; side < triangles.length; side++) {
    following[side] = firstAt[ends(side, Math.min)];
    firstAt[ends(side, Math.min)] = side;
  }
  for (const first of firstAt) {
    const byFarEnd = new Map<number, number[]>();
    for (let side = first; side >= 0; side = following[side]) {
      const far = ends(side, Math.max);
      if (!byFarEnd.get(far)?.push(side)) byFarEnd.set(far, [side]);
    }
    for (const sides of byFarEnd.values()) visit(sides);
  }
}

/** The sides that no side runs back along. */
export function openSides(mesh: Mesh): number[] {
  const open: number[] = [];
  const rises = (side: number): boolean => mesh.triangles[side] < mesh.triangles[nextOf(side)];
  forEachEdge(mesh, (sides) => {
    const excess = sides.reduce((sum, side) => sum + (rises(side) ? 1 : -1), 0);
    if (excess === 0) return;
    for (const side of sides.filter((each) => rises(each) === excess > 0).slice(0, Math.abs(excess))) open.push(side);
  });
  return open;
}
