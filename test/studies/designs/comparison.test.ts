import { expect, it } from 'vitest';
import { compare } from '../../../src/index.js';
import { expectNear } from '../../faults/support.js';

const FAN = 'examples/fan-rotor.yaml';
const row = (rows, name) => rows.find((each) => each.name === name);

it('sets a design beside a changed one', async () => {
  const options = { solver: 'reference', set: { speed: '1000 rpm' }, change: { speed: '2000 rpm' } };
  const { parameters, metrics, checks, html } = await compare(FAN, undefined, options);
  expect(parameters.map(({ name, change }) => [name, change])).toEqual([['speed', 1]]);
  expectNear(row(metrics, 'shaking.force.peak').change, 3, 1e-6);
  expectNear(row(checks, 'floor.max').values[1], (0.012 * ((2000 * Math.PI) / 30) ** 2) / 500, 1e-6);
  expect(html).toMatch(/Checks passed.*Checks failed.*floor\.max.*27%.*FAILS 106%/s);
  expect(html).not.toMatch(/NaN|undefined|null/);
});

it('shows what only one of two machines has', async () => {
  const { checks, parameters } = await compare('jaw-crusher', 'double-toggle-crusher', { analysis: 'kinematic' });
  expect(row(checks, 'hinge.pressure').values).toEqual([null, expect.any(Number)]);
  expect([row(parameters, 'eccentricity').values, row(parameters, 'gape')]).toEqual([[0.02, 0.04], undefined]);
});

it('needs two designs', async () => {
  await expect(compare(FAN)).rejects.toThrow(/only one design/);
});
