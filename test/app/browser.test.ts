import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { FORMATS } from '../../src/formats/export/options.js';
import { machines } from '../../src/mechanisms/index.js';
import { pitman, root, startSite } from './viewer.js';

const CHANGES = {
  'jaw-crusher': ['eccentricity', '22 mm'],
  'double-toggle-crusher': ['eccentricity', '1.5 in'],
  'cone-crusher': ['tiltAngle', '1.8 deg'],
  'knee-lever-clamp': ['linkLength', '80 mm'],
  'screening-bucket': ['flow', '50 l/min'],
  'pressure-screen': ['rotorMass', '600 kg'],
};
const KINEMATIC = ['jaw-crusher', '--analysis', 'kinematic'];
const quickStart = { source: { machine: 'jaw-crusher' }, point: {}, analysis: 'kinematic' };

let site: Awaited<ReturnType<typeof startSite>>;
beforeAll(async () => {
  site = await startSite();
});
afterAll(() => site?.close());

async function playsAndChanges(machine) {
  const viewer = await site.open({ start: { source: { machine }, point: {} } });
  expect(await viewer.state(), await viewer.alert()).toBe('ready');
  expect(await viewer.page.locator('.uplot').count()).toBeGreaterThan(0);

  // Once the picture has come to rest, only playing can change it.
  let still = await viewer.picture();
  const moved = async () => {
    const before = still;
    still = await viewer.picture();
    return !still.equals(before);
  };
  await expect.poll(moved).toBe(false);
  await viewer.button('Play').click();
  await expect.poll(moved).toBe(true);
  await viewer.settled();

  const before = await viewer.metrics();
  const [name, text] = CHANGES[machine];
  await viewer.set(name, text);
  const changed = await viewer.agreesWith(machine, '--set', `${name}=${text}`);
  expect(before).not.toEqual(changed);
}

const names = machines.map(({ name }) => name);
it.each(names.slice(0, 1))('plays %s, and changes it as the command does', playsAndChanges);
it.each(names.slice(1))('plays %s, and changes it as the command does', { tags: 'long' }, playsAndChanges);

it('ends on the last of several quick changes, in the chosen scenario and solver', async () => {
  const viewer = await site.open();
  await viewer.select('Scenario').selectOption('idle');
  await viewer.set('eccentricity', '18 mm');
  await viewer.select('Solver').selectOption('reference');
  await viewer.set('eccentricity', '21 mm');
  await viewer.agreesWith('jaw-crusher', '--scenario', 'idle', '--solver', 'reference', '--set', 'eccentricity=21mm');
});

it('plays the modes of a file, and shows its equilibrium, its spectra and its arrows', async () => {
  const [fileName, path] = ['screen.yaml', join(root, 'examples/vibrating-screen.yaml')];
  const viewer = await site.open({
    start: { source: { fileName, text: readFileSync(path, 'utf8') }, point: {}, analysis: 'modes' },
  });
  const { page } = viewer;
  await viewer.agreesWith(path, '--analysis', 'modes');
  await page.getByRole('img', { name: 'Campbell diagram' }).waitFor();
  await page.getByRole('slider', { name: 'Time', exact: true }).press('PageUp');
  const first = await viewer.picture();
  await page.getByRole('radio', { name: /^Mode 3 3.559 Hz/ }).check();
  await expect.poll(async () => first.equals(await viewer.picture())).toBe(false);

  await viewer.select('Analysis').selectOption('static');
  await expect.poll(async () => (await viewer.metrics())['feedLeft.fy']).toBeCloseTo((960 * 9.81) / 4, 6);
  await viewer.select('Analysis').selectOption('kinematic');
  await viewer.select('Plot against').selectOption('frequency');
  await page.getByRole('img', { name: 'Chart of the spectrum of Joint forces' }).waitFor();
  await viewer.button('Velocity').click();
  await page.getByText('Velocity of lip').waitFor();
});

it('sweeps a parameter, and loads the design of a point', async () => {
  const viewer = await site.open({ start: quickStart });
  const { page } = viewer;
  const before = await viewer.metrics();
  await viewer.tab('Sweep').click();
  await viewer.select('First parameter').selectOption('eccentricity');
  await viewer.button('Run sweep').click();
  await page.locator('[data-sweep-state=done]').waitFor();
  expect(await page.locator('[data-sweep-point]').count()).toBeGreaterThan(2);

  await page.locator('[data-sweep-point="0"]').press('Enter');
  await expect.poll(viewer.metrics).not.toEqual(before);
  await viewer.agreesWith(...KINEMATIC, '--set', `eccentricity=${await viewer.field('eccentricity').inputValue()}`);
});

it('cancels a sweep of two parameters', async () => {
  const viewer = await site.open();
  await viewer.tab('Sweep').click();
  await viewer.select('First parameter').selectOption('eccentricity');
  await viewer.select('Second parameter').selectOption('toggleAngle');
  await viewer.button('Run sweep').click();
  await viewer.page.locator('[data-sweep-point]').first().waitFor();
  await viewer.button('Cancel').click();
  await expect.poll(() => viewer.page.locator('[data-sweep-state=running]').count()).toBe(0);
  expect(await viewer.button('Run sweep').isEnabled()).toBe(true);
});

it('downloads every export, and a design that the command runs', async () => {
  const viewer = await site.open({ start: { ...quickStart, point: { eccentricity: 0.022 } } });
  const saved = await viewer.download(viewer.button('Save'));
  const file = join(site.folder, saved.name);
  writeFileSync(file, saved.bytes);
  await viewer.agreesWith(file, '--analysis', 'kinematic');

  const files = {};
  for (const format of new Set([...FORMATS.filter((name) => name !== 'dxf'), 'json'])) {
    const choice = viewer.page.locator(`[data-format=${format}]`);
    if (!(await choice.isVisible())) await viewer.button('Export').click();
    files[format] = (await viewer.download(choice)).bytes;
    expect(files[format].length, format).toBeGreaterThan(500);
  }
  expect(JSON.parse(files.json).parameters.eccentricity.value).toBe(0.022);
  expect(String(files.html)).toMatch(/^<!doctype html>.*stroke\.foot/is);

  const out = join(site.folder, 'out');
  await pitman('run', file, '--analysis', 'kinematic', '--out', out);
  const shape = (csv) => ({ header: csv.split('\n')[0], rows: csv.split('\n').length });
  expect(shape(String(files.csv))).toEqual(shape(readFileSync(join(out, 'history.csv'), 'utf8')));
});

it('restores a design from its link, and explains a damaged link beside the last result', async () => {
  const sender = await site.open({ start: quickStart });
  await sender.set('eccentricity', '23 mm');
  await sender.settled();
  await sender.button('Share').click();
  await expect.poll(() => sender.page.evaluate(() => navigator.clipboard.readText())).toContain('#');
  const link = await sender.page.evaluate(() => navigator.clipboard.readText());
  expect(sender.page.url()).toBe(link);

  const { hash } = new URL(link);
  const receiver = await site.open({ hash });
  await receiver.agreesWith(...KINEMATIC, '--set', 'eccentricity=23mm');

  const good = await receiver.metrics();
  const damaged = hash.slice(0, hash.length / 2);
  await receiver.page.evaluate((text) => location.assign(text), damaged);
  await expect.poll(receiver.alert).toMatch(/link/i);
  expect(await receiver.metrics()).toEqual(good);

  const newcomer = await site.open({ hash: damaged, start: quickStart });
  await expect.poll(newcomer.metrics).toHaveProperty(['stroke.foot']);
  expect(await newcomer.alert()).toMatch(/link/i);
});

it('runs a dropped mechanism and an opened design, and explains a bad file', async () => {
  const viewer = await site.open();
  const mechanism = join(root, 'examples/four-bar.yaml');
  await viewer.drop('four-bar.yaml', readFileSync(mechanism, 'utf8'));
  await viewer.agreesWith(mechanism);
  await viewer.set('crank', '50 mm');
  await viewer.agreesWith(mechanism, '--set', 'crank=50mm');

  const design = join(site.folder, 'clamp.yaml');
  writeFileSync(design, (await pitman('init', 'knee-lever-clamp')).replace('linkLength: 78', 'linkLength: 80'));
  await viewer.page.locator('input[type=file]').setInputFiles(design);
  await viewer.agreesWith('knee-lever-clamp', '--set', 'linkLength=80mm');

  const good = await viewer.metrics();
  await viewer.drop('bad.yaml', 'machine: <img src=x>');
  await expect.poll(viewer.alert).toMatch(/bad\.yaml.*<img src=x>/s);
  expect(await viewer.metrics()).toEqual(good);
});

it('shows why a design is impossible beside the last good result, and recovers', async () => {
  const viewer = await site.open({ start: { ...quickStart, point: { toggleAngle: Math.PI / 18 } } });
  const good = await viewer.metrics();
  for (const [text, cause] of [
    ['100 mm', 'locks at joint "seat"'],
    ['20 kg', 'kg'],
  ]) {
    await viewer.set('eccentricity', text);
    await expect.poll(viewer.alert).toContain(cause);
    expect(await viewer.state()).toBe('error');
    expect(await viewer.metrics()).toEqual(good);
  }
  await viewer.set('eccentricity', '22 mm');
  await viewer.agreesWith(...KINEMATIC, '--set', 'toggleAngle=10deg', '--set', 'eccentricity=22mm');
  expect(await viewer.alert()).toBe('');
});

it('charts and exports without WebGL', async () => {
  const viewer = await site.open({
    before: () => {
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
        return kind.includes('webgl') ? null : getContext.call(this, kind, ...rest);
      };
    },
  });
  await viewer.agreesWith('jaw-crusher');
  expect(await viewer.page.locator('body').innerText()).toContain('WebGL');
  await viewer.page.locator('.uplot').first().waitFor();
  await viewer.button('Export').click();
  expect(String((await viewer.download(viewer.page.locator('[data-format=csv]'))).bytes)).toContain('time [s]');
});

it.each([
  ['a laptop', { viewport: { width: 1280, height: 720 } }, true],
  ['a tablet', { viewport: { width: 768, height: 1024 }, hasTouch: true, isMobile: true }, false],
])('fits %s', async (_, device, oneScreen) => {
  const { page, button, select, field, tab } = await site.open({ start: quickStart, ...device });
  const { width, height } = device.viewport;
  const size = await page.locator('html').evaluate(({ scrollWidth, scrollHeight }) => ({ scrollWidth, scrollHeight }));
  expect(size.scrollWidth).toBeLessThanOrEqual(width);
  if (oneScreen) expect(size.scrollHeight).toBeLessThanOrEqual(height);
  const stage = await page.locator('canvas#stage').boundingBox();
  expect(stage.width).toBeGreaterThan(400);
  expect(stage.height).toBeGreaterThan(250);
  // A trial click fails on a control that is covered or out of reach.
  const controls = [select('Machine'), button('Share'), button('Play'), field('eccentricity'), tab('Sweep')];
  for (const control of [...controls, page.locator('[data-metric]').first()]) await control.click({ trial: true });
});

it('works by keyboard', async () => {
  const viewer = await site.open({ start: quickStart });
  const { keyboard } = viewer.page;
  const { tabTo } = viewer;

  await tabTo(viewer.button('Export'));
  await keyboard.press('Enter');
  await viewer.page.getByRole('dialog').waitFor();
  await keyboard.press('Escape');

  await tabTo(viewer.field('eccentricity'));
  await keyboard.press('ControlOrMeta+A');
  await keyboard.type('22 mm\n');
  await viewer.agreesWith(...KINEMATIC, '--set', 'eccentricity=22mm');

  for (const [control, key] of [
    [viewer.button('Step forward'), 'Enter'],
    [viewer.page.getByRole('slider', { name: 'Time', exact: true }), 'ArrowRight'],
  ]) {
    await tabTo(control);
    const before = await viewer.time();
    await keyboard.press(key);
    await expect.poll(viewer.time).not.toBe(before);
  }
});

async function expectNoLeak(times) {
  const viewer = await site.open();
  const names = machines.map(({ name }) => name);
  const firstVisit = {};
  // The first round loads what the machines share, and the second sets the marks.
  for (let switches = 1; switches <= times; switches++) {
    const machine = names[switches % names.length];
    await viewer.choose(machine);
    expect(await viewer.state(), await viewer.alert()).toBe('ready');
    const memory = await viewer.page.evaluate(async () => {
      // three.js counts a geometry only once it has been drawn.
      for (const _ of ['draw', 'finish']) await new Promise(requestAnimationFrame);
      return window.pitmanMemory();
    });
    if (switches <= names.length) continue;
    firstVisit[machine] ??= memory;
    expect(Math.min(memory.geometries, memory.programs, memory.wasmBytes)).toBeGreaterThan(0);
    for (const [kind, count] of Object.entries(memory)) {
      expect(count, `${kind} of ${machine} after ${switches}`).toBeLessThanOrEqual(firstVisit[machine][kind]);
    }
  }
}

it('visits every machine three times without leaking GPU or WebAssembly memory', () =>
  expectNoLeak(3 * machines.length));

it('switches machines fifty times without a leak', { tags: 'long' }, () => expectNoLeak(50));

it('shows rock as it is simulated, keeps the record at Finish, and replays it', async () => {
  const point = { gape: 0.5, width: 0.5, feedTopSize: 0.28, fillTime: 0.8 };
  const viewer = await site.open({ start: { ...quickStart, point } });
  const { page } = viewer;
  expect(await viewer.tab('Rock').count()).toBe(0);
  await viewer.select('Scenario').selectOption('feed');
  await expect.poll(async () => Number(await page.locator('body').getAttribute('data-rocks'))).toBeGreaterThan(20);
  await expect.poll(() => page.locator('#status').innerText()).toMatch(/Simulating, \d\d%/);
  await viewer.button('Finish').click();
  await viewer.settled();
  expect((await viewer.metrics()).capacity).toBeGreaterThan(0);
  await viewer.tab('Rock').click();
  expect(await page.locator('#rock figure').count()).toBe(2);
  const first = await viewer.picture();
  await page.getByRole('slider', { name: 'Time', exact: true }).press('End');
  await expect.poll(async () => (await viewer.picture()).equals(first)).toBe(false);
});
