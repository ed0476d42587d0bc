import fc from 'fast-check';
import { expect, it } from 'vitest';
import { roundAxis } from '../../src/charts/axes.js';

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
