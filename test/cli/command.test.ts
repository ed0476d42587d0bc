// Runs the built command, so `npm run build` comes first.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, it } from 'vitest';
import { arm, jamming, mechanismFile } from '../studies/models.js';

const bin = fileURLToPath(new URL('../../bin/pitman.js', import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'pitman-'));
const pitman = (...args) => spawnSync(process.execPath, [bin, ...args], { cwd, encoding: 'utf8' });
const read = (path) => readFileSync(join(cwd, path), 'utf8');

writeFileSync(join(cwd, 'arm.json'), mechanismFile(arm()));
writeFileSync(join(cwd, 'jamming.json'), mechanismFile(jamming()));
afterAll(() => rmSync(cwd, { recursive: true }));

it('runs the jaw crusher on Rapier, in engineering units', () => {
  const { status, stdout } = pitman('run', 'jaw-crusher');
  expect(status).toBe(0);
  expect(stdout).toContain('stepped by Rapier');
  expect(stdout).toMatch(/stroke\.foot +35\.7\d* +mm/);
  for (const name of ['force.toggle', 'force.eccentric', 'flywheel.energy', 'speed.fluctuation', 'power.mean']) {
    expect(stdout).toContain(name);
  }
});

it('lists machines', () => {
  expect(pitman('list').stdout).toMatch(/jaw-crusher.*tramp.*eccentricity/s);
  expect(pitman('list', 'jaw-crusher').stdout).toMatch(/eccentricity +20 mm/);
  expect(JSON.parse(pitman('list', '--json').stdout)[0].parameters.eccentricity.value).toBe('20 mm');
});

it('writes a design file that runs, and replaces it only when told to', () => {
  expect(pitman('init', 'jaw-crusher', 'design.yaml').status).toBe(0);
  expect(read('design.yaml')).toBe(pitman('init', 'jaw-crusher').stdout);
  const { stdout } = pitman('run', 'design.yaml', '--analysis', 'kinematic', '--set', 'eccentricity=22mm', '--json');
  expect(JSON.parse(stdout).parameters.eccentricity).toEqual({ value: 0.022, unit: 'm' });

  writeFileSync(join(cwd, 'design.yaml'), 'mine');
  expect(pitman('init', 'jaw-crusher', 'design.yaml').status).toBe(2);
  expect(read('design.yaml')).toBe('mine');
  expect(pitman('init', 'jaw-crusher', 'design.yaml', '--force').status).toBe(0);
});

it('writes the summary that --json prints and a row a sample, and keeps both through a refused run', () => {
  const { stdout } = pitman('run', 'arm.json', '--out', 'a/b', '--format', 'csv', '--json', '--sample', '250ms');
  expect(pitman('run', 'arm.json', '--out', 'a/b', '--duration', '0').status).toBe(2);
  expect(readdirSync(join(cwd, 'a/b')).sort()).toEqual(['history.csv', 'summary.json']);
  expect(read('a/b/summary.json')).toBe(stdout);
  const rows = read('a/b/history.csv').trim().split('\n');
  expect(rows.map((row) => row.split(',')[0])).toEqual(['time [s]', '0', '0.25', '0.5', '0.75', '1']);
  expect(rows[0]).toContain('O.fx [N]');
});

it('exits 1 from a locked run, and keeps its history', () => {
  const { status, stderr } = pitman('run', 'jamming.json', '--out', 'locked');
  expect(status).toBe(1);
  expect(stderr).toContain(JSON.parse(read('locked/summary.json')).failure.message);
  expect(read('locked/history.csv')).toContain('\n0.6,');
});

it('exits 0 from verify only if the solvers agree', () => {
  expect(pitman('verify', 'arm.json', '--out', 'both').status).toBe(0);
  expect(JSON.parse(read('both/verify.json')).agrees).toBe(true);
  expect(pitman('verify', 'jamming.json').status).toBe(1);
});

it.each([
  ['rnu', /Did you mean run/],
  ['run', /missing required argument/],
  ['run jaw-crushr', /Did you mean "jaw-crusher"/],
  ['run .', /it is a folder/],
  ['run jaw-crusher --set eccentricity', /NAME=VALUE/],
  ['run jaw-crusher --set eccentricity=22', /needs a unit/],
  ['run jaw-crusher --scenario idel', /idle/],
  ['run arm.json --out x --format xml', /no format "xml"/],
  ['run arm.json --format csv', /--out/],
  ['run arm.json --out arm.json/x', /Cannot write/],
])('refuses "%s" with status 2 and no stack', (line, message) => {
  const { status, stdout, stderr } = pitman(...line.split(' '));
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

it('is silent when its reader has gone', async () => {
  const child = spawn(process.execPath, [bin, 'list', '--json']);
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: [] });
});
