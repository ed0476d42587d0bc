// Designs drawn from the whole range of every parameter.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { coneCrusher } from '../../../src/mechanisms/cone-crusher/index.js';
import { parameterUnit } from '../../../src/mechanisms/parameters.js';
import { ModelError } from '../../../src/physics/errors.js';
import { findChannel } from '../../../src/physics/history.js';
import { parseQuantity } from '../../../src/units/index.js';
import { simulated, withDefaults } from '../drawn.js';
import { error, run } from './run.js';

function range(parameter) {
  if (parameter.options) return fc.constantFrom(...parameter.options);
  const [min, max] = [parameter.min, parameter.max].map((text) => parseQuantity(text, parameterUnit(parameter)));
  return parameter.integer ? fc.integer({ min, max }) : fc.nat(100).map((i) => min + ((max - min) * i) / 100);
}
const designs = fc
  .record(Object.fromEntries(simulated(coneCrusher).map(([k, p]) => [k, range(p)])))
  .map(withDefaults(coneCrusher));

async function forDesigns(scenario, analysis, numRuns, check) {
  let ran = 0;
  const property = fc.asyncProperty(designs, async (values) => {
    const chosen = { values, scenario, analysis };
    try {
      coneCrusher.build(chosen);
    } catch (refusal) {
      expect(refusal).toBeInstanceOf(ModelError);
      return;
    }
    const result = await run(chosen);
    expect(result.simulation.failure).toBeUndefined();
    expect(result.simulation.accuracy.energyResidual).toBeLessThan(0.001);
    expect(Object.values(result.metrics).every(Number.isFinite)).toBe(true);
    expect(coneCrusher.diagram(values)).not.toMatch(/NaN/);
    check(values, result.metrics, result.simulation.history);
    ran++;
  });
  await fc.assert(property, { seed: 7, numRuns, endOnFailure: true });
  expect(ran).toBeGreaterThan(numRuns / 3);
}

const travel = (v, angle) =>
  2 * Math.sin(v.tiltAngle) * (v.pivotHeight * Math.cos(angle) + (v.headDiameter / 2) * Math.sin(angle));

it('strokes as the geometry says, and shakes with its net unbalance', () =>
  forDesigns('idle', 'kinematic', 15, (v, metrics) => {
    expect(error(metrics.stroke, travel(v, v.apexAngle / 2))).toBeLessThan(1e-4);
    const unbalance = Math.abs(v.headMass * v.headCentreDepth * Math.sin(v.tiltAngle) - v.counterweight);
    expect(metrics['force.shaking'] / v.eccentricSpeed ** 2).toBeCloseTo(unbalance, 2);
  }));

it("needs the drive's work that virtual work gives for its sectors' forces", () =>
  forDesigns('crushing', 'kinematic', 5, (v, metrics, history) => {
    const volume = v.chamberSection * Math.PI * v.chamberDiameter * v.crushedShare * v.packing;
    const total = (v.loadFactor * (v.rockStrength ** 2 / v.rockModulus) * volume) / travel(v, v.apexAngle / 2);
    expect(error(metrics['force.sector'], total / v.sectors)).toBeLessThan(0.001);
    // The rim's reach along the push, with the closed side at φ. Half of the ring closes, squeezed by the mean of it.
    const reach = (φ) => {
      const lean =
        Math.cos(v.tiltAngle) * Math.sin(v.forceAngle) - Math.sin(v.tiltAngle) * Math.cos(v.forceAngle) * Math.cos(φ);
      return -v.pivotHeight * lean + (v.headDiameter / 2) * Math.sqrt(1 - lean ** 2);
    };
    const mean = Array.from({ length: 90 }, (_, i) => reach((Math.PI * (i + 0.5)) / 90)).reduce((a, b) => a + b) / 90;
    const squeeze = (mean - reach(Math.PI)) / (reach(0) - reach(Math.PI));
    expect(error(metrics['force.verticalMean'], (total / 2) * squeeze * Math.sin(v.forceAngle))).toBeLessThan(0.01);
    const bushes = findChannel(history, 'bushFriction.loss').last + findChannel(history, 'spindleFriction.loss').last;
    // A heavy head may still be gathering spin.
    const spin = findChannel(history, 'energy.kinetic');
    const work =
      (metrics['power.mean'] - findChannel(history, 'rock.rubbing').mean) * history.period -
      bushes -
      (spin.last - spin.first);
    expect(error(work, (total * travel(v, v.forceAngle)) / 2)).toBeLessThan(0.005);
  }));

it('starts, or says why not', { tags: 'long' }, () =>
  forDesigns('start', 'dynamic', 5, (v, metrics) => {
    const quickest = (v.driveInertia * 0.98 * v.eccentricSpeed ** 2) / v.motorPower / 4;
    expect(metrics['start.time'] ?? 60).toBeGreaterThan(Math.min(quickest, 59));
  }),
);

it('screws the bowl up with the torque of an inclined plane', () =>
  forDesigns('adjust', 'dynamic', 15, (v, metrics) => {
    const helix = Math.atan(v.threadLead / (Math.PI * v.threadDiameter));
    const arm = (v.threadDiameter / 2) * Math.tan(helix + Math.atan(v.threadFriction / Math.cos(v.threadFlankAngle)));
    const torque = (v.adjustMass * 9.81 * arm) / (1 - (2 * v.railFriction * arm) / v.railDiameter);
    expect(error(metrics['adjust.torque'], torque)).toBeLessThan(1e-4);
    expect(error(metrics['adjust.pinionTorque'], (torque * v.pinionTeeth) / v.ringTeeth)).toBeLessThan(1e-4);
  }));
