import { readdirSync, readFileSync } from 'node:fs';
import Ajv from 'ajv';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { readSource } from '../../../src/formats/input/index.js';
import { designSchema } from '../../../src/formats/schema/design.js';
import { dutySchema } from '../../../src/formats/schema/duty.js';
import { mechanismSchema } from '../../../src/formats/schema/mechanism.js';
import { machines } from '../../../src/mechanisms/index.js';
import { startingDesign } from '../../../src/node/design-file.js';

const root = new URL('../../../', import.meta.url);
const read = (path) => readFileSync(new URL(path, root), 'utf8');
const schemas = { design: designSchema(), mechanism: mechanismSchema(), duty: dutySchema() };
const ajv = new Ajv({ strictTypes: false });
const [design, mechanism] = [ajv.compile(schemas.design), ajv.compile(schemas.mechanism)];
const faults = (validate, data) => (validate(data) ? [] : validate.errors);

it.each(Object.keys(schemas))('ships the current %s schema', async (kind) => {
  const text = `${JSON.stringify(schemas[kind], null, 2)}\n`;
  await expect(text).toMatchFileSnapshot(`../../../schema/${kind}.schema.json`);
});

const files = ['examples/', 'test/physics/cases/'].flatMap((folder) =>
  readdirSync(new URL(folder, root)).flatMap((name) => (name.endsWith('.yaml') ? folder + name : [])),
);

it.each(files)('accepts %s as one kind of file only', (path) => {
  const data = parse(read(path), { merge: true });
  const [right, wrong] = data.machine ? [design, mechanism] : [mechanism, design];
  expect(faults(right, data)).toEqual([]);
  expect(wrong(data)).toBe(false);
});

it.each(machines.map(({ name }) => name))('points the init file of %s to a schema that accepts it', (name) => {
  const text = startingDesign(name);
  const [, url] = /^# yaml-language-server: \$schema=(\S+)\n/.exec(text);
  expect(new URL(url)).toEqual(new URL('schema/design.schema.json', root));
  expect(faults(design, parse(text))).toEqual([]);
  expect(readSource(text, 'design.yaml').machine.name).toBe(name);
});

it.each([
  { machine: 'jaw' },
  { format: 2 },
  { scenario: 'holiday' },
  { parameters: { excentricity: '20 mm' } },
  { parameters: { eccentricity: 20 } },
  { parameters: { linkLength: '78 mm' } },
  { eccentricity: '20 mm' },
  { load: { x: 'angle' } },
])('rejects a design with %j, as the reader does', (change) => {
  const data = { machine: 'jaw-crusher', ...change };
  expect(design(data)).toBe(false);
  expect(() => readSource(JSON.stringify(data), 'design.json')).toThrow(/design\.json, line 1/);
});

it('accepts the duty file, and no case with both a share and a count', () => {
  const [duty, data] = [ajv.compile(schemas.duty), parse(read('examples/duty/quarry.yaml'))];
  expect(faults(duty, data)).toEqual([]);
  expect(duty({ ...data, cases: { a: { share: 1, count: 2 } } })).toBe(false);
});

const fourBar = () => parse(read('examples/four-bar.yaml'));

it.each([
  ['a negative mass', (file) => Object.assign(file.bodies.crank, { mass: -1 })],
  ['a short vector', (file) => Object.assign(file.bodies.crank, { centre: [0, 0] })],
  ['four inertias', (file) => Object.assign(file.bodies.crank, { inertia: [1, 1, 1, 0] })],
  ['a zero axis', (file) => Object.assign(file.joints.A, { axis: [0, 0, 0] })],
  ['an unknown type', (file) => Object.assign(file.joints.A, { type: 'hinge' })],
  ["another type's key", (file) => Object.assign(file.joints.A, { lead: '5 mm' })],
  ['a missing key', (file) => delete file.forces.drive.joint],
  ['an unknown start', (file) => Object.assign(file.run, { start: 'rest' })],
])('rejects a mechanism with %s, as the reader does', (_, spoil) => {
  const file = fourBar();
  spoil(file);
  expect(mechanism(file)).toBe(false);
  expect(() => readSource(JSON.stringify(file), 'bar.json')).toThrow(/bar\.json, line 1/);
});

it('takes a measured load from a file or from rows, but not from both', () => {
  const withLoad = (keys) => ({ ...fourBar(), forces: { load: { type: 'load-table', joint: 'D', ...keys } } });
  const rows = [
    [0, '1 Nm'],
    [1, '2 Nm'],
  ];
  const verdicts = [{ file: 'load.csv', y: 'M' }, { rows }, { file: 'load.csv', rows }, {}].map((keys) =>
    mechanism(withLoad(keys)),
  );
  expect(verdicts).toEqual([true, true, false, false]);
  expect(faults(design, { machine: 'jaw-crusher', load: { file: 'load.csv' } })).toEqual([]);
});

it('accepts a $schema key in JSON', () => {
  for (const [validate, data] of [
    [design, { machine: 'jaw-crusher' }],
    [mechanism, fourBar()],
  ]) {
    const file = { $schema: './schema.json', ...data };
    expect(faults(validate, file)).toEqual([]);
    expect(readSource(JSON.stringify(file), 'file.json').kind).toBe(data.machine ? 'design' : 'mechanism');
  }
});
