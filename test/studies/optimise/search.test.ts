import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { search } from '../../../src/studies/optimise/search.js';
import { bestOf, Trials } from '../../../src/studies/optimise/trials.js';

async function solve(steps, score, seed = 1, budget = 100 * steps.length) {
  const trials = new Trials(steps, budget, async (x) => score(x));
  const converged = await search(trials, seed);
  return { ...bestOf(trials.all), converged, runs: trials.all.length };
}

vi.setConfig({ testTimeout: 60_000 });

it.each([2, 3, 5])('finds where a plane touches a ball, in %i dimensions', async (n) => {
  const slopes = fc.array(fc.double({ min: 0.2, max: 3, noNaN: true }), { minLength: n, maxLength: n });
  const touches = fc.asyncProperty(slopes, fc.nat(), async (g, seed) => {
    const score = (x) => ({
      cost: x.reduce((sum, v, i) => sum + g[i] * (v - 0.47), 0),
      excesses: [Math.hypot(...x.map((v) => v - 0.47)) / 0.31 - 1],
    });
    const best = await solve(new Array(n).fill(0), score, seed);
    expect(best.miss).toBe(0);
    expect(best.cost / (-0.31 * Math.hypot(...g))).toBeCloseTo(1, 4);
  });
  await fc.assert(touches, { seed: 6, numRuns: n === 2 ? 10 : 2 });
});

it('gives the can of least area a height equal to its diameter', async () => {
  const can = ([a, b]) => [0.2 + 1.9 * a, 0.3 + 3.1 * b];
  const best = await solve([0, 0], (x) => {
    const [r, h] = can(x);
    return { cost: r * r + r * h, excesses: [1 - (r * r * h) / 1.3] };
  });
  const [r, h] = can(best.x);
  expect(best.converged).toBe(true);
  expect(r / Math.cbrt(0.65)).toBeCloseTo(1, 3);
  expect(h / (2 * r)).toBeCloseTo(1, 2);
});

it('finds a feasible pocket that no starting design is in', async () => {
  const best = await solve([0, 0], ([a, b]) => ({
    cost: a,
    excesses: [Math.hypot(a - 0.83, b - 0.11) ** 2 / 1e-4 - 1],
  }));
  expect(best.miss).toBe(0);
  expect(best.cost).toBeCloseTo(0.82, 4);
});

it('stops at the edge of the designs that fail', async () => {
  const score = ([a, b]) => (a > 0.63 ? undefined : { cost: (b - 0.29) ** 2 - a, excesses: [] });
  expect((await solve([0, 0], score)).cost).toBeCloseTo(-0.63, 3);
});

it('retunes a length for each whole number', async () => {
  // n·w ≥ 7.3 makes the cost n + 21.9/n, which is least at n = 5 among whole numbers.
  const best = await solve([11, 0], ([a, b]) => {
    const [n, w] = [1 + 11 * a, 0.5 + 4 * b];
    return { cost: n + 3 * w, excesses: [1 - (n * w) / 7.3] };
  });
  expect(1 + 11 * best.x[0]).toBeCloseTo(5, 10);
  expect(best.cost).toBeCloseTo(5 + 21.9 / 5, 4);
});

it('keeps to its budget, and repeats for a seed', async () => {
  const score = ([a, b]) => ({ cost: Math.cos(5 * a) + (b - a) ** 2, excesses: [] });
  const best = await solve([0, 0], score, 3, 9);
  expect(best).toMatchObject({ converged: false, runs: 9 });
  expect(await solve([0, 0], score, 3, 9)).toEqual(best);
  expect((await solve([0, 0], score, 4, 9)).x).not.toEqual(best.x);
});
