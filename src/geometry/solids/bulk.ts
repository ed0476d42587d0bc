// How much of something there is, and how it is spread. Solids are added by the parallel-axis theorem:
//   S = Σ (Sᵢ + aᵢ·dᵢ·dᵢᵀ)     dᵢ = cᵢ − c     I = tr(S)·1 − S
import { add, dot, scale, subtract, type Vec3 } from '../vector.js';

export type Triad = readonly [Vec3, Vec3, Vec3];

export interface Bulk {
  /** m³, or kg once it has a density. */
  readonly amount: number;
  readonly centre: Vec3;
  /** S = ∫ (p − c)·(p − c)ᵀ, by rows. */
  readonly spread: Triad;
}

export const triad = (row: (i: number) => Vec3): Triad => [row(0), row(1), row(2)];

/** From the integrals of 1, p and p·pᵀ, with p measured from `origin`. */
export function bulkFromMoments(origin: Vec3, amount: number, first: Vec3, second: Triad): Bulk {
  const c = scale(first, 1 / amount);
  return { amount, centre: add(origin, c), spread: triad((i) => subtract(second[i], scale(first, c[i]))) };
}

/** A vector given in a frame's axes, in the world's. */
export const inAxes = ([x, y, z]: Triad, v: Vec3): Vec3 => add(add(scale(x, v[0]), scale(y, v[1])), scale(z, v[2]));

/** Enlarged by `size`, turned into a frame's axes, and moved to its origin. */
export function placedBulk({ amount, centre, spread }: Bulk, at: Vec3, frame: Triad, size = 1): Bulk {
  const turned = (i: number): Vec3 => {
    const row: Vec3 = [frame[0][i], frame[1][i], frame[2][i]];
    return inAxes(frame, [dot(spread[0], row), dot(spread[1], row), dot(spread[2], row)]);
  };
  return {
    amount: amount * size ** 3,
    centre: add(at, scale(inAxes(frame, centre), size)),
    spread: triad((i) => scale(turned(i), size ** 5)),
  };
}

export function weighed({ amount, centre, spread }: Bulk, density: number): Bulk {
  return { amount: amount * density, centre, spread: triad((i) => scale(spread[i], density)) };
}

export function joined(parts: readonly Bulk[]): Bulk {
  const origin = parts[0].centre;
  const arms = parts.map(({ centre }) => subtract(centre, origin));
  return bulkFromMoments(
    origin,
    parts.reduce((sum, { amount }) => sum + amount, 0),
    parts.map(({ amount }, k) => scale(arms[k], amount)).reduce(add),
    triad((i) => parts.map(({ amount, spread }, k) => add(spread[i], scale(arms[k], amount * arms[k][i]))).reduce(add)),
  );
}

/** Share of the whole under which a coordinate of the centre, or a product of inertia, is rounding. */
const ROUNDING = 1e-10;

export function centreOf({ amount, centre, spread }: Bulk): Vec3 {
  const gyration = Math.sqrt((spread[0][0] + spread[1][1] + spread[2][2]) / amount);
  const [x, y, z] = centre.map((value) => (Math.abs(value) < ROUNDING * gyration ? 0 : value));
  return [x, y, z];
}

/** About the centre, as xx, yy, zz, xy, xz, yz. */
export function inertiaOf({ spread: [[xx, xy, xz], [, yy, yz], [, , zz]] }: Bulk): number[] {
  const product = (value: number): number => (Math.abs(value) < ROUNDING * (xx + yy + zz) ? 0 : -value);
  return [yy + zz, xx + zz, xx + yy, product(xy), product(xz), product(yz)];
}
