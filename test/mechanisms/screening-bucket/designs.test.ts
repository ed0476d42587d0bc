import fc from 'fast-check';
import { expect, it } from 'vitest';
import { CHAINS } from '../../../src/geometry/chain-layout.js';
import { parseParameter } from '../../../src/mechanisms/parameters.js';
import { screeningBucket } from '../../../src/mechanisms/screening-bucket/index.js';
import { ModelError } from '../../../src/physics/errors.js';
import { findChannel } from '../../../src/physics/history.js';
import { simulate } from '../../../src/physics/simulate.js';
import { design, error } from './run.js';

/** The upper shaft, level and at rest, under the hand method's loads: all along x, with weight along y. */
async function handCase(disc, gravity) {
  const model = screeningBucket.build(design({}, 'jam'));
  const push = (name, z, force) => ({ type: 'force', name, body: 'upper', at: [0, 0, z], value: [force, 0, 0] });
  const { history } = await simulate(
    {
      ...model,
      gravity: [0, -gravity, 0],
      bodies: model.bodies.filter(({ name }) => name === 'upper'),
      joints: [{ ...model.joints.find(({ name }) => name === 'upper'), speed: 0 }],
      forces: [
        ...model.forces.filter(({ type, joint }) => type.startsWith('shaft') && joint === 'upper'),
        push('a', -0.069, 4145),
        push('b', 0.978, 4145),
        push('stone', disc, 7200),
      ],
      run: { duration: 0.01, sample: 0.01 },
    },
    { solver: 'reference' },
  );
  return (name) => findChannel(history, `upper.${name}`).last;
}

it("loads its bearings and shaft as statics says under the hand method's forces", async () => {
  const [middle, first, heavy] = [await handCase(0.4545, 0), await handCase(0.0945, 0), await handCase(0.4545, 9.81)];
  expect(middle('bearing.A.radial')).toBeCloseTo(7745, 0);
  expect(middle('middle.bending')).toBeCloseTo(1350, 0);
  expect(first('bearing.A.radial')).toBeCloseTo(10_596, 0);
  expect(first('bearing.B.radial')).toBeCloseTo(4894, 0);
  // The hand figure leaves out two sprockets at each end, and half of their chains.
  const sprockets = 2 * 7850 * Math.PI * 0.086395 ** 2 * 0.025 + 35 * 0.03175 * 3.6;
  expect(error(heavy('bearing.A.fy') - 9.81 * sprockets, 1891)).toBeLessThan(0.003);
});

it.each([
  [{ links: 28 }, /links = 28.*sprockets overlap.*30 links at 206.4 mm/],
  [{ motorLinks: 20 }, /motorLinks = 20.*30 links/],
  [{ discDiameter: '400 mm' }, /discs strike.*32 links/],
  [{ jamDisc: 20 }, /jamDisc is 20.*1 to 19/],
  [{ ratedTorque: '600 N·m' }, /lossless motor/],
])('refuses %o', (set, message) => expect(() => screeningBucket.build(design(set, 'jam'))).toThrow(message));

function anywhere([name, { options, min, max, integer }]) {
  if (options) return [name, fc.constantFrom(...options)];
  const [low, high] = [min, max].map((limit) => parseParameter(screeningBucket, name, limit)[1]);
  return [name, integer ? fc.integer({ min: low, max: high }) : fc.nat(100).map((i) => low + ((high - low) * i) / 100)];
}

it('meets a jam with its energy balanced and its limiters in force, or is refused, over the whole range', async () => {
  let ran = 0;
  const designs = fc.record(Object.fromEntries(Object.entries(screeningBucket.parameters).map(anywhere)));
  const property = fc.asyncProperty(designs, async (values) => {
    const chosen = { values, scenario: 'jam', analysis: 'dynamic' };
    let model: ReturnType<typeof screeningBucket.build>;
    try {
      model = screeningBucket.build(chosen);
    } catch (refusal) {
      expect(refusal).toBeInstanceOf(ModelError);
      return;
    }
    const simulation = await simulate({ ...model, run: { ...model.run, duration: 0.13 } }, { solver: 'reference' });
    const { metrics } = screeningBucket.measure(chosen, simulation);
    expect(simulation.failure).toBeUndefined();
    expect(simulation.accuracy.energyResidual).toBeLessThan(0.001);
    expect(Object.values(metrics).every(Number.isFinite)).toBe(true);
    expect(findChannel(simulation.history, 'limiterA.torque').max).toBeLessThanOrEqual(values.limiterTorque);
    expect(metrics['chain.pitchDiameter'] * Math.sin(Math.PI / values.teeth)).toBeCloseTo(
      CHAINS[values.chain].pitch,
      9,
    );
    expect(screeningBucket.diagram(values)).not.toMatch(/NaN/);
    ran++;
  });
  await fc.assert(property, { seed: 17, numRuns: 30, endOnFailure: true });
  expect(ran).toBeGreaterThanOrEqual(5);
});
