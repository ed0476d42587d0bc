// The best step on the models, by an augmented Lagrangian:  L = f + Σ max(0, λ + ρc)² / 2ρ,  λ ← max(0, λ + ρc).
import { dot, gradientAt, type Quadratic, valueAt } from './quadratic.js';

/** ρ, for models scaled to a slope near 1. More meets the constraints in fewer rounds, but each is stiffer. */
const PENALTY = 20;
const ROUNDS = 25;
const SLOPE_STEPS = 60;
/** In radii. A step aims this far inside each constraint, so that rounding leaves it feasible. */
const INSET = 1e-3;

export interface Box {
  readonly lower: readonly number[];
  readonly upper: readonly number[];
}

const sizeOf = ({ weights }: Quadratic): number => Math.hypot(...weights) || 1;

const divided = ({ value, weights }: Quadratic, by: number): Quadratic => ({
  value: value / by,
  weights: weights.map((weight) => weight / by),
});

/** Least cost within the box and the constraints; or, where they cannot all be met, least miss. */
export function modelStep(cost: Quadratic, constraints: readonly Quadratic[], box: Box): number[] {
  const origin = box.lower.map((lower, i) => Math.min(box.upper[i], Math.max(lower, 0)));
  const inset = constraints.map((c) => ({ ...c, value: c.value + INSET * Math.hypot(...c.weights) }));
  let multipliers = constraints.map(() => 0);

  const size = Math.max(0, ...inset.filter((c) => valueAt(c, origin) > 0).map(sizeOf)) || 1;
  const flat = divided(cost, Infinity);
  let s = minimiseInBox(
    flat,
    inset.map((c) => divided(c, size)),
    multipliers,
    origin,
    box,
  );
  if (constraints.some((c) => valueAt(c, s) > 0)) return s;

  const f = divided({ ...cost, value: 0 }, sizeOf(cost));
  const scaled = inset.map((c) => divided(c, sizeOf(c)));
  for (let round = 0; round < ROUNDS; round++) {
    s = minimiseInBox(f, scaled, multipliers, s, box);
    multipliers = scaled.map((c, j) => Math.max(0, multipliers[j] + PENALTY * valueAt(c, s)));
  }
  return s;
}

/** Projected gradient descent on L. */
function minimiseInBox(
  cost: Quadratic,
  constraints: readonly Quadratic[],
  multipliers: readonly number[],
  start: number[],
  { lower, upper }: Box,
): number[] {
  const measure = (s: number[]) => {
    const pulls = constraints.map((c, j) => Math.max(0, multipliers[j] + PENALTY * valueAt(c, s)));
    return { s, pulls, height: valueAt(cost, s) + dot(pulls, pulls) / (2 * PENALTY) };
  };
  let here = measure(start);
  let length = 1;
  for (let step = 0; step < SLOPE_STEPS; step++, length *= 4) {
    const { s, pulls, height } = here;
    const slopes = constraints.map((c) => gradientAt(c, s));
    const slope = gradientAt(cost, s).map(
      (g, i) =>
        g +
        dot(
          pulls,
          slopes.map((each) => each[i]),
        ),
    );
    for (; ; length /= 2) {
      here = measure(s.map((value, i) => Math.min(upper[i], Math.max(lower[i], value - length * slope[i]))));
      const move = here.s.map((value, i) => value - s[i]);
      if (!(Math.hypot(...move) > 1e-7)) return s;
      if (here.height <= height + 0.3 * dot(slope, move)) break;
    }
  }
  return here.s;
}
