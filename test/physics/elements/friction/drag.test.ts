import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bench, joint, wheel } from '../bench.js';

const axis = [0, 0.6, 0.8];
const spin = (law, duration, more = []) =>
  bench(
    {
      bodies: [wheel('disc', 3.7)],
      joints: [joint('revolute', 'A', ['ground', 'disc'], [0, 0, 0], axis, { speed: -13 })],
      forces: [{ type: 'drag', name: 'drag', body: 'disc', axis, ...law }, ...more],
    },
    duration,
  );

it.each([
  [{ constant: 11 }, -13 + (11 * 2) / 3.7],
  [{ linear: 1.9 }, -13 * Math.exp((-1.9 * 2) / 3.7)],
  [{ quadratic: 0.3 }, -13 / (1 + (0.3 * 13 * 2) / 3.7)],
])('coasts down as the closed form for %o', async (law, speed) => {
  const { channel } = await spin(law, 2);
  expect(channel('A.speed').last).toBeCloseTo(speed, 3);
  expect(channel('drag.loss').last).toBeCloseTo(0.5 * 3.7 * (13 ** 2 - speed ** 2), 1);
});

it('ripples about its mean by the given share, the same every turn', async () => {
  const turning = [{ type: 'motion', name: 'drive', joint: 'A', speed: -13 }];
  const property = fc.asyncProperty(fc.nat(1e6), async (seed) => {
    const torque = (await spin({ constant: 10, ripple: 0.3, seed }, (4 * Math.PI) / 13, turning)).channel(
      'drag.torque',
    );
    expect(torque.mean).toBeCloseTo(-10, 2);
    expect(Math.max(torque.max + 10, -10 - torque.min)).toBeCloseTo(3, 1);
    expect(torque.values[137]).toBeCloseTo(torque.values[37], 3);
  });
  await fc.assert(property, { seed: 3, numRuns: 5 });
});

it('refuses a ripple that would drive the body', () =>
  expect(spin({ ripple: 1.5 }, 1)).rejects.toThrow(/Keep it within 1/));
