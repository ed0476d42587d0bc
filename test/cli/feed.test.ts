// Runs the built command, so `npm run build` comes first.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterAll, expect, it } from 'vitest';

const bin = resolve('bin/pitman.js');
const cwd = mkdtempSync(join(tmpdir(), 'pitman-'));
const pitman = (line) => spawnSync(process.execPath, [bin, ...line.split(' ')], { cwd, encoding: 'utf8' });
const JAW = 'jaw-crusher --scenario feed --set gape=500mm --set width=500mm --set fillTime=0.8s --sieve s.csv';
writeFileSync(join(cwd, 's.csv'), 'size [mm],passing [%]\n140,0\n280,100\n');
afterAll(() => rmSync(cwd, { recursive: true }));

it.skipIf(process.platform === 'win32')(
  'keeps what it has measured at Ctrl-C, for the report and for rainflow',
  { tags: 'long' },
  async () => {
    const child = spawn(process.execPath, [bin, ...`run ${JAW} --duration 600 --out kept --format html`.split(' ')], {
      cwd,
    });
    const exited = once(child, 'exit');
    const written = () =>
      readdirSync(cwd, { recursive: true })
        .filter((name) => name.includes('history.csv'))
        .map((name) => statSync(join(cwd, name)).size);
    while (child.exitCode === null && !(written()[0] > 2e6)) await setTimeout(20);
    child.kill('SIGINT');
    expect(await exited).toEqual([130, null]);
    const { interrupted, metrics, unchecked } = JSON.parse(readFileSync(join(cwd, 'kept/summary.json'), 'utf8'));
    expect(interrupted).toBe(true);
    expect(metrics.capacity.value).toBeGreaterThan(0);
    expect(unchecked.join()).toMatch(/may miss the highest loads/);
    expect(readFileSync(join(cwd, 'kept/report.html'), 'utf8')).toContain('100 % passes 280 mm');
    expect(pitman('fatigue kept/history.csv --channel rock.force')).toMatchObject({ status: 0, stderr: '' });
  },
);

it("sweeps the example's seed on worker threads, with each figure's scatter", { tags: 'long' }, () => {
  const { stdout } = pitman(
    `sweep ${resolve('examples/roll-crusher.yaml')} --vary seed=1:2:2 --duration 0.5 --solver reference --json`,
  );
  const [one, two] = JSON.parse(stdout).rows.map(({ metrics }) => metrics);
  for (const metrics of [one, two]) {
    expect(Math.abs(metrics.capacity - 30 / 3.6)).toBeLessThan(3 * metrics['capacity.scatter']);
    expect(metrics['product.p80']).toBeLessThan(0.06);
  }
  expect(one['leftRoll.force.peak']).not.toBe(two['leftRoll.force.peak']);
});
