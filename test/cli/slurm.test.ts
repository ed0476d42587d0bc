// Runs the built command: against a stand-in for sbatch and squeue, and in the long tests against Slurm itself.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { sbatchOptions } from '../../src/node/slurm/scheduler.js';
import { startCluster } from './cluster.js';

const bin = fileURLToPath(new URL('../../bin/pitman.js', import.meta.url));
const root = mkdtempSync(join(tmpdir(), 'pitman-'));
// Whatever a shell or sbatch could take for an order.
const ODD = `it's $(touch pwned) \`touch pwned\`; "%j" *\n#SBATCH --hold`;
const cwd = join(root, `work ${ODD}`);
const read = (path) => readFileSync(join(cwd, path), 'utf8');
const pitman = (args, env = process.env) => spawnSync(process.execPath, [bin, ...args], { cwd, env, encoding: 'utf8' });
const pwned = () => readdirSync(root, { recursive: true }).filter((path) => path.endsWith('pwned'));

const FILE = `${ODD}.yaml`;
const SMALL = ['sweep', FILE, '--solver', 'reference', '--vary', 'crank=30mm:50mm:5', '--set', 'speed=50 rpm'];

beforeAll(() => {
  mkdirSync(cwd);
  copyFileSync('examples/four-bar.yaml', join(cwd, FILE));
  expect(pitman([...SMALL, '--workers', '1', '--out', 'local']).status).toBe(0);
});
afterAll(() => rmSync(root, { recursive: true }));

it('makes one word of each option for sbatch, and refuses what would undo the sweep', () => {
  expect(sbatchOptions(['--time 10', '-p main', '--exclusive', '--comment=a b', '--wait-all-nodes=1'])).toEqual([
    '--time=10',
    '-pmain',
    '--exclusive',
    '--comment=a b',
    '--wait-all-nodes=1',
  ]);
  for (const option of ['--array=1-3', '--arr=1', '-o log', '--wrap=ls', '--wait'])
    expect(() => sbatchOptions([option])).toThrow('must decide itself');
  for (const option of ['script.sh', '', '--time=1\n--hold'])
    expect(() => sbatchOptions([option])).toThrow('not an option');
  expect(() => sbatchOptions(Array(51).fill('--hold'))).toThrow('the limit is 50');
  expect(() => sbatchOptions([`--comment=${'x'.repeat(1000)}`])).toThrow('longer than 1000');
});

describe.skipIf(process.platform === 'win32')('with a stand-in for Slurm', () => {
  const tools = join(root, 'tools');
  const log = join(root, 'submitted');
  const submitted = () =>
    readFileSync(log, 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  /** It runs each job at once, but for the tasks that are LOST. */
  const SBATCH = `#!${process.execPath}
    const [args, fs] = [process.argv.slice(2), require('fs')];
    fs.appendFileSync(${JSON.stringify(log)}, JSON.stringify(args) + '\\n');
    const list = args.find((word) => word.startsWith('--array='))?.slice(8) ?? '0';
    for (const [from, to = from] of list.split(',').map((range) => range.split('-').map(Number)))
      for (let task = from; task <= to; task++) {
        const env = { ...process.env, SLURM_ARRAY_TASK_ID: task, SLURM_CPUS_PER_TASK: 1 };
        if (process.env.LOST !== String(task)) require('child_process').spawnSync('sh', [args.at(-1)], { env, cwd: '/' });
      }
    console.log(list === '0' ? 8 : '7;cluster');`;
  const env = { ...process.env, PATH: `${tools}:${process.env.PATH}` };
  const ON_SLURM = [...SMALL, '--slurm', '--out', ODD];

  beforeAll(() => {
    mkdirSync(tools);
    writeFileSync(join(tools, 'sbatch'), SBATCH, { mode: 0o755 });
    writeFileSync(join(tools, 'squeue'), '#!/bin/sh\n', { mode: 0o755 });
  });

  it('submits only the shard that is missing, gives up on one that never runs, and merges to the same rows', () => {
    const first = pitman([...ON_SLURM, '--tasks', '2', '--sbatch=--comment=$(touch pwned)'], { ...env, LOST: '2' });
    expect(first.stderr).toContain('3 of 5 designs are done, and tasks 2 are unfinished');
    expect(first.status).toBe(1);
    expect(pitman(ON_SLURM, env).stderr).toContain('already holds a sweep');
    expect(pitman([...ON_SLURM, '--resume', '--tasks', '3'], env).stderr).toContain('different inputs (--tasks 2)');
    expect(pitman([...ON_SLURM, '--resume'], env).stdout).toContain('5 designs, none failed');

    const arrays = submitted().flatMap((args) => args.filter((word) => word.startsWith('--array=')));
    expect(arrays).toEqual(['--array=1-2', '--array=2', '--array=2', '--array=2']);
    for (const args of submitted()) expect(args).toContain('--comment=$(touch pwned)');
    expect(submitted().at(-1)).toContain('--dependency=afterany:7');
    expect(read(`${ODD}/sweep.csv`)).toBe(read('local/sweep.csv'));
    expect(pwned()).toEqual([]);
  });

  it.each([
    [['--slurm'], 'Add --out DIR'],
    [['--tasks', '3'], 'Add --slurm'],
    [['--slurm', '--out', 'o', '--tasks', '1001'], 'from 1 to 1000'],
    [['--slurm', '--out', 'o', '--shard', '1/2'], 'Give --tasks N'],
    [['--slurm', '--out', 'o'], 'not on the PATH'],
  ])('refuses %j', (args, message) => {
    const { status, stderr } = pitman([...SMALL, ...args], { ...process.env, PATH: root });
    expect(stderr).toContain(message);
    expect(status).toBe(2);
  });
});

describe('on Slurm', { tags: 'long' }, () => {
  const GRID = ['sweep', 'jaw-crusher', '--vary', 'eccentricity=15mm:25mm:12', '--vary', 'toggleAngle=45deg:55deg:30'];
  const POLL = { timeout: 90_000, interval: 100 };
  const rowsIn = (path) => (existsSync(join(cwd, path)) ? read(path).split('\n').length - 2 : 0);
  let cluster: Awaited<ReturnType<typeof startCluster>>;

  function begin(args) {
    const child = spawn(process.execPath, [bin, ...args], { cwd, env: cluster.env });
    const run = { child, stderr: '', status: once(child, 'close').then(([status]) => status) };
    child.stderr.on('data', (text) => {
      run.stderr += text;
    });
    return run;
  }

  beforeAll(async () => {
    cluster = await startCluster(join(root, 'cluster'));
  }, 90_000);
  afterAll(() => cluster?.stop());

  it('finishes a sweep whose task was killed midway, running nothing twice', async () => {
    const run = begin([...GRID, '--slurm', '--tasks', '3', '--sbatch', '--time=10', '--out', 'killed']);
    const journal = 'killed/slurm/parts/2/sweep.jsonl';
    await expect.poll(() => rowsIn(journal), POLL).toBeGreaterThan(0);
    const [, array] = /tasks 1-3 as job (\d+)/.exec(run.stderr);
    expect(cluster.ask('squeue', '--noheader', '--format=%l', `--jobs=${array}_2`)).toBe('10:00');
    cluster.ask('scancel', '--full', '--signal=KILL', `${array}_2`);
    const kept = read(journal);
    expect(rowsIn(journal)).toBeLessThan(120);

    expect(await run.status).toBe(0);
    expect(run.stderr.match(/Submitted tasks \S+/g)).toEqual(['Submitted tasks 1-3', 'Submitted tasks 2']);
    expect(run.stderr).toMatch(/\d+ of 360 designs .*tasks: \d running/);
    expect(read(journal).startsWith(kept)).toBe(true);
    expect(pitman([...GRID, '--out', 'whole']).status).toBe(0);
    expect(read('killed/sweep.csv')).toBe(read('whole/sweep.csv'));
    expect(read('killed/sweep.html')).toBe(read('whole/sweep.html'));
  });

  it('merges with nobody watching, and keeps odd names as text', async () => {
    const args = [...SMALL, '--slurm', '--tasks', '2', '--out', `far ${ODD}`];
    expect(pitman([...args, '--no-wait'], cluster.env).status).toBe(0);
    await expect.poll(() => existsSync(join(cwd, `far ${ODD}/slurm/merged`)), POLL).toBe(true);
    expect(read(`far ${ODD}/sweep.csv`)).toBe(read('local/sweep.csv'));
    expect(read(`far ${ODD}/slurm/task-1.log`)).toContain('3 designs');
    const again = pitman([...args, '--resume'], cluster.env);
    expect([again.status, again.stderr]).toEqual([0, '']);
    expect(pwned()).toEqual([]);
  });

  it('leaves the jobs to go on after Ctrl-C, and submits no more once they are cancelled', async () => {
    const args = [...SMALL, '--slurm', '--sbatch=--hold', '--out', 'held'];
    const first = begin(args);
    await expect.poll(() => first.stderr, POLL).toContain('Submitted');
    first.child.kill('SIGINT');
    expect(await first.status).toBe(130);
    expect(pitman([...args, '--force'], cluster.env).stderr).toContain('Jobs are still writing');
    const second = begin([...args, '--resume']);
    await expect.poll(() => second.stderr, POLL).toContain('0 running, 5 waiting');
    cluster.ask('scancel', .../"scancel ([\d ]+)"/.exec(first.stderr)[1].split(' '));
    expect(await second.status).toBe(1);
    expect(second.stderr).toContain('tasks 1-5 are unfinished (CANCELLED)');
    expect(second.stderr).not.toContain('Submitted');
  });

  it('gives each seed of a rock run the row that one machine gives it', () => {
    const short = ['--set', 'fillTime=0.3s', '--duration', '0.3s'];
    const args = ['sweep', 'jaw-crusher', '--scenario', 'feed', '--vary', 'seed=1:2:2', ...short];
    expect(pitman([...args, '--slurm', '--out', 'seeds'], cluster.env).status).toBe(0);
    expect(pitman([...args, '--out', 'seeds here']).status).toBe(0);
    expect(read('seeds/sweep.csv')).toBe(read('seeds here/sweep.csv'));
    expect(read('seeds/sweep.csv').match(/,ok\b/g)).toHaveLength(2);
  });

  it("passes on Slurm's refusal", () => {
    const { status, stderr } = pitman([...SMALL, '--slurm', '--sbatch=--partition=none', '--out', 'no'], cluster.env);
    expect(stderr).toMatch(/Slurm refused the job: .*invalid partition/);
    expect(status).toBe(2);
  });
});
