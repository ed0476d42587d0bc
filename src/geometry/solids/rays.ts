// What lies inside what, from the faces that parallel rays pass through. A ray is as many solids deep as it has
// entered and not left. The rays are oblique, so that none runs along a face or through an edge of a part drawn square.
import type { Vec3 } from '../vector.js';
import { boundsOf, type Mesh } from './mesh.js';

/** The rays' x and y for each unit of z. */
const [LEAN_X, LEAN_Y] = [0.1372549, 0.2897113];
/** Rays along each side of the bundle. */
const BUNDLE = 64;

/** In sheared coordinates, where the rays run along z. Volumes stay as they were. */
export function sheared({ corners, triangles }: Mesh): Mesh {
  const leans = [LEAN_X, LEAN_Y, 0];
  return { corners: corners.map((value, i) => value - leans[i % 3] * corners[i - (i % 3) + 2]), triangles };
}

/** Calls back if the ray at x and y passes through a triangle: with the z, and 1 for entering or −1 for leaving. */
function pierce(
  { corners: p, triangles }: Mesh,
  t: number,
  x: number,
  y: number,
  hit: (z: number, sign: number) => void,
) {
  const a = 3 * triangles[t];
  const b = 3 * triangles[t + 1];
  const c = 3 * triangles[t + 2];
  const u = (p[b] - x) * (p[c + 1] - y) - (p[b + 1] - y) * (p[c] - x);
  const v = (p[c] - x) * (p[a + 1] - y) - (p[c + 1] - y) * (p[a] - x);
  const w = (p[a] - x) * (p[b + 1] - y) - (p[a + 1] - y) * (p[b] - x);
  if (u * v > 0 && u * w > 0) hit((u * p[a + 2] + v * p[b + 2] + w * p[c + 2]) / (u + v + w), u > 0 ? -1 : 1);
}

/** Whether a closed surface surrounds a point, whichever way it faces. Both must be sheared. */
export function surrounds(mesh: Mesh, [x, y, z]: Vec3): boolean {
  let depth = 0;
  const count = (at: number, sign: number): void => {
    if (at < z) depth += sign;
  };
  for (let t = 0; t < mesh.triangles.length; t += 3) pierce(mesh, t, x, y, count);
  return depth !== 0;
}

/** An estimate of the share of a mesh's volume that is counted more than once. */
export function overlapShare(given: Mesh): number {
  const mesh = sheared(given);
  const { corners, triangles } = mesh;
  const [low, high] = boundsOf(mesh);
  const pitch = [0, 1].map((k) => (high[k] - low[k]) / BUNDLE);
  const inset = [0.4813, 0.5271];
  const hits = Array.from({ length: BUNDLE * BUNDLE }, (): [z: number, sign: number][] => []);
  const covered = (t: number, k: number): [number, number] => {
    const cells = [0, 1, 2].map((i) => (corners[3 * triangles[t + i] + k] - low[k]) / pitch[k] - inset[k]);
    return [Math.ceil(Math.min(...cells)), Math.floor(Math.max(...cells))];
  };
  for (let t = 0; t < triangles.length; t += 3) {
    const [[left, right], [bottom, top]] = [covered(t, 0), covered(t, 1)];
    for (let i = left; i <= right; i++)
      for (let j = bottom; j <= top; j++)
        pierce(mesh, t, low[0] + (i + inset[0]) * pitch[0], low[1] + (j + inset[1]) * pitch[1], (z, sign) =>
          hits[BUNDLE * i + j].push([z, sign]),
        );
  }
  let [counted, extra] = [0, 0];
  for (const ray of hits) {
    ray.sort(([a], [b]) => a - b);
    for (let k = 1, depth = 0; k < ray.length; k++) {
      depth += ray[k - 1][1];
      counted += depth * (ray[k][0] - ray[k - 1][0]);
      extra += Math.max(0, depth - 1) * (ray[k][0] - ray[k - 1][0]);
    }
  }
  return counted > 0 ? extra / counted : 0;
}
