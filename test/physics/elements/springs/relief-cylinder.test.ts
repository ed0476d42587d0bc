import { expect, it } from 'vitest';
import { bench, joint, wheel } from '../bench.js';

const cylinder = { type: 'relief-cylinder', name: 'relief', joint: 'S', preload: 900, seatStiffness: 4e6 };
const struck = (speed, more, type = 'prismatic') =>
  bench(
    {
      bodies: [wheel('ram', 1)],
      joints: [joint(type, 'S', ['ground', 'ram'], [0, 0, 0], [2, 3, 6], { speed })],
      forces: [{ ...cylinder, ...more }],
    },
    0.03,
  );

it('stays seated under a blow of v·√(km) below its preload', async () => {
  const { channel } = await struck(0.1);
  expect(channel('relief.lift').max).toBe(0);
  expect(channel('relief.force').max / (0.1 * Math.sqrt(4e6 * 7))).toBeCloseTo(1, 3);
});

it('lifts until preload and gas spring have taken the energy of a harder blow', async () => {
  const lift = (await struck(1.7, { stiffness: 3e4 })).channel('relief.lift').max;
  expect((900 ** 2 / 8e6 + 900 * lift + 1.5e4 * lift ** 2) / (3.5 * 1.7 ** 2)).toBeCloseTo(1, 3);
});

it('accounts for the heat in its oil', async () => {
  const { channel, accuracy } = await struck(1.7, { stiffness: 3e4, damping: 400 });
  expect(channel('relief.loss').last).toBeGreaterThan(3);
  expect(accuracy.energyResidual).toBeLessThan(1e-4);
});

it('refuses a hinge', () => expect(struck(1, {}, 'revolute')).rejects.toThrow(/prismatic/));
