import fc from 'fast-check';
import { expect, it } from 'vitest';
import { symmetricEigen } from '../../src/geometry/eigen.js';
import { factorPositive, inner, solveFactored } from '../../src/geometry/matrix.js';

const entry = fc.oneof(
  fc.constant(0),
  fc.integer({ min: -3, max: 3 }),
  fc.double({ min: -100, max: 100, noNaN: true }).map((x) => Math.round(1e6 * x) / 1e6),
);
const square = fc
  .integer({ min: 1, max: 9 })
  .chain((n) => fc.array(fc.array(entry, { minLength: n, maxLength: n }), { minLength: n, maxLength: n }));
const symmetric = square.map((A) =>
  A.map((row, i) => Float64Array.from(row, (_, j) => A[Math.min(i, j)][Math.max(i, j)])),
);

it('finds orthonormal vectors with A·v = λ·v, in rising order', () => {
  fc.assert(
    fc.property(symmetric, (A) => {
      const pairs = symmetricEigen(A).lowest();
      pairs.forEach(({ value, vector }, k) => {
        expect(Math.max(...A.map((row, i) => Math.abs(inner(row, vector) - value * vector[i])))).toBeLessThan(1e-11);
        expect(
          Math.max(...pairs.map((other, j) => Math.abs(inner(vector, other.vector) - Number(j === k)))),
        ).toBeLessThan(1e-13);
        expect(value).toBeGreaterThanOrEqual(pairs[k - 1]?.value ?? -Infinity);
      });
    }),
    { seed: 16, numRuns: 200 },
  );
});

it('factors a matrix once it is shifted past its least eigenvalue, and solves with it', () => {
  fc.assert(
    fc.property(symmetric, (A) => {
      const [value] = symmetricEigen(A).values;
      expect(factorPositive(A, -value - 0.01)).toBeUndefined();
      const b = Float64Array.from(A, (_, i) => i - 2.5);
      const x = solveFactored(factorPositive(A, 0.01 - value), b);
      expect(Math.max(...A.map((row, i) => Math.abs(inner(row, x) + (0.01 - value) * x[i] - b[i])))).toBeLessThan(1e-8);
    }),
    { seed: 16, numRuns: 100 },
  );
});
