import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ACCURACY, historyError, readCase, run, solvers } from './support.js';
import { rescaled, rotation, transformed } from './transform.js';

describe.each(solvers)('reference cases on %s', (solver) => {
  it.each(['four-bar', 'slider-crank', 'gyrating-cone', 'heavy-toggle', 'double-four-bar'])(
    '%s follows its expected history',
    async (name) => {
      const { parts, expected } = readCase(name);
      const result = await run(parts, solver);
      expect(historyError(expected, result.values)).toBeLessThan(ACCURACY[solver]);
      expect(result.accuracy.energyResidual).toBeLessThan(1e-4);
      expect(result.warnings).toEqual(
        name === 'double-four-bar' ? [expect.stringMatching(/joint "\w+" \(angle .*dead centre/)] : [],
      );
    },
  );

  it('gives the same loads far from the origin in any tilted plane', async () => {
    const angle = fc.double({ min: -3, max: 3, noNaN: true });
    const offset = fc.integer({ min: -5000, max: 5000 });
    const placings = fc.tuple(
      fc.constantFrom('four-bar', 'slider-crank', 'gyrating-cone'),
      angle,
      angle,
      angle,
      offset,
      offset,
    );
    const property = fc.asyncProperty(placings, async ([name, a, b, c, x, y]) => {
      const { parts, expected } = readCase(name);
      const moved = transformed(parts, rotation(a, b, c), [x, y, 731]);
      const result = await run(moved.parts, solver);
      expect(historyError(expected, moved.back(result.values))).toBeLessThan(ACCURACY[solver]);
      expect(result.warnings).toEqual([]);
    });
    await fc.assert(property, { seed: 11, numRuns: 4 });
  });

  it('treats hinges that are parallel only to seven digits as a planar loop', async () => {
    const { parts, expected } = readCase('four-bar');
    parts.joints.A.axis = [1e-7, 0, 1];
    parts.joints.C.axis = [0, -2e-7, 1];
    expect(historyError(expected, (await run(parts, solver)).values)).toBeLessThan(ACCURACY[solver]);
  });

  it('follows dynamic similarity down to grams, millimetres and 1200 rad/s', async () => {
    const { parts, expected } = readCase('four-bar');
    const small = rescaled(parts, { length: 0.03, mass: 1e-3, time: 0.01 });
    const result = await run(small.parts, solver);
    expect(historyError(expected, small.back(result.values))).toBeLessThan(ACCURACY[solver]);
  });

  it('repeats exactly, and takes the same steps whatever the sample time', async () => {
    const { parts } = readCase('slider-crank');
    const [first, second] = [await run(parts, solver), await run(parts, solver)];
    expect(second.history).toEqual(first.history);
    const coarse = await run({ ...parts, run: { duration: 2, sample: 0.7 } }, solver);
    expect(coarse.time).toEqual([0, 0.7, 1.4, 2]);
    expect(coarse.accuracy.steps).toBe(first.accuracy.steps);
    expect(coarse.channel('A.force').max / first.channel('A.force').max).toBeCloseTo(1, 3);
  });

  it('converges as the tolerance falls', async () => {
    // On the cone, the longest step that is ever taken is short enough for the eighth order.
    const { parts, expected } = readCase(solver === 'rapier' ? 'gyrating-cone' : 'four-bar');
    const error = async (tolerance) => historyError(expected, (await run(parts, solver, { tolerance })).values);
    expect(await error(1e-5)).toBeLessThan(0.2 * (await error(1e-3)));
  });
});
