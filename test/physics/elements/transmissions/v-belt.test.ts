import { expect, it } from 'vitest';
import { beltLayout } from '../../../../src/physics/elements/transmissions/v-belt.js';
import { bench, joint, wheel } from '../bench.js';

// Six SPB belts on pulleys of 200 and 1000 mm at 988 rpm, in a tilted plane.
const centres = 1.6593;
const axis = [0, 0.6, 0.8];
const far = [0.6 * centres, 0.64 * centres, -0.48 * centres];
const speed = (988 * Math.PI) / 30;
const drive = (load, duration, changes = {}, startingSpeed = speed / 5) =>
  bench(
    {
      bodies: [wheel('small', 0.9), wheel('large', 16, far)],
      joints: [
        joint('revolute', 'A', ['ground', 'small'], [0, 0, 0], axis),
        joint('revolute', 'B', ['ground', 'large'], far, axis, { speed: startingSpeed }),
      ],
      forces: [
        { type: 'motion', name: 'drive', joint: 'A', speed },
        { name: 'load', joint: 'B', ...load },
        {
          type: 'v-belt',
          name: 'belt',
          bodies: ['small', 'large'],
          points: [[0, 0, 0], far],
          axis,
          driverDiameter: 0.2,
          drivenDiameter: 1,
          belts: 6,
          pretension: 1472,
          rigidity: 130e3,
          friction: 0.45,
          massPerLength: 0.242,
          ...changes,
        },
      ],
    },
    duration,
  );

it('wraps the small pulley by 2.655 rad', () => {
  expect(beltLayout(0.2, 1, centres).wrap).toBeCloseTo(2.655, 3);
});

it('creeps by pull over rigidity, and loads the shafts with the sum of its spans', async () => {
  const pull = 5200;
  const { channel, accuracy } = await drive({ type: 'torque', value: -pull * 0.5 }, 3);
  expect(channel('belt.pull').last / pull).toBeCloseTo(1, 4);
  // Creep is taken on the mean of the two rim speeds.
  const [v1, v2] = [0.1 * speed, 0.5 * channel('B.speed').last];
  expect((v1 - v2) / ((v1 + v2) / 2) / (pull / (6 * 130e3))).toBeCloseTo(1, 3);
  const [tight, slack] = [6 * 1472 + pull / 2, 6 * 1472 - pull / 2];
  const cosine = Math.cos(beltLayout(0.2, 1, centres).wrap);
  const resultant = Math.sqrt(tight ** 2 + slack ** 2 - 2 * tight * slack * cosine);
  for (const name of ['A.force', 'B.force', 'belt.shaftLoad']) expect(channel(name).last / resultant).toBeCloseTo(1, 4);
  expect(accuracy.energyResidual).toBeLessThan(1e-4);
});

it('slips at the capstan limit, with 2286 N on the tight side at full speed', async () => {
  const { channel, accuracy } = await drive({ type: 'motion', speed: 0.98 * (speed / 5) }, 0.5, {}, 0.98 * (speed / 5));
  const centrifugal = 0.242 * (0.99 * 0.1 * speed) ** 2;
  const [tight, slack] = [channel('belt.tight').last, channel('belt.slack').last];
  expect((tight - centrifugal) / (slack - centrifugal)).toBeCloseTo(Math.exp(0.45 * 2.6546), 3);
  expect(tight / 2286).toBeCloseTo(1, 3);
  expect(channel('belt.grip').max).toBeLessThan(1.0001);
  expect(accuracy.energyResidual).toBeLessThan(1e-4);
});

it('turns as much work to heat as to motion when it drags a wheel up from rest', async () => {
  const { channel } = await drive({ type: 'torque', value: 0 }, 3, {}, 0);
  expect(channel('belt.loss').last / (0.5 * 16 * (speed / 5) ** 2)).toBeCloseTo(1, 3);
});

it.each([
  [{ drivenDiameter: 3.2 }, /overlap/],
  [{ axis: [0, 0, 1] }, /out of line/],
  [{ startingPull: 2e4 }, /more than the belts can grip/],
])('refuses %o', async (changes, message) => {
  await expect(drive({ type: 'torque', value: 0 }, 1, changes)).rejects.toThrow(message);
});
