import fc from 'fast-check';
import { expect, it } from 'vitest';
import { bench, joint, wheel } from '../bench.js';

const F = 5000;
const jack = (thread, lead, speed) =>
  bench(
    {
      bodies: [wheel('screw', 0.01)],
      joints: [joint('screw', 'S', ['ground', 'screw'], [0, 0, 0], [0, 1, 0], { lead })],
      forces: [
        { type: 'force', name: 'load', body: 'screw', at: [0, 0, 0], value: [0, -F, 0] },
        { type: 'screw-friction', name: 'thread', joint: 'S', ...thread },
        ...(speed ? [{ type: 'motion', name: 'drive', joint: 'S', speed }] : []),
      ],
    },
    0.1,
  );

it('raises and lowers a load with the textbook torques, for either hand', async () => {
  const within = (min, max) => fc.double({ min, max, noNaN: true });
  const sign = fc.constantFrom(1, -1);
  await fc.assert(
    fc.asyncProperty(
      within(0.01, 0.4),
      within(0.002, 0.06),
      within(0, 0.6),
      sign,
      sign,
      async (mu, l, flankAngle, hand, up) => {
        const d = 0.04;
        const { channel, accuracy } = await jack({ coefficient: mu, diameter: d, flankAngle }, hand * l, 3 * hand * up);
        const f = mu / Math.cos(flankAngle);
        const torque = (((F * d) / 2) * (Math.PI * f * d + up * l)) / (Math.PI * d - up * f * l);
        expect(channel('drive.torque').last * hand * up).toBeCloseTo(torque, 5);
        expect(accuracy.energyResidual).toBeLessThan(1e-6);
      },
    ),
    { seed: 3, numRuns: 20 },
  );
});

it('drives at its efficiency, and is driven back at 2 − 1/η', async () => {
  const ideal = (F * 0.016) / (2 * Math.PI);
  expect((await jack({ efficiency: 0.8 }, 0.016, 3)).channel('drive.torque').last).toBeCloseTo(ideal / 0.8, 6);
  expect((await jack({ efficiency: 0.8 }, 0.016, -3)).channel('drive.torque').last).toBeCloseTo(ideal * 0.75, 6);
});

it('holds its load only while the friction angle exceeds the lead angle', async () => {
  const slope = 0.01 / (Math.PI * 0.04);
  const turned = async (coefficient) => (await jack({ coefficient, diameter: 0.04 }, 0.01)).channel('S.angle').last;
  expect(await turned(1.02 * slope)).toBeCloseTo(0, 9);
  expect(await turned(0.98 * slope)).toBeLessThan(-0.01);
});

it.each([
  [{}, /Give efficiency, or/],
  [{ efficiency: 1.2 }, /1 or less/],
  [{ efficiency: 0.9, coefficient: 0.1 }, /already covers/],
  [{ coefficient: 0.1 }, /mean diameter/],
  [{ coefficient: 0.1, diameter: 0.04, flankAngle: 2 }, /under 90°/],
  [{ coefficient: 20, diameter: 0.04 }, /no torque raises/],
])('refuses %o', async (thread, message) => {
  await expect(jack(thread, 0.01)).rejects.toThrow(message);
});
