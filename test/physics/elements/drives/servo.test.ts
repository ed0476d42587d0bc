import { expect, it } from 'vitest';
import { bench, joint, wheel } from '../bench.js';

const drive = (servo, duration, ...more) =>
  bench(
    {
      bodies: [wheel('rotor', 0.5)],
      joints: [joint('revolute', 'R', ['ground', 'rotor'], [0, 0, 0], [0, 0, 1])],
      forces: [{ type: 'servo', name: 'servo', joint: 'R', speed: 4, acceleration: 16, ...servo }, ...more],
    },
    duration,
  );
const tuned = { limit: 20, inertia: 0.5, bandwidth: 5 };

it.each([{}, tuned])('follows a trapezoid and a triangle with the torque J·a: %o', async (servo) => {
  const { channel } = await drive(
    {
      ...servo,
      moves: [
        [3, 0.5],
        [2.75, 0],
      ],
    },
    2,
  );
  expect(channel('R.angle').values[50]).toBeCloseTo(1.5, 5);
  expect(channel('R.angle').last).toBeCloseTo(2.75, 5);
  expect(channel('R.speed').max).toBeCloseTo(4, 4);
  expect(channel('R.speed').min).toBeCloseTo(-Math.sqrt(16 * 0.25), 4);
  expect(channel('servo.torque').max).toBeCloseTo(8, 3);
});

it('yields to a step of load as its triple pole says, and recovers', async () => {
  const { channel } = await drive({ ...tuned, moves: [[0, 0]] }, 1, {
    type: 'torque',
    name: 'load',
    joint: 'R',
    value: -6,
  });
  // e = load/J · t²/2 · exp(−ωt)
  expect(channel('servo.error').max / ((12 * 2 * Math.exp(-2)) / (10 * Math.PI) ** 2)).toBeCloseTo(1, 3);
  expect(channel('servo.error').last).toBeCloseTo(0, 7);
});

it('stalls at its limit, and comes back without having wound up', async () => {
  const stop = { type: 'end-stop', name: 'stop', joint: 'R', max: 1, stiffness: 2000, dissipation: 5 };
  const { channel, accuracy } = await drive(
    {
      ...tuned,
      moves: [
        [2, 3],
        [0, 0],
      ],
    },
    5,
    stop,
  );
  expect(channel('servo.torque').max).toBe(20);
  expect(channel('R.angle').values[140]).toBeCloseTo(1.01, 4);
  expect(channel('R.angle').last).toBeCloseTo(0, 3);
  expect(accuracy.energyResidual).toBeLessThan(1e-4);
});

it.each([
  [{ moves: [[1, -1]] }, /zero or more/],
  [{ moves: [[1, 0]], limit: 5 }, /Give the inertia/],
])('refuses %o', (servo, message) => expect(drive(servo, 1)).rejects.toThrow(message));
