import fc from 'fast-check';
import { expect, it } from 'vitest';
import { elasticRotor, ROTOR } from '../../../bench/models.js';
import { findChannel } from '../../../src/physics/history.js';
import { simulate } from '../../../src/physics/simulate.js';
import { errorAgainst, readCase, run } from '../support.js';

const O = [0, 0, 0];
/** The worst miss of a channel from `from` on, as a share of the largest expected value. */
function missAfter(history, name, from, expected) {
  const rows = [...history.time.keys()].filter((row) => history.time[row] >= from);
  const [got, want] = [findChannel(history, name).values, rows.map((row) => expected(history.time[row], row))];
  return Math.max(...rows.map((row, k) => Math.abs(got[row] - want[k]))) / Math.max(...want.map(Math.abs));
}

function jeffcott({ m, e, k, c, w }, plan) {
  return {
    bodies: { rotor: { mass: m, centre: [e, 0, 0], inertia: [0.03, 0.03, 0.05] } },
    joints: { face: { type: 'planar', bodies: ['ground', 'rotor'], at: O, axis: [0, 0, 1] } },
    forces: {
      drive: { type: 'motion', joint: 'face', speed: w },
      bearing: { type: 'bushing', bodies: ['ground', 'rotor'], at: O, stiffness: [k, k, k], damping: [c, c, c] },
    },
    run: plan,
  };
}

it('whirls a rotor as Jeffcott says, in steps that no stiffness shortens', async () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const property = fc.asyncProperty(between(10, 13), between(0.1, 3), between(50, 400), async (exponent, zeta, w) => {
    const [m, e, k] = [8.3, 7e-4, 10 ** exponent];
    const c = 2 * zeta * Math.sqrt(k * m);
    const { history, accuracy } = await run(
      jeffcott({ m, e, k, c, w }, { duration: 0.3, sample: 0.0017 }),
      'reference',
    );
    const size = (m * e * w * w * Math.hypot(k, c * w)) / Math.hypot(k - m * w * w, c * w);
    const lag = Math.atan2(c * w, k - m * w * w) - Math.atan2(c * w, k);
    expect(missAfter(history, 'bearing.fx', 0.02, (t) => -size * Math.cos(w * t - lag))).toBeLessThan(1e-4);
    // Explicit steps follow the start's ringing, and do not come back.
    expect(accuracy.steps - accuracy.stiffSteps).toBeLessThan(300);
    expect(accuracy.stiffSteps).toBeLessThan(1000);
  });
  await fc.assert(property, { seed: 3, numRuns: 12 });
});

it("shares a rotor's weight and unbalance between stiff bearings by the lever rule", async () => {
  const { mass, housing, eccentricity, speed, bearings } = ROTOR;
  const model = { ...elasticRotor(1e11), run: { duration: 0.15, sample: 0.0007 } };
  const { history, accuracy } = await simulate(model, { solver: 'reference' });
  const share = bearings[1] / (bearings[1] - bearings[0]);
  const load = (t) => share * ((mass + housing) * 9.81 - mass * eccentricity * speed ** 2 * Math.sin(speed * t));
  expect(missAfter(history, 'bearing1.fy', 0.08, load)).toBeLessThan(1e-4);
  expect(accuracy.stiffSteps).toBeGreaterThan(0);
  expect(accuracy.energyResidual).toBeLessThan(1e-5);
});

it("gives a linkage with a stiff pin the rigid one's loads, at any sampling", async () => {
  const { parts } = readCase('four-bar');
  const plan = { duration: 0.4, sample: 0.002 };
  const { B, ...others } = Object.fromEntries(
    Object.entries(parts.joints).map(([name, { speed: _, ...joint }]) => [name, joint]),
  );
  const rigid = await run({ ...parts, joints: { ...others, B }, run: plan }, 'reference');
  const pin = { type: 'bushing', bodies: B.bodies, at: B.at, stiffness: [1e11, 1e11, 1e11], damping: [6e4, 6e4, 6e4] };
  const elastic = { ...parts, joints: others, forces: { ...parts.forces, pin } };
  const [fine, coarse] = [
    await run({ ...elastic, run: plan }, 'reference'),
    await run({ ...elastic, run: { ...plan, sample: 0.13 } }, 'reference'),
  ];
  for (const axis of 'xy')
    expect(
      missAfter(fine.history, `pin.f${axis}`, 0.01, (_, row) => rigid.channel(`B.f${axis}`).values[row]),
    ).toBeLessThan(1e-4);
  expect(fine.accuracy.steps).toBeLessThan(1500);
  expect(coarse.accuracy.steps).toBe(fine.accuracy.steps);
  expect(coarse.channel('pin.force').mean).toBe(fine.channel('pin.force').mean);
});

it('keeps a fast vibration that nothing damps, however small it is beside the motion', async () => {
  const [m, k, w] = [8.3, 1e10, 300];
  const rate = Math.sqrt(k / m);
  const parts = { ...jeffcott({ m, e: 0, k, c: 0, w }, { duration: 0.02, sample: 0.00013 }), gravity: [0, -9.81, 0] };
  const result = await run(parts, 'reference');
  // Over 110 swings. A step that damped it would miss by half.
  expect(errorAgainst(result, 'bearing.fy', (t) => m * 9.81 * (1 - Math.cos(rate * t)))).toBeLessThan(5e-3);
});

it("keeps Rapier's steps from ringing a stiff bearing", async () => {
  const [m, e, k, w] = [8.3, 7e-5, 1e11, 300];
  const parts = jeffcott({ m, e, k, c: 0.2 * Math.sqrt(k * m), w }, { duration: 0.03, sample: 0.0001 });
  const { history } = await run(parts, 'rapier');
  expect(missAfter(history, 'bearing.force', 0.005, () => m * e * w * w)).toBeLessThan(5e-3);
});
