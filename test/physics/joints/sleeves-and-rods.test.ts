import { describe, expect, it } from 'vitest';
import { ball, expectNear, hinge, study } from '../../faults/support.js';
import { ACCURACY, errorAgainst, run, solvers } from '../support.js';
import { rotation, transformed } from '../transform.js';

const G = 9.81;
const O = [0, 0, 0];

describe.each(solvers)('on %s', (solver) => {
  const tolerance = ACCURACY[solver];

  it('a sleeve starts at both its speeds, and takes an element on each coordinate', async () => {
    const result = await run(
      {
        gravity: [0, -G, 0],
        bodies: { collar: ball(3, O, 0.02) },
        joints: {
          C: { type: 'cylindrical', bodies: ['ground', 'collar'], at: O, axis: [0, -3, 4], speed: 7, travelSpeed: 0.4 },
        },
        forces: {
          twist: { type: 'torque', joint: 'C.angle', value: 0.5 },
          rub: { type: 'friction', joint: 'C.travel', coefficient: 0.2 },
        },
        run: { duration: 1, sample: 0.01 },
      },
      solver,
    );
    expect(errorAgainst(result, 'C.angle', (t) => 7 * t + 12.5 * t * t)).toBeLessThan(tolerance);
    expect(errorAgainst(result, 'C.travel.speed', (t) => 0.4 + G * (0.6 - 0.2 * 0.8) * t)).toBeLessThan(tolerance);
    expectNear(result.channel('C.force').max, 3 * G * 0.8, 1e-7);
  });

  it('a Scotch yoke follows its crank, and its slot carries the inertia of the yoke', async () => {
    const [r, w, m] = [0.07, 31, 2.3];
    const parts = {
      bodies: { crank: ball(1, O, 0.01), yoke: ball(m, [r, 0, 0], 0.01) },
      joints: {
        shaft: hinge(['ground', 'crank'], O),
        pin: { type: 'slot', bodies: ['yoke', 'crank'], at: [r, 0, 0], axis: [0, 0, 1], direction: [0, 2, 0] },
        way: { type: 'prismatic', bodies: ['ground', 'yoke'], at: [r, 0, 0], axis: [1, 0, 0] },
      },
      forces: { drive: { type: 'motion', joint: 'shaft', speed: w } },
      run: { duration: 0.3, sample: 0.002 },
    };
    for (const each of [parts, transformed(parts, rotation(0.4, 1.1, -0.7), [3, -2, 1]).parts]) {
      const result = await run(each, solver, { balance: true });
      expect(errorAgainst(result, 'way.travel', (t) => r * (Math.cos(w * t) - 1))).toBeLessThan(tolerance);
      expect(errorAgainst(result, 'pin.travel', (t) => r * Math.sin(w * t))).toBeLessThan(tolerance);
      expect(errorAgainst(result, 'pin.force', (t) => m * r * w * w * Math.abs(Math.cos(w * t)))).toBeLessThan(
        tolerance,
      );
      expect(result.accuracy.imbalance).toBeLessThan(1e-7);
    }
  });

  it('a puck spins down a slope as if it were not spinning', async () => {
    const result = await run(
      {
        gravity: [0, -G, 0],
        bodies: { puck: ball(2, O, 0.02) },
        joints: { face: { type: 'planar', bodies: ['ground', 'puck'], at: O, axis: [0, 4, 3], speed: 9 } },
        markers: { middle: { body: 'puck', at: O } },
        run: { duration: 1, sample: 0.01 },
      },
      solver,
    );
    expect(errorAgainst(result, 'middle.y', (t) => -0.5 * G * 0.36 * t * t)).toBeLessThan(tolerance);
    expect(errorAgainst(result, 'face.angle', (t) => 9 * t)).toBeLessThan(tolerance);
    expect(errorAgainst(result, 'face.force', () => 2 * G * 0.8)).toBeLessThan(tolerance);
  });

  it('a massless rod has the tension that its bob has fallen for', async () => {
    const end = [0.3, 0, 0.4];
    const result = await run(
      {
        gravity: [0, -G, 0],
        bodies: { bob: ball(2, end, 0.02) },
        joints: { R: { type: 'distance', bodies: ['ground', 'bob'], points: [O, end] } },
        markers: { bob: { body: 'bob', at: end } },
        run: { duration: 2, sample: 0.01 },
      },
      solver,
      { balance: true },
    );
    const y = result.values('bob.y');
    for (const channel of ['R.tension', 'R.force'])
      expect(errorAgainst(result, channel, (_, row) => (-3 * 2 * G * y[row]) / 0.5)).toBeLessThan(tolerance);
    expect(result.accuracy.imbalance).toBeLessThan(1e-9);
  });

  describe('a slender rod', () => {
    const [m, L, lean] = [1.7, 0.9, 0.6];
    const J = (m * L * L) / 12;
    const rod = (own, digits = 15) => {
      const [x, y] = [Math.sin(lean), -Math.cos(lean)];
      const inertia = [J + (own - J) * x * x, J + (own - J) * y * y, J, (own - J) * x * y, 0, 0];
      return {
        mass: m,
        centre: [(x * L) / 2, (y * L) / 2, 0],
        inertia: inertia.map((value) => Number(value.toPrecision(digits))),
      };
    };

    it.each([
      ['none', 0, 15],
      ['1e-12', 1e-12, 15],
      ['3e-8 of the rest', 3e-8 * J, 15],
      ['none, to five digits', 0, 5],
    ])('keeps its cone on a ball joint, with %s about itself', async (_, own, digits) => {
      const speed = Math.sqrt((3 * G) / (2 * L * Math.cos(lean)));
      const tip = [L * Math.sin(lean), -L * Math.cos(lean), 0];
      // A light post only sets it going.
      const result = await run(
        {
          gravity: [0, -G, 0],
          bodies: { post: ball(1e-3, O, 1e-6), rod: rod(own, digits) },
          joints: {
            swivel: hinge(['ground', 'post'], O, { axis: [0, 1, 0], speed }),
            ball: { type: 'spherical', bodies: ['post', 'rod'], at: O },
          },
          markers: { tip: { body: 'rod', at: tip } },
          run: { duration: 2, sample: 0.02 },
        },
        solver,
      );
      expect(result.failure).toBeUndefined();
      expect(errorAgainst(result, 'tip.x', (t) => tip[0] * Math.cos(speed * t))).toBeLessThan(3 * tolerance);
      expectNear(result.channel('ball.force').max, m * Math.hypot(G, (speed ** 2 * tip[0]) / 2), 3 * tolerance);
    });

    it('loads a governor with the couple of its centrifugal forces', async () => {
      const result = await run(
        {
          bodies: { rod: rod(0) },
          joints: { hub: hinge(['ground', 'rod'], O, { axis: [0, 1, 0] }) },
          forces: { drive: { type: 'motion', joint: 'hub', speed: 12 } },
          run: { duration: 0.3, sample: 0.01 },
        },
        solver,
      );
      expectNear(result.channel('hub.mz').first, (-m * L * L * 144 * Math.sin(lean) * Math.cos(lean)) / 3, 1e-6);
    });

    it('stops by name once something spins it', async () => {
      const { summary } = await study(
        {
          bodies: { spindle: { mass: 1, centre: O, inertia: [J, J, 0] } },
          joints: { A: hinge(['ground', 'spindle'], O) },
          forces: { motor: { type: 'torque', joint: 'A', value: 2 } },
          run: { duration: 1, sample: 0.01 },
        },
        { solver },
      );
      expect(summary.failure.message).toMatch(/"spindle" is made to spin about its own axis, but has no inertia/);
    });
  });
});

it.each([
  [{ type: 'slot', at: O, axis: [0, 0, 1], direction: [1, 0, 1] }, /right angles/],
  [{ type: 'distance', points: [O, O] }, /ends coincide/],
])('refuses %j', async (joint, message) => {
  const parts = {
    bodies: { a: ball(1, O, 1) },
    joints: { J: { bodies: ['ground', 'a'], ...joint } },
    run: { duration: 1, sample: 0.1 },
  };
  await expect(run(parts, 'reference')).rejects.toThrow(message);
});
