import { descend } from './descend.js';
import { BudgetSpent, bestOf, distance, hasRun, isBetter, type Trial, type Trials } from './trials.js';

/** Trust radii, as shares of each range. A finer end costs a few more runs for each parameter. */
const RADIUS = { first: 0.2, rough: 0.02, neighbour: 1e-3, last: 2e-5 };
/** Rough descents from separate starts, in case there are several valleys. */
const DESCENTS = 3;
const APART = 0.3;
/** Designs begun at once while none has yet run. */
const LOOK_AHEAD = 8;
/** Share of the budget after which no further start is tried, which leaves the rest for refining. */
const EXPLORING = 0.4;

/**
 * The `index`th point of an additive sequence that fills the unit cube evenly however early it is cut off.
 * Axis i advances by φ^−(i+1), where φ^(n+1) = φ + 1. The seed chooses the stretch of it that is used.
 */
export function spreadPoint(dimensions: number, seed: number, index: number): number[] {
  let phi = 2;
  for (let i = 0; i < 60; i++) phi = (1 + phi) ** (1 / (dimensions + 1));
  return Array.from({ length: dimensions }, (_, i) => (0.5 + ((seed % 1e6) * 7919 + index) / phi ** (i + 1)) % 1);
}

/** Leaves its designs in `trials`. Returns false if the budget ran out before the search settled. */
export async function search(trials: Trials, seed: number): Promise<boolean> {
  try {
    await explore(trials, seed);
    if (!trials.all.some(hasRun)) return true;
    if (trials.steps.some((steps) => steps > 0)) await walkWholeNumbers(trials);
    await descend(trials, bestOf(trials.all), 2 * RADIUS.rough, RADIUS.last);
    return true;
  } catch (error) {
    if (error instanceof BudgetSpent) return false;
    throw error;
  }
}

async function explore(trials: Trials, seed: number): Promise<void> {
  const { steps, budget } = trials;
  const count = Math.min(4 + 5 * steps.length, Math.ceil(budget / 3));
  for (let k = 0; k < count || (k < budget && !trials.all.some(hasRun)); k++) {
    const ahead = k < count ? count - k : LOOK_AHEAD;
    trials.expect(Array.from({ length: ahead }, (_, i) => spreadPoint(steps.length, seed, k + i)));
    await trials.at(spreadPoint(steps.length, seed, k));
  }
  let starts = trials.all.filter(hasRun);
  for (let k = 0; k < DESCENTS && starts.length > 0; k++) {
    if (k > 0 && trials.all.length > EXPLORING * budget) break;
    const start = bestOf(starts);
    const end = await descend(trials, start, RADIUS.first, RADIUS.rough);
    starts = starts.filter(({ x }) => Math.min(distance(x, start.x), distance(x, end.x)) > APART);
  }
}

/** Moves to neighbouring whole numbers, retuning the other parameters at each, until none is better. */
async function walkWholeNumbers(trials: Trials): Promise<void> {
  const { steps } = trials;
  const retune = async (trial: Trial) =>
    hasRun(trial) ? descend(trials, trial, 4 * RADIUS.rough, RADIUS.neighbour, true) : trial;
  const singles = steps.flatMap((count, axis) =>
    count > 0 ? [-1, 1].map((way) => steps.map((_, i) => (i === axis ? way / count : 0))) : [],
  );
  // Along a constraint, one count often can rise only as another falls.
  const pairs = singles.flatMap((a, k) => singles.slice(0, k).map((b) => a.map((value, i) => value + b[i])));
  let best = await retune(bestOf(trials.all));
  for (let before: Trial | undefined; before !== best; ) {
    before = best;
    trials.expect(singles.map((move) => best.x.map((value, i) => value + move[i])));
    for (const move of [...singles, ...pairs]) {
      const trial = await trials.at(before.x.map((value, i) => value + move[i]));
      if (trial === before) continue;
      const tuned = await retune(trial);
      if (!isBetter(tuned, best)) continue;
      best = tuned;
      break;
    }
  }
}
