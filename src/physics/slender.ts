// A rod may be given no inertia about its own axis. It then gets a trace of one, so that M has an inverse.
import { add, cross, dot, length, perpendicular, scale, subtract, unit, type Vec3 } from '../geometry/vector.js';

/** Shares of a rod's inertia across it. Under the first, that about it counts as none; it then gets the second. */
const NONE = 1e-8;
const TRACE = 1e-7;
/** Under this share a body is slender; a tensor typed to three digits may fall as far below zero. */
const SLENDER = 2e-3;

export interface Rod {
  /** As drawn. */
  readonly axis: Vec3;
  /** kg·m² about it that was not given, or zero. */
  readonly trace: number;
  /** The share by which its two moments across it differ. */
  readonly unevenness: number;
  /** With that trace, as xx, yy, zz, xy, xz, yz. */
  readonly inertia: readonly number[];
}

/** Undefined for a body that is not slender. */
export function rodOf([xx, yy, zz, xy = 0, xz = 0, yz = 0]: readonly number[]): Rod | undefined {
  const columns: Vec3[] = [
    [xx, xy, xz],
    [xy, yy, yz],
    [xz, yz, zz],
  ];
  const times = (v: Vec3): Vec3 => columns.map((column, k) => scale(column, v[k])).reduce(add);
  const across = (xx + yy + zz) / 2;
  if (!(across > 0)) return undefined;
  // A rod's (tr I/2)·1 − I keeps only the part of a vector that lies along it.
  const least = Math.min(xx, yy, zz);
  let axis: Vec3 = least === xx ? [1, 0, 0] : least === yy ? [0, 1, 0] : [0, 0, 1];
  for (let pass = 0; pass < 8; pass++) axis = unit(subtract(scale(axis, across), times(axis)));
  const own = dot(axis, times(axis));
  if (!(Math.abs(own) < SLENDER * across)) return undefined;
  const u = perpendicular(axis);
  const v = cross(axis, u);
  const unevenness = length([dot(u, times(u)) - dot(v, times(v)), 2 * dot(u, times(v)), 0]) / across;
  const trace = own < NONE * across ? TRACE * across : 0;
  const [x, y, z] = axis;
  const more = [x * x, y * y, z * z, x * y, x * z, y * z].map((part) => (trace > 0 ? (trace - own) * part : 0));
  return { axis, trace, unevenness, inertia: [xx, yy, zz, xy, xz, yz].map((given, i) => given + more[i]) };
}
