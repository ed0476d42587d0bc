// A cam's working surface, in its own plane and about its own centre. Normals point out of the cam.
import type { Point } from '../plane.js';

/** Where a follower meets the surface, or comes nearest to it. */
export interface Touch {
  /** m; negative while they are apart. */
  depth: number;
  x: number;
  y: number;
  nx: number;
  ny: number;
  /** m, of the surface: negative where it is hollow, infinite where straight, and zero at a corner. */
  radius: number;
}

/** The start of a piece that ends at the next vertex. `bulge` is the tangent of a quarter of its arc, anticlockwise. */
export interface Vertex {
  readonly point: Point;
  readonly bulge: number;
}

export interface Surface {
  /**
   * Writes the deepest touch, and then any others that are pressed in. Returns how many it wrote. (x, y) is a roller's
   * centre or a point of a flat face, (nx, ny) that face's normal, and `turn` how far the cam has turned.
   */
  touch(x: number, y: number, nx: number, ny: number, turn: number, out: readonly Touch[]): number;
  /** The closed profile. */
  vertices(): readonly Vertex[];
  /** rad of the cam's turn at which its profile folds over itself, if it does. */
  readonly undercut?: number;
}

/** Contacts of one roller at once, as in the bottom of a notch. */
export const MOST_TOUCHES = 3;

export const newTouches = (): Touch[] =>
  Array.from({ length: MOST_TOUCHES }, () => ({ depth: 0.5, x: 0.5, y: 0.5, nx: 0.5, ny: 0.5, radius: 0.5 }));
