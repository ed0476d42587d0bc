import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decimate } from '../../src/charts/decimate.js';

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
