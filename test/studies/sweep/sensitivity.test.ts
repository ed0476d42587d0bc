import fc from 'fast-check';
import { expect, it } from 'vitest';
import { jointShares, MainEffect } from '../../../src/studies/sweep/sensitivity.js';

const UNIT = { min: 0, max: 1 };

function hypercube(size, dimensions) {
  const columns = Array.from({ length: dimensions }, (_, d) => {
    const keys = fc.sample(fc.noBias(fc.integer()), { seed: 11 + 97 * d, numRuns: size });
    return [...keys.keys()].sort((a, b) => keys[a] - keys[b]).map((rank) => (rank + 0.5) / size);
  });
  return columns[0].map((_, k) => columns.map((column) => column[k]));
}

function alone(factors, points, f, design) {
  return factors.map((factor, i) => {
    const effect = new MainEffect(factor, points.length);
    for (const point of points) effect.add(point[i], f(point));
    return effect.share(design);
  });
}

it('finds the indices of the Ishigami function, whose second effect has no correlation', () => {
  const f = (point) => {
    const [x, y, z] = point.map((u) => Math.PI * (2 * u - 1));
    return Math.sin(x) + 7 * Math.sin(y) ** 2 + 0.1 * z ** 4 * Math.sin(x);
  };
  const first = (1 + (0.1 * Math.PI ** 4) / 5) ** 2 / 2;
  const total = first + 49 / 8 + (8 * 0.01 * Math.PI ** 8) / 225;
  const points = hypercube(8000, 3);
  const factors = [UNIT, UNIT, UNIT];
  for (const shares of [alone(factors, points, f, 'samples'), jointShares(factors, points, points.map(f), 'samples')]) {
    // The sampling error is about 1/√n = 0.011.
    [first / total, 49 / 8 / total, 0].forEach((exact, i) => {
      expect(Math.abs(shares[i] - exact)).toBeLessThan(0.025);
    });
  }
});

it('splits a sum with an interaction exactly on a grid with a choice, whatever the offset', () => {
  const weight = fc.integer({ min: 1, max: 50 });
  const factors = [{ levels: [-1, 0, 1] }, { levels: ['soft', 'hard'] }];
  const points = factors[0].levels.flatMap((x) => factors[1].levels.map((rock) => [x, rock]));
  fc.assert(
    fc.property(weight, weight, weight, (a, b, c) => {
      const f = ([x, rock]) => 1e7 + a * x * x + (b + c * x) * (rock === 'hard' ? 1 : -1);
      const parts = [(2 * a * a) / 9, b * b, (2 * c * c) / 3];
      const exact = parts.slice(0, 2).map((part) => expect.closeTo(part / (parts[0] + parts[1] + parts[2]), 7));
      expect(alone(factors, points, f, 'grid')).toEqual(exact);
      expect(jointShares(factors, points, points.map(f), 'grid')).toEqual(exact);
    }),
    { seed: 5 },
  );
});

it('gives an idle parameter nothing, though a missing corner ties it to an active one', () => {
  const points = hypercube(80, 2).filter(([x, y]) => x + y < 1.1);
  const f = ([, y]) => 3 * y;
  expect(alone([UNIT, UNIT], points, f, 'samples')[0]).toBeGreaterThan(0.1);
  expect(jointShares([UNIT, UNIT], points, points.map(f), 'samples')).toEqual([expect.closeTo(0), expect.closeTo(1)]);
});

it('gives no share for a constant or a handful of samples', () => {
  expect(alone([UNIT], hypercube(50, 1), () => 3, 'samples')).toEqual([undefined]);
  expect(alone([UNIT], hypercube(5, 1), ([x]) => x, 'samples')).toEqual([undefined]);
  expect(jointShares([UNIT, UNIT], hypercube(5, 2), [1, 2, 3, 4, 5], 'samples')).toBeUndefined();
});
