// Every form that engineers type or save, through every entry point that takes it.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { decodeText, readSource } from '../../src/formats/input/index.js';
import { readHistory, readTable } from '../../src/formats/table/index.js';
import { fatigue } from '../../src/node/fatigue-file.js';
import { loadSource } from '../../src/node/load-source.js';
import { readDesignTable } from '../../src/node/sweep/design-table.js';
import { findVariable, readPoint, readValue, withPoint } from '../../src/studies/designs/index.js';
import { readAxis } from '../../src/studies/sweep/axes.js';
import { InputError } from '../../src/units/index.js';

const folder = mkdtempSync(join(tmpdir(), 'pitman-'));
afterAll(() => rmSync(folder, { recursive: true }));
function saved(content) {
  const file = join(folder, 'a.csv');
  writeFileSync(file, content);
  return file;
}

const crusher = readSource('machine: jaw-crusher', 'a.yaml');
const pendulum = (head = '') => `${head}
bodies:
  arm: { mass: 2.4 kg, centre: [0.2, 0, 0], inertia: [1, 1, 1] }
joints:
  pivot: { type: revolute, bodies: [ground, arm], at: [0, 0, 0], axis: [0, 0, 1] }
run: { duration: 1 s }
`;
const declaring = (text) => readSource(pendulum(`parameters:\n  x: ${text}`), 'a.yaml');
const designs = (source, content) => {
  const plan = readDesignTable(source, saved(content));
  return Array.from({ length: plan.size }, (_, i) => plan.pointAt(i));
};
const commonEntries = {
  '--set': (source, name, text) => readPoint(source, { [name.toUpperCase()]: text })[name],
  '--vary list': (source, name, text) => readAxis(source, `${name}=${text};`, () => {}).levels[0],
  '--vary range': (source, name, text) => readAxis(source, `${name}=${text}:${text}:1`, () => {}).from,
  field: (source, name, text) => readValue(findVariable(source, name), text),
  table: (source, name, text) => designs(source, `${name}\n"${text}"\n`)[0][name],
};
const inDesign = (name, text) =>
  readSource(`machine: jaw-crusher\nparameters:\n  ${name}: ${text}`, 'a.yaml').values[name];
const expectClose = (found, wanted, label) => expect(found / wanted, label).toBeCloseTo(1, 12);

const RPM = Math.PI / 30;
/** Number, unit, SI unit, SI value, and a crusher's parameter that takes it. */
const QUANTITIES = [
  ['20', 'mm', 'm', 0.02, 'eccentricity'],
  ['20 ', 'MM', 'm', 0.02, 'eccentricity'],
  ['2,0 ', 'cm', 'm', 0.02, 'eccentricity'],
  ...[' ', '\u00a0', '\u202f'].map((space) => [`1${space}600${space}`, 'mm', 'm', 1.6, 'width']),
  ['1.5e3 ', 'mm', 'm', 1.5, 'width'],
  ['−250 ', 'mm', 'm', -0.25, 'jawCentreAhead'],
  ['2 ', 'in', 'm', 0.0508, 'eccentricity'],
  ['22', '°', 'rad', (22 * Math.PI) / 180, 'nipAngle'],
  ['22 ', 'deg', 'rad', (22 * Math.PI) / 180, 'nipAngle'],
  ...['rpm', 'RPM', '1/min', 'min-1', 'min⁻¹'].map((unit) => ['990 ', unit, 'rad/s', 990 * RPM, 'motorSpeed']),
  ['9 ', 't', 'kg', 9000, 'jawMass'],
  ['2000 ', 'bar', 'Pa', 2e8, 'customStrength'],
  ['200 ', 'Mpa', 'Pa', 2e8, 'customStrength'],
  ['1000 ', 'lbf', 'N', 4448.2216152605, 'rodPreload'],
  ['60 ', 'KN', 'N', 6e4, 'rodPreload'],
  ['100 ', 'hp', 'W', 74569.987158227, 'motorPower'],
  ['1600 ', 'kg/m³', 'kg/m³', 1600, 'bulkDensity'],
  ...['Nm', 'N·m', 'NM'].map((unit) => ['35 ', unit, 'N·m', 35]),
  ['3,5 ', 'kNm', 'N·m', 3500],
  ['90 ', 'l/min', 'm³/s', 0.0015],
];

describe('quantities', () => {
  it.each(QUANTITIES)('reads %s%s everywhere', (number, unit, si, value, parameter) => {
    const text = number + unit;
    const [source, name] = parameter ? [crusher, parameter] : [declaring(`1 ${si}`), 'x'];
    if (parameter) expectClose(inDesign(name, text), value, 'design file');
    expectClose(declaring(text).parameters.variables[0].value, value, 'mechanism file');
    for (const [label, read] of Object.entries(commonEntries)) expectClose(read(source, name, text), value, label);
    const headed = [`@ [${unit}]`, `@ (${unit})`, `@/${unit}`, `@ in ${unit}`, `@\n[${unit}]`];
    if (unit !== 't') headed.push(`@\n${unit}`);
    if (/min/.test(unit)) headed.push(`@ ${unit}`);
    for (const heading of headed) {
      const points = designs(source, `${heading.replace('@', name)}\n${number}\n`);
      expect(points, heading).toHaveLength(1);
      expectClose(points[0][name], value, heading);
      const file = saved(`${heading.replace('@', 'y')}\n0\n${number}\n0\n`);
      const count = fatigue(file, { channel: 'Y', repeat: true, slope: 1, referenceCount: 1 });
      expect(count.unit, heading).toBe(si);
      expectClose(count.equivalentRange, Math.abs(value), heading);
    }
  });

  it.each([
    ['width', '1,600 mm', /ambiguous.*Write 1.600 or 1600/],
    ['width', '1600', /needs a unit. Write/],
    ['width', '1600 kg', /is a mass, but a length is needed. Use/],
    ['width', '1600 mmm', /not a known unit. Did you mean/],
    ['width', '1600 nm', /nano or newton. Write Nm/],
    ['customStrength', '200 mpa', /mega or milli. Write/],
    ['customStrength', '2 Mbar', /mega or milli. Write/],
    ['jawMass', '9 ton', /907, 1000 or 1016 kg/],
    ['motorSpeed', '16 Hz', /turns or radians/],
    ['widht', '1 m', /Did you mean "width"/],
  ])('refuses %s = %s everywhere', (name, text, cause) => {
    expect(() => inDesign(name, text)).toThrow(new RegExp(`^a.yaml, line 3: .*${cause.source}`));
    for (const read of Object.values(commonEntries)) {
      expect(() => read(crusher, name, text)).toThrow(cause);
      expect(() => read(crusher, name, text)).toThrow(InputError);
    }
    expect(() => commonEntries.table(crusher, name, text)).toThrow(/a.csv, line [12]: /);
  });

  it('refuses a value out of range', () => {
    expect(() => inDesign('width', '9 m')).toThrow(/line 3: width: "9 m" is out of range. Give/);
    expect(() => withPoint(crusher, readPoint(crusher, { width: '9 m' }))).toThrow(/out of range. Give/);
  });
});

function inCodePage(text, page) {
  const letters = new TextDecoder(page).decode(
    Uint8Array.from({ length: 256 }, (_, i) => i),
    { stream: true },
  );
  return Uint8Array.from(text, (letter) => letters.indexOf(letter));
}
const SAVINGS = Object.entries({
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16 LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
  'Windows-1252': (text) => inCodePage(`# Größe\n${text}`, 'windows-1252'),
  'Windows-1250': (text) => inCodePage(`# Siła wału\n${text}`, 'windows-1250'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'trailing spaces': (text) => text.replaceAll('\n', '  \n'),
  capitals: (text) => text.toUpperCase(),
});
const TABLE = 'nipAngle [°],rodPreload [kN]\n21.5,60\n22,-70.25\n';
const LAYOUTS = Object.entries({
  semicolons: (text) => text.replaceAll(',', ';'),
  'decimal commas': (text) => text.replaceAll(',', ';').replaceAll('.', ','),
  tabs: (text) => text.replaceAll(',', '\t'),
  'aligned spaces': (text) => text.replaceAll(',', '    '),
  'a title': (text) => `Rig 4, second test\n\n${text}`,
  comments: (text) => `# one\n# two, three\n${text}`,
  'a units row': (text) => text.replace(/.*/, 'nipAngle,rodPreload\n°,kN'),
  'empty rows': (text) => text.replaceAll('\n', '\n\n,\n'),
  'a trailing separator': (text) => text.replaceAll('\n', ',\n'),
});

describe('files', () => {
  it.each(SAVINGS)('reads designs and mechanisms with %s', (_, save) => {
    const design =
      'machine: jaw-crusher\nscenario: idle\nparameters:\n  nipAngle: 21°\n  rock: dolomite\n  motorInertia: 9 kg·m2\n';
    expect(readSource(save(design), 'a.yaml')).toEqual(readSource(design, 'a.yaml'));
    const lower = (content) => JSON.stringify(readSource(content, 'a.yaml').model).toLowerCase();
    const mechanism = pendulum('units: { angle: ° }');
    expect(lower(save(mechanism))).toBe(lower(mechanism));
  });

  it.each([...SAVINGS, ...LAYOUTS])('reads tables with %s', (_, save) => {
    expect(designs(crusher, save(TABLE))).toEqual(designs(crusher, TABLE));
    const { values, unit } = readHistory(readTable(save(TABLE), 'a.csv'), 'rodpreload');
    expect([unit.toLowerCase(), ...values]).toEqual(['kn', 60, -70.25]);
  });

  it.each([
    ['windows-1252', 'Größe kg/m³ kg·m² 22° µm m³/h'],
    ['windows-1252', 'bielle arrière à côté, Ø 20, høyde'],
    ['windows-1250', 'Siła [N·m], wał, kąt 22°'],
    ['windows-1250', 'Otáčky, příčka 22°'],
  ])('decodes %s: %s', (page, text) => expect(decodeText(inCodePage(text, page))).toBe(text));

  it('keeps powers beside Polish words', () => {
    expect(decodeText(Buffer.from('wa³ 5 kg/m³ 2 kg·m²', 'latin1'))).toBe('wał 5 kg/m³ 2 kg·m²');
  });

  it('takes a Czech name for a name', () => {
    const content = inCodePage(pendulum().replaceAll('arm', 'příčka'), 'windows-1250');
    expect(readSource(content, 'a.yaml').model.bodies[0].name).toBe('příčka');
  });

  it('finds machines and choices in any letter case', async () => {
    expect((await loadSource('Jaw-CRUSHER')).machine.name).toBe('jaw-crusher');
    for (const entry of ['--set', '--vary list', 'field', 'table'])
      expect(commonEntries[entry](crusher, 'rock', 'DOLOMITE')).toBe('dolomite');
  });

  it.each([
    ['2.4 kg', '-2 t', /line 3: .*mass is -2 t \(-2000 in SI\). Give/],
    ['2.4 kg', '0', /line 3: .*mass is 0. Give/],
    ['2.4 kg', '2 m', /line 3: .*a mass is needed. Use/],
    ['2.4 kg', '1,600 kg', /line 3: .*ambiguous/],
    ['[1, 1, 1]', '[100, 100, 900]', /line 3: .*inertia is \[100, 100, 900\] .*sum of the other two. Check/],
    ['[0, 0, 1]', '[0, 0, 0]', /line 5: .*zero vector.*Give/],
    ['ground, arm', 'ground, arn', /line 5: .*"arn" is not a body. Did you mean "arm"/],
    ['mass:', 'mas:', /line 3: .*Did you mean "mass"/],
    ['mass:', 'Mass: 1, mass:', /line 3: .*already given on line 3. Remove/],
    ['run:', 'format: 2\nrun:', /line 6: .*newer.*Update/],
  ])('refuses a mechanism with %s as %s', (good, bad, message) => {
    expect(() => readSource(pendulum('units: { length: mm }').replace(good, bad), 'a.yaml')).toThrow(message);
  });

  it.each([
    ['F [kN]\n1\n\n2\n3\n', /line 3: "F" has a gap. Fill/],
    ['F [kN]\n1\n2\n""\n3\n', /line 4: "F" has a gap/],
    ['t,F\n0,1\n1,\n2,3\n', /line 3: "F" has a gap/],
    ['t,F\n0,1\n1,over\n2,3\n', /line 3: .*not a number. Write/],
    ['t,F\n0,1\n2,2\n1,3\n', /line 4: time runs backward.*Sort/],
    ['F [kN]\n1,600\n2\n', /line 2: .*ambiguous.*--decimal/],
  ])('refuses the history %j', (text, message) => {
    expect(() => readHistory(readTable(text, 'a.csv'), 'F')).toThrow(message);
  });

  it.each([
    ['F [kN]\n\n1600\n# note\n2\n\n\n', 'kN'],
    ['t  F [kN]\n0  1\u00a0600\n1  2\n', 'kN'],
    ['F,G\nt,t\n1600,0\n2,0\n', 't'],
    ['time t/s,F m/s\n0,1600\n1,2\n', 'm/s'],
  ])('reads the history %j', (text, unit) => {
    expect(readHistory(readTable(text, 'a.csv'), 'F')).toMatchObject({ unit, values: Float64Array.of(1600, 2) });
  });

  it.each([
    ['1 m,\n', /line 3: .*gap/],
    ['1 m,wide\n', /line 3: .*not a number/],
  ])('refuses the design %j', (row, message) => {
    expect(() => designs(crusher, `gape,width\n1 m,1 m\n${row}`)).toThrow(message);
  });
});
