// Solids bounded by triangles. Each triangle and the origin span a tetrahedron, of signed volume V = a·(b × c)/6, with
//   ∫ p = V·s/4     ∫ p·pᵀ = V·(a·aᵀ + b·bᵀ + c·cᵀ + s·sᵀ)/20     s = a + b + c
import { add, cross, length, scale, subtract, type Vec3 } from '../vector.js';
import { type Bulk, bulkFromMoments, triad } from './bulk.js';

export interface Mesh {
  /** x, y and z of each corner. */
  readonly corners: Float64Array;
  /** Three corners of each triangle, anticlockwise from outside. */
  readonly triangles: Uint32Array;
}

export type Bounds = readonly [low: Vec3, high: Vec3];

export const cornerOf = ({ corners }: Pick<Mesh, 'corners'>, i: number): Vec3 => [
  corners[3 * i],
  corners[3 * i + 1],
  corners[3 * i + 2],
];

/** Along the triangle's normal, and as long as its area. */
export const areaOf = (a: Vec3, b: Vec3, c: Vec3): Vec3 => scale(cross(subtract(b, a), subtract(c, a)), 0.5);

export const triangleOf = (mesh: Mesh, t: number): readonly [Vec3, Vec3, Vec3] =>
  triad((k) => cornerOf(mesh, mesh.triangles[3 * t + k]));

export function boundsOf({ corners, triangles }: Mesh): Bounds {
  const low: [number, number, number] = [Infinity, Infinity, Infinity];
  const high: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (const corner of triangles)
    for (let k = 0; k < 3; k++) {
      low[k] = Math.min(low[k], corners[3 * corner + k]);
      high[k] = Math.max(high[k], corners[3 * corner + k]);
    }
  return [low, high];
}

export const diagonalOf = ([low, high]: Bounds): number => length(subtract(high, low));
export const middleOf = ([low, high]: Bounds): Vec3 => scale(add(low, high), 0.5);

/** The amount is negative if the mesh is inside out. */
export function meshBulk(mesh: Mesh): Bulk {
  const { corners, triangles } = mesh;
  // A part drawn far from its file's origin would otherwise lose its digits.
  const origin = middleOf(boundsOf(mesh));
  const [p, first, second] = [new Float64Array(12), new Float64Array(3), new Float64Array(9)];
  let volume = 0;
  for (let t = 0; t < triangles.length; t += 3) {
    for (let k = 0; k < 9; k++) p[k] = corners[3 * triangles[t + Math.floor(k / 3)] + (k % 3)] - origin[k % 3];
    for (let k = 0; k < 3; k++) p[9 + k] = p[k] + p[3 + k] + p[6 + k];
    const V =
      (p[0] * (p[4] * p[8] - p[5] * p[7]) + p[1] * (p[5] * p[6] - p[3] * p[8]) + p[2] * (p[3] * p[7] - p[4] * p[6])) /
      6;
    volume += V;
    for (let i = 0; i < 3; i++) {
      first[i] += (V * p[9 + i]) / 4;
      for (let j = 0; j < 3; j++) for (let k = 0; k < 12; k += 3) second[3 * i + j] += (V * p[k + i] * p[k + j]) / 20;
    }
  }
  const rows = triad((i) => cornerOf({ corners: second }, i));
  return bulkFromMoments(origin, volume, cornerOf({ corners: first }, 0), rows);
}

/** One mesh of several, whose corners stay apart. */
export function merged(meshes: readonly Mesh[]): Mesh {
  const total = (key: keyof Mesh): number => meshes.reduce((sum, mesh) => sum + mesh[key].length, 0);
  const whole = { corners: new Float64Array(total('corners')), triangles: new Uint32Array(total('triangles')) };
  let [numbers, indices] = [0, 0];
  for (const { corners, triangles } of meshes) {
    whole.corners.set(corners, numbers);
    for (const corner of triangles) whole.triangles[indices++] = corner + numbers / 3;
    numbers += corners.length;
  }
  return whole;
}
