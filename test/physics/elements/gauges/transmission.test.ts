import { expect, it } from 'vitest';
import { atRest, body, fourBar, fourBarPose, hinge, LINKS, off, slide, slope, Z } from '../../rest/support.js';
import { errorAgainst, run, solvers } from '../../support.js';

const gauge = (...joints) => ({ type: 'transmission', joints });
const turning = (joint) => ({ type: 'motion', joint, speed: 2 * Math.PI });
const { a, b, c, d } = LINKS;
const acute = (cosine) => Math.acos(Math.abs(cosine));

it.each(solvers)("gives a four-bar's angle by the law of cosines, and its ratio by geometry, on %s", async (solver) => {
  const result = await run(
    fourBar(1.1, { forces: { drive: turning('A'), path: gauge('A', 'D') }, run: { duration: 1, sample: 0.03 } }),
    solver,
  );
  const crank = (t) => 1.1 + 2 * Math.PI * t;
  const angle = (q) => acute((b * b + c * c - a * a - d * d + 2 * a * d * Math.cos(q)) / (2 * b * c));
  expect(errorAgainst(result, 'path.angle', (t) => angle(crank(t)))).toBeLessThan(1e-5);
  expect(errorAgainst(result, 'path.ratio', (t) => slope((q) => fourBarPose(q).rocker[2], crank(t)))).toBeLessThan(
    1e-5,
  );
  expect(off(result.channel('path.angle').min, Math.min(angle(0), angle(Math.PI)))).toBeLessThan(1e-4);
});

const [r, l] = [0.04, 0.13];
const x = Math.sqrt(l * l - r * r);
const sliderCrank = (forces) => ({
  bodies: { crank: body(1, [0, 0, 0]), rod: body(1, [x / 2, r / 2, 0]), ram: body(1, [x, 0, 0]) },
  joints: {
    main: hinge(['ground', 'crank'], [0, 0, 0]),
    pin: hinge(['crank', 'rod'], [0, r, 0]),
    wrist: hinge(['rod', 'ram'], [x, 0, 0]),
    guide: slide(['ground', 'ram'], [x, 0, 0], [1, 0, 0]),
  },
  forces,
});

it('gives at rest the advantage that the loads confirm', async () => {
  const found = await atRest(
    sliderCrank({
      hold: { type: 'motion', joint: 'main', position: -1.2 },
      load: { type: 'torque', joint: 'guide', value: 900 },
      path: gauge('main', 'guide'),
    }),
  );
  expect(off(found.value('path.advantage'), 900 / Math.abs(found.value('hold.torque')))).toBeLessThan(1e-9);
  expect(off(found.value('path.angle'), Math.acos((r * Math.cos(1.2)) / l))).toBeLessThan(1e-9);
});

it('takes a loose pin as tight', async () => {
  const play = { type: 'loose-pin', joint: 'pin', diameter: 0.01, clearance: 1e-6, stiffness: 1e9 };
  const found = await atRest(
    sliderCrank({ hold: { type: 'motion', joint: 'main' }, play, path: gauge('main', 'guide') }),
  );
  expect(off(found.value('path.ratio'), -r)).toBeLessThan(1e-9);
});

it('passes the dead centres of its input with finite values', async () => {
  const { channel, failure } = await run(
    { ...sliderCrank({ drive: turning('main'), path: gauge('guide', 'main') }), run: { duration: 1, sample: 0.25 } },
    'reference',
  );
  expect(failure).toBeUndefined();
  expect(channel('path.advantage').min).toBeLessThan(1e-5);
  expect(channel('path.ratio').max).toBeLessThanOrEqual(1e6);
  expect(channel('path.angle').min).toBeLessThan(1e-4);
});

it('refuses two joints that nothing ties', async () => {
  const parts = {
    bodies: { a: body(1, [0, 0, 0]), b: body(1, [1, 0, 0]) },
    joints: { A: hinge(['ground', 'a'], [0, 0, 0], Z), B: hinge(['ground', 'b'], [1, 0, 0], Z) },
    forces: { path: gauge('A', 'B') },
  };
  await expect(atRest(parts)).rejects.toThrow('with "A" held, "B" can still move');
});
