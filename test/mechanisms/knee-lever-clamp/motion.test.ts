import fc from 'fast-check';
import { expect, it } from 'vitest';
import { run } from '../../../src/index.js';
import { parameters } from '../../../src/mechanisms/knee-lever-clamp/parameters.js';
import { displayUnit, parameterUnit } from '../../../src/mechanisms/parameters.js';
import { ModelError } from '../../../src/physics/errors.js';
import { findChannel } from '../../../src/physics/history.js';
import { convert, parseQuantity } from '../../../src/units/index.js';
import { DEGREE, kinematic } from './run.js';

const ideal = { pinFriction: 0, gravity: '0 m/s^2' };

it('needs 2F·tan α without friction or weight', async () => {
  const { metrics, channel } = await kinematic(ideal);
  expect(metrics.stroke * 1000).toBeCloseTo(15.04, 2);
  expect(metrics['ratio.clamped']).toBeCloseTo(5.1, 2);
  expect(channel('thrust.force').values[180] / 1000).toBeCloseTo(15.69, 2);
});

it('needs about 23 kN with pin friction, as the friction circles say, and warns', async () => {
  const { metrics, warnings } = await kinematic({ gravity: '0 m/s^2' });
  const expected = 160e3 * Math.tan(5.6 * DEGREE + Math.asin((0.15 * 24) / 78));
  expect(metrics['force.screw'] / expected).toBeCloseTo(1, 2);
  expect(metrics['force.endPin'] / 80e3).toBeCloseTo(1 / Math.cos(8.245 * DEGREE), 2);
  // The parts slow down as the force peaks, which takes 0.2% off it.
  expect(warnings.join()).toMatch(/23\.1 kN, more than the 18 kN/);
});

it.each(['80 kN', '400 kN'])(
  'holds %s with one steady force on the screw, whatever the rounding',
  async (clampForce) => {
    const { history } = await run('knee-lever-clamp', {
      analysis: 'kinematic',
      set: { clampForce, gravity: '0 m/s^2' },
    });
    const [thrust, speed, part] = ['thrust.force', 'thrustBearing.speed', 'workpiece.force'].map((name) =>
      findChannel(history, name),
    );
    const held = thrust.values.filter(
      (_, row) => Math.abs(speed.values[row]) < 1e-9 && part.values[row] > part.max / 2,
    );
    expect(held.length).toBeGreaterThan(100);
    // A row may fall on the very end of a move.
    for (const force of held.slice(1, -1)) expect(force / (2 * part.max * Math.tan(5.6 * DEGREE))).toBeCloseTo(1, 6);
  },
);

it.each([0, -3])('stays finite at %d°, and warns of the dead centre', async (angle) => {
  const { metrics, warnings } = await kinematic({ clampedAngle: `${angle} deg` });
  expect(Object.values(metrics).every(Number.isFinite)).toBe(true);
  expect('ratio.clamped' in metrics).toBe(angle !== 0);
  expect(metrics['force.peak'] / (80e3 + 2e8 * 0.156 * (1 - Math.cos(angle * DEGREE)))).toBeCloseTo(1, 3);
  expect(warnings.join()).toMatch(/dead centre, where the force ratio is unbounded/);
});

it.each([
  [{ clampedAngle: '28 deg' }, /never opens/],
  [{ linkLength: '40 mm', kneePinDiameter: '90 mm' }, /pins overlap/],
  [{ motorDistance: '50 mm' }, /runs into the motor/],
  [{ openAngle: '6 deg' }, /never lets go/],
])('refuses %o', (set, message) => expect(kinematic(set)).rejects.toThrow(message));

it('follows geometry and virtual work over the whole range, or refuses the design', async () => {
  const anyValue = (p) => {
    const [min, max] = [p.min, p.max].map((text) => parseQuantity(text, parameterUnit(p)));
    const unit = displayUnit(p);
    return fc
      .integer({ min: 1, max: 999 })
      .map((i) => `${convert(min + (i / 1000) * (max - min), unit)} ${unit === '1' ? '' : unit}`);
  };
  const designs = fc.record(Object.fromEntries(Object.entries(parameters).map(([name, p]) => [name, anyValue(p)])));
  let ran = 0;
  for (const set of fc.sample(designs, { seed: 5, numRuns: 20, unbiased: true })) {
    const result = await kinematic({ ...set, pinClearance: '0 mm', ...(ran % 2 ? ideal : {}) }).catch((error) => error);
    if (result instanceof Error) {
      expect(result).toBeInstanceOf(ModelError);
      continue;
    }
    const { values, metrics, channel, simulation } = result;
    const { linkLength: L, openAngle, clampedAngle } = values;
    expect(simulation.failure).toBeUndefined();
    expect(simulation.accuracy.energyResidual).toBeLessThan(0.001);
    expect(metrics.stroke / (2 * L * (Math.cos(Math.max(0, clampedAngle)) - Math.cos(openAngle)))).toBeCloseTo(1, 4);
    expect(metrics['ratio.clamped'] * 2 * Math.tan(clampedAngle)).toBeCloseTo(1, 5);
    if (ran++ % 2)
      expect((channel('thrust.force').values[180] * metrics['ratio.clamped']) / values.clampForce).toBeCloseTo(1, 4);
  }
  expect(ran).toBeGreaterThan(3);
});
