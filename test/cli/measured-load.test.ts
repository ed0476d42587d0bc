// Runs the built command, so `npm run build` comes first.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, it } from 'vitest';
import { findColumn, readTable } from '../../src/formats/table/index.js';

const bin = fileURLToPath(new URL('../../bin/pitman.js', import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'pitman-'));
const pitman = (line) => spawnSync(process.execPath, [bin, ...line.split(' ')], { cwd, encoding: 'utf8' });
const writeTorque = (Nm) => writeFileSync(join(cwd, 'm.csv'), `a [deg],M [Nm]\n0,${Nm}\n360,${Nm}\n`);
const SCREEN = 'pressure-screen --load m.csv --solver reference';
afterAll(() => rmSync(cwd, { recursive: true }));

it('finds a table beside its mechanism, and names one that is missing', () => {
  cpSync('examples', join(cwd, 'examples'), { recursive: true });
  const line = 'run examples/loaded-slider.yaml --solver reference --json';
  expect(JSON.parse(pitman(line).stdout).channels['part.force'].max).toBeCloseTo(4000, -1);
  expect(pitman(`${line} --load m.csv`).stderr).toContain('add a load-table');
  rmSync(join(cwd, 'examples/press-load.csv'));
  expect(pitman(line)).toMatchObject({ status: 2, stderr: expect.stringContaining('press-load.csv') });
});

it('sweeps under the table, and does not resume under another', () => {
  writeTorque(321);
  const line = `sweep ${SCREEN} --vary belts=5,6 --workers 2 --metric stock.torque.mean --out swept`;
  expect(pitman(line).status).toBe(0);
  const table = readTable(readFileSync(join(cwd, 'swept/sweep.csv')), 'sweep.csv');
  const torques = [...table.rows()].map(({ cells }) => Number(cells[findColumn(table, 'stock.torque.mean')]));
  expect(torques).toEqual([expect.closeTo(321, 3), expect.closeTo(321, 3)]);
  writeTorque(322);
  expect(pitman(`${line} --resume`)).toMatchObject({ status: 2, stderr: expect.stringContaining('the load table') });
});

it('writes a best design that still finds its table', () => {
  writeTorque(321);
  expect(
    pitman(`optimise ${SCREEN} --vary unbalance=0.01kg·m:0.02kg·m --minimise bearing.B.max --budget 6 --out best`)
      .status,
  ).toBe(0);
  const { channels } = JSON.parse(pitman('run best/best.yaml --solver reference --json').stdout);
  expect(channels['stock.torque'].mean).toBeCloseTo(321, 3);
});
