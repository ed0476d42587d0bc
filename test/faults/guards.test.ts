// Each guard must be able to fail, so each is shown a fault that the test plants.
import { spawnSync } from 'node:child_process';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { optimise, verify } from '../../src/index.js';
import { Joint } from '../../src/physics/constraints/joint.js';
import { elementKinds } from '../../src/physics/elements/index.js';
import { compareMetrics } from '../../src/studies/verify/compare.js';
import { compareRuns } from '../../src/studies/verify/index.js';
import { ball, expectNear, hinge, input, study } from './support.js';

afterEach(() => vi.restoreAllMocks());

const disagreeing = (list) => list.filter(({ agrees }) => !agrees).map(({ name }) => name);

function dropFrictionLoss() {
  const { create } = elementKinds.friction;
  vi.spyOn(elementKinds.friction, 'create').mockImplementation((spec, rig) => {
    const element = create(spec, rig);
    const measure = (ledger) => {
      element.measure(ledger);
      ledger.lossRate = 0;
    };
    return { ...element, measure };
  });
}

describe.each(['jaw-crusher', 'double-toggle-crusher'])('the mean power of the %s', (machine) => {
  it.each(['crushing', 'idle', 'start', 'tramp'])("is the motor's own in %s", async (scenario) => {
    const { metric, channel } = await study(machine, { scenario, keepRows: false });
    expect(metric('power.mean')).toBe(channel('motor.power').mean);
  });

  it.each([{}, { rimWidth: '1000 mm', rimThickness: '200 mm' }, { motorPower: '600 kW', bearingFriction: 0.0005 }])(
    'is what friction takes when idle, and both solvers agree on its peak: %o',
    async (set) => {
      const { metrics, runs } = await verify(machine, { scenario: 'idle', set });
      const { history, summary } = runs.rapier;
      const lost = history.channels.find(({ name }) => name === 'energy.lost').last;
      // The run-in stops with 0.05% still being stored.
      expectNear(summary.metrics['power.mean'].value, lost / history.measured, 1e-3);
      expect(metrics.find(({ name }) => name === 'power.peak').difference).toBeLessThan(1e-3);
    },
  );
});

describe('the energy balance', () => {
  it('shows a dropped loss beside a heavy flywheel', async () => {
    const sound = await study('jaw-crusher', { scenario: 'idle' });
    expect(sound.summary.accuracy.energyResidual).toBeLessThan(1e-4);
    const rubbed = sound.channel('mainFriction.loss').last + sound.channel('eccentricFriction.loss').last;
    dropFrictionLoss();
    const { summary, warnings } = await study('jaw-crusher', { scenario: 'idle' });
    expect(summary.accuracy.energyResidual).toBeGreaterThan((0.5 * rubbed) / sound.channel('energy.input').last);
    expect(warnings).toMatch(/energy balance is off/);
    expect(disagreeing((await verify('jaw-crusher', { scenario: 'idle' })).balances)).toEqual(['energy.residual']);
  });

  it.each([0, 1])('shows one in a run that is not cyclic, under a drive of %i N·m', async (value) => {
    dropFrictionLoss();
    const { warnings } = await study({
      bodies: { wheel: ball(500, [0, 0, 0], 100) },
      joints: { A: hinge(['ground', 'wheel'], [0, 0, 0], { speed: 20 }) },
      forces: { rub: { type: 'friction', joint: 'A', breakaway: 1 }, drive: { type: 'torque', joint: 'A', value } },
      run: { duration: 1, sample: 0.1 },
    });
    expect(warnings).toMatch(/energy balance is off/);
  });
});

describe('verify', () => {
  it('catches a wrong reaction that both solvers share', async () => {
    const { carry } = Joint.prototype;
    vi.spyOn(Joint.prototype, 'carry').mockImplementation(function (measure, multiplier) {
      carry.call(this, measure, this.name === 'block' ? 1.02 * multiplier : multiplier);
    });
    const { agrees, metrics, histories, balances } = await verify('jaw-crusher', { analysis: 'kinematic' });
    expect(disagreeing([...metrics, ...histories, ...balances])).toEqual(['loads.imbalance']);
    expect(agrees).toBe(false);
  });

  it("catches one solver's wrong reaction that no metric reads, and its wrong or missing check", async () => {
    const { agrees, runs } = await verify('jaw-crusher');
    expect(agrees).toBe(true);
    const { rapier } = runs;
    const planted = (change) => compareRuns({ ...runs, rapier: { ...rapier, ...change } }, true);

    const channels = rapier.history.channels.map((channel) =>
      channel.name === 'block.fx' ? { ...channel, values: channel.values.map((value) => 1.02 * value) } : channel,
    );
    expect(disagreeing(planted({ history: { ...rapier.history, channels } }).histories)).toEqual(['block.fx']);

    const [life, , ...rest] = rapier.summary.checks;
    const checks = [{ ...life, utilisation: 1.01 * life.utilisation }, ...rest];
    const found = planted({ summary: { ...rapier.summary, checks } });
    expect(disagreeing(found.checks)).toEqual(['check.eccentric.life', 'check.eccentric.static']);
    expect(found.agrees).toBe(false);
  });

  it('takes rounding beside a spinning body for zero', async () => {
    expect((await verify(input('rotor-in-a-box'))).agrees).toBe(true);
  });

  it('judges the low end of a swinging load against its high end', async () => {
    const reference = await study('pressure-screen', { set: { unbalance: '3.05 kg·m' }, solver: 'reference' });
    expect(reference.metric('bearing.B.min')).toBeLessThan(0.01 * reference.metric('bearing.B.max'));
    const off = (error) => ({
      ...reference,
      metrics: reference.metrics.map((each) =>
        each.name === 'bearing.B.min' ? { ...each, value: each.value + error } : each,
      ),
    });
    expect(disagreeing(compareMetrics(off(0.3), reference))).toEqual([]);
    expect(disagreeing(compareMetrics(off(30), reference))).toEqual(['bearing.B.min']);
  });
});

describe('--strict', () => {
  const status = (...args) => spawnSync(process.execPath, ['bin/pitman.js', 'run', ...args, '--strict']).status;

  it('passes a sound design, and fails a short life at any sampling', () => {
    expect(status('jaw-crusher', '--sample', '20ms')).toBe(0);
    expect(status('jaw-crusher', '--set', 'wantedLife=500000h', '--sample', '20ms')).toBe(3);
  });

  it.each([
    ['a run that holds no whole turn', 'screening-bucket', '--duration', '0.1s'],
    ['a run that ends before its jam', 'pressure-screen', '--scenario', 'jam', '--duration', '0.2s'],
    ['a run that ends before the clamp has closed', 'knee-lever-clamp', '--duration', '0.05s'],
    ['an analysis that gives no peaks', 'screening-bucket', '--analysis', 'kinematic'],
    ['a measured torque, which loads no bearing', 'jaw-crusher', '--load', 'test/faults/inputs/shaft-torque.csv'],
  ])('does not pass %s', (_, ...args) => {
    expect(status(...args)).toBe(3);
  });

  it('binds the optimiser too', async () => {
    const options = { vary: ['unbalance=1kg*m:2kg*m'], minimise: 'bearing.B.max', subjectTo: ['checks'], budget: 3 };
    const { best, failed } = await optimise('pressure-screen', { ...options, scenario: 'jam', duration: 0.2 });
    expect(best).toBeFalsy();
    expect(failed.cause).toMatch(/may miss the highest loads/);
  });
});
