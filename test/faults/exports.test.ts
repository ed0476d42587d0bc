// Some of these run the built command, so `npm run build` comes first.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import ExcelJS from 'exceljs';
import { strFromU8 } from 'fflate';
import { readSheet } from 'read-excel-file/node';
import { afterAll, describe, expect, it } from 'vitest';
import { exportResult } from '../../src/formats/export/index.js';
import { reportingParts } from '../../src/formats/export/parts.js';
import { readSource } from '../../src/formats/input/index.js';
import { findChannel } from '../../src/physics/history.js';
import { run } from '../../src/studies/run/index.js';

const cwd = mkdtempSync(join(tmpdir(), 'pitman-exports-'));
afterAll(() => rmSync(cwd, { recursive: true }));
const input = (name) => readFileSync(new URL(`inputs/${name}`, import.meta.url), 'utf8');
const pitman = (line, ...nodeFlags) =>
  spawnSync(process.execPath, [...nodeFlags, resolve('bin/pitman.js'), 'run', ...line.split(' ')], {
    cwd,
    encoding: 'utf8',
  });

async function solved(text, runOptions = {}) {
  const source = readSource(text, 'test.yaml');
  const result = await run(source, { solver: 'reference', poses: true, ...runOptions });
  const exported = (formats, options, changed = result) => exportResult(changed, source, formats, options);
  const file = async (format, ...rest) => (await exported([format], ...rest)).files[0].content;
  const withChannels = (change) => ({
    ...result,
    history: { ...result.history, channels: change(result.history.channels) },
  });
  return { result, exported, file, withChannels, values: (name) => [...findChannel(result.history, name).values] };
}

const csvRows = (text) =>
  text
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').map(Number));

function rpcHeader(bytes) {
  const text = (from, length) => strFromU8(bytes.subarray(from, from + length)).replaceAll('\0', '');
  const count = Number(text(2 * 128 + 32, 96));
  return Object.fromEntries(Array.from({ length: count }, (_, i) => [text(128 * i, 32), text(128 * i + 32, 96)]));
}

/** 3 kg, 20 mm off the axis and a quarter of the way from bearing A to B, at a steady 70 rad/s. */
const ROTOR = `
bodies:
  stand: { mass: 9, centre: [0, -0.3, 0], inertia: [1, 1, 1] }
  rotor: { mass: 3, centre: [0.02, 0, 0.1], inertia: [0.05, 0.05, 0.08] }
joints:
  foot: { type: fixed, bodies: [ground, stand], at: [0, -0.4, 0] }
  main: { type: revolute, bodies: [stand, rotor], at: [0, 0, 0], axis: [0, 0, 1], speed: 70 }
forces:
  main.bearing: { type: shaft, joint: main, points: [[0, 0, 0], [0, 0, 0.4]] }
markers:
  rim: { body: rotor, at: [0.1, 0, 0] }
run: { duration: 0.1, sample: 0.001 }
`;
const UNBALANCE = 3 * 0.02 * 70 ** 2;
writeFileSync(join(cwd, 'rotor.yaml'), ROTOR);

describe('axes', () => {
  it.each(['rotor', 'body'])("holds an unbalance still in a shaft element's bearings, in axes %s", async (axes) => {
    const { file } = await solved(ROTOR);
    const channels = ['main.bearing.A.fx', 'main.bearing.B.fx', 'main.bearing.A.fy', 'main.fx'];
    const rows = csvRows(await file('csv', { axes, channels }));
    expect(rows).toHaveLength(101);
    for (const [, ...loads] of rows)
      expect(loads.map((load) => load / UNBALANCE)).toEqual([-0.75, -0.25, 0, -1].map((x) => expect.closeTo(x, 5)));
  });

  it("turns the pressure screen's bearing load with its rotor", async () => {
    const { file, values } = await solved('machine: pressure-screen', { analysis: 'kinematic' });
    const rows = csvRows(await file('csv', { axes: 'rotor', channels: ['bearing.A.fx'] }));
    const [fx, fy, angle] = ['bearing.A.fx', 'bearing.A.fy', 'main.angle'].map(values);
    for (const [i, [, turned]] of rows.entries())
      expect(turned / Math.hypot(fx[i], fy[i])).toBeCloseTo(Math.cos(Math.atan2(fy[i], fx[i]) - angle[i]), 4);
  });

  it('leaves markers in world axes, and says so in every format with a header', async () => {
    const { file, values } = await solved(ROTOR);
    const options = { axes: 'rotor', channels: ['rim.x', 'main.fx'] };
    expect(csvRows(await file('csv', options)).map(([, x]) => x)).toEqual(
      values('rim.x').map((x) => expect.closeTo(x, 10)),
    );
    for (const format of ['inp', 'ansys', 'nastran'])
      expect(await file(format, options)).toMatch(/rim\.x\n\S+ In world axes\n.*main\.fx\n\S+ In rotor axes\n/s);
    expect(await file('uff', options)).toMatch(/rim\.x +\n[^\n]*in world axes.*main\.fx +\n[^\n]*in rotor axes/s);
    expect(rpcHeader(await file('rpc3', options))).toMatchObject({
      OPERATION: expect.stringContaining('loads fx to mz in rotor axes'),
      NOTE_1: 'Marker positions in world axes',
    });
  });

  it("tells an element's channels from those of one whose name starts the same", async () => {
    const rub = '  main.bearing.A: { type: torque, joint: main, value: 0 }\nmarkers:';
    const { model, history } = (await solved(ROTOR.replace('markers:', rub))).result;
    const parts = reportingParts(model, history.channels);
    const partOf = (name) => parts[history.channels.findIndex((channel) => channel.name === name)];
    expect(['main.fx', 'main.bearing.A.fx', 'main.bearing.A.torque'].map(partOf)).toEqual([
      'main',
      'main.bearing',
      'main.bearing.A',
    ]);
  });
});

describe('advice to sample finer', () => {
  const ram = (stiffness, duration) => `
bodies:
  ram: { mass: 11, centre: [0, 0, 0], inertia: [1, 1, 1] }
joints:
  guide: { type: prismatic, bodies: [ground, ram], at: [0, 0, 0], axis: [1, 0, 0], speed: 1.7 }
forces:
  stop: { type: end-stop, joint: guide, max: 0.23, stiffness: ${stiffness} }
run: { duration: ${duration}, sample: 0.1 }
`;

  it.each(['rapier', 'reference'])('is not given for moments that are rounding, on %s', async (solver) => {
    const swinging = `
gravity: [0, 0, -9.81]
bodies:
  link: { mass: 1.3, centre: [0, 1.7, 0], inertia: [0.2, 0.05, 0.2] }
joints:
  cross: { type: universal, bodies: [ground, link], at: [0, 0, 0], axis: [1, 0, 0], axis2: [0, 0, 1] }
run: { duration: 4, sample: 0.01 }
`;
    const { exported, withChannels } = await solved(swinging, { solver });
    const noisy = withChannels((channels) => channels.map((c) => (c.name === 'cross.my' ? { ...c, max: 3e-8 } : c)));
    expect((await exported(['csv'])).warnings).toEqual([]);
    expect((await exported(['csv'], {}, noisy)).warnings).toEqual([]);
  });

  it('names no sample time that gives more rows than the format holds', async () => {
    const { exported } = await solved(ram(3e8, 60));
    const advice = async (format) => (await exported([format], { channels: ['stop.force'] })).warnings.join();
    expect(60 / Number(/--sample (\S+)s\./.exec(await advice('rpc3'))[1])).toBeGreaterThan(2 ** 20);
    expect(await advice('xlsx')).toMatch(/miss the peak of stop.force.*cannot hold so many.*summary.json/);
  });

  it('names no sample time for a peak that comes after the exported cycle', async () => {
    const { result, exported } = await solved(ram(3e8, 1));
    const cyclic = { ...result, history: { ...result.history, period: 0.1 } };
    expect((await exported(['csv'], { cycle: true }, cyclic)).warnings).toEqual([
      expect.stringMatching(/stop.force.*Leave out --cycle\.$/),
    ]);
  });
});

describe('a workbook', async () => {
  const { file } = await solved(ROTOR.replace('rim:', '"=1+1 <палец>":'));
  const [bytes, csv] = [Buffer.from(await file('xlsx')), await file('csv')];
  const headings = csv.split('\n')[0].replaceAll("'=", '=').split(',');
  const expected = [headings, ...csvRows(csv)];

  it('is read by exceljs, and has no sheet of the name that Excel reserves', async () => {
    const { worksheets } = await new ExcelJS.Workbook().xlsx.load(bytes);
    expect(worksheets.map(({ name }) => name)).toEqual(['Channels', 'Notes']);
    expect(worksheets[0].getRows(1, worksheets[0].rowCount).map(({ values }) => values.slice(1))).toEqual(expected);
    expect(worksheets[1].getCell('A1').value).toMatch(/^Units SI.*world axes/);
  });

  it('is read by read-excel-file', async () => {
    expect(await readSheet(bytes)).toEqual(expected);
  });

  it.skipIf(!process.env.CI && spawnSync('soffice', ['--version']).error)('opens in LibreOffice', () => {
    writeFileSync(join(cwd, 'book.xlsx'), bytes);
    const profile = `-env:UserInstallation=${pathToFileURL(join(cwd, 'office'))}`;
    const inUtf8 = 'csv:Text - txt - csv (StarCalc):44,34,76';
    spawnSync('soffice', [profile, '--headless', '--convert-to', inUtf8, 'book.xlsx'], { cwd });
    const saved = readFileSync(join(cwd, 'book.csv'), 'utf8');
    expect(saved.split(/\r?\n/)[0].split(',')).toEqual(headings);
    expect(csvRows(saved)).toEqual(csvRows(csv).map((row) => row.map((value) => expect.closeTo(value, 9))));
  });
});

describe('the command', () => {
  const inFolder = (folder) => readdirSync(join(cwd, folder)).sort();

  it('streams the same files that the library builds, over several blocks of rows', async () => {
    const formats = ['csv', 'rpc3', 'uff', 'inp', 'ansys', 'nastran', 'html'];
    const flags = '--solver reference --duration 0.10001 --sample 0.00002 --axes body --units n-mm';
    expect(pitman(`rotor.yaml ${flags} --channels *.A.fy,rim.x --format ${formats} --out same`).status).toBe(0);
    const source = readSource(ROTOR, 'rotor.yaml');
    const result = await run(source, { solver: 'reference', duration: 0.10001, sample: 0.00002, poses: true });
    const options = { axes: 'body', units: 'n-mm', channels: ['*.A.fy', 'rim.x'] };
    const { files } = await exportResult(result, source, formats, options);
    expect(inFolder('same')).toEqual([...files.map(({ name }) => name), 'history.csv', 'summary.json'].sort());
    for (const { name, content } of files)
      expect(readFileSync(join(cwd, 'same', name)).equals(Buffer.from(content)), name).toBe(true);
  });

  it('writes files that are larger than its heap', () => {
    const line = 'rotor.yaml --solver reference --sample 2e-6 --channels main.* --format ansys,nastran,xlsx --out big';
    expect(pitman(line, '--max-old-space-size=32').status).toBe(0);
    for (const name of ['history.mac', 'history.bdf'])
      expect(statSync(join(cwd, 'big', name)).size).toBeGreaterThan(32e6);
  });

  it.each([
    ['--sample 5e-8 --format xlsx', /workbook holds 1048575 rows .* not 2000001/],
    ['--sample 1e-8 --channels nothing', /No channel matches "nothing"/],
    ['--sample 1e-8 --axes nobody', /no axes "nobody"/],
    ['--sample 1e-8 --cycle', /no whole steady cycle/],
  ])('refuses %s before it records a row', (flags, message) => {
    const { status, stdout, stderr } = pitman(`rotor.yaml ${flags} --out .`);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(message);
    expect(inFolder('.').filter((name) => /history|partial/.test(name))).toEqual([]);
  });

  it('keeps history.csv, summary.json and the other exports when one cannot be written', () => {
    mkdirSync(join(cwd, 'blocked/history.mac'), { recursive: true });
    const { status, stderr } = pitman('rotor.yaml --format ansys,uff --out blocked');
    expect(status).toBe(2);
    expect(stderr).toMatch(/history.mac could not be written.*error: Cannot write/s);
    expect(inFolder('blocked')).toEqual(['history.csv', 'history.mac', 'history.uff', 'summary.json']);
    expect(csvRows(readFileSync(join(cwd, 'blocked/history.csv'), 'utf8'))).toHaveLength(101);
  });
});

describe('long and foreign names', async () => {
  const twin = 'left rocker pivot bearing at frame, too';
  const { file } = await solved(input('long-names.yaml'));

  it.each(['inp', 'ansys', 'nastran'])(
    'keep their component in %s, with the full name in a comment',
    async (format) => {
      const titles = [...(await file(format)).matchAll(/^\S+ (\w+) \[.*\]\n\S+ Channel (.*)/gm)];
      const names = new Map(titles.map(([, short, full]) => [JSON.parse(`"${full}"`), short]));
      expect(new Set(names.values()).size).toBe(titles.length);
      for (const [full, short] of names) expect(short).toMatch(new RegExp(`_${full.split('.').at(-1)}$`, 'i'));
      expect(names.get('left rocker pivot bearing at frame.fy')).toMatch(/^LEFT_ROCKER_PIVOT_BEARING_AT_\w*_FY$/);
      expect([names.get('палец.fx'), names.get('ролик.fx')]).toEqual(['PALETS_FX', 'ROLIK_FX']);
    },
  );

  it('are numbered by part, whichever channels are chosen', async () => {
    const { file } = await solved(input('long-names.yaml').replace('ролик', `"${twin}"`));
    const deck = await file('ansys', { channels: [`${twin}.fx`, `${twin}.angle`] });
    expect(deck.match(/(?<=^\*DIM,)\w+/gm)).toEqual([
      'LEFT_ROCKER_PIVOT_BEARING_A_2_FX',
      'LEFT_ROCKER_PIVOT_BEARIN_2_ANGLE',
    ]);
  });

  it('keep their component in RPC III and UFF', async () => {
    const { file } = await solved(input('long-names.yaml').replace('ролик', 'roller '.repeat(20).trim()));
    const channels = ['roller*.mz', 'палец.fx'];
    expect(rpcHeader(await file('rpc3', { channels }))).toMatchObject({
      'DESC.CHAN_1': expect.stringMatching(/^roller.{86}\.mz$/),
      'DESC.CHAN_2': 'palets.fx',
    });
    expect(await file('uff', { channels })).toMatch(/^roller.{71}\.mz$/m);
  });
});

describe('RPC III', async () => {
  const { exported, file, values, withChannels } = await solved(ROTOR, { sample: 4e-5 });

  it.each([0, 1e-120, 1e-40])('scales a channel of %s by 1', async (size) => {
    const faint = withChannels((channels) => channels.map((c) => ({ ...c, values: c.values.map(() => size) })));
    expect(Number(rpcHeader(await file('rpc3', { channels: ['main.fz'] }, faint))['SCALE.CHAN_1'])).toBe(1);
  });

  it('holds whole groups of 2048 points, padded with the last value', async () => {
    const bytes = await file('rpc3', { channels: ['main.fx', 'main.fy'] });
    const header = rpcHeader(bytes);
    expect(header).toMatchObject({ PTS_PER_GROUP: '2048', PTS_PER_FRAME: '2048', FRAMES: '2', SAMPLES: '2501' });
    const points = new Int16Array(bytes.slice(512 * header.NUM_HEADER_BLOCKS).buffer);
    expect(points).toHaveLength(4 * 2048);
    const [scale, fy] = [Number(header['SCALE.CHAN_2']), values('main.fy')];
    for (const [row, point] of [...points.subarray(2048, 4096), ...points.subarray(6144)].entries())
      expect(Math.abs(point * scale - fy[Math.min(row, 2500)])).toBeLessThan(0.5001 * scale);
  });

  it('leaves out supplementary channels that overfill it, unless they were chosen', async () => {
    const crowded = withChannels(([first]) =>
      Array.from({ length: 130 }, (_, i) => ({ ...first, name: `p${i}.force`, supplementary: i > 126 || undefined })),
    );
    const { files, warnings } = await exported(['rpc3', 'csv'], {}, crowded);
    expect(rpcHeader(files[0].content).CHANNELS).toBe('128');
    expect(files[1].content).toContain('p129.force');
    expect(warnings).toEqual([expect.stringContaining('leaves out p128.force, p129.force.')]);
    await expect(exported(['rpc3'], { channels: ['p*'] }, crowded)).rejects.toThrow(/128 channels, not 130/);
  });
});

describe('a universal file', async () => {
  const { file } = await solved(ROTOR);
  const sets = async (options) =>
    (await file('uff', options))
      .split(/^ {4}-1\n/m)
      .filter(Boolean)
      .map((set) => set.split('\n'));

  it.each([
    ['si', 1, 1],
    ['n-mm', 10, 1000],
  ])('opens with the units %s', async (units, code, length) => {
    const [[id, system, factors]] = await sets({ units });
    expect([id, system.slice(0, 10)].map(Number)).toEqual([164, code]);
    expect(factors.match(/.{25}/g).map((factor) => Number(factor.replace('D', 'E')))).toEqual([length, 1, 1]);
  });

  it.each([
    ['main.fy', 2, 9, 0, 1],
    ['main.mx', 4, 9, 1, 1],
    ['main.bearing.B.fz', 3, 9, 0, 1],
    ['main.force', 0, 13, 0, 1],
    ['rim.x', 0, 8, 1, 0],
    ['main.speed', 0, 1, 0, 0],
    ['energy.kinetic', 0, 1, 1, 1],
  ])('gives %s its direction, type and powers of length and force', async (name, ...expected) => {
    const [, set] = await sets({ channels: [name] });
    const ordinate = set[9].slice(0, 20).trim().split(/ +/);
    expect([set[6].slice(51, 55), ...ordinate].map(Number)).toEqual(expected);
  });
});

it.each([0.1, 0.101, 2.047])('ends a Nastran table of %s s with a flat segment', async (duration) => {
  const { file, values } = await solved(ROTOR, { duration });
  const lines = (await file('nastran', { channels: ['main.fy'] })).split('\n').filter((line) => line.startsWith('*'));
  const fields = lines.flatMap((line) => line.slice(8).match(/.{16}/g) ?? []);
  expect(fields.pop().trim()).toBe('ENDT');
  expect(fields).toHaveLength(2 * (values('main.fy').length + 1));
  const [end, last, later, held] = fields.slice(-4).map(Number);
  expect([end, held]).toEqual([duration, last]);
  expect(later).toBeGreaterThan(end);
  expect(last).toBeCloseTo(values('main.fy').at(-1), 6);
  // The card's first line has no star in front, and its lines come in pairs.
  expect(lines.length % 2).toBe(1);
});

describe("the report's inputs", () => {
  const shaper = input('shaper.yaml');
  const withTable = (table) => shaper.replace(/cut: .*/, `cut: { type: load-table, ${table} }`);
  const report = async (text) =>
    (await (await solved(text, { duration: 0.01 })).file('html')).replace(/<.*?>|&nbsp;/g, '');

  it('label a table against an angle in rad and N', async () => {
    expect(await report(shaper)).toContain(') in rad, N;');
  });

  it.each([
    [
      'joint: pivot, against: ways, rows: [[0, 1 Nm], [9, 2 Nm]], outside: repeat, period: 20',
      /in m, N·m;.*period0.02 m;/,
    ],
    ['body: lever, axis: [0, 0, 1], rows: [[0, 1 Nm], [1, 2 Nm]], fadeSpeed: 2 rad/s', /in s, N·m;.*fadeSpeed2 rad\/s/],
  ])('label the table %s', async (table, labels) => {
    expect(await report(withTable(table))).toMatch(labels);
  });

  it("give a rack's ratio in m/rad", async () => {
    const rack = `
bodies:
  pinion: { mass: 1, centre: [0, 0, 0], inertia: [1, 1, 1] }
  rack: { mass: 1, centre: [0, -0.04, 0], inertia: [1, 1, 1] }
joints:
  shaft: { type: revolute, bodies: [ground, pinion], at: [0, 0, 0], axis: [0, 0, 1] }
  slide: { type: prismatic, bodies: [ground, rack], at: [0, -0.04, 0], axis: [1, 0, 0] }
  mesh: { type: ratio, joints: [shaft, slide], ratio: 40 mm/rad }
run: { duration: 1 }
`;
    expect(await report(rack)).toContain('ratio0.04 m/rad');
  });
});
