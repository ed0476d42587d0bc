// Designs drawn from the whole range of every parameter.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parameterUnit } from '../../../src/mechanisms/parameters.js';
import { pressureScreen } from '../../../src/mechanisms/pressure-screen/index.js';
import { ModelError } from '../../../src/physics/errors.js';
import { parseQuantity } from '../../../src/units/index.js';
import { simulated, withDefaults } from '../drawn.js';
import { BEARINGS, beamLoads, error, run } from './run.js';

const entries = simulated(pressureScreen);
const designs = fc
  .array(fc.noBias(fc.nat(100)), { minLength: entries.length, maxLength: entries.length })
  .map((shares) => {
    const values = Object.fromEntries(
      entries.map(([name, p], i) => {
        const [min, max] = [p.min, p.max].map((text) => parseQuantity(text, parameterUnit(p)));
        const value = min + ((max - min) * shares[i]) / 100;
        return [name, p.integer ? Math.round(value) : value];
      }),
    );
    // A rated speed drawn at random suits almost no motor.
    const motorPoles = 2 * Math.ceil(values.motorPoles / 2);
    return { ...values, motorPoles, motorSpeed: (0.98 * 4 * Math.PI * values.supplyFrequency) / motorPoles };
  })
  .map(withDefaults(pressureScreen));

async function forDesigns(scenario, analysis, numRuns, check) {
  let ran = 0;
  const property = fc.asyncProperty(designs, async (values) => {
    const chosen = { values, scenario, analysis };
    try {
      pressureScreen.build(chosen);
    } catch (refusal) {
      expect(refusal).toBeInstanceOf(ModelError);
      return;
    }
    const { simulation, metrics } = await run(chosen, 'reference');
    expect(simulation.failure).toBeUndefined();
    expect(simulation.accuracy.energyResidual).toBeLessThan(0.001);
    expect(Object.values(metrics).every(Number.isFinite)).toBe(true);
    expect(pressureScreen.diagram(values)).not.toMatch(/NaN/);
    check(values, metrics);
    ran++;
  });
  await fc.assert(property, { seed: 11, numRuns, endOnFailure: true });
  expect(ran).toBeGreaterThan(numRuns / 3);
}

it.each(['kinematic', 'dynamic'])('loads its bearings as beam statics says (%s)', (analysis) =>
  forDesigns('running', analysis, 12, (v, metrics) => {
    const expected = beamLoads(v, metrics['belt.shaftLoad'], metrics['speed.mean']);
    for (const [i, name] of BEARINGS.entries()) {
      expect(Math.abs(metrics[name] - expected[i]) / expected[i | 1], name).toBeLessThan(0.002);
    }
    expect(
      error(metrics['bearing.B.axial'], 9.81 * v.rotorMass + (v.pressure * Math.PI * v.sealDiameter ** 2) / 4),
    ).toBeLessThan(1e-4);
    const [C, step] = [metrics['belt.centres'], Math.abs(v.shaftPulley - v.motorPulley)];
    const length =
      Math.sqrt(4 * C * C - step * step) +
      (Math.PI / 2) * (v.shaftPulley + v.motorPulley) +
      step * Math.asin(step / (2 * C));
    expect(length).toBeCloseTo(v.beltLength, 9);
  }),
);

it.each(['start', 'jam'])('never passes more than the slip torque in a %s', (scenario) =>
  forDesigns(scenario, 'dynamic', 4, (_, metrics) => {
    expect(metrics['belt.torque'] / metrics['belt.slipTorque']).toBeLessThan(1.001);
    expect(metrics['belt.slack']).toBeGreaterThan(0);
  }),
);
