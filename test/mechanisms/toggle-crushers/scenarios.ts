import { beforeAll, describe, expect, it } from 'vitest';
import { lawMetrics, lawScenarios } from '../feeds.js';
import { crusherRuns } from './runs.js';

/** What either crusher must do at its defaults, in every scenario. */
export function testScenarios(machine) {
  const { design, run } = crusherRuns(machine);
  const reference = {};
  const rapier = {};
  const scenarios = lawScenarios(machine);

  beforeAll(async () => {
    for (const scenario of scenarios) {
      reference[scenario] = await run(design({}, scenario));
      rapier[scenario] = await run(design({}, scenario), 'rapier');
    }
  });

  describe.each(scenarios)('%s', (scenario) => {
    it('closes its energy balance within 0.1%', () => {
      for (const { simulation } of [reference[scenario], rapier[scenario]]) {
        expect(simulation.failure).toBeUndefined();
        expect(simulation.accuracy.energyResidual).toBeLessThan(0.001);
      }
    });

    it('gives the same metrics on both solvers', () => {
      for (const [name, value] of Object.entries(reference[scenario].metrics)) {
        const allowed = machine.metrics[name].impactIn?.includes(scenario) ? 0.02 : 0.005;
        expect(Math.abs(rapier[scenario].metrics[name] / value - 1), name).toBeLessThan(allowed);
      }
    });
  });

  it('reports every metric in some scenario', () => {
    const reported = new Set(scenarios.flatMap((scenario) => Object.keys(reference[scenario].metrics)));
    expect([...reported].sort()).toEqual(lawMetrics(machine).sort());
  });

  it.each(['crushing', 'idle', 'coast', 'tramp'])('has nothing to warn of in %s', (scenario) => {
    expect([...reference[scenario].warnings, ...reference[scenario].simulation.warnings]).toEqual([]);
  });

  it('starts in the time that the slipping belts need to spin up the flywheels', () => {
    const { metrics, warnings } = reference.start;
    const wrap = Math.PI - 2 * Math.asin((2.6 - 0.355) / 6);
    const torque = 1.3 * 2 * 6 * 3000 * Math.tanh((0.5 * wrap) / 2);
    // The jaw and the bearings add a little.
    expect(metrics['start.time'] / ((8686.8 * 0.98 * 14.198) / torque)).toBeCloseTo(1, 1);
    expect(warnings.join()).toMatch(/belts slip/);
  });

  it('coasts for as many strokes as its stored energy pays for', () => {
    const { metrics } = reference.crushing;
    const stroke = (metrics['power.mean'] * 2 * Math.PI) / metrics['speed.mean'];
    const stored = reference.coast.channel('energy.kinetic').first;
    expect(Math.abs(reference.coast.metrics['coast.turns'] - stored / stroke)).toBeLessThan(1);
  });

  it('ends a tramp run when the toggle breaks', () => {
    const { simulation, channel } = reference.tramp;
    expect(simulation.ended.reason).toBe('the toggle breaks');
    expect(channel('thrust.force').max / 8e6).toBeCloseTo(1, 3);
  });
}
