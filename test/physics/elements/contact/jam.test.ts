import { expect, it } from 'vitest';
import { bench, joint, wheel } from '../bench.js';

const [J, speed, k] = [3.7, 13, 5300];
const block = (more, duration) =>
  bench(
    {
      bodies: [wheel('disc', J)],
      joints: [joint('revolute', 'A', ['ground', 'disc'], [0, 0, 0], [0, 0.6, 0.8], { speed })],
      forces: [{ type: 'jam', name: 'jam', joint: 'A', time: 0.13, stiffness: k, ...more }],
    },
    duration,
  );

it.each([
  [[0, 0.3, 0.4], 0],
  [[0.4, 0.3, 0.4], 1 / 0.4],
])('peaks at ω·√(k·J) a quarter period after it catches at %o', async (at, forcePerTorque) => {
  const { channel, accuracy } = await block({ at }, 0.2);
  const peak = speed * Math.sqrt(k * J);
  expect(channel('jam.torque').max / peak).toBeCloseTo(1, 3);
  expect(channel('jam.torque').timeOfMax).toBeCloseTo(0.13 + (Math.PI / 2) * Math.sqrt(J / k), 2);
  expect(channel('jam.force').max / peak).toBeCloseTo(forcePerTorque, 3);
  expect(channel('A.force').max / peak).toBeCloseTo(forcePerTorque, 3);
  expect(accuracy.energyResidual).toBeLessThan(1e-4);
});

it('absorbs all the kinetic energy when damped', async () => {
  const { channel } = await block({ damping: 200 }, 1);
  expect(channel('jam.loss').last / (0.5 * J * speed ** 2)).toBeCloseTo(1, 4);
  expect(channel('A.angle').last).toBeCloseTo(0.13 * speed, 4);
});
