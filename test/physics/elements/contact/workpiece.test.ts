import { expect, it } from 'vitest';
import { bench, joint, wheel } from '../bench.js';

const press = (type) =>
  bench(
    {
      bodies: [wheel('ram', 1)],
      joints: [joint(type, 'S', ['ground', 'ram'], [0, 0, 0], [1, 0, 0])],
      forces: [
        { type: 'motion', name: 'drive', joint: 'S', speed: 0.01 },
        { type: 'workpiece', name: 'part', joint: 'S', stiffness: 1e6, travel: 0.01, force: 2000, oversize: 0.001 },
      ],
    },
    1,
  );

it('gives the wanted force plus k·oversize, stores F²/2k and never pulls', async () => {
  const { channel, accuracy } = await press('prismatic');
  expect(channel('part.force').last).toBeCloseTo(3000, 4);
  expect(channel('part.force').min).toBe(0);
  expect(channel('drive.work').last).toBeCloseTo(4.5, 4);
  expect(accuracy.energyResidual).toBeLessThan(1e-5);
});

it('refuses a hinge', () => expect(press('revolute')).rejects.toThrow(/prismatic/));
