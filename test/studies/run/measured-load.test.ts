import { expect, it } from 'vitest';
import { designText, readSource } from '../../../src/formats/input/index.js';
import { findChannel } from '../../../src/physics/history.js';
import { run } from '../../../src/studies/run/index.js';

const solver = 'reference';
const loaded = (machine, bytes, keys = '') =>
  readSource(`machine: ${machine}\nload: { file: a.csv${keys} }`, 'd.yaml', (name) => ({ name, bytes }));
const TORQUE = 'angle [deg],M [kNm]\n0,1\n180,1\n360,1';

it.each([
  ['jaw-crusher', 'main.angle', 'rock.force', {}],
  ['double-toggle-crusher', 'main.angle', 'rock.force', {}],
  ['knee-lever-clamp', 'guide.travel', 'workpiece.force', {}],
  ['screening-bucket', 'lower.angle', 'lower.drag.torque', { dragVariation: 0 }],
  ['pressure-screen', 'main.angle', 'stock.torque', {}],
])('reproduces %s from a table of its own load', async (machine, xName, yName, set) => {
  const own = await run(readSource(`machine: ${machine}`, 'd.yaml'), { solver, set });
  const [x, y] = [xName, yName].map((name) => findChannel(own.history, name));
  const lines = [`x [${x.unit}],y [${y.unit}]`];
  let latest = -Infinity;
  for (const [i, value] of x.values.entries()) {
    if (value < latest + 1e-9 || value - x.values[0] > 2 * Math.PI) continue;
    lines.push(`${value},${y.values[i]}`);
    latest = value;
  }
  const { summary, model } = await run(loaded(machine, lines.join('\n')), { solver, set });
  expect(model.forces.some(({ type }) => type === 'load-table')).toBe(true);
  // The table is sampled, so it clips a peak by up to one row's rise.
  for (const { name, value } of own.metrics)
    expect(Math.abs(summary.metrics[name].value - value), name).toBeLessThanOrEqual(0.005 * Math.abs(value));
  expect(summary.checks.map(({ name }) => name)).toEqual(own.summary.checks.map(({ name }) => name));
  expect(summary.accuracy.energyResidual).toBeLessThan(1e-5);
});

it.each(['jaw-crusher', 'cone-crusher'])('leaves out the forces of %s under a torque', async (machine) => {
  const { metrics, checks, warnings } = (await run(loaded(machine, TORQUE), { solver })).summary;
  expect(metrics['power.crushing'].value / metrics['speed.mean'].value).toBeCloseTo(1000, 1);
  expect(Object.keys(metrics).filter((name) => /^(force|head|cylinder)/.test(name))).toEqual([]);
  expect(checks).toEqual([]);
  expect(warnings.join()).toContain('loads only the drive');
});

it('runs a table against time from its first row, without a run-in', async () => {
  const { model, history, summary } = await run(loaded('jaw-crusher', 't [s],F [kN]\n10,0\n10.5,100'), { solver });
  expect(model.run.cycle).toBeUndefined();
  expect(history.measured).toBeCloseTo(0.5, 9);
  expect(summary.channels['rock.force'].mean).toBeCloseTo(50e3, 0);
  expect(summary.metrics['flywheel.swing']).toBeUndefined();
  expect(summary.warnings.join()).toContain('no run-in');
});

it('says where a table cannot serve', async () => {
  await expect(run(loaded('jaw-crusher', TORQUE), { scenario: 'tramp' })).rejects.toThrow('cannot stand in');
  await expect(run(loaded('jaw-crusher', 'a [deg],F [N]\n0,0\n180,1'))).rejects.toThrow('whole turns');
  const idle = await run(loaded('jaw-crusher', TORQUE), { scenario: 'idle', analysis: 'kinematic' });
  expect(idle.summary.warnings.join()).toContain('a.csv is not used');
});

it.each([
  ['t,F [kN]\n0,0\n1,1', /a\.csv, line 1: no unit/],
  ['t [s],F [kN]\n0,0\n1,\n2,1', /a\.csv, line 3: .*gap/],
  ['t [s],F [kN]\n0,0\n1,high\n2,1', /a\.csv, line 3: .*not a number/],
  ['t [s],F [kN]\n0,0\n2,1\n1,1', /a\.csv, line 4: .*runs backward/],
  ['t [s],F [kN],G [kN]\n0,0,0\n1,1,1', /could each be the table's y/],
])('refuses %j', (csv, message) => {
  expect(() => loaded('jaw-crusher', csv)).toThrow(message);
});

it('reads named columns, and keeps the load in the design text', () => {
  const bytes = 't [ms];F [kN];G [kN]\n0;0;0\n500;1;1,250';
  const source = loaded('jaw-crusher', bytes, ', x: t, y: g, decimal: comma');
  expect(source.load.rows[1]).toEqual([0.5, 1250]);
  expect(readSource(designText(source), 'd.yaml', (name) => ({ name, bytes })).load).toEqual(source.load);
});
