import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { run as study, sweep } from '../../../src/index.js';
import { run, solvers } from '../support.js';

const G = 9.81;
/** Of a time, as a fraction of it. */
const ERROR = { reference: 1e-6, rapier: 2e-4 };
const expectTimes = (got, want, solver) => {
  expect(got).toHaveLength(want.length);
  want.forEach((time, i) => {
    expect(Math.abs(got[i] / time - 1), `event ${i}`).toBeLessThan(ERROR[solver]);
  });
};
const block = (mass) => ({
  bodies: { block: { mass, centre: [0.3, 1.1, 0], inertia: [0.01, 0.02, 0.025] } },
  joints: { slide: { type: 'prismatic', bodies: ['ground', 'block'], at: [0.3, 1.1, 0], axis: [0, -1, 0] } },
});

describe.each(solvers)('on %s', (solver) => {
  describe.each(['obstacle', 'end-stop'])('a ball that bounces on an %s', (type) => {
    const bounce = ({ mass, height, stiffness }, duration, sample) => {
      const floor =
        type === 'obstacle'
          ? { type, body: 'block', at: [0.3, 1.1, 0], direction: [0, -1, 0], gap: height, stiffness }
          : { type, joint: 'slide', max: height, stiffness };
      return run({ gravity: [0, -G, 0], ...block(mass), forces: { floor }, run: { duration, sample } }, solver);
    };

    it('touches and leaves when free fall and a harmonic swing say, at any sampling', async () => {
      const designs = fc.record({
        mass: fc.integer({ min: 2, max: 90 }).map((i) => i / 7),
        height: fc.integer({ min: 3, max: 99 }).map((i) => i / 53),
        stiffness: fc.integer({ min: 9, max: 20 }).map((i) => Math.exp(i)),
      });
      const property = fc.asyncProperty(designs, async (design) => {
        const { mass, height, stiffness } = design;
        const [fall, w] = [Math.sqrt((2 * height) / G), Math.sqrt(stiffness / mass)];
        const pressed = (Math.PI + 2 * Math.atan(1 / (w * fall))) / w;
        const period = 2 * fall + pressed;
        const [coarse, fine] = await Promise.all([0.37, 0.001].map((sample) => bounce(design, 5 * period, sample)));
        const want = [0, 1, 2, 3, 4].flatMap((n) => [n * period + fall, n * period + fall + pressed]);
        expectTimes(
          coarse.events.map(({ time }) => time),
          want,
          solver,
        );
        expect(coarse.events.slice(0, 2).map(({ source, kind }) => `${source} ${kind}`)).toEqual([
          'floor touch',
          'floor release',
        ]);
        expect(fine.events).toEqual(coarse.events);
      });
      await fc.assert(property, { seed: 13, numRuns: 8 });
    });
  });

  it('finds a touch that begins and ends within one step', async () => {
    // Thrown up at 3 m/s, the block would rise 0.1 mm past the ceiling.
    const parts = block(2);
    parts.joints.slide.speed = -3;
    const rise = 9 / (2 * G) - 1e-4;
    const forces = { ceiling: { type: 'end-stop', joint: 'slide', min: -rise, stiffness: 1e5 } };
    const { events } = await run({ gravity: [0, -G, 0], ...parts, forces, run: { duration: 3, sample: 1 } }, solver);
    expectTimes([events[0].time], [(3 - Math.sqrt(9 - 2 * G * rise)) / G], solver);
  });

  it('leaves alone a contact that rests unloaded', async () => {
    const forces = { stop: { type: 'end-stop', joint: 'slide', max: 0, stiffness: 1e8 } };
    const { events, accuracy } = await run(
      { gravity: [G, 0, 0], ...block(2), forces, run: { duration: 1, sample: 0.1 } },
      solver,
    );
    expect(events).toEqual([]);
    expect(accuracy.steps).toBeLessThan(100);
  });

  describe('a latch', () => {
    /** A sled that swings from rest pulls the latched block through a spring, with F = k·a·(1 − cos ωt). */
    const pulled = (limit, sample) => {
      const { bodies, joints } = block(3);
      return run(
        {
          bodies: { ...bodies, sled: { ...bodies.block, centre: [0.3, 0, 0] } },
          joints: { ...joints, rail: { ...joints.slide, bodies: ['ground', 'sled'], at: [0.3, 0, 0] } },
          forces: {
            swing: { type: 'motion', joint: 'rail', amplitude: 0.07, frequency: 0.9, phase: -Math.PI / 2 },
            spring: {
              type: 'spring',
              bodies: ['block', 'sled'],
              points: [
                [0.3, 1.1, 0],
                [0.3, 0, 0],
              ],
              stiffness: 5300,
            },
            catch: { type: 'latch', joint: 'slide', limit },
          },
          run: { duration: 0.7, sample },
        },
        solver,
      );
    };

    it.each([0.2, 0.001])('lets go at its set force, sampled every %f s', async (sample) => {
      const { events, channel, accuracy, warnings } = await pulled(410, sample);
      const [w, w0] = [2 * Math.PI * 0.9, Math.sqrt(5300 / 3)];
      const time = Math.acos(1 - 410 / (5300 * 0.07)) / w;
      expectTimes(
        events.map((event) => event.time),
        [time],
        solver,
      );
      expect(channel('catch.force').min / -410).toBeCloseTo(1, 6);
      expect(channel('catch.force').last).toBe(0);
      // From rest at that instant, the block is a driven oscillator.
      const gain = (0.07 * w0 ** 2) / (w0 ** 2 - w ** 2);
      const [steady, rate] = [(t) => 0.07 - gain * Math.cos(w * t), gain * w * Math.sin(w * time)];
      const end = steady(0.7) - steady(time) * Math.cos(w0 * (0.7 - time)) - (rate / w0) * Math.sin(w0 * (0.7 - time));
      expect(Math.abs(channel('slide.travel').last - end)).toBeLessThan(0.14 * ERROR[solver]);
      expect(accuracy.energyResidual).toBeLessThan(1e-4);
      expect(warnings).toEqual([]);
    });

    it('holds a load under its limit', async () => {
      const { events, channel } = await pulled(743, 0.01);
      expect(events).toEqual([]);
      expect(channel('catch.force').min).toBeCloseTo(-742, 2);
      expect(channel('slide.travel').max).toBeLessThan(1e-12);
    });

    it.each([0, 0.3])('lets go at once of a load that jumps past it at %f s, and never shows more', async (at) => {
      const load = {
        type: 'load-table',
        joint: 'slide',
        outside: 'zero',
        rows: [
          [at, 60],
          [9, 60],
        ],
      };
      const forces = { load, catch: { type: 'latch', joint: 'slide', limit: 50 } };
      const { events, channel } = await run({ ...block(3), forces, run: { duration: 1, sample: 0.1 } }, solver);
      expect(events).toEqual([{ time: at, source: 'catch', kind: 'release' }]);
      expect(channel('catch.force').min).toBeCloseTo(0, 9);
      expect(channel('slide.travel').last).toBeCloseTo(10 * (1 - at) ** 2, 6);
    });
  });

  it('stops a sliding block where and when Coulomb says', async () => {
    const parts = block(2);
    parts.joints.slide.speed = 1.7;
    const forces = { rub: { type: 'friction', joint: 'slide', coefficient: 0.31 } };
    const { channel } = await run({ gravity: [G, 0, 0], ...parts, forces, run: { duration: 1, sample: 0.1 } }, solver);
    expect(channel('slide.travel').last / (1.7 ** 2 / (2 * 0.31 * G))).toBeCloseTo(1, 8);
    expect(channel('rub.force').mean / (-2 * 1.7)).toBeCloseTo(1, 6);
  });
});

it('sweeps the time at which a shear pin breaks', async () => {
  const { summary } = await study('examples/shear-pin.yaml');
  expect(summary.metrics['pin.torque.peak'].value).toBeCloseTo(600, 3);
  const { description, rows } = await sweep('examples/shear-pin.yaml', { vary: ['pinTorque=200Nm:1000Nm:3'] });
  const column = description.columns.findIndex(({ name }) => name === 'pin.release.time');
  const times = [...rows()].map(({ values }) => values[column]);
  expect(times[1]).toBe(summary.events[0].time);
  expect(0.2 < times[0] && times[0] < times[1] && times[1] < times[2]).toBe(true);
});

describe.each(solvers)('at the edges, on %s', (solver) => {
  const ramp = {
    type: 'load-table',
    joint: 'slide',
    rows: [
      [0, 0],
      [1, 100],
    ],
  };
  const latch = (limit) => ({ type: 'latch', joint: 'slide', limit });

  it.each([1e-2, 1e-3, 1e-4])('finds a crank that grazes a wall by %s m in every turn', async (depth) => {
    const O = [0, 0, 0];
    const result = await run(
      {
        bodies: { arm: { mass: 2, centre: O, inertia: [0.1, 0.1, 0.1] } },
        joints: { hub: { type: 'revolute', bodies: ['ground', 'arm'], at: O, axis: [0, 0, 1] } },
        forces: {
          drive: { type: 'motion', joint: 'hub', speed: 50 },
          wall: { type: 'obstacle', body: 'arm', at: [1, 0, 0], direction: [0, 1, 0], gap: 1 - depth, stiffness: 1e6 },
        },
        run: { duration: 1, sample: 0.1 },
      },
      solver,
    );
    const touches = result.events.filter(({ kind }) => kind === 'touch').map(({ time }) => time);
    const want = Array.from({ length: 8 }, (_, k) => (Math.asin(1 - depth) + 2 * Math.PI * k) / 50);
    expectTimes(touches, want, solver);
    expect(Math.abs(result.channel('wall.force').max / 1e6 - depth)).toBeLessThan(1e-5);
  });

  it('shares a load between two latches, in whichever order they are listed', async () => {
    for (const latches of [
      { weak: latch(10), strong: latch(30) },
      { strong: latch(30), weak: latch(10) },
    ]) {
      const plan = { duration: 1, sample: 0.1 };
      const { events } = await run({ ...block(2), forces: { ...latches, ramp }, run: plan }, solver);
      expect(events.map(({ source }) => source)).toEqual(['weak', 'strong']);
      expectTimes(
        events.map(({ time }) => time),
        [0.2, 0.3],
        solver,
      );
    }
  });

  it('refuses a latch on a joint that is made to move', async () => {
    const forces = { pin: latch(10), drive: { type: 'motion', joint: 'slide', acceleration: 1 } };
    await expect(run({ ...block(2), forces, run: { duration: 1, sample: 0.1 } }, solver)).rejects.toThrow(
      /"pin": it holds joint "slide" still, but that has the motion "drive"/,
    );
  });
});
