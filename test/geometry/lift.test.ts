import { expect, it } from 'vitest';
import { liftFromLaws } from '../../src/geometry/cams/lift.js';

const refuse = (_, message) => {
  throw new Error(message);
};

// The textbooks' factors of greatest speed and acceleration.
it.each([
  ['cycloidal', 2, 2 * Math.PI],
  ['harmonic', Math.PI / 2, Math.PI ** 2 / 2],
  ['3-4-5', 1.875, 10 / Math.sqrt(3)],
  ['modified-sine', (4 * Math.PI) / (4 + Math.PI), (4 * Math.PI ** 2) / (4 + Math.PI)],
  ['modified-trapezoid', 2, (8 * Math.PI) / (2 + Math.PI)],
])('the %s law peaks as it should, and its derivatives are its own', (law, speed, acceleration) => {
  const [h, beta, nudge] = [0.03, 2.1, 1e-6];
  const lift = liftFromLaws(
    [
      [law, beta, h],
      ['dwell', 1],
      [law, 2 * Math.PI - beta - 1, 0],
    ],
    2 * Math.PI,
    refuse,
  );
  const at = (angle) => [...lift.at(angle)];
  const angles = Array.from({ length: 1000 }, (_, i) => (beta * (i + 0.5)) / 1000);
  const greatest = (k) => Math.max(...angles.map((angle) => at(angle)[k]));
  expect((greatest(1) * beta) / h).toBeCloseTo(speed, 4);
  expect((greatest(2) * beta ** 2) / h).toBeCloseTo(acceleration, 3);
  for (const angle of angles)
    for (const k of [0, 1])
      expect((at(angle + nudge)[k] - at(angle - nudge)[k]) / (2 * nudge)).toBeCloseTo(at(angle)[k + 1], 7);
  expect(at(beta + 0.5 - 4 * Math.PI)).toEqual([h, 0, 0].map((value) => expect.closeTo(value, 12)));
});
