// Runs the built command, so `npm run build` comes first.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { readTable } from '../../src/formats/table/index.js';
import { loadSource, sweep } from '../../src/index.js';
import { footOf, linkDirection } from '../mechanisms/toggle-crushers/range.js';

const bin = fileURLToPath(new URL('../../bin/pitman.js', import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'pitman-'));
const pitman = (line) => spawnSync(process.execPath, [bin, ...line.split(' ')], { cwd, encoding: 'utf8' });
const read = (path) => readFileSync(join(cwd, path), 'utf8');
const write = (path, text) => writeFileSync(join(cwd, path), text);
const csv = (folder) => read(`${folder}/sweep.csv`);

function rowsOf(folder) {
  const { columns, rows } = readTable(csv(folder), folder);
  return [...rows()].map(({ cells }) => Object.fromEntries(columns.map(({ heading }, i) => [heading, cells[i]])));
}

function expectRefusal(line, message) {
  const { status, stderr } = pitman(line);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
}

const JAW = 'sweep jaw-crusher --analysis kinematic';
// The first five designs cannot be built.
const GRID = `${JAW} --vary toggleAngle=5deg:65deg:5 --vary eccentricity=10mm:30mm:5 --metric foot.x.range`;

beforeAll(() => expect(pitman(`${GRID} --workers 1 --out whole`).status).toBe(0));
afterAll(() => rmSync(cwd, { recursive: true }));

it("matches the four-bar's closed form, after designs that cannot be built", async () => {
  const { values } = await loadSource('jaw-crusher');
  const { nipAngle, toggleLength: L, seatDistance: S } = values;
  const rows = rowsOf('whole');
  expect(rows).toHaveLength(25);
  for (const row of rows.slice(0, 5)) {
    expect(row).toMatchObject({ 'stroke.foot [m]': '', status: expect.stringContaining('locks') });
  }
  for (const row of rows.slice(5)) {
    const [e, angle] = [Number(row['eccentricity [m]']), nipAngle + Number(row['toggleAngle [rad]'])];
    const block = [L * Math.sin(angle) - S * Math.sin(nipAngle), L * Math.cos(angle) - S * Math.cos(nipAngle)];
    const xs = Array.from({ length: 3600 }, (_, i) => {
      const top = [e * Math.cos((i * Math.PI) / 1800), e * Math.sin((i * Math.PI) / 1800)];
      return footOf(values, top, linkDirection(top, S, block, L))[0];
    });
    for (const heading of ['stroke.foot [m]', 'foot.x.range [m]'])
      expect(Math.abs(row[heading] / (Math.max(...xs) - Math.min(...xs)) - 1)).toBeLessThan(1e-4);
  }
  expect(read('whole/sweep.html')).toContain('<svg');
});

it("follows the clamp's 1/(2·tan α), which the first design lacks", () => {
  pitman('sweep knee-lever-clamp --analysis kinematic --vary clampedAngle=0deg:10deg:5 --out clamp');
  const [deadCentre, ...rows] = rowsOf('clamp');
  expect(deadCentre).toMatchObject({ status: 'ok', 'ratio.clamped [1]': '' });
  expect(rows).toHaveLength(4);
  for (const row of rows) expect(row['ratio.clamped [1]'] * 2 * Math.tan(row['clampedAngle [rad]'])).toBeCloseTo(1, 4);
});

it('writes the same bytes for any workers or shards', () => {
  pitman(`${GRID} --workers 3 --out three`);
  expect(csv('three')).toBe(csv('whole'));
  for (const i of [1, 2]) pitman(`${GRID} --shard ${i}/2 --workers 1 --out part${i}`);
  expectRefusal('merge part1 --out merged', /missing: 2/);
  expectRefusal('merge part1 part1 --out merged', /both shard 1\/2/);
  expectRefusal('merge part1 whole --out merged', /different inputs/);
  expectRefusal('merge part1 part2 --out part1 --force', /one of the shards/);
  expect(pitman('merge part2 part1 --out merged').status).toBe(0);
  for (const file of ['sweep.csv', 'sweep.html']) expect(read(`merged/${file}`)).toBe(read(`whole/${file}`));
});

it('repeats a seeded dynamic sample on Rapier for any workers', { tags: 'long' }, () => {
  const line = 'sweep knee-lever-clamp --vary clampedAngle=4deg:8deg --samples 3 --seed 7 --json --workers';
  const [one, two] = [1, 2].map((workers) => pitman(`${line} ${workers}`).stdout);
  expect(JSON.parse(one).rows.map(({ status }) => status)).toEqual(['ok', 'ok', 'ok']);
  expect(two).toBe(one);
});

it.each(['SIGINT', 'SIGKILL'])('keeps its rows through %s and a torn line, and resumes', async (signal) => {
  const child = spawn(process.execPath, [bin, ...`${GRID} --workers 1 --out ${signal}`.split(' ')], { cwd });
  const exited = once(child, 'exit');
  while (!existsSync(join(cwd, signal, 'sweep.csv')) || csv(signal).split('\n').length < 9) await setTimeout(5);
  child.kill(signal);
  expect(await exited).toEqual(signal === 'SIGINT' ? [130, null] : [null, signal]);
  expect(csv('whole').startsWith(csv(signal))).toBe(true);
  expectRefusal(`merge ${signal} --out early`, /of its 25 designs/);
  appendFileSync(join(cwd, signal, 'sweep.jsonl'), '{"index":9,"poi');
  appendFileSync(join(cwd, signal, 'sweep.csv'), '0.61,0.0');
  expect(pitman(`${GRID} --out ${signal} --resume`).status).toBe(0);
  expect(csv(signal)).toBe(csv('whole'));
});

it('neither overwrites rows unasked nor resumes with other inputs', () => {
  const before = csv('whole');
  expectRefusal(`${GRID} --out whole`, /already holds a sweep/);
  expectRefusal(`${GRID} --out whole --resume --set toggleLength=990mm`, /different inputs \(--set\)/);
  expectRefusal(`${GRID.replace('30mm', '31mm')} --out whole --resume`, /different inputs \(the designs\)/);
  expect(csv('whole')).toBe(before);
});

it('runs a table on a design file, and notices a change to either', () => {
  const line = 'sweep jaw.yaml --analysis kinematic --table designs.csv --out table';
  write('jaw.yaml', 'machine: jaw-crusher\n');
  write('designs.csv', 'eccentricity [mm];rock\n20,5;dolomite\n');
  expect(pitman(line).status).toBe(0);
  expect(rowsOf('table')).toMatchObject([{ 'eccentricity [m]': '0.0205', 'rock [1]': 'dolomite', status: 'ok' }]);
  write('jaw.yaml', 'machine: jaw-crusher\nparameters: { toggleAngle: 50 deg }\n');
  write('designs.csv', 'eccentricity [mm];rock\n20,125;dolomite\n');
  expectRefusal(`${line} --resume --decimal comma`, /the source or its contents, the designs/);
  expect(pitman(`${line} --force --decimal comma`).status).toBe(0);
  expect(rowsOf('table')).toMatchObject([{ 'eccentricity [m]': '0.020125' }]);
});

it('prints a table without a folder, and fails if no design runs', () => {
  expect(pitman(`${JAW} --vary rock=limestone,dolomite`).stdout).toMatch(/2 +dolomite +35\.72/);
  expect(pitman(`${JAW} --vary toggleAngle=5deg`).status).toBe(1);
});

it.each([
  ['--vary eccentricity=1mm:9mm:100000 --vary toggleAngle=9deg:60deg:100000', /10,000,000,000 designs.*1,000,000/],
  ['--vary eccentricity=1mm:9mm:10001', /10,001 designs.*--out/],
  ['--vary eccentricity=1mm:9mm', /no count/],
  ['--vary eccentricity=9mm --set eccentricity=8mm', /both set and varied/],
  ['--vary eccentricity=9mm --shard 0/2 --out bad', /from 1 to N/],
  ['--vary eccentricity=9mm --duration soon', /duration/],
  ['--vary eccentricity=9mm --metric fot.x.max', /foot\.x/],
])('refuses %s', (options, message) => expectRefusal(`${JAW} ${options}`, message));

it('gives the library the same rows from a name or an object, with progress', async () => {
  const seen = [];
  const options = { analysis: 'kinematic', vary: ['eccentricity=20mm'], onProgress: (progress) => seen.push(progress) };
  const named = await sweep('jaw-crusher', options);
  const given = await sweep(await loadSource('jaw-crusher'), options);
  expect([...given.rows()]).toEqual([...named.rows()]);
  expect(seen[0]).toEqual({ done: 1, size: 1, failed: 0, secondsLeft: 0 });
});
