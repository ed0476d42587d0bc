// Runs the built command, so `npm run build` comes first.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, it, onTestFinished } from 'vitest';

const root = join(import.meta.dirname, '../..');
const bin = join(root, 'bin/pitman.js');
const cwd = mkdtempSync(join(tmpdir(), 'pitman-'));
const patiently = { timeout: 60_000 };
afterAll(() => rmSync(cwd, { recursive: true }));

/** Its PATH holds no browser but one that a test puts there. */
async function view(...args) {
  const child = spawn(process.execPath, [bin, 'view', ...args], { cwd, env: { PATH: cwd } });
  onTestFinished(() => child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  await expect.poll(() => output, patiently).toMatch(/http:\/\/127\.0\.0\.1:\d+\/\n/);
  const [url] = /http\S+/.exec(output);
  const ask = async (path, headers = {}) => {
    const [response] = await once(get(url, { path, headers }), 'response');
    return { status: response.statusCode, type: response.headers['content-type'], body: await text(response) };
  };
  const start = async () => JSON.parse((await ask('/start.json')).body);
  return { url, port: new URL(url).port, ask, start, output: () => output };
}
const serve = (...args) => view(...args, '--port', '0', '--no-open');
const refusal = (...args) =>
  spawnSync(process.execPath, [bin, 'view', '--no-open', ...args], { cwd, encoding: 'utf8', ...patiently });

it('serves the page, its WebAssembly and the licences of its libraries', async () => {
  const { ask, start } = await serve();
  expect((await ask('/')).body).toBe(readFileSync(join(root, 'dist/page/index.html'), 'utf8'));
  expect(await start()).toEqual({});
  const wasm = readdirSync(join(root, 'dist/page/assets')).find((name) => name.endsWith('.wasm'));
  expect((await ask(`/assets/${wasm}`)).type).toBe('application/wasm');
  const licensed = (await ask('/LICENSES.txt')).body.split('\n');
  expect(licensed).toEqual(expect.arrayContaining(['@dimforge/rapier3d', 'three', 'tweakpane', 'uplot', 'yaml']));
});

it('serves only its own files, and only under its own name', async () => {
  writeFileSync(join(cwd, 'notes.txt'), 'mine');
  const { ask, port } = await serve();
  for (const path of ['/notes.txt', '/../cli.js', '/%2e%2e/cli.js', '/..%2f..%2fpackage.json', '/%00', '/%']) {
    expect((await ask(path)).status, path).toBe(404);
  }
  expect((await ask('/start.json', { host: `localhost.example:${port}` })).status).toBe(403);
  expect((await ask('/', { range: 'bytes=9-2' })).status).toBe(200);
  expect((await ask('/', { host: `localhost:${port}` })).status).toBe(200);
});

it('starts the page on the design that it is given', async () => {
  const choices = ['--scenario', 'idle', '--solver', 'reference', '--analysis', 'kinematic'];
  expect(await (await serve('--set', 'eccentricity=22mm', ...choices)).start()).toEqual({
    source: { machine: 'jaw-crusher' },
    point: { eccentricity: 0.022 },
    scenario: 'idle',
    solver: 'reference',
    analysis: 'kinematic',
  });
  const file = join(root, 'examples/four-bar.yaml');
  expect(await (await serve(file, '--set', 'crank=50mm')).start()).toEqual({
    source: { fileName: 'four-bar.yaml', text: readFileSync(file, 'utf8') },
    point: { crank: 0.05 },
  });
});

it.each([
  [['jaw-crushr'], 'Did you mean "jaw-crusher"'],
  [['--set', 'eccentricity=-5mm'], 'out of range'],
  [['cone-crusher', '--scenario', 'dancing'], 'a scenario of cone-crusher'],
  [[join(root, 'examples/four-bar.yaml'), '--scenario', 'idle'], 'no scenarios'],
  [['--port', '70000'], 'up to 65535'],
])('refuses bad input before it serves: %#', (args, cause) => {
  expect(refusal(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});

it('names a busy port, and finds a free one when given none', async () => {
  const { port } = await view('--no-open');
  const { status, stderr } = refusal('--port', port);
  expect(status).toBe(2);
  expect(stderr).toMatch(new RegExp(`^error: Port ${port} is in use.*--port.*\n$`));
  expect((await view('--no-open')).port).not.toBe(port);
});

it.skipIf(process.platform === 'win32')('opens a browser, and serves on where there is none', async () => {
  const without = await view('--port', '0');
  await expect.poll(without.output, patiently).toContain('No browser opened');
  expect((await without.ask('/')).status).toBe(200);

  for (const opener of ['xdg-open', 'open'])
    writeFileSync(join(cwd, opener), '#!/bin/sh\necho "$1" >> opened\n', { mode: 0o755 });
  await serve();
  const { url } = await view('--port', '0');
  await expect.poll(() => readFileSync(join(cwd, 'opened'), 'utf8'), patiently).toBe(`${url}\n`);
});
