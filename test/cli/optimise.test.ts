// Runs the built command, so `npm run build` comes first.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, it } from 'vitest';

const bin = fileURLToPath(new URL('../../bin/pitman.js', import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'pitman-'));
const pitman = (line) =>
  spawnSync(process.execPath, [bin, ...line.split(' '), '--analysis', 'kinematic'], { cwd, encoding: 'utf8' });
const read = (path) => JSON.parse(readFileSync(join(cwd, path), 'utf8'));
const crusher = 'optimise jaw-crusher --vary eccentricity=10mm:30mm';
afterAll(() => rmSync(cwd, { recursive: true }));

it('writes a design that meets its constraints when run again, and none when it cannot', () => {
  const found = pitman(
    `${crusher} --vary toggleAngle=35deg:65deg --set rock=dolomite --minimize force.eccentric --subject-to stroke.foot>=35mm --subject-to checks --out out`,
  );
  expect(found.status).toBe(0);
  expect(found.stdout).toMatch(/stroke\.foot .*≥ 35 mm +active/);
  expect(found.stdout).toMatch(/check\.toggle\.buckling .* ok/);
  const again = JSON.parse(pitman('run out/best.yaml --json').stdout);
  expect(again.parameters.rock.value).toBe('dolomite');
  expect(again.metrics['stroke.foot'].value).toBeGreaterThanOrEqual(0.035);
  expect(again.metrics['force.eccentric'].value).toBe(read('out/optimum.json').best.objective.value);
  expect(again.metrics).toEqual(read('out/summary.json').metrics);

  const missed = pitman(`${crusher} --minimise force.eccentric --subject-to stroke.foot>=1m --out out`);
  expect(missed.status).toBe(1);
  expect(missed.stdout).toMatch(/No feasible design.*30 mm.*upper bound.*NOT MET/s);
  expect(readdirSync(join(cwd, 'out')).sort()).toEqual(['earlier-best.yaml', 'earlier-summary.json', 'optimum.json']);
});

it('maximises over whole numbers, and says when the budget ran out', () => {
  const { stdout, stderr } = pitman(`${crusher} --vary belts=4:9 --maximize stroke.foot --budget 5 --seed 7 --json`);
  const optimum = JSON.parse(stdout);
  expect(optimum).toMatchObject({ goal: 'maximise', converged: false, evaluations: 5, seed: 7 });
  expect(Number.isInteger(optimum.best.point.belts)).toBe(true);
  expect(optimum.best.point.eccentricity).toBeGreaterThan(0.02);
  expect(stderr).toContain('budget ran out');
});
