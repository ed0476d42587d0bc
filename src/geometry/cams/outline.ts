// A closed chain of lines and arcs.
import { describeLength, type Refuse } from '../describe.js';
import {
  angleOf,
  distance,
  heading,
  leftOf,
  midpoint,
  offset,
  type Point,
  step,
  TURN,
  toward,
  turned,
  wedge,
} from '../plane.js';
import type { Vertex } from './surface.js';

/** Lines and arcs in one outline, its repeats included. */
export const MAX_PIECES = 2000;
/** Share of an outline's size by which typed points may fail to meet. */
const ROUNDING = 1e-4;
/** rad of an arc that one chord stands for. */
const CHORD = TURN / 120;

/** An arc's radius and sweep are positive anticlockwise. */
export function arcOf({ point: from, bulge }: Vertex, to: Point): { centre: Point; radius: number; sweep: number } {
  const sweep = 4 * Math.atan(bulge);
  const radius = distance(from, to) / (2 * Math.sin(sweep / 2));
  return { centre: step(midpoint(from, to), leftOf(toward(from, to)), radius * Math.cos(sweep / 2)), radius, sweep };
}

export function polygonOf(vertices: readonly Vertex[], chord = CHORD): Point[] {
  return vertices.flatMap((vertex, i) => {
    if (vertex.bulge === 0) return [vertex.point];
    const { centre, radius, sweep } = arcOf(vertex, vertices[(i + 1) % vertices.length].point);
    const [start, count] = [angleOf(offset(centre, vertex.point)), Math.ceil(Math.abs(sweep) / chord)];
    const at = (k: number): Point => step(centre, heading(start + (sweep * k) / count), Math.abs(radius));
    return Array.from({ length: count }, (_, k) => (k === 0 ? vertex.point : at(k)));
  });
}

/** A place where two sides of the polygons cross or touch, found by a sweep along x. */
export function crossingOf(polygons: readonly (readonly Point[])[], size: number): Point | undefined {
  const sides = polygons
    .flatMap((points) => points.map((from, i) => ({ i, points, from, to: points[(i + 1) % points.length] })))
    .map((side) => ({ ...side, left: Math.min(side.from[0], side.to[0]), right: Math.max(side.from[0], side.to[0]) }))
    .sort((a, b) => a.left - b.left);
  const straddles = (a: (typeof sides)[0], b: (typeof sides)[0]): boolean => {
    const [first, second] = [b.from, b.to].map((end) => wedge(toward(a.from, a.to), offset(a.from, end)) / size);
    return Math.min(first, second) < 1e-12 && Math.max(first, second) > -1e-12;
  };
  for (const [n, a] of sides.entries())
    for (let m = n + 1; m < sides.length && sides[m].left <= a.right; m++) {
      const b = sides[m];
      if (
        Math.min(a.from[1], a.to[1]) > Math.max(b.from[1], b.to[1]) ||
        Math.min(b.from[1], b.to[1]) > Math.max(a.from[1], a.to[1])
      )
        continue;
      const neighbours = a.points === b.points && [1, a.points.length - 1].includes(Math.abs(a.i - b.i));
      if (neighbours || !straddles(a, b) || !straddles(b, a)) continue;
      const share =
        wedge(offset(a.from, b.from), offset(b.from, b.to)) / wedge(offset(a.from, a.to), offset(b.from, b.to));
      return Number.isFinite(share) ? step(a.from, offset(a.from, a.to), share) : b.from;
    }
  return undefined;
}

const describe = (point: Point): string =>
  `(${point.map((value) => describeLength(Math.round(1e9 * value) / 1e9)).join(', ')})`;

/** Rows are `start`, `line` or `arc`, the point reached, and an arc's radius. The result runs anticlockwise. */
export function readOutline(
  rows: readonly (readonly [string, ...number[]])[],
  repeat: number,
  refuse: Refuse,
): Vertex[] {
  const fail = (message: string): never => refuse('outline', message);
  if ((rows.length - 1) * repeat > MAX_PIECES)
    fail(
      `its outline has ${(rows.length - 1) * repeat} pieces, and the limit is ${MAX_PIECES}. Use arcs, or a table of lifts.`,
    );
  if (rows.length < 2 || rows.some(([form], i) => (form === 'start') !== (i === 0)))
    fail('its outline must have one `start`, as its first row, and then lines and arcs.');
  const points = rows.map(([, x, y]): Point => [x, y]);
  const size = Math.max(...points.map((point) => distance(point, repeat > 1 ? [0, 0] : points[0])));
  const end = points[points.length - 1];
  const miss = (sense: number): number => distance(end, turned(points[0], (sense * TURN) / repeat));
  const sense = miss(1) <= miss(-1) ? 1 : -1;
  if (!(miss(sense) <= ROUNDING * size) || size === 0)
    fail(
      `its profile is open: it ends at ${describe(end)}, ${describeLength(miss(sense))} from where ${repeat > 1 ? 'its next repeat' : 'it'} starts. End it there, with no arc over half a turn.`,
    );
  const lobe = rows.slice(1).flatMap(([, , , radius = Infinity], i): Vertex[] => {
    const half = distance(points[i], points[i + 1]) / 2;
    if (half <= 1e-9 * size) return [];
    if (!(half <= Math.abs(radius) * (1 + ROUNDING)))
      fail(
        `row ${i + 2} of its outline is an arc of radius ${describeLength(radius)} between points ${describeLength(2 * half)} apart. Give at least half of that.`,
      );
    return [{ point: points[i], bulge: Math.tan(Math.asin(Math.max(-1, Math.min(1, half / radius))) / 2) }];
  });
  const vertices = Array.from({ length: repeat }, (_, k) =>
    lobe.map(({ point, bulge }) => ({ point: turned(point, (sense * k * TURN) / repeat), bulge })),
  ).flat();
  const polygon = polygonOf(vertices);
  const area = polygon.reduce((sum, point, i) => sum + wedge(point, polygon[(i + 1) % polygon.length]), 0);
  const crossing = crossingOf([polygon], size);
  if (crossing)
    fail(
      `its profile crosses itself at ${describe(crossing)}. Check the order of its points, and the signs of its radii.`,
    );
  if (Math.abs(area) <= 1e-9 * size * size) fail('its profile encloses nothing. Give it more points.');
  return area > 0 ? vertices : reversed(vertices);
}

export function reversed(vertices: readonly Vertex[]): Vertex[] {
  return vertices
    .map((vertex, i) => ({ point: vertices[(i + 1) % vertices.length].point, bulge: -vertex.bulge }))
    .reverse();
}
