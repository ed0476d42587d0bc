import fc from 'fast-check';
import { expect, it } from 'vitest';
import { box, reachOf, solidOf } from '../../../src/geometry/polyhedron.js';
import { randomDirection, seededRandom } from '../../../src/geometry/random.js';
import { SizeSource } from '../../../src/physics/rock/bed/size-source.js';
import { drawLoad, fracture, lump } from '../../../src/physics/rock/breakage.js';
import { sizePassing } from '../../../src/physics/rock/sizes.js';
import { estimate, quantile, sum } from '../../../src/physics/rock/statistics.js';
import { expectNear } from '../../faults/support.js';
import { lawLoad } from './rigs.js';

const law = {
  strength: 200e6,
  indexRatio: 22,
  sizeExponent: 0.45,
  weibullModulus: 4,
  strain: 0.01,
  dust: 0.04,
  slenderness: 1.6,
};
const volumes = (shapes) => shapes.map((shape) => solidOf(shape).volume);

it("draws strengths from Weibull's distribution about the law", () => {
  const random = seededRandom(3);
  const loads = Array.from({ length: 20_000 }, () => drawLoad(law, 0.23, random));
  for (const share of [0.1, 0.5, 0.9])
    expectNear(quantile(loads, share), lawLoad(0.23) * (Math.log(1 - share) / Math.log(0.5)) ** 0.25, 0.015);
});

it('makes a lump of its size, and breaks it without loss', () => {
  const property = fc.property(fc.nat(), fc.double({ min: 0.005, max: 2, noNaN: true }), (seed, D) => {
    const random = seededRandom(seed);
    const rock = lump(D, random);
    const { dust, pieces } = fracture(law, rock, randomDirection(random), random);
    expectNear(solidOf(rock).volume, (Math.PI * D ** 3) / 6, 1e-12);
    expectNear(sum(volumes([...dust, ...pieces])), solidOf(rock).volume, 1e-12);
  });
  fc.assert(property, { seed: 7, numRuns: 100 });
});

it('splits a stout rock along the load, less a slice at each end, and snaps a splinter across', () => {
  const stout = fracture(law, box([0.1, 0.1, 0.1]), [0, 1, 0], seededRandom(1));
  const slice = 0.04 * 0.2 * Math.cbrt(6 / Math.PI);
  expect(volumes(stout.dust)).toEqual([expect.closeTo(0.04 * slice, 12), expect.closeTo(0.04 * slice, 12)]);
  for (const piece of stout.pieces)
    expect(reachOf(piece, [0, 1, 0]) + reachOf(piece, [0, -1, 0])).toBeCloseTo(0.2 - 2 * slice, 12);
  for (const piece of fracture(law, box([0.02, 0.4, 0.02]), [0, 1, 0], seededRandom(1)).pieces)
    expect(reachOf(piece, [0, 1, 0]) + reachOf(piece, [0, -1, 0])).toBeLessThan(0.45);
});

it('feeds the mass of a sieve analysis, above its fines', () => {
  const sieves = [
    [0.02, 0.05],
    [0.05, 0.2],
    [0.1, 0.3],
    [0.2, 0.9],
    [0.3, 1],
  ];
  const source = new SizeSource(sieves, 0.05, 0.37);
  const sizes = Array.from({ length: 5000 }, () => source.next());
  const massUnder = (size) => sum(sizes.filter((D) => D <= size).map((D) => D ** 3));
  for (const [size, share] of sieves.slice(1))
    expect(0.2 + (0.8 * massUnder(size)) / massUnder(1)).toBeCloseTo(share, 1.7);
  expect(sizePassing(sieves, 0.6)).toBeCloseTo(Math.sqrt(0.1 * 0.2), 12);
});

it('gives a mean the standard error of its batches, and a short record none', () => {
  const mean = (some) => sum(some) / some.length;
  // Six batches with the means 1 to 6, whose variance is 3.5.
  const values = [1, 2, 3, 4, 5, 6].flatMap((batch) => [batch - 9, batch + 9]);
  expect(estimate(values, mean)).toEqual({ value: 3.5, scatter: expect.closeTo(Math.sqrt(3.5 / 6), 12) });
  expect(estimate([1, 2, 3], mean)).toEqual({ value: 2 });
});
