import { describe, expect, it } from 'vitest';
import { readDesign, sourceOf, spelledOut } from '../../src/app/design.js';
import { designText, readSource } from '../../src/formats/input/index.js';
import { loadSource, sweep } from '../../src/index.js';
import { machines } from '../../src/mechanisms/index.js';
import { proportionWarnings, withParameters } from '../../src/mechanisms/sizes.js';
import { study } from '../faults/support.js';

const sized = machines.filter(({ sizing }) => sizing);
const SIZES = sized.flatMap((machine) => machine.parameters.size.options.map((size) => [machine.name, size, machine]));
const jaw = await loadSource('jaw-crusher');
const valuesOf = (set, from = jaw) => withParameters(from.machine, from.values, set);

it('gives a 600 × 400 jaw crusher the capacity and power of its catalogue', async () => {
  const { metric, summary } = await study('jaw-crusher', { set: { size: '600 × 400 mm' } });
  expect(metric('capacity') * 3.6).toBeGreaterThan(16);
  expect(metric('capacity') * 3.6).toBeLessThan(80);
  expect(metric('power.mean')).toBeLessThan(summary.parameters.motorPower.value);
  expect(summary.parameters.motorPower.value).toBe(30e3);
  expect([summary.warnings, summary.checks.filter(({ passed }) => !passed)]).toEqual([[], []]);
});

it.each(SIZES)('%s at %s is in proportion, and reads back from its file', async (name, size, machine) => {
  const values = valuesOf({ size }, await loadSource(name));
  expect(proportionWarnings(machine, values)).toEqual([]);
  expect(readSource(designText({ kind: 'design', machine, values }), 'a.yaml').values).toEqual(values);
  expect(readSource(`machine: ${name}\nparameters: { size: ${size} }`, 'a.yaml').values).toEqual(values);
  for (const scenario of Object.keys(machine.scenarios))
    expect(machine.build({ values, scenario, analysis: 'dynamic' }).bodies.length).toBeGreaterThan(2);
});

it.each(SIZES)('%s at %s runs every scenario', { tags: 'long' }, async (name, size, machine) => {
  for (const scenario of Object.keys(machine.scenarios)) {
    const brief = scenario === 'feed' && { duration: 0.3, set: { size, fillTime: '1 s' } };
    const { summary } = await study(name, { scenario, set: { size }, keepRows: false, ...brief });
    expect(summary.failure, scenario).toBeUndefined();
  }
});

describe('a parameter that is given', () => {
  const wanted = { size: '600x400', closedSideSetting: 0.12, width: 0.6 };

  it('overrides the size in any order, even at its usual value', () => {
    const file = 'machine: jaw-crusher\nparameters: { closedSideSetting: 120 mm, size: 600x400 }';
    expect(readSource(file, 'a.yaml').values).toMatchObject(wanted);
    expect(valuesOf({ closedSideSetting: '120 mm', size: '600x400' })).toMatchObject(wanted);
  });

  it('is kept by a link', () => {
    const design = { source: { machine: 'jaw-crusher' }, point: { size: '600x400', closedSideSetting: 0.12 } };
    const opened = readDesign(JSON.parse(JSON.stringify(spelledOut(design))));
    expect(opened.point).toEqual(design.point);
    expect(sourceOf(opened).values).toMatchObject(wanted);
  });

  it('stays when a file is given another size, while the rest follow', () => {
    const own = readSource('machine: jaw-crusher\nparameters: { size: 900x600, eccentricity: 11 mm }', 'a.yaml');
    expect(valuesOf({ size: '600x400' }, own)).toEqual(valuesOf({ size: '600x400', eccentricity: '11 mm' }));
  });
});

it('sweeps the size', async () => {
  const { description, rows } = await sweep(jaw, { vary: ['size=400x250,900x600'], analysis: 'kinematic' });
  const column = description.columns.findIndex(({ name }) => name === 'capacity.mouthRule');
  expect([...rows()].map(({ values }) => Math.round(values[column] * 3.6))).toEqual([10, 54]);
});

it.each([
  [
    { width: '600 mm', gape: '400 mm', closedSideSetting: '60 mm' },
    /out of proportion.*jawMass is 9000 kg.*size=600x400/,
  ],
  [{ size: '600x400', width: '1600 mm', gape: '1250 mm' }, /size is 600x400, but width 1600 mm/],
  [{ seatDistance: '3500 mm' }, /do not fit: seatDistance \(3500 mm\) exceeds footDistance/],
])('names a jaw crusher with %o', (set, warning) => {
  expect(proportionWarnings(jaw.machine, valuesOf(set)).join()).toMatch(warning);
});

it('warns of a head that has outgrown its bowl, in any analysis', async () => {
  const { warnings } = await study('cone-crusher', { analysis: 'static', set: { headDiameter: '2100 mm' } });
  expect(warnings).toMatch(/out of proportion.*size=2100.*the bowl is too small/s);
});
