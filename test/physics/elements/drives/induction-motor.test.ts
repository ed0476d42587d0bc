import { expect, it } from 'vitest';
import { bench, joint, wheel } from '../bench.js';

const synchronousSpeed = 157.08;
const ratedSpeed = 152.4;
const rated = 11_000 / ratedSpeed;
const motor = { type: 'induction-motor', name: 'motor', joint: 'A', ratedPower: 11_000, ratedSpeed, synchronousSpeed };
const rotor = (forces, duration, changes = {}) =>
  bench(
    {
      bodies: [wheel('rotor', 0.37)],
      joints: [joint('revolute', 'A', ['ground', 'rotor'], [0, 0, 0], [1, 2, 2])],
      forces: [{ ...motor, breakdownRatio: 2.7, startingRatio: 1.9, ...changes }, ...forces],
    },
    duration,
  );

it('runs up through its starting and breakdown torques to synchronous speed, supplying ½Jω²', async () => {
  const { channel } = await rotor([], 1.5);
  expect(channel('motor.torque').first / rated).toBeCloseTo(1.9, 9);
  expect(channel('motor.torque').max / rated).toBeCloseTo(2.7, 2);
  expect(channel('A.speed').last).toBeCloseTo(synchronousSpeed, 3);
  expect(channel('motor.work').last / (0.5 * 0.37 * synchronousSpeed ** 2)).toBeCloseTo(1, 4);
});

it.each([
  ['settles at its rated speed under its rated torque', -rated, ratedSpeed],
  ['generates as far above synchronous speed when driven', rated, 2 * synchronousSpeed - ratedSpeed],
])('%s', async (_, value, speed) => {
  const { channel } = await rotor([{ type: 'torque', name: 'load', joint: 'A', value }], 2);
  expect(channel('A.speed').last).toBeCloseTo(speed, 3);
  expect(channel('motor.power').last / (-value * speed)).toBeCloseTo(1, 3);
});

it.each([
  [{ ratedSpeed: 160 }, /no slip/],
  [{ ratedSpeed: 20 }, /below standstill/],
  [{ breakdownRatio: 0.9 }, /cannot carry/],
])('refuses %o', async (changes, message) => {
  await expect(rotor([], 1, changes)).rejects.toThrow(message);
});
