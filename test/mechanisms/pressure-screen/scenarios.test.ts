import { beforeAll, describe, expect, it } from 'vitest';
import { pressureScreen } from '../../../src/mechanisms/pressure-screen/index.js';
import { BEARINGS, beamLoads, design, error, run } from './run.js';

const scenarios = Object.keys(pressureScreen.scenarios);
const runs = {};
const reference = {};
const near = (value, expected, share) => expect(error(value, expected), `${value} for ${expected}`).toBeLessThan(share);

beforeAll(async () => {
  for (const name of scenarios) {
    runs[name] = await run(design({}, name));
    reference[name] = await run(design({}, name), 'reference');
  }
});

describe.each(scenarios)('%s', (scenario) => {
  it('closes its energy balance, and warns only of the slip in a start', () => {
    for (const { simulation, warnings } of [runs[scenario], reference[scenario]]) {
      expect(simulation.failure).toBeUndefined();
      expect(simulation.accuracy.energyResidual).toBeLessThan(0.001);
      expect(simulation.warnings).toEqual([]);
      expect(warnings).toEqual(scenario === 'start' ? [expect.stringMatching(/belts slip/)] : []);
    }
  });

  it('gives the same metrics on both solvers', () => {
    for (const [name, value] of Object.entries(reference[scenario].metrics)) {
      const allowed = pressureScreen.metrics[name].impactIn?.includes(scenario) ? 0.02 : 0.005;
      expect(error(runs[scenario].metrics[name], value), name).toBeLessThan(allowed);
    }
  });
});

it('reports every metric in some scenario', () => {
  const reported = new Set(scenarios.flatMap((scenario) => Object.keys(runs[scenario].metrics)));
  expect([...reported].sort()).toEqual(Object.keys(pressureScreen.metrics).sort());
});

it('lays out and rates the belts as published', () => {
  const { metrics } = runs.running;
  // The catalogue's series for the length drops a term worth 0.24 mm of centres.
  expect(Math.abs(metrics['belt.centres'] - 1.6593)).toBeLessThan(0.0003);
  expect(metrics['belt.wrap']).toBeCloseTo(2.655, 3);
  near(metrics['belt.ratedTight'], 2286, 5e-4);
  near(metrics['belt.ratedPretension'], 1472, 5e-4);
});

it('reaches 2286 N and the capstan ratio when belts at 1472 N slip', async () => {
  const { metrics, warnings, channel } = await run(
    design({ beltPretension: '1472 N', dragPower: '101 kW' }, 'running', 'kinematic'),
  );
  near(metrics['belt.tight'], 2286, 0.001);
  near(channel('motor.power').mean, 6 * 16.3e3, 0.001);
  const centrifugal = 0.242 * (0.05 * channel('motorBearing.speed').mean + 0.25 * metrics['speed.mean']) ** 2;
  near((metrics['belt.tight'] - centrifugal) / (metrics['belt.slack'] - centrifugal), Math.exp(0.45 * 2.655), 0.001);
  expect(warnings.join()).toMatch(/belts slip.*overheat/);
});

it('loads the bearings and the shoulder as a beam on two supports', () => {
  const { metrics } = runs.running;
  near(metrics['belt.shaftLoad'], 11878, 5e-4);
  near(metrics['bearing.B.axial'], 11550, 5e-4);
  near(metrics['shoulder.bending'], 2019, 5e-4);
  const expected = beamLoads(design().values, metrics['belt.shaftLoad'], metrics['speed.mean']);
  for (const [i, name] of BEARINGS.entries()) expect(Math.abs(metrics[name] - expected[i]), name).toBeLessThan(1);
});

it('swings the bearings as published under 1199 N of weightless unbalance', async () => {
  const unbalance = `${1199 / runs.running.metrics['speed.mean'] ** 2} kg*m`;
  const { metrics } = await run(design({ unbalance }), 'rapier', { gravity: [0, 0, 0] });
  for (const [i, load] of [13257, 13988, 180, 3309].entries()) {
    expect(Math.abs(metrics[BEARINGS[i]] - load), BEARINGS[i]).toBeLessThan(2);
  }
});

it('creeps by the strain of the effective pull', () => {
  const { metrics } = runs.running;
  near(metrics['belt.creep'], metrics['belt.torque'] / 0.5 / (6 * 130e3), 0.005);
  near(metrics['shaft.torque'] * metrics['speed.mean'], 45e3, 0.005);
});

it('runs up as a constant slip torque against square-law drag', () => {
  const T = runs.start.metrics['belt.slipTorque'];
  const c = 45e3 / ((988 * Math.PI) / 150) ** 3;
  const speed = 0.98 * runs.running.metrics['speed.mean'];
  const slipping = (160 / Math.sqrt(T * c)) * Math.atanh(speed * Math.sqrt(c / T));
  // The belts take some 20 ms to stretch.
  expect(runs.start.metrics['start.time'] - slipping).toBeGreaterThan(0);
  expect(runs.start.metrics['start.time'] - slipping).toBeLessThan(0.04);
});

it('stops the rotor in a jam, with the belts slipping at the capstan limit', () => {
  const { metrics, channel } = runs.jam;
  const limit = 6 * 1016 * Math.tanh((0.45 * 2.655) / 2);
  near(metrics['belt.torque'], limit, 0.001);
  near(channel('jam.torque').last, limit, 0.001);
  expect(Math.abs(channel('main.speed').last)).toBeLessThan(0.001);
  // The plug acts as twice its spring until the damper falls below the spring, and that is the peak. The belts push on.
  const w = Math.sqrt((2 * 10e3) / 160);
  const coasting = 160 * w * runs.running.metrics['speed.mean'] * Math.sin(Math.atan(1.4 * Math.SQRT2));
  expect(metrics['jam.torque']).toBeGreaterThan(coasting);
  expect(metrics['jam.torque']).toBeLessThan(coasting + limit);
  // The shaft stops the pulley's eighth of the inertia.
  expect(metrics['shaft.torque']).toBeGreaterThan(coasting / 8);
});

it('warns when a jam stalls the motor', async () => {
  const { warnings } = await run(design({ beltPretension: '4 kN', motorPower: '45 kW' }, 'jam'), 'reference');
  expect(warnings.join()).toMatch(/motor stalls/);
});

it.each([
  [{ beltLength: '3000 mm' }, /overlap.*at least 3364 mm/],
  [{ pulleyMass: '600 kg' }, /pulleyMass under rotorMass/],
  [{ rotorInertia: '15 kg·m²' }, /Raise rotorInertia/],
  [{ motorSpeed: '1450 rpm' }, /does not suit 6 poles/],
  [{ shoulderDistance: '800 mm', bearingSpan: '300 mm' }, /beyond bearing B/],
])('refuses %o', (set, message) => {
  expect(() => pressureScreen.build(design(set))).toThrow(message);
});
