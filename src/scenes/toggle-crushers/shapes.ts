// Solids that lie across a crusher, along z.

import { type Material, Matrix4, type Mesh, Vector3 } from 'three';
import { dot, heading, leftOf, offset, type Point, step, TURN, toward } from '../../geometry/plane.js';
import { bar, type Outline, plate } from '../solids.js';

export const SIDES = [-1, 1] as const;

export const pin = (material: Material, at: Point, radius: number, z0: number, z1: number, sides?: number): Mesh =>
  bar(material, [...at, z0], [...at, z1], radius, sides);

export function boltCircle(material: Material, centre: Point, radius: number, size: number, z: number): Mesh[] {
  const count = 10;
  return Array.from({ length: count }, (_, i) =>
    pin(material, step(centre, heading((TURN * i) / count), radius), size, z - size, z + size, 6),
  );
}

/** The rectangle of that thickness along a line. */
export function strip(from: Point, to: Point, thickness: number): Outline {
  const across = leftOf(toward(from, to));
  const half = thickness / 2;
  return [step(from, across, half), step(from, across, -half), step(to, across, -half), step(to, across, half)];
}

/** The convex outline round some points, by Andrew's monotone chain. */
export function wrap(points: Outline): Outline {
  const sorted = [...points].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return [sorted, [...sorted].reverse()].flatMap((run) => {
    const chain: Point[] = [];
    for (const point of run) {
      while (chain.length > 1) {
        const [a, b] = chain.slice(-2);
        if (dot(leftOf(toward(a, b)), toward(b, point)) > 0) break;
        chain.pop();
      }
      chain.push(point);
    }
    return chain.slice(0, -1);
  });
}

/** A toothed liner. Its crests run along the line, and its back lies `depth` to the right of it. */
export function ribbedLiner(material: Material, from: Point, to: Point, half: number, depth: number): Mesh {
  const teeth = Math.max(3, Math.min(24, Math.round((1.4 * half) / depth)));
  const crests = Array.from({ length: teeth }, (_, i) =>
    [0.08, 0.4, 0.6, 0.92].map((share, k): Point => [half * ((2 * (i + share)) / teeth - 1), k % 3 ? 0 : -0.5 * depth]),
  ).flat();
  const section: Outline = [[-half, -depth], [-half, -0.5 * depth], ...crests, [half, -0.5 * depth], [half, -depth]];
  const along = new Vector3(...offset(from, to), 0);
  const mesh = plate(material, section, 0, along.length());
  const out = new Vector3(...leftOf(toward(from, to)), 0);
  along.normalize();
  mesh.applyMatrix4(new Matrix4().makeBasis(out.clone().cross(along), out, along).setPosition(...from, 0));
  return mesh;
}
