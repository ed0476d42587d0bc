import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { identifiers } from '../../../src/formats/export/names.js';

const cwd = mkdtempSync(join(tmpdir(), 'pitman-export-'));
afterAll(() => rmSync(cwd, { recursive: true }));
const crusher = (flags) =>
  spawnSync(process.execPath, [resolve('bin/pitman.js'), 'run', 'jaw-crusher', ...flags.split(' ')], {
    cwd,
    encoding: 'utf8',
  });
const read = (name) => readFileSync(join(cwd, name), 'utf8');
const rows = (name) =>
  read(name)
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').map(Number));

test.skipIf(!process.env.CI && spawnSync('ccx', ['-v']).error)('CalculiX finds force over area at every sample', () => {
  crusher('--duration 1s --sample 2ms --channels seat.force --units n-mm --format inp,csv --out .');
  copyFileSync('examples/calculix/bar.inp', join(cwd, 'bar.inp'));
  expect(spawnSync('ccx', ['bar'], { cwd }).status).toBe(0);
  const stresses = [...read('bar.dat').matchAll(/^ +1 +1 +\S+ +\S+ +(\S+)/gm)].map((match) => Number(match[1]));
  expect(stresses).toHaveLength(500);
  const forces = rows('export.csv').slice(1, 501);
  for (const [i, stress] of stresses.entries()) expect((-stress * 1e4) / forces[i][1]).toBeCloseTo(1, 5);
});

test('a refused export leaves earlier results intact', () => {
  crusher('--scenario idle --channels seat.f* --out kept');
  const contents = () => readdirSync(join(cwd, 'kept')).map((name) => read(`kept/${name}`));
  const before = contents();
  expect(crusher('--channels nothing --out kept').status).toBe(2);
  expect(contents()).toEqual(before);
});

test('shortened names stay legal and distinct, and keep their component', () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.string({ unit: 'binary' })), (parts) => {
      const labels = parts.flatMap((part) => ['fx', 'A.fx'].map((key) => ({ name: `${part}.${key}`, part })));
      const short = labels.map(identifiers(labels, 12));
      expect(new Set(short).size).toBe(labels.length);
      for (const name of short) expect(name).toMatch(/^[A-Z]\w{0,8}_FX$/);
    }),
    { seed: 1 },
  );
});
