// Flat profiles of lines and arcs. The first loop runs anticlockwise, and each hole clockwise.
import { arcOf, polygonOf } from '../cams/outline.js';
import type { Vertex } from '../cams/surface.js';
import { angleOf, distance, dot, heading, leftOf, offset, type Point, step, toward, wedge } from '../plane.js';
import { type Bulk, bulkFromMoments } from './bulk.js';

export type Loop = readonly Vertex[];

/** Gauss's three points and weights on 0 to 1. They are exact on a line, and good to 1e-10 on an arc of `PIECE` rad. */
const GAUSS = [
  [0.5 - Math.sqrt(0.15), 5 / 18],
  [0.5, 8 / 18],
  [0.5 + Math.sqrt(0.15), 5 / 18],
];
const PIECE = 0.08;

export const disc = ([x, y]: Point, radius: number): Loop => [
  { point: [x + radius, y], bulge: 1 },
  { point: [x - radius, y], bulge: 1 },
];

export const rectangle = (width: number, height: number): Loop =>
  [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([x, y]) => ({ point: [(x * width) / 2, (y * height) / 2], bulge: 0 }));

/** The corners of the convex hull, anticlockwise. Points in a line give its two ends. */
function hullOf(points: readonly Point[]): Point[] {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  const half = (run: readonly Point[]): Point[] => {
    const kept: Point[] = [];
    for (const point of run) {
      while (kept.length > 1 && wedge(offset(kept[kept.length - 2], point), offset(kept[kept.length - 1], point)) <= 0)
        kept.pop();
      kept.push(point);
    }
    return kept.slice(0, -1);
  };
  return [...half(sorted), ...half(sorted.toReversed())];
}

/** The outline round equal discs at two or more different points. */
export function roundedHull(points: readonly Point[], radius: number): Loop {
  const corners = hullOf(points);
  return corners.flatMap((corner, i) => {
    const arriving = toward(corners.at(i - 1) ?? corner, corner);
    const leaving = toward(corner, corners[(i + 1) % corners.length]);
    const sweep = Math.atan2(Math.abs(wedge(arriving, leaving)), dot(arriving, leaving));
    const end = { point: step(corner, leftOf(leaving), -radius), bulge: 0 };
    return sweep < 1e-7 ? [end] : [{ point: step(corner, leftOf(arriving), -radius), bulge: Math.tan(sweep / 4) }, end];
  });
}

/** Calls back with points along a side, and the step of the side that each stands for. */
function along(vertex: Vertex, to: Point, visit: (point: Point, stride: Point) => void): void {
  const side = offset(vertex.point, to);
  if (vertex.bulge === 0) {
    for (const [s, weight] of GAUSS) visit(step(vertex.point, side, s), step([0, 0], side, weight));
    return;
  }
  const { centre, sweep } = arcOf(vertex, to);
  const [radius, start] = [distance(centre, to), angleOf(offset(centre, vertex.point))];
  const pieces = Math.ceil(Math.abs(sweep) / PIECE);
  for (let k = 0; k < pieces; k++)
    for (const [s, weight] of GAUSS) {
      const out = heading(start + (sweep * (k + s)) / pieces);
      visit(step(centre, out, radius), step([0, 0], leftOf(out), (radius * sweep * weight) / pieces));
    }
}

/** Of the profile between z = ±thickness/2. By Green's theorem, a term f of degree n has ∫ f dA = ∮ f·(p × dp)/(n + 2). */
export function prismBulk(loops: readonly Loop[], thickness: number): Bulk {
  const origin = loops[0][0].point;
  let [volume, sx, sy, xx, xy, yy] = [0, 0, 0, 0, 0, 0];
  for (const loop of loops)
    for (const [i, vertex] of loop.entries())
      along(vertex, loop[(i + 1) % loop.length].point, (point, stride) => {
        const [x, y] = offset(origin, point);
        const swept = thickness * wedge([x, y], stride);
        volume += swept / 2;
        sx += (x * swept) / 3;
        sy += (y * swept) / 3;
        xx += (x * x * swept) / 4;
        xy += (x * y * swept) / 4;
        yy += (y * y * swept) / 4;
      });
  return bulkFromMoments(
    [...origin, 0],
    volume,
    [sx, sy, 0],
    [
      [xx, xy, 0],
      [xy, yy, 0],
      [0, 0, (volume * thickness ** 2) / 12],
    ],
  );
}

export function encloses(polygon: readonly Point[], [x, y]: Point): boolean {
  return polygon.reduce((inside, a, i) => {
    const b = polygon[(i + 1) % polygon.length];
    return a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]) ? !inside : inside;
  }, false);
}

/** The number, from 1, of a hole that is outside the outline or inside another hole. The loops must not cross. */
export function strayHole(loops: readonly Loop[]): number | undefined {
  const polygons = loops.map((loop) => polygonOf(loop));
  const stray = polygons.findIndex(
    ([point], i) => i > 0 && polygons.some((other, k) => k !== i && encloses(other, point) !== (k === 0)),
  );
  return stray < 0 ? undefined : stray;
}
