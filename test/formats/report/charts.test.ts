import fc from 'fast-check';
import { expect, it } from 'vitest';
import { roundAxis } from '../../../src/formats/report/axes.js';
import { decimate } from '../../../src/formats/report/decimate.js';

it('keeps both ends and both extremes when it decimates, in order', () => {
  fc.assert(
    fc.property(
      fc.array(fc.integer(), { minLength: 1, size: 'large' }),
      fc.integer({ min: 1, max: 20 }),
      (values, buckets) => {
        const rows = decimate(values, buckets);
        expect(rows.length).toBeLessThanOrEqual(2 * buckets + 2);
        expect(rows).toEqual([...new Set([0, ...rows, values.length - 1])].sort((a, b) => a - b));
        expect(rows.map((row) => values[row])).toEqual(
          expect.arrayContaining([Math.min(...values), Math.max(...values)]),
        );
      },
    ),
    { seed: 1 },
  );
});

it('puts ticks on round numbers', () => {
  const labels = (min, max) => roundAxis('', min, max).ticks.map(({ label }) => label);
  expect(labels(-0.13, 0.29)).toEqual(['−0.2', '−0.1', '0.0', '0.1', '0.2', '0.3']);
  expect(labels(0, 1730)).toEqual(['0', '500', '1000', '1500', '2000']);
});

it('spans any range, a constant too, with a few distinct ticks', () => {
  fc.assert(
    fc.property(fc.integer(), fc.nat(), fc.integer({ min: -12, max: 3 }), (start, span, power) => {
      const [low, high] = [start * 10 ** power, (start + span) * 10 ** power];
      const { min, max, ticks } = roundAxis('', low, high);
      const pen = 1e-3 * (max - min);
      expect(min - pen).toBeLessThan(low);
      expect(max + pen).toBeGreaterThan(high);
      expect(new Set(ticks.map(({ label }) => label)).size).toBe(ticks.length);
      expect(ticks.length).toBeGreaterThan(2);
      expect(ticks.length).toBeLessThan(9);
    }),
    { seed: 1 },
  );
});
