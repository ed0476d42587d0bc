import { expect, it } from 'vitest';
import { run } from './run.js';

const outcomes = {
  cycle({ metrics, warnings }) {
    expect(metrics.stroke * 1000).toBeCloseTo(15.04, 2);
    expect(metrics['force.clamp'] / 80e3).toBeCloseTo(1, 3);
    const torque = (metrics['force.screw'] * 0.016) / (2 * Math.PI * 0.852);
    expect(Math.abs(metrics['torque.peak'] / torque - 1)).toBeLessThan(0.02);
    expect(warnings).toEqual([expect.stringMatching(/more than the 18 kN/)]);
  },
  oversize({ metrics, warnings }) {
    expect(metrics['torque.peak']).toBe(80);
    const squeeze = 0.0014 - 0.156 * (Math.cos((5.6 * Math.PI) / 180) - Math.cos(metrics['angle.held']));
    expect(metrics['force.clamp'] / (2e8 * squeeze)).toBeCloseTo(1, 4);
    expect(warnings.join()).toMatch(/stalls/);
  },
  'power-loss'({ metrics, warnings }) {
    expect(metrics['force.clamp']).toBe(0);
    expect(warnings.join()).toMatch(/lets go/);
  },
};

it.each(Object.keys(outcomes))('%s balances its energy, and the solvers agree', async (scenario) => {
  const reference = await run({}, scenario);
  const rapier = await run({}, scenario, 'dynamic', 'rapier');
  for (const result of [reference, rapier]) {
    expect(result.simulation.warnings).toEqual([]);
    expect(result.simulation.accuracy.energyResidual).toBeLessThan(0.001);
    outcomes[scenario](result);
  }
  for (const [name, value] of Object.entries(reference.metrics)) {
    expect(Math.abs(rapier.metrics[name] - value), name).toBeLessThanOrEqual(0.005 * Math.abs(value));
  }
});

it('holds without power only within its self-locking angle, or with a brake', async () => {
  const locking = (await run({}, 'power-loss')).metrics['angle.selfLocking'];
  const left = async (set) => {
    const { simulation, metrics } = await run(set, 'power-loss');
    expect(simulation.failure).toBeUndefined();
    return metrics['force.clamp'] / 80e3;
  };
  expect(await left({ clampedAngle: `${0.97 * locking} rad` })).toBeCloseTo(1, 5);
  expect(await left({ clampedAngle: `${1.03 * locking} rad` })).toBeLessThan(0.9);
  expect(await left({ brakeTorque: '20 N·m' })).toBeCloseTo(1, 5);
});

it.each(['0 deg', '-3 deg'])('closes to %s under the servo, and opens again', async (clampedAngle) => {
  const { simulation, metrics, warnings, channel } = await run({ clampedAngle });
  expect(simulation.failure).toBeUndefined();
  expect(Object.values(metrics).every(Number.isFinite)).toBe(true);
  expect(channel('guide.travel').last).toBeCloseTo(0, 4);
  expect(warnings.join()).toMatch(/dead centre/);
});

it('comes to rest against an oversize part at speed, without hovering there in tiny steps', async () => {
  const { simulation } = await run({ holdShare: '10%', screwSpeed: '900 rpm' }, 'oversize');
  expect(simulation.failure).toBeUndefined();
  expect(simulation.accuracy.steps).toBeLessThan(5000);
});
