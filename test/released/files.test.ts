// What users stored with a709f32 must open whole. Sweeps run on the built workers, so `npm run build` comes first.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { parse } from 'yaml';
import { sourceOf } from '../../src/app/design.js';
import { readLink } from '../../src/app/share-link.js';
import { fatigue, loadSource, merge, run, sweep } from '../../src/index.js';
import { parseParameter } from '../../src/mechanisms/parameters.js';

const folder = mkdtempSync(join(tmpdir(), 'pitman-'));
cpSync('test/released/format-1', folder, { recursive: true });
// A sweep remembers its load table by the path that was typed.
const home = process.cwd();
process.chdir(folder);
afterAll(() => {
  process.chdir(home);
  rmSync(folder, { recursive: true });
});
const path = (name) => join(folder, name);
const read = (name) => readFileSync(path(name), 'utf8');
const yamlIn = (name) => readdirSync(path(name)).filter((file) => file.endsWith('.yaml'));

it.each(yamlIn('designs'))('reads every value of the design file %s', async (file) => {
  const { machine, values } = await loadSource(path(`designs/${file}`));
  const written = Object.entries(parse(read(`designs/${file}`)).parameters);
  expect(written.length).toBeGreaterThan(0);
  expect(values).toMatchObject(Object.fromEntries(written.map(([name, text]) => parseParameter(machine, name, text))));
});

it.each(yamlIn('mechanisms'))('runs the mechanism file %s', async (file) => {
  const { summary } = await run(path(`mechanisms/${file}`));
  expect(summary.failure).toBeUndefined();
  expect(summary.accuracy.energyResidual).toBeLessThan(1e-3);
});

it("counts a result folder's history, and gives its figures again", async () => {
  const stored = JSON.parse(read('result/summary.json'));
  const { min, max } = stored.channels['wrist.fx'];
  const { cycles } = fatigue(path('result/history.csv'), { channel: 'wrist.fx', repeat: true });
  expect(Math.max(...cycles.map(({ range }) => range)) / (max - min)).toBeCloseTo(1, 2);
  const { summary } = await run(path('mechanisms/slider-crank.yaml'), { duration: 0.1, sample: 0.002 });
  expect(Object.keys(summary)).toEqual(expect.arrayContaining(Object.keys(stored)));
  for (const [name, { value, unit }] of Object.entries(stored.metrics)) {
    expect(summary.metrics[name].unit).toBe(unit);
    expect(Math.abs(summary.metrics[name].value - value), name).toBeLessThan(1e-3 * Math.abs(value) + 1e-9);
  }
});

it.each([
  ['machine', 'jaw-crusher', { vary: ['eccentricity=15mm:25mm:6'] }],
  ['design-file', path('designs/cone-crusher.yaml'), { vary: ['sectors=6,12,18,24'] }],
  ['mechanism-file', path('mechanisms/four-bar.yaml'), { vary: ['crank=20mm:50mm'], samples: 6 }],
  ['measured-load', 'jaw-crusher', { vary: ['eccentricity=15mm:25mm:4'], load: 'designs/rock-force.csv' }],
])('resumes the half-finished sweep of a %s, and keeps its rows', async (name, source, options) => {
  const before = read(`sweeps/${name}/sweep.jsonl`);
  const result = await sweep(source, { ...options, analysis: 'kinematic', out: path(`sweeps/${name}`), resume: true });
  expect(result).toMatchObject({ done: result.size, failed: 0 });
  expect(read(`sweeps/${name}/sweep.jsonl`).startsWith(before)).toBe(true);
  expect([...result.rows()].at(-1).warnings.join()).toMatch(/others by 0\.1\.0, whose results may differ/);
});

it("refuses to resume a design file's sweep on the built-in machine", async () => {
  const options = {
    vary: ['sectors=6,12,18,24'],
    analysis: 'kinematic',
    out: path('sweeps/design-file'),
    resume: true,
  };
  await expect(sweep('cone-crusher', options)).rejects.toThrow('the source or its contents');
});

it('merges shards', async () => {
  const result = await merge([path('shards/2'), path('shards/1')], { out: path('merged') });
  const column = result.description.columns.findIndex(({ name }) => name === 'force.clamp');
  expect([...result.rows()].map(({ values }) => Math.round(values[column] / 1e3))).toEqual([40, 53, 67, 80]);
});

it('merges a released shard with a new one', async () => {
  const options = { vary: ['clampForce=40kN:80kN:4'], analysis: 'kinematic', shard: '2/2', out: path('new-shard') };
  await sweep('knee-lever-clamp', options);
  expect(await merge([path('shards/1'), path('new-shard')], { out: path('mixed') })).toMatchObject({ done: 4 });
});

it.each(JSON.parse(read('links.json')))('opens share link %#', ({ design, link }) => {
  const opened = readLink(link);
  expect(opened).toMatchObject(design);
  expect(sourceOf(opened).kind).toBe(design.source.machine ? 'design' : 'mechanism');
});
