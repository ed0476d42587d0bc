import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bisect, fallingRoot, vertexOf } from '../../src/geometry/search.js';

const within = (min, max) => fc.integer({ min: 1, max: 999 }).map((i) => min + ((max - min) * i) / 1000);

it('finds the vertex of a parabola from any three of its points', () => {
  const property = fc.property(within(-3, 3), within(0.1, 9), (x, bend) => {
    const at = (t) => [t, 2 - bend * (t - x) ** 2];
    const [where, value] = vertexOf(...at(-1), ...at(0.3), ...at(2));
    expect(where).toBeCloseTo(x, 10);
    expect(value).toBeCloseTo(2, 10);
  });
  fc.assert(property, { seed: 3 });
});

it.each([
  ['smooth', (root) => (x) => Math.cos(x) - Math.cos(root), 20],
  ['jumping', (root) => (x) => (x < root ? 1e-9 : -5), 60],
  ['leaving zero', (root) => (x) => x * (root - x), 30],
])('ends just past the crossing of a %s function', (_, make, mostCalls) => {
  const property = fc.property(within(0.05, 2), (root) => {
    const f = make(root);
    let calls = 0;
    const counted = (x) => {
      calls++;
      return f(x);
    };
    for (const found of [fallingRoot(counted, [0, f(0)], [2, f(2)], 1e-9), bisect((x) => f(x) < 0, 0, 2)]) {
      expect(f(found)).toBeLessThan(0);
      expect(found - root).toBeLessThanOrEqual(1e-9);
    }
    expect(calls).toBeLessThan(mostCalls);
  });
  fc.assert(property, { seed: 3 });
});
