import { Matrix, solve } from 'ml-matrix';

/** q(s) = value + Σ gᵢsᵢ + Σ hᵢⱼsᵢsⱼ for j ≤ i, with `weights` holding g and then h. */
export interface Quadratic {
  readonly value: number;
  readonly weights: readonly number[];
}

/** Offsets shorter than this, in radii, gain no more weight: their differences are mostly noise. */
const NEAR = 0.5;

export const dot = (a: readonly number[], b: readonly number[]): number => a.reduce((sum, v, i) => sum + v * b[i], 0);

function terms(s: readonly number[]): number[] {
  const all = [...s];
  for (let i = 0; i < s.length; i++) for (let j = 0; j <= i; j++) all.push(s[i] * s[j]);
  return all;
}

export const valueAt = ({ value, weights }: Quadratic, s: readonly number[]): number => value + dot(weights, terms(s));

export function gradientAt({ weights }: Quadratic, s: readonly number[]): number[] {
  const gradient = weights.slice(0, s.length);
  for (let i = 0, k = s.length; i < s.length; i++) {
    for (let j = 0; j <= i; j++, k++) {
      gradient[i] += weights[k] * s[j];
      gradient[j] += weights[k] * s[i];
    }
  }
  return gradient;
}

/**
 * One model for each entry of `centre`, exact there and fitted by least squares to `values` at `offsets`.
 * A quadratic errs as distance cubed, so each point is weighted by the inverse of that.
 * `ridge` flattens whatever curvature the points leave open.
 */
export function fitQuadratics(
  centre: readonly number[],
  offsets: readonly (readonly number[])[],
  values: readonly (readonly number[])[],
  ridge: number,
): Quadratic[] {
  const trust = offsets.map((s) => Math.max(NEAR, Math.hypot(...s)) ** -3);
  const left = offsets.map((s, k) => terms(s).map((term) => term * trust[k]));
  const right = values.map((row, k) => row.map((value, j) => (value - centre[j]) * trust[k]));
  const count = left[0].length;
  for (let k = 0; k < count; k++) {
    const row = new Array<number>(count).fill(0);
    row[k] = k < offsets[0].length ? 1e-4 * ridge : ridge;
    left.push(row);
    right.push(centre.map(() => 0));
  }
  const weights = solve(new Matrix(left), new Matrix(right));
  return centre.map((value, j) => ({ value, weights: weights.getColumn(j) }));
}
