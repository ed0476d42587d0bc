import fc from 'fast-check';
import { expect, it } from 'vitest';
import { equivalentRange, minerDamage } from '../../src/strength/damage.js';
import { rainflow } from '../../src/strength/rainflow.js';

const ASTM = [-2, 1, -3, 5, -1, 3, -4, 4, -2];
function tally(history, repeat = false) {
  const counts = {};
  for (const { range, count } of rainflow(history, { repeat })) counts[range] = (counts[range] ?? 0) + count;
  return counts;
}

it.each([
  ['the ASTM example', ASTM, false, { 3: 0.5, 4: 1.5, 6: 0.5, 8: 1, 9: 0.5 }],
  ['the ASTM example as a block, with its residue closed', ASTM, true, { 3: 1, 4: 1, 7: 1, 9: 1 }],
  ['end points', [0, 3, 1], false, { 3: 0.5, 2: 0.5 }],
  ['two cosine periods as two', Array.from({ length: 81 }, (_, i) => Math.cos((i * Math.PI) / 20)), false, { 2: 2 }],
  ['two points, as a range and not an amplitude', [1, 8], false, { 7: 0.5 }],
  ['two points repeated', [1, 8], true, { 7: 1 }],
  ['nothing in a constant', [3, 3, 3], false, {}],
  ['nothing in a repeated constant', [3, 3, 3], true, {}],
  ['a ramp without bins', [0, 0.499, 0.501, 0.501, 1.0001], false, { 1.0001: 0.5 }],
])('counts %s', (_, history, repeat, counts) => expect(tally(history, repeat)).toEqual(counts));

it('refuses a NaN', () => expect(() => rainflow([1, Number.NaN, 2])).toThrow(/Sample 2/));

it('counts ten million points that close nothing until the last', () => {
  const history = new Float64Array(1e7).map((_, i) => (i % 2 ? -1 : 1) * (1e7 - i));
  expect(rainflow(history, { repeat: true }).length).toBe(5e6);
});

it('accounts for all travel, and counts a block as what one more repetition adds', () => {
  const cubes = (history, repeat) => rainflow(history, { repeat }).reduce((sum, c) => sum + c.count * c.range ** 3, 0);
  const property = fc.property(fc.array(fc.integer({ min: -9, max: 9 }), { maxLength: 40 }), (h) => {
    const travel = h.slice(1).reduce((sum, value, i) => sum + Math.abs(value - h[i]), 0);
    expect(rainflow(h).reduce((sum, c) => sum + 2 * c.count * c.range, 0)).toBe(travel);
    expect(cubes(h, true)).toBe(cubes([...h, ...h, ...h], false) - cubes([...h, ...h], false));
  });
  fc.assert(property, { seed: 1049, numRuns: 300 });
});

it('spreads the equivalent range over the reference count', () => {
  expect(equivalentRange(rainflow(ASTM, { repeat: true }), 3, 7)).toBeCloseTo(Math.cbrt(1163 / 7), 12);
});

it.each([
  ['above the knee', 180, 0, 5, 8],
  ['below the knee', 45, 0, 5, 1 / 32],
  ['below an endurance limit', 45, 0, Number.POSITIVE_INFINITY, 0],
  ['on the Goodman line', 67.5, 175, 5, 1],
  ['in compression', 90, -175, 5, 1],
])('sums damage %s', (_, range, mean, secondSlope, damage) => {
  const curve = { kneeRange: 90, kneeCycles: 2e6, slope: 3, secondSlope };
  expect(minerDamage([{ range, mean, count: 2e6 }], curve, 700)).toBeCloseTo(damage, 12);
});
