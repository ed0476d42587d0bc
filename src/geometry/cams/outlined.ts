// The surface of an outline whose material lies on its left. A roller touches each line, arc and corner that has a
// normal through its centre; a flat face touches where the outline reaches furthest toward it.
import { angleOf, distance, heading, leftOf, type Point, toward, turned, wedge } from '../plane.js';
import { arcOf } from './outline.js';
import type { Surface, Touch, Vertex } from './surface.js';

/** A corner is an arc of no radius. */
interface Piece {
  /** A line's start, or an arc's centre. */
  readonly x: number;
  readonly y: number;
  /** Infinite for a line, and negative for a hollow arc. */
  readonly radius: number;
  /** The radius that a contact there feels. */
  readonly felt: number;
  /** 1 where the outline turns left, and −1 where right. */
  readonly sense: number;
  /** The normal at its middle, and how far it extends: a line's length, or the cosine of half an arc. */
  readonly nx: number;
  readonly ny: number;
  readonly extent: number;
}

/** Lets neighbours overlap by rounding, so that no place belongs to neither. */
const SEAM = 1e-12;
/** rad under which a corner is a rounding of the points, and has the radius of its neighbours. */
const SMOOTH = 2e-3;
/** Two touches with normals this near in cosine are one, on a seam. */
const SAME_NORMAL = 1 - 1e-5;

function piecesOf(vertices: readonly Vertex[]): Piece[] {
  const sides = vertices.map((vertex, i) => {
    const to = vertices[(i + 1) % vertices.length].point;
    const [nx, ny] = leftOf(toward(to, vertex.point));
    if (vertex.bulge === 0) {
      const [x, y] = vertex.point;
      return { x, y, radius: Infinity, sense: 0, nx, ny, extent: distance(vertex.point, to), sweep: 0 };
    }
    const { centre, radius, sweep } = arcOf(vertex, to);
    return { x: centre[0], y: centre[1], radius, sense: Math.sign(sweep), nx, ny, extent: Math.cos(sweep / 2), sweep };
  });
  return sides.flatMap((side, i) => {
    const before = sides[(i + sides.length - 1) % sides.length];
    const from = turned([before.nx, before.ny], before.sweep / 2);
    const to: Point = turned([side.nx, side.ny], -side.sweep / 2);
    const turn = Math.atan2(wedge(from, to), from[0] * to[0] + from[1] * to[1]);
    const [[x, y], [nx, ny]] = [vertices[i].point, heading(angleOf(from) + turn / 2)];
    const corner = { x, y, radius: 0, sense: turn < 0 ? -1 : 1, nx, ny, extent: Math.cos(turn / 2) };
    return [
      { ...corner, felt: Math.abs(turn) < SMOOTH ? side.radius : 0 },
      { ...side, felt: side.radius },
    ];
  });
}

function write(out: Touch, depth: number, x: number, y: number, nx: number, ny: number, radius: number): void {
  out.depth = depth;
  out.x = x;
  out.y = y;
  out.nx = nx;
  out.ny = ny;
  out.radius = radius;
}

export function outlineForRoller(vertices: readonly Vertex[], roller: number): Surface {
  const pieces = piecesOf(vertices);
  // Of the piece last asked about: how far out the centre is, and the normal through it.
  let [nx, ny] = [0, 0];
  const clearance = ({ x: ox, y: oy, radius, sense, nx: mx, ny: my, extent }: Piece, x: number, y: number): number => {
    const dx = x - ox;
    const dy = y - oy;
    if (sense === 0) {
      const along = dy * mx - dx * my;
      nx = mx;
      ny = my;
      return along >= -SEAM * extent && along <= (1 + SEAM) * extent ? dx * mx + dy * my : Infinity;
    }
    const d = Math.sqrt(dx * dx + dy * dy);
    nx = d > 0 ? (sense * dx) / d : mx;
    ny = d > 0 ? (sense * dy) / d : my;
    return nx * mx + ny * my >= extent - SEAM ? sense * d - radius : Infinity;
  };
  return {
    vertices: () => vertices,
    touch(x, y, _nx, _ny, _turn, out) {
      let nearest = Infinity;
      for (const piece of pieces) {
        const d = clearance(piece, x, y);
        if (!(Math.abs(d) < nearest)) continue;
        nearest = Math.abs(d);
        write(out[0], roller - d, x - d * nx, y - d * ny, nx, ny, piece.felt);
      }
      let count = 1;
      for (let i = 0; out[0].depth > 0 && i < pieces.length && count < out.length; i++) {
        const d = clearance(pieces[i], x, y);
        if (!(d > 0 && d < roller) || out.some((touch, k) => k < count && touch.nx * nx + touch.ny * ny > SAME_NORMAL))
          continue;
        write(out[count++], roller - d, x - d * nx, y - d * ny, nx, ny, pieces[i].felt);
      }
      return count;
    },
  };
}

export function outlineForFace(vertices: readonly Vertex[]): Surface {
  const convex = piecesOf(vertices).filter(({ sense }) => sense > 0);
  return {
    vertices: () => vertices,
    touch(x, y, nx, ny, _turn, [out]) {
      out.depth = -Infinity;
      for (const { x: ox, y: oy, radius, nx: mx, ny: my, extent, felt } of convex) {
        const depth = (ox - x) * nx + (oy - y) * ny + radius;
        if (depth > out.depth && nx * mx + ny * my >= extent - SEAM)
          write(out, depth, ox + radius * nx, oy + radius * ny, nx, ny, felt);
      }
      return 1;
    },
  };
}
