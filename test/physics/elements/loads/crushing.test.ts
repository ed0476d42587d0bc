import { expect, it } from 'vitest';
import { bench, joint, wheel } from '../bench.js';

const stroke = 0.031;
const force = 47e3;
const frequency = 2.3;

/** One cycle of a ram that slides at `lean` to the face's normal, x. */
const ram = (lean, friction, row = [0, 0, 0, 0, stroke, force]) =>
  bench(
    {
      bodies: [wheel('ram', 1)],
      joints: [joint('prismatic', 'S', ['ground', 'ram'], [0, 0, 0], [Math.cos(lean), Math.sin(lean), 0])],
      forces: [
        {
          type: 'motion',
          name: 'drive',
          joint: 'S',
          amplitude: stroke / 2 / Math.cos(lean),
          frequency,
          phase: -Math.PI / 2,
        },
        {
          type: 'crushing',
          name: 'rock',
          body: 'ram',
          direction: [3, 0, 0],
          rows: [row],
          friction,
          fadeSpeed: 0.02 * Math.PI * frequency * stroke,
        },
      ],
    },
    1 / frequency,
  );

it('rises in step with closing travel, is zero while opening, and takes ½·force·stroke', async () => {
  const { channel } = await ram(0, 0.5);
  const load = channel('rock.force').values;
  for (const row of [20, 50, 90]) expect(load[row] / force).toBeCloseTo(channel('S.travel').values[row] / stroke, 6);
  expect(Math.max(...load.slice(101, 200))).toBe(0);
  expect(channel('rock.loss').last / (0.5 * force * stroke)).toBeCloseTo(1, 3);
});

it('drags against the sliding, which adds μ·tan(lean) to the work', async () => {
  const { channel, accuracy } = await ram(0.9, 0.43);
  expect(channel('drive.work').last / (0.5 * force * stroke * (1 + 0.43 * Math.tan(0.9)))).toBeCloseTo(1, 3);
  expect(accuracy.energyResidual).toBeLessThan(1e-4);
});

it('is slack until the row is gripped', async () => {
  const { channel } = await ram(0, 0, [0, 0, 0, 0.6 * stroke, 0.4 * stroke, force]);
  expect(channel('rock.force').values[50]).toBe(0);
  expect(channel('rock.loss').last / (0.2 * force * stroke)).toBeCloseTo(1, 2);
});

it('refuses a row with no stroke', async () => {
  await expect(ram(0, 0, [0, 0, 0, 0, 0, force])).rejects.toThrow(/row 1 has a stroke of 0/);
});
