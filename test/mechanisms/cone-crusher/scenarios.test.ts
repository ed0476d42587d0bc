import { beforeAll, describe, expect, it } from 'vitest';
import { coneCrusher } from '../../../src/mechanisms/cone-crusher/index.js';
import { findChannel } from '../../../src/physics/history.js';
import { simulate } from '../../../src/physics/simulate.js';
import { lawMetrics, lawScenarios } from '../feeds.js';
import { design, error, RPM, run } from './run.js';

const scenarios = lawScenarios(coneCrusher);
const runs = {};
const metric = (scenario, name) => runs[scenario].rapier.metrics[name];

beforeAll(async () => {
  for (const name of scenarios) {
    runs[name] = { reference: await run(design({}, name)), rapier: await run(design({}, name), 'rapier') };
  }
});

describe.each(scenarios)('%s', (scenario) => {
  it('closes its energy balance within 0.1%, with nothing to warn of', () => {
    for (const { simulation, warnings } of Object.values(runs[scenario])) {
      expect(simulation.failure).toBeUndefined();
      expect(simulation.accuracy.energyResidual).toBeLessThan(0.001);
      expect(warnings).toEqual([]);
    }
  });

  it('gives the same metrics on both solvers', () => {
    for (const [name, value] of Object.entries(runs[scenario].reference.metrics)) {
      const allowed = coneCrusher.metrics[name].impactIn?.includes(scenario) ? 0.02 : 0.005;
      expect(error(metric(scenario, name), value), name).toBeLessThan(allowed);
    }
  });
});

it('reports every metric in some scenario', () => {
  const reported = new Set(scenarios.flatMap((scenario) => Object.keys(runs[scenario].rapier.metrics)));
  expect([...reported].sort()).toEqual(lawMetrics(coneCrusher).sort());
});

it('strokes 73.0 mm, and takes 4.66 kJ and 128 kN a sector', () => {
  expect(metric('crushing', 'stroke')).toBeCloseTo(0.073, 4);
  expect(Math.round(metric('crushing', 'force.sector') / 1000)).toBe(128);
  const { history } = runs.crushing.rapier.simulation;
  const power = findChannel(history, 'rock.power').mean - findChannel(history, 'rock.rubbing').mean;
  // The rim travels 0.4% less along the force than along the mantle's normal.
  expect(error((power * history.period) / 12, 4660)).toBeLessThan(0.01);
});

it('loads the bowl as the published design does at a load factor of 2', async () => {
  const { metrics, warnings } = await run(design({ loadFactor: 2, ring: 'sectors' }));
  expect(error(metrics['force.vertical'], 428.8e3)).toBeLessThan(0.01);
  expect(error(metrics['force.verticalMean'], 367.5e3)).toBeLessThan(0.01);
  expect(error(metrics['force.horizontal'], 614.5e3)).toBeLessThan(0.01);
  expect(error(metrics['load.angle'], (43 * Math.PI) / 180)).toBeLessThan(0.01);
  expect(warnings.join()).toMatch(/overheat/);
});

it('spins the idle head with the eccentric, and rolls the loaded one slowly backward', () => {
  expect(error(metric('idle', 'head.spin'), metric('idle', 'speed.mean'))).toBeLessThan(1e-4);
  const rolling = (-270 * RPM * (Math.PI / 90) * 0.826 * Math.cos(0.8317)) / 0.66;
  // That is for a continuous ring; there are twelve sectors.
  expect(error(metric('crushing', 'head.spin'), rolling)).toBeLessThan(0.1);
});

it.each([
  ['idle', { bushFriction: 0.05, headSpinInertia: '50 kg·m²' }, -270 * RPM, 3.5],
  ['crushing', {}, 0, 0.9],
])('finds the spin of %s from the opposite state, by friction alone', async (scenario, set, speed, duration) => {
  const model = coneCrusher.build(design(set, scenario));
  const joints = model.joints.map((joint) => (joint.name === 'spindle' ? { ...joint, speed } : joint));
  const { history } = await simulate({ ...model, joints, run: { duration, sample: 0.01 } }, { solver: 'reference' });
  const spin = findChannel(history, 'bush.speed').last + findChannel(history, 'spindle.speed').last;
  expect(Math.abs(spin - metric(scenario, 'head.spin'))).toBeLessThan(2 * RPM);
});

it('starts between the times that breakdown and starting torque would need', () => {
  const atRated = (450 * 0.98 * (270 * RPM) ** 2) / 298e3;
  expect(metric('start', 'start.time')).toBeGreaterThan(atRated / 2.5);
  expect(metric('start', 'start.time')).toBeLessThan(atRated / 1.95);
});

it('lifts the bowl over the steel, against at least its preload', () => {
  const rigid = (0.065 - 0.052) / Math.sin((47 * Math.PI) / 180);
  expect(metric('tramp', 'tramp.lift')).toBeGreaterThan(rigid / 2);
  expect(metric('tramp', 'tramp.lift')).toBeLessThan(rigid);
  expect(metric('tramp', 'force.relief')).toBeGreaterThan(8 * 156.9e3);
});

it('screws the bowl up with 12.53 kN·m and 2.62 kW, or 12.08 kN·m without the rails', async () => {
  // The published figures leave out the friction that the rails' own friction adds, 0.14%.
  expect(error(metric('adjust', 'adjust.torque'), 12530)).toBeLessThan(0.002);
  expect(error(metric('adjust', 'adjust.power'), 2620)).toBeLessThan(0.005);
  expect((await run(design({ railFriction: 0 }, 'adjust'))).metrics['adjust.torque'] / 1000).toBeCloseTo(12.08, 2);
});

it.each([
  [{ cylinderForce: '10 kN' }, 'crushing', 'kinematic', /lift the bowl/],
  [{ rockFriction: 0.15 }, 'crushing', 'kinematic', /cannot grip/],
  [{ trampSize: '30 mm' }, 'tramp', 'dynamic', /untouched/],
])('warns of %o', async (set, scenario, analysis, message) => {
  expect((await run(design(set, scenario, analysis))).warnings.join()).toMatch(message);
});

it.each([
  [{ trampSize: '130 mm' }, 'tramp', /cannot reach the rim/],
  [{ headSpinInertia: '1300 kg·m²' }, 'idle', /twice/],
  [{ counterweight: '400 kg·m', eccentricMass: '100 kg' }, 'idle', /more inertia/],
  [{ railDiameter: '500 mm', railFriction: 0.4, threadFriction: 0.5, threadDiameter: '3 m' }, 'adjust', /jam/],
])('refuses %o', (set, scenario, message) => {
  expect(() => coneCrusher.build(design(set, scenario))).toThrow(message);
});
