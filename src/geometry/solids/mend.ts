// Makes a file's triangles into a closed solid that faces outward, where only one solid can be meant.
import { rounded } from '../describe.js';
import { add, dot, length, scale, unit, type Vec3 } from '../vector.js';
import { areaOf, boundsOf, cornerOf, diagonalOf, type Mesh, meshBulk, triangleOf } from './mesh.js';
import { sheared, surrounds } from './rays.js';
import { forEachEdge, nextOf, openSides, stitched, welded } from './weld.js';

export const MAX_SHELLS = 200;
/** Share of the mesh's size within which two loose corners are one. Text files often keep six digits. */
const SEAM = 2e-5;
/** Share of the volume that filled holes may leave in doubt, taking a hole of area A to hide A^1.5. */
const DOUBT = 1e-4;
/** A filling with less doubt than this share closes a crack of no width, and is not worth telling of. */
const CRACK = 1e-9;
/** Cosine within which two faces lie in one plane. */
const FLUSH = 1 - 1e-8;
/** Points of a shell that must all lie in another for it to be inside. */
const PROBES = 8;

type Fail = (cause: string) => never;

const REMEDY = 'Export the part again as a closed solid.';
const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
const describe = (point: Vec3): string => `(${point.map((value) => rounded(value, 5)).join(', ')})`;

function flip(triangles: Uint32Array, t: number): void {
  [triangles[3 * t], triangles[3 * t + 1]] = [triangles[3 * t + 1], triangles[3 * t]];
}

/** Of triangles with the same corners in the same sense, keeps as many as close the surface. */
function withoutRepeats(mesh: Mesh): Mesh {
  const { triangles } = mesh;
  const repeats = new Set<number>();
  const open = new Set(openSides(mesh).map((side) => `${triangles[side]} ${triangles[nextOf(side)]}`));
  forEachEdge(mesh, (sides) => {
    if (sides.length < 3) return;
    const seen = new Set<string>();
    for (const side of sides) {
      const edge = `${triangles[side]} ${triangles[nextOf(side)]}`;
      const whole = `${edge} ${triangles[nextOf(nextOf(side))]}`;
      if (seen.has(whole) && open.has(edge)) repeats.add(Math.floor(side / 3));
      seen.add(whole);
    }
  });
  return { ...mesh, triangles: triangles.filter((_, i) => !repeats.has(Math.floor(i / 3))) };
}

/** Groups of triangles that are linked across edges of exactly two. `against` marks those that face unlike their group's first. */
function patchesOf(mesh: Mesh, fail: Fail): { patches: number[][]; against: Int8Array } {
  const { triangles } = mesh;
  const across = new Int32Array(triangles.length).fill(-1);
  forEachEdge(mesh, (sides) => {
    if (sides.length === 2) [across[sides[0]], across[sides[1]]] = [sides[1], sides[0]];
  });
  const against = new Int8Array(triangles.length / 3).fill(-1);
  const patches: number[][] = [];
  for (let seed = 0; seed < against.length; seed++) {
    if (against[seed] >= 0) continue;
    against[seed] = 0;
    const patch = [seed];
    for (const t of patch)
      for (let side = 3 * t; side < 3 * t + 3; side++) {
        if (across[side] < 0) continue;
        const other = Math.floor(across[side] / 3);
        const wanted = against[t] ^ Number(triangles[side] === triangles[across[side]]);
        if (against[other] < 0) patch.push(other);
        else if (against[other] !== wanted)
          fail(
            `has no inside and outside: its surface twists near ${describe(cornerOf(mesh, triangles[side]))}. ${REMEDY}`,
          );
        against[other] = wanted;
      }
    patches.push(patch);
  }
  return { patches, against };
}

/** Turns the fewer of each patch's triangles to face as the rest do, and returns how many. */
function align(mesh: Mesh, fail: Fail): number {
  const { patches, against } = patchesOf(mesh, fail);
  return patches.reduce((sum, patch) => {
    const [unlike, like] = [1, 0].map((mark) => patch.filter((t) => against[t] === mark));
    const fewer = unlike.length < like.length ? unlike : like;
    for (const t of fewer) flip(mesh.triangles, t);
    return sum + fewer.length;
  }, 0);
}

/** The rims of the holes, each as its sides in order. */
function rimsOf(mesh: Mesh): number[][] {
  const { triangles } = mesh;
  const leaving = new Map<number, number[]>();
  for (const side of openSides(mesh))
    if (!leaving.get(triangles[side])?.push(side)) leaving.set(triangles[side], [side]);
  const rims: number[][] = [];
  for (const [start, sides] of leaving)
    while (sides.length > 0) {
      const rim: number[] = [];
      for (let side = sides.pop(); side !== undefined; ) {
        rim.push(side);
        const reached = triangles[nextOf(side)];
        side = reached === start ? undefined : leaving.get(reached)?.pop();
      }
      rims.push(rim);
    }
  return rims;
}

/** Fills each hole with a fan. That is safe for a tiny hole, and for one triangle that is missing from a flat face. */
function closed(mesh: Mesh, fail: Fail): { mesh: Mesh; holes: number } {
  const fills = rimsOf(mesh).map((rim) => {
    const ring = rim.map((side) => mesh.triangles[side]).reverse();
    const fan = ring.slice(2).map((corner, k) => [ring[0], ring[k + 1], corner]);
    const areas = fan.map(([a, b, c]) => areaOf(cornerOf(mesh, a), cornerOf(mesh, b), cornerOf(mesh, c)));
    const continues = (side: number): boolean =>
      dot(unit(areaOf(...triangleOf(mesh, Math.floor(side / 3)))), unit(areas[0])) > FLUSH;
    const size = areas.reduce((sum, area) => sum + length(area), 0) ** 1.5;
    return { ring, fan, size, doubt: rim.length === 3 && rim.some(continues) ? 0 : size };
  });
  if (fills.length === 0) return { mesh, holes: 0 };
  const added = fills.flatMap(({ fan }) => fan.flat());
  const triangles = new Uint32Array(mesh.triangles.length + added.length);
  triangles.set(mesh.triangles);
  triangles.set(added, mesh.triangles.length);
  const volume = Math.abs(meshBulk({ ...mesh, triangles }).amount);
  const holes = fills.filter(({ size }) => size > CRACK * volume).length;
  if (fills.reduce((sum, { doubt }) => sum + doubt, 0) > DOUBT * volume) {
    const { ring } = fills.reduce((worst, fill) => (fill.doubt > worst.doubt ? fill : worst));
    const middle = scale(ring.map((corner) => cornerOf(mesh, corner)).reduce(add), 1 / ring.length);
    fail(
      `is open, so it has no definite volume. It has ${counted(holes, 'hole')}, and the largest has ${ring.length} edges about ${describe(middle)}. ${REMEDY}`,
    );
  }
  return { mesh: { ...mesh, triangles }, holes };
}

/** The triangles of each closed surface. Surfaces that share an edge are one. */
function shellsOf(mesh: Mesh): number[][] {
  const leader = Int32Array.from({ length: mesh.triangles.length / 3 }, (_, t) => t);
  const find = (from: number): number => {
    let t = from;
    while (leader[t] !== t) t = leader[t] = leader[leader[t]];
    return t;
  };
  forEachEdge(mesh, (sides) => {
    for (const side of sides) leader[find(Math.floor(side / 3))] = find(Math.floor(sides[0] / 3));
  });
  const shells = new Map<number, number[]>();
  for (const t of leader.keys()) if (!shells.get(find(t))?.push(t)) shells.set(find(t), [t]);
  return [...shells.values()];
}

/** Turns each outermost surface outward, with all that it holds. Returns whether any had to be turned. */
function faceOutward(mesh: Mesh, groups: readonly number[][], fail: Fail): boolean {
  const { corners } = sheared(mesh);
  const shells = groups.map((group) => {
    const own = {
      corners,
      triangles: new Uint32Array(3 * group.length).map(
        (_, i) => mesh.triangles[3 * group[Math.floor(i / 3)] + (i % 3)],
      ),
    };
    return { group, own, bounds: boundsOf(own), volume: meshBulk(own).amount };
  });
  let turned = false;
  for (const { group, own, bounds, volume } of shells) {
    const probes = Array.from({ length: PROBES }, (_, k) =>
      scale(triangleOf(own, Math.floor((k * group.length) / PROBES)).reduce(add), 1 / 3),
    );
    const holders = shells.filter(
      ({ bounds: [low, high], own: other }) =>
        [0, 1, 2].every((k) => low[k] < bounds[0][k] && high[k] > bounds[1][k]) &&
        probes.every((probe) => surrounds(other, probe)),
    );
    const outermost = holders.reduce(
      (most, each) => (Math.abs(each.volume) > Math.abs(most) ? each.volume : most),
      volume,
    );
    if (volume * outermost * (-1) ** holders.length < 0)
      fail(
        `has one closed surface inside another that faces the same way, near ${describe(cornerOf(mesh, own.triangles[0]))}, so it could be a hollow or an insert. Export each part by itself, or as STEP.`,
      );
    if (outermost >= 0) continue;
    for (const t of group) flip(mesh.triangles, t);
    turned = true;
  }
  return turned;
}

/** `mends` say what was done, and `fail` is told why nothing can be. Both continue a sentence about the mesh. */
export function mended(given: Mesh, fail: Fail): { mesh: Mesh; mends: string[] } {
  let mesh = welded(given);
  const size = diagonalOf(boundsOf(mesh));
  const empty = (): never => fail(`encloses no volume. ${REMEDY}`);
  if (mesh.triangles.length === 0) empty();
  const mends: string[] = [];
  const open = openSides(mesh);
  if (open.length > 0) {
    const loose = new Set(open.flatMap((side) => [mesh.triangles[side], mesh.triangles[nextOf(side)]]));
    const joined = stitched(mesh, loose, SEAM * size);
    mesh = withoutRepeats(joined);
    const repeats = (joined.triangles.length - mesh.triangles.length) / 3;
    if (repeats > 0) mends.push(`had ${counted(repeats, 'repeated triangle')}, now left out`);
    const turned = align(mesh, fail);
    if (turned > 0) mends.push(`had ${counted(turned, 'triangle')} facing unlike the rest, now turned`);
    const filled = closed(mesh, fail);
    if (filled.holes > 0) mends.push(`was open at ${counted(filled.holes, 'hole')}, now filled`);
    mesh = filled.mesh;
  }
  const shells = shellsOf(mesh);
  if (shells.length > MAX_SHELLS)
    fail(
      `has ${shells.length} separate pieces, and the limit is ${MAX_SHELLS}. Unite them, or leave out the small ones.`,
    );
  if (faceOutward(mesh, shells, fail)) mends.push('was inside out, and is now turned');
  if (!(meshBulk(mesh).amount > CRACK * size ** 3)) empty();
  return { mesh, mends };
}
