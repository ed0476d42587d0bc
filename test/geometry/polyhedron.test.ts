import fc from 'fast-check';
import { expect, it } from 'vitest';
import { box, clip, inradius, longestChord, solidOf } from '../../src/geometry/polyhedron.js';
import { randomDirection, seededRandom } from '../../src/geometry/random.js';
import { dot, length, scale, unit } from '../../src/geometry/vector.js';

const brick = box([0.3, 0.2, 0.7]);

it('measures a box', () => {
  expect(solidOf(brick).volume).toBeCloseTo(0.6 * 0.4 * 1.4, 14);
  expect(inradius(brick)).toBeCloseTo(0.2, 14);
  expect(length(longestChord(brick))).toBeCloseTo(Math.hypot(0.6, 0.4, 1.4), 14);
});

it('cuts a tetrahedron off a corner, with its centre a quarter of the way along each edge', () => {
  const normal = unit([1 / 0.1, 1 / 0.2, 1 / 0.3]);
  const { volume, centre } = solidOf(clip(brick, normal, dot(normal, [-0.2, -0.2, -0.7])));
  expect(volume).toBeCloseTo((0.1 * 0.2 * 0.3) / 6, 14);
  expect(centre).toEqual([-0.275, -0.15, -0.625].map((x) => expect.closeTo(x, 10)));
});

it('leaves all or nothing when the plane misses, and cuts through corners', () => {
  expect(solidOf(clip(brick, [1, 0, 0], 0.3)).volume).toBeCloseTo(0.336, 14);
  expect(clip(brick, [1, 0, 0], -0.4).faces).toEqual([]);
  expect(solidOf(clip(box([1, 1, 1]), unit([1, 1, 0]), 0)).volume).toBeCloseTo(4, 14);
});

it("conserves volume through any cuts, and keeps Euler's formula", () => {
  const property = fc.property(fc.nat(), (seed) => {
    const random = seededRandom(seed);
    let shape = brick;
    for (let cut = 0; cut < 8; cut++) {
      const normal = randomDirection(random);
      const { volume, centre } = solidOf(shape);
      const offset = dot(centre, normal) + 0.1 * Math.cbrt(volume) * random();
      const rest = clip(shape, scale(normal, -1), -offset);
      shape = clip(shape, normal, offset);
      expect((solidOf(shape).volume + solidOf(rest).volume) / volume).toBeCloseTo(1, 10);
      expect(shape.corners.length - shape.faces.flat().length / 2 + shape.faces.length).toBe(2);
    }
  });
  fc.assert(property, { seed: 5, numRuns: 50 });
});
