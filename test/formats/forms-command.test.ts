// Runs the built command, so `npm run build` comes first.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, it } from 'vitest';

const bin = fileURLToPath(new URL('../../bin/pitman.js', import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'pitman-'));
const pitman = (line) => spawnSync(process.execPath, [bin, ...line.split(' ')], { cwd, encoding: 'utf8' });
writeFileSync(join(cwd, 'design.yaml'), 'machine: jaw-crusher\nparameters:\n  width: 1,600 mm\n');
writeFileSync(join(cwd, 'designs.csv'), 'width [kg]\n1600\n');
writeFileSync(join(cwd, 'history.csv'), 'F [kN]\n1\n\n2\n');
afterAll(() => rmSync(cwd, { recursive: true }));

it('takes machine, scenario and choice names in any letter case', () => {
  const { status, stdout } = pitman('run Jaw-Crusher --scenario IDLE --set ROCK=Dolomite --analysis kinematic');
  expect(status).toBe(0);
  expect(stdout).toContain('jaw-crusher, idle');
});

it.each([
  ['run design.yaml', /design.yaml, line 3: .*ambiguous/],
  ['run jaw-crusher --set width=9m', /out of range. Give/],
  ['sweep jaw-crusher --vary width=1:2:3', /needs a unit. Write/],
  ['sweep jaw-crusher --table designs.csv', /designs.csv, line 2: .*a length is needed/],
  ['fatigue history.csv --channel F', /history.csv, line 3: "F" has a gap/],
])('exits with 2 from %s', (line, message) => {
  const { status, stderr } = pitman(line);
  expect(status).toBe(2);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});
