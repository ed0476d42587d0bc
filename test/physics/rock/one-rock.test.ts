import { describe, expect, it } from 'vitest';
import { PIECE_VALUES } from '../../../src/physics/rock/record.js';
import { expectNear } from '../../faults/support.js';
import { run } from '../support.js';
import { G, lawLoad, press, wedge } from './rigs.js';

const DEGREE = Math.PI / 180;

describe('one rock between two plates', () => {
  it.each([
    [0.03, 0.05, 1],
    [0.03, 0.3, 2],
    [0.08, 0.1, 3],
    // With this seed Rapier's own event overstates the force by a fifth.
    [0.2, 0.2, 1],
    [0.7, 0.5, 5],
  ])("of %f m, squeezed at %f m/s, breaks at its law's force", async (D, speed, seed) => {
    const { channel, rock } = await run(press(D, speed, { seed }), 'reference');
    expect(rock.breaks).toBe(1);
    for (const liner of ['top', 'floor']) expectNear(channel(`${liner}.force`).max, lawLoad(D), 0.1, liner);
    // The ram's drive bears it, less the ram's own weight.
    expectNear(channel('drive.force').max + 900 * G, lawLoad(D), 0.1);
  });

  it('takes about the work of an elastic squeeze by 1% of its size', async () => {
    let work = 0;
    for (const seed of [1, 2, 3, 4])
      work += (await run(press(0.1, 0.1, { seed }), 'reference')).channel('top.loss').last / 4;
    // A rock rests on its corners, turns under the ram and rubs, so it is no ideal spring.
    expectNear(work, (lawLoad(0.1) * 0.001) / 2, 0.35);
  });

  it('loads the floor with its inertial weight, where it lies', async () => {
    const parts = press(0.2, 0.01, {
      frequency: 300,
      // Rapier keeps a contact's lever arm until it has moved by a fifth of this.
      fines: 0.01,
      inlet: [
        [0.17, 0.19, -0.23],
        [0.17, 0.19, -0.23],
      ],
    });
    const { channel, film } = await run({ ...parts, run: { duration: 1.5, sample: 0.01 } }, 'reference', {
      film: true,
    });
    const weight = (G * 2 * lawLoad(0.2)) / (0.01 * 0.2) / (2 * Math.PI * 300) ** 2;
    const [x, , z] = film.at(-1).values;
    expectNear(channel('floor.force').last, weight, 0.01);
    expectNear(channel('floor.mz').last, -x * weight, 0.02);
    expectNear(channel('floor.mx').last, z * weight, 0.02);
  });

  it('falls freely, and leaves at the speed of that fall', async () => {
    const { rock } = await run(
      press(0.1, 0.2, {
        inlet: [
          [0.9, 1, 0],
          [0.9, 1, 0],
        ],
      }),
      'reference',
    );
    // It is found within 20 ms of passing the outlet.
    const fall = Math.sqrt(2 * G * (1.4 + 0.1 / 4));
    expect(rock.exitSpeed - fall).toBeGreaterThan(-0.01);
    expect(rock.exitSpeed - fall).toBeLessThan(0.02 * G + 0.01);
    expectNear(rock.books.passed, (2650 * Math.PI * 0.1 ** 3) / 6, 1e-12);
  });
});

describe.each([0.2, 0.35])('in a wedge with a friction of %f', (friction) => {
  const limit = 2 * Math.atan(friction);

  it.each([1, 2, 3])('rock %i is nipped 3° under twice the friction angle', async (seed) => {
    const { rock, channel } = await run(wedge(limit - 3 * DEGREE, friction, { seed }), 'reference');
    expect(rock.breaks).toBe(1);
    expectNear(Math.max(channel('face.force').max, channel('wall.force').max), lawLoad(0.2), 0.1);
  });

  it.each([1, 2, 3])('rock %i slips up 3° over it', async (seed) => {
    const angle = limit + 3 * DEGREE;
    const { rock, film } = await run(wedge(angle, friction, { seed }), 'reference', { film: true });
    expect(rock.breaks).toBe(0);
    const heights = film.flatMap(({ values }) => (values.length === PIECE_VALUES ? values[1] : []));
    expect(heights.at(-1) - Math.min(...heights)).toBeGreaterThan(0.02 / Math.tan(angle));
  });
});
