import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { hammerRotor } from '../../../bench/models.js';
import { StraightCode } from '../../../src/physics/constraints/algebra/straight-code.js';
import { WORTH_UNROLLING } from '../../../src/physics/constraints/algebra/unrolled.js';
import { Dynamics } from '../../../src/physics/dynamics.js';
import { simulate } from '../../../src/physics/simulate.js';
import { model, readCase, run, solvers } from '../support.js';
import { rotation, transformed } from '../transform.js';

const hubsOf = (parts) => Dynamics.of(model(parts)).system.matrix.hubs?.bodies.length ?? 0;
const hinge = (bodies, at, axis, more) => ({ type: 'revolute', bodies, at, axis, ...more });
const many = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, i) => entry(i)));

/** `count` like links between two bodies, or from one. Together they weigh what one would alone. */
function frame(count, { axis, joinsBeam = false, twoBearings = false }) {
  const link = { mass: 2.1 / count, centre: [0.33, -0.2, 0.04], inertia: [0.03, 0.02, 0.04].map((I) => I / count) };
  return {
    gravity: [0.7, -9.81, 0.4],
    bodies: {
      arm: { mass: 3.1, centre: [0.1, 0.03, 0], inertia: [0.05, 0.07, 0.09] },
      ...(joinsBeam && { beam: { mass: 1.2, centre: [0.5, -0.45, 0.1], inertia: [0.02, 0.03, 0.04] } }),
      ...many(count, (i) => [`link${i}`, link]),
    },
    joints: {
      main: hinge(['ground', 'arm'], [0, 0, 0], [0, 0, 1], { speed: 2.3 }),
      ...(twoBearings && { far: hinge(['ground', 'arm'], [0, 0, 0.3], [0, 0, 1]) }),
      ...many(count, (i) => [`top${i}`, hinge(['arm', `link${i}`], [0.3, 0, 0], axis)]),
      ...many(joinsBeam ? count : 0, (i) => [`foot${i}`, hinge([`link${i}`, 'beam'], [0.36, -0.4, 0], axis)]),
    },
    run: { duration: 0.5, sample: 0.05 },
  };
}

describe.each(solvers)('many joints on one body, on %s', (solver) => {
  it.each([
    ['in a plane', { axis: [0, 0, 1] }, 1],
    ['in space', { axis: [0.3, 0.1, 1] }, 1],
    ['on two bearings', { axis: [0.3, 0.1, 1], twoBearings: true }, 1],
    ['redundantly between two bodies', { axis: [0.3, 0.1, 1], joinsBeam: true }, 2],
  ])('move as one link of their whole weight does, %s', async (_, shape, hubs) => {
    const count = 24;
    expect(hubsOf(frame(count, shape))).toBe(hubs);
    const [one, all] = [await run(frame(1, shape), solver), await run(frame(count, shape), solver)];
    for (const [name, share] of [
      ['main.angle', 1],
      ['main.fz', 1],
      ['top0.force', count],
    ]) {
      const misses = one.values(name).map((value, row) => Math.abs(share * all.values(name)[row] - value));
      expect(Math.max(...misses) / Math.max(...one.values(name).map(Math.abs))).toBeLessThan(
        solver === 'rapier' ? 1e-4 : 1e-6,
      );
    }
  });
});

it('balances every hammer of a rotor, and stores only as much as the rotor has joints', async () => {
  const stored = (joints) => Dynamics.of(hammerRotor(joints)).system.matrix.entries.length;
  expect(stored(200)).toBe(10 * stored(20));
  const property = fc.asyncProperty(fc.integer({ min: 12, max: 40 }), async (joints) => {
    const rotor = { ...hammerRotor(joints), run: { duration: 0.02, sample: 0.01 } };
    const { accuracy } = await simulate(rotor, { solver: 'reference', balance: true });
    expect(Math.max(accuracy.imbalance, accuracy.energyResidual)).toBeLessThan(1e-7);
  });
  await fc.assert(property, { seed: 2, numRuns: 3 });
});

describe('loops that are written out', () => {
  /** Runs it until its rows have been factored often enough, and once more. */
  async function beforeAndAfter(parts) {
    const compile = vi.spyOn(StraightCode.prototype, 'compile');
    const short = { ...parts, run: { duration: 0.3, sample: 0.01 } };
    const before = await run(short, 'reference');
    expect(compile).not.toHaveBeenCalled();
    await run({ ...parts, run: { duration: 0.3, sample: 0.25 / WORTH_UNROLLING } }, 'reference', { keepRows: false });
    const after = await run(short, 'reference');
    expect(compile).toHaveBeenCalled();
    compile.mockRestore();
    return [before.history, after.history];
  }

  it.each([
    ['planar', readCase('slider-crank').parts],
    ['tilted', transformed(readCase('four-bar').parts, rotation(0.3, 1.1, -0.7), [1, 2, 3]).parts],
    ['spatial', readCase('gyrating-cone').parts],
    ['redundant', frame(2, { axis: [0.3, 0.1, 1], joinsBeam: true, twoBearings: true })],
  ])('give a %s mechanism the same bits', async (_, parts) => {
    const [before, after] = await beforeAndAfter(parts);
    // Only the sign of a zero may differ.
    expect(JSON.stringify(after)).toBe(JSON.stringify(before));
  });

  it('stay loops where code may not be made', async () => {
    const compile = vi.spyOn(StraightCode.prototype, 'compile').mockImplementation(() => {
      throw new EvalError('Refused');
    });
    const parts = { ...readCase('double-four-bar').parts, run: { duration: 0.1, sample: 0.05 / WORTH_UNROLLING } };
    expect((await run(parts, 'reference', { keepRows: false })).accuracy.energyResidual).toBeLessThan(1e-6);
    expect(compile).toHaveBeenCalledOnce();
    compile.mockRestore();
  });
});
