import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { designTemplate, readSource } from '../../../src/formats/input/index.js';
import { machines } from '../../../src/mechanisms/index.js';
import { defaultValues, parameterUnit } from '../../../src/mechanisms/parameters.js';
import { parseQuantity } from '../../../src/units/index.js';

const design =
  'format: 1\nmachine: jaw-crusher\nscenario: idle\nparameters:\n  eccentricity: 22 mm\n  nipAngle: 21°\n  rock: dolomite\n';
const read = (content) => readSource(content, 'crusher.yaml');

it('sets the named parameters and leaves the rest at their defaults', () => {
  const { machine, values, scenario } = read(design);
  expect([machine.name, scenario]).toEqual(['jaw-crusher', 'idle']);
  expect(values).toEqual({
    ...defaultValues(machine),
    eccentricity: 0.022,
    nipAngle: expect.closeTo(0.366519, 6),
    rock: 'dolomite',
  });
});

const utf16 = (text) => Buffer.from(text, 'utf16le');
it.each([
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${design}`)],
  ['UTF-16', utf16(`\uFEFF${design}`)],
  ['big-endian UTF-16 without a mark', utf16(design).swap16()],
  ['a Windows code page', Buffer.from(design.replaceAll('\n', '\r\n'), 'latin1')],
  ['carriage returns', design.replaceAll('\n', '\r')],
  ['no-break spaces', design.replaceAll(' ', '\u00a0')],
  ['UTF-8 with one line from a code page', Buffer.concat([Buffer.from(design), Buffer.from('# Größe ÄÖÜ', 'latin1')])],
  ['a Markdown fence', ['```yaml', design, '```'].join('\n')],
  ['capitals', design.toUpperCase()],
  ['document marks', `---\n${design}---\n`],
  [
    'JSON with tabs',
    JSON.stringify(
      {
        machine: 'jaw-crusher',
        scenario: 'idle',
        parameters: { eccentricity: '22 mm', nipAngle: '21°', rock: 'dolomite' },
      },
      null,
      '\t',
    ),
  ],
  [
    'decimal commas in braces',
    'machine: jaw-crusher\nscenario: idle\nparameters: { eccentricity: 2,2 cm, nipAngle: 21,0°,rock: dolomite }',
  ],
])('reads %s', (_, content) => {
  expect(read(content)).toEqual(read(design));
});

it.each([
  [design.replace('22 mm', '22'), /^crusher.yaml, line 5: eccentricity: "22" needs a unit/],
  [design.replace('22 mm', ''), /line 5: parameters.eccentricity: Found no value/],
  [design.replace('eccentricity', 'excentricity'), /line 5: .*Did you mean "eccentricity"/],
  [design.replace('machine', 'mashine'), /line 2: .*Did you mean "machine"/],
  [design.replace('idle', 'idel'), /line 3: .*Did you mean "idle"/],
  [design.replace('format: 1', 'format: 2\nnovelty: 1'), /line 1: .*newer.*Update Pitman/],
  [`${design}  Rock: limestone`, /line 8: .*"Rock" is already given on line 7/],
  [`${design}gape: 1 m`, /line 8: "gape" is a parameter. Indent it/],
  [design.replace('  rock', '\trock'), /line 7: .*Indent with spaces/],
  [`${design}---\n${design}`, /line 8: A second document/],
  ['machine: jaw-crusher\nparameters: { gape: 1,250 mm }', /line 2: .*ambiguous/],
  [Buffer.from('name: \xf9\xe5\xea\xe0', 'latin1'), /line 1: .*Save the file as UTF-8/],
  ['# nothing\n', /is empty/],
  ['time,force\n0,1\n', /neither a design file/],
  [new Uint8Array([80, 75, 3, 4, 0, 0]), /not a text file/],
  ['#'.repeat(1_000_001), /over 1 MB/],
  [`a: ${'['.repeat(40)}${']'.repeat(40)}`, /nested too deeply/],
  [`a: ${'['.repeat(20_000)}${']'.repeat(20_000)}`, /crusher.yaml, line 1/],
  ['a: &loop [*loop]', /nested too deeply/],
])('refuses bad file %#', (content, message) => {
  expect(() => read(content)).toThrow(message);
});

describe.each(machines)('the template of $name', (machine) => {
  it('reads back to the defaults, and marks each assumed one', () => {
    const text = designTemplate(machine);
    expect(read(text).values).toEqual(defaultValues(machine));
    for (const [name, { assumed }] of Object.entries(machine.parameters)) {
      const line = text.split('\n').find((candidate) => candidate.startsWith(`  ${name}: `));
      expect(line.endsWith('[assumed]')).toBe(assumed === true);
    }
  });

  it('reads back exactly to any values in range', () => {
    const anyValue = (parameter) => {
      if (parameter.options) return fc.constantFrom(...parameter.options);
      const [min, max] = [parameter.min, parameter.max].map((limit) => parseQuantity(limit, parameterUnit(parameter)));
      return parameter.integer ? fc.integer({ min, max }) : fc.nat(997).map((i) => min + ((max - min) * i) / 997);
    };
    const values = fc.record(
      Object.fromEntries(Object.entries(machine.parameters).map(([name, p]) => [name, anyValue(p)])),
    );
    const property = fc.property(values, fc.constantFrom(...Object.keys(machine.scenarios)), (chosen, scenario) => {
      expect(read(designTemplate(machine, chosen, scenario))).toMatchObject({ values: chosen, scenario });
    });
    fc.assert(property, { seed: 22, numRuns: 30 });
  });
});
