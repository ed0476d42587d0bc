import { spawnSync } from 'node:child_process';
import { strFromU8, unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { exportResult } from '../../../src/formats/export/index.js';
import { run } from '../../../src/studies/run/index.js';
import { model, readCase } from '../../physics/support.js';

async function exported(parts, formats, options = {}, runOptions = {}) {
  const source = { kind: 'mechanism', model: model(parts) };
  const { files, warnings } = await exportResult(
    await run(source, { solver: 'reference', poses: true, ...runOptions }),
    source,
    formats,
    options,
  );
  return { warnings, contents: files.map(({ content }) => content) };
}

const pendulum = (joint = 'pin', markers = {}) => ({
  gravity: [0, -9.81, 0],
  bodies: { bob: { mass: 2, centre: [0.7, 0, 0], inertia: [1e-6, 1e-6, 1e-6] } },
  joints: { [joint]: { type: 'revolute', bodies: ['ground', 'bob'], at: [0, 0, 0.1], axis: [0, 0, 1] } },
  markers,
  run: { duration: 0.5, sample: 0.005 },
});
const columns = (csv) => {
  const [header, ...rows] = csv
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  return Object.fromEntries(header.map((name, i) => [name, rows.map((row) => Number(row[i]))]));
};

const impact = {
  bodies: { ram: { mass: 11, centre: [0, 0, 0], inertia: [1, 1, 1] } },
  joints: { guide: { type: 'prismatic', bodies: ['ground', 'ram'], at: [0, 0, 0], axis: [1, 0, 0], speed: 1.7 } },
  forces: { stop: { type: 'end-stop', joint: 'guide', max: 0.23, stiffness: 3e8 } },
  run: { duration: 0.3, sample: 0.01 },
};

it.each([
  ['an impact between two samples', impact],
  ['a coarsely sampled four-bar', { ...readCase('four-bar').parts, run: { duration: 1, sample: 0.1 } }],
])('names a sample time that keeps the peaks of %s', async (_, parts) => {
  const [warning] = (await exported(parts, ['rpc3'])).warnings;
  const sample = Number(/--sample (\S+)s\./.exec(warning)[1]);
  expect((await exported(parts, ['rpc3'], {}, { sample })).warnings).toEqual([]);
  expect((await exported(parts, ['rpc3'], {}, { sample: 37 * sample })).warnings).toHaveLength(1);
});

it.each(['body', 'bob'])("loads a pendulum's pin along the rod alone, in axes %s", async (axes) => {
  const table = columns((await exported(pendulum(), ['csv'], { axes })).contents[0]);
  table['pin.angle [rad]'].forEach((angle, i) => {
    expect(table['pin.fx [N]'][i]).toBeCloseTo(3 * 2 * 9.81 * Math.sin(angle), 3);
    expect(table['pin.fy [N]'][i]).toBeCloseTo(0, 3);
  });
});

it('scales lengths, moments and energies to N and mm', async () => {
  const parts = pendulum('pin', { tip: { body: 'bob', at: [0.7, 0, 0] } });
  const [si, mm] = await Promise.all(
    ['si', 'n-mm'].map(async (units) =>
      Object.values(
        columns(
          (await exported(parts, ['csv'], { units, channels: ['pin.fy', 'pin.mx', 'tip.y', 'energy.kinetic'] }))
            .contents[0],
        ),
      ),
    ),
  );
  expect(si.map((values, i) => Math.round(mm[i][50] / values[50]))).toEqual([1, 1, 1000, 1000, 1000]);
});

it("keeps users' names as text, and apart, in every format", async () => {
  const long = 'ložisko_'.repeat(20);
  const names = [
    '=cmd|x',
    '<script>alert(1)</script>',
    'a,b',
    'two\n*STEP\n/EXIT\n    -1\nENDDATA',
    `${long}1`,
    `${long}2`,
    'Á',
    'á',
  ];
  const parts = {
    ...pendulum('pin', Object.fromEntries(names.map((name) => [name, { body: 'bob', at: [0.7, 0, 0] }]))),
    name: names[3],
  };
  const formats = ['csv', 'xlsx', 'rpc3', 'uff', 'inp', 'ansys', 'nastran', 'html'];
  const [csv, xlsx, rpc3, uff, inp, ansys, nastran, html] = (await exported(parts, formats, { channels: ['*.y'] }))
    .contents;
  const distinct = (text, pattern) => new Set([...text.matchAll(pattern)].map((match) => match[1].toUpperCase())).size;

  expect(csv).toContain(`,'=cmd|x.y [m],<script>alert(1)</script>.y [m],"a,b.y [m]","two\n`);
  const sheets = Object.values(unzipSync(xlsx))
    .map((part) => strFromU8(part))
    .join();
  expect(sheets).toContain('=cmd|x.y');
  expect(sheets).not.toMatch(/<f[ >]|<script>/);
  expect(distinct(strFromU8(rpc3, true), /DESC\.CHAN_\d+\0+([^\0]+)/g)).toBe(names.length);
  expect(uff.match(/^ {4}-1\s*$/gm)).toHaveLength(2 * (names.length + 1));
  expect(distinct(uff, /^ {4}58.*\n(.*)/gm)).toBe(names.length);
  expect(distinct(inp, /^\*AMPLITUDE, ?NAME=(\w+)/gm)).toBe(names.length);
  expect(distinct(ansys, /^\*DIM,([A-Z]\w{0,31}),/gim)).toBe(names.length);
  for (const deck of [uff, inp, ansys, nastran]) {
    expect(deck).toMatch(/^[ -~\n]*$/);
    expect(deck).not.toMatch(/^(\*STEP|\/EXIT|ENDDATA)/m);
  }
  for (const deck of [uff, nastran]) expect(deck).not.toMatch(/^.{81}/m);
  expect(html).not.toContain('<script');
});

it('exits 3 under --strict only when a check fails', () => {
  const status = (...flags) =>
    spawnSync(process.execPath, ['bin/pitman.js', 'run', ...flags, '--analysis', 'kinematic']).status;
  expect([
    status('knee-lever-clamp', '--strict'),
    status('knee-lever-clamp'),
    status('jaw-crusher', '--strict'),
  ]).toEqual([3, 0, 0]);
});
