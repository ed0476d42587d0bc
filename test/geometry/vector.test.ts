import fc from 'fast-check';
import { expect, it } from 'vitest';
import { cross, frameRotation, perpendicular, rotate, unit } from '../../src/geometry/vector.js';

it("turns the world's axes into any frame, in double precision", () => {
  const whole = fc.integer({ min: -9, max: 9 });
  const property = fc.property(fc.tuple(whole, whole, whole), (along) => {
    fc.pre(along.some(Boolean));
    const frame = [unit(along), perpendicular(unit(along))];
    frame.push(cross(...frame));
    [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ].forEach((axis, i) => {
      rotate(frameRotation(frame), axis).forEach((value, k) => {
        expect(value).toBeCloseTo(frame[i][k], 14);
      });
    });
  });
  fc.assert(property, { seed: 5 });
});
