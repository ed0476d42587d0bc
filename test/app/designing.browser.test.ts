// Designing in the page: the gallery, the drawing, the editor, CAD parts and films.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'fflate';
import { ALL_FORMATS, BufferSource, Input } from 'mediabunny';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { checksum } from '../../src/app/design.js';
import { writeLink } from '../../src/app/share-link.js';
import { flatStep, skew } from '../formats/mesh/writers.js';
import { root, startSite } from './viewer.js';

let site: Awaited<ReturnType<typeof startSite>>;
beforeAll(async () => {
  site = await startSite();
});
afterAll(() => site?.close());

const FOUR_BAR = readFileSync(join(root, 'examples/four-bar.yaml'), 'utf8');
/** Opens on the drawing, which spares the wait for WebGL. */
const onDrawing = () => addEventListener('DOMContentLoaded', () => document.querySelector('#drawing-tab').click());

async function saved(viewer, trigger = viewer.button('Save')) {
  const { name, bytes } = await viewer.download(trigger);
  const path = join(site.folder, name);
  writeFileSync(path, bytes);
  return { path, text: String(bytes) };
}

it('draws a four-bar from an empty page, drags a joint, undoes it, and saves what the command runs', async () => {
  const before = () => {
    window.presses = 0;
    addEventListener('pointerdown', () => window.presses++, true);
  };
  const viewer = await site.open({ start: null, before });
  const { page, button } = viewer;
  await button('Draw a linkage').click();
  const sheet = await page.getByRole('application').boundingBox();
  const [A, B, C, D] = [
    [150, 230],
    [150, 180],
    [360, 90],
    [420, 230],
  ].map(([x, y]) => [sheet.x + x, sheet.y + y]);
  const drag = async (from, to) => {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 3 });
  };
  for (const ends of [
    [A, B],
    [B, C],
    [C, D],
  ]) {
    await drag(...ends);
    await page.mouse.up();
  }
  await button('Pin tool').click();
  await page.mouse.click(...D);
  await button('Motor tool').click();
  await page.mouse.click(...A);
  expect(await page.evaluate(() => window.presses)).toBeLessThanOrEqual(12);
  await viewer.settled();
  const drawn = await viewer.metrics();
  expect(drawn['A.angle.range']).toBeCloseTo(2 * Math.PI, 6);

  const overlay = async () => [
    await page.locator('[data-layer=paths]').innerHTML(),
    await page.locator('[data-layer=labels]').textContent(),
  ];
  const first = await overlay();
  await button('Move tool').click();
  await drag(B, [B[0], B[1] - 15]);
  // The paths, the loads and the metrics follow while the button is still down.
  await expect
    .poll(async () => (await viewer.metrics())['D.angle.range'])
    .toBeGreaterThan(1.1 * drawn['D.angle.range']);
  expect((await overlay()).filter((layer, i) => layer === first[i])).toEqual([]);
  await page.mouse.up();
  await viewer.agreesWith((await saved(viewer)).path);
  const moved = await viewer.metrics();

  await button('Undo').click();
  await expect.poll(viewer.metrics).toEqual(drawn);
  await viewer.agreesWith((await saved(viewer)).path);

  await page.reload();
  await expect.poll(viewer.metrics).toEqual(drawn);
  await button('Redo').click();
  await expect.poll(viewer.metrics).toEqual(moved);

  const later = await page.context().newPage();
  await later.goto(page.url());
  await later.getByRole('button', { name: /^linkage.yaml/ }).waitFor();
});

it('draws, moves and saves a loaded slider-crank by keyboard alone', async () => {
  const viewer = await site.open({ start: null });
  const { page } = viewer;
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const goTo = async (x, y) => {
    await viewer.tabTo(viewer.field('X'), 'Shift+Tab');
    await page.keyboard.type(x);
    await press('Tab');
    await page.keyboard.type(`${y}\n`);
  };
  await viewer.tabTo(viewer.button('Draw a linkage'));
  await press('Enter');
  await viewer.tabTo(page.getByRole('application'));
  await press('Enter');
  await goTo('30', '0');
  await press('Enter', 'Enter');
  await goTo('6 in', '0');
  await press('Enter', 's', 'Enter', 'Enter', 'f', 'Enter', 'ArrowLeft', 'ArrowLeft', 'Enter');
  await goTo('0', '0');
  await press('o', 'Enter');
  await expect.poll(async () => (await viewer.metrics())['slide.travel.range']).toBeCloseTo(0.06, 6);

  await press('Control+z');
  await expect.poll(viewer.metrics).not.toHaveProperty(['motor.torque.peak']);
  await press('Control+y', 'm');
  while (!(await page.locator('#sheet-status').textContent()).startsWith('B at')) await press('n');
  await press('Enter', 'ArrowRight', 'Enter');
  await expect.poll(async () => (await viewer.metrics())['slide.travel.range']).toBeGreaterThan(0.069);
  await viewer.tabTo(viewer.button('Save'), 'Shift+Tab');
  const { path, text } = await saved(viewer, { click: () => press('Enter') });
  expect(text).toMatch(/Cx: 152.4 mm.*forceAngle: 180°/s);
  await viewer.agreesWith(path);
});

it('completes, marks a fault on its line, runs as the user types, and keeps comments through a drag on a tablet', async () => {
  const device = { viewport: { width: 768, height: 1024 }, hasTouch: true, isMobile: true };
  const viewer = await site.open({
    start: { source: { fileName: 'four-bar.yaml', text: FOUR_BAR }, point: {} },
    before: onDrawing,
    ...device,
  });
  const { page } = viewer;
  await viewer.set('rocker', '135 mm');
  await viewer.tab('Text').tap();
  await viewer.field('Text of the file').press('ControlOrMeta+End');
  await page.keyboard.type('# mine\nchecks:\n  size: { type: lim');
  await page.getByRole('option', { name: 'limit' }).tap();
  const line = FOUR_BAR.split('\n').length + 2;
  await expect.poll(() => page.locator('#text-fault').textContent()).toMatch(`Line ${line}: checks.size:`);
  expect(await page.locator('.cm-lintRange-error').allTextContents()).toEqual(['size: { type: limit}']);

  await page.reload();
  await viewer.field('Text of the file').press('ControlOrMeta+End');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type(', metric: A.force.peak, max: 1 N');
  await page.locator('[data-check].is-failed').waitFor();

  const knot = await page.locator('[data-knot=C]').boundingBox();
  const touch = await page.context().newCDPSession(page);
  for (const [type, dx] of [['touchStart', 0], ['touchMove', 10], ['touchMove', 20], ['touchEnd']])
    await touch.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: dx === undefined ? [] : [{ x: knot.x + dx, y: knot.y }],
    });
  const { path, text } = await saved(viewer);
  const withoutValues = (file) => file.replace(/value: [\d.]+/g, '');
  expect(withoutValues(text)).toContain(`${withoutValues(FOUR_BAR)}# mine\n`);
  expect(text).not.toContain('coupler: { value: 170 mm');
  await viewer.agreesWith(path);
  expect(await page.locator('html').evaluate(({ scrollWidth }) => scrollWidth)).toBeLessThanOrEqual(768);
});

it("keeps a link's names as text, and fetches nothing for it", async () => {
  const name = '<img src=trap.png onerror=alert(1)>';
  const text = FOUR_BAR.replace('name: four-bar', `name: "${name}"`)
    .replace('  tip:', `  "<image href=trap>":`)
    .replace('  A: {', '  "<a href=trap>": {')
    .replace('joint: A', 'joint: "<a href=trap>"');
  const viewer = await site.open({
    start: null,
    hash: writeLink({ source: { fileName: name, text }, point: {} }),
    before: onDrawing,
  });
  const { page } = viewer;
  expect(await viewer.state(), await viewer.alert()).toBe('ready');
  await page.locator('[data-layer=labels]', { hasText: '<a href=trap>' }).waitFor();
  const svg = String((await viewer.download(viewer.button('Save plot 1 as SVG'))).bytes);
  const parsed = await page.evaluate((file) => {
    const { documentElement: top } = new DOMParser().parseFromString(file, 'image/svg+xml');
    return [
      top.tagName,
      top.querySelectorAll('parsererror, a, image').length,
      top.querySelectorAll('polyline').length,
      top.textContent,
    ];
  }, svg);
  expect(parsed).toEqual(['svg', 0, 4, expect.stringContaining('<a href=trap>')]);
  await viewer.set('crank', '45 mm');
  await viewer.tab('Text').click();
  await viewer.button('Gallery').click();
  await page.locator('#recent', { hasText: name }).waitFor();
  expect(await page.locator('[href*=trap], [src*=trap]').count()).toBe(0);

  const meshed = FOUR_BAR.replace(/shape: \{ type: link.*/, 'shape: { type: mesh, file: trap.stl } }');
  const data = Buffer.from(
    deflateSync(Buffer.from(JSON.stringify({ source: { fileName: 'a.yaml', text: meshed } }))),
  ).toString('base64url');
  await page.evaluate((hash) => location.assign(hash), `#design=1.${checksum(data)}.${data}`);
  await expect.poll(viewer.alert).toContain('"trap.stl" is missing');
  expect(viewer.requests.filter((url) => url.includes('trap'))).toEqual([]);
});

it('weighs a dropped STEP part as the command does, keeps it over a reload, and films it', async () => {
  const viewer = await site.open({ start: null });
  const { page } = viewer;
  const stepRequests = () => viewer.requests.filter((url) => url.includes('/step/'));
  expect(stepRequests()).toEqual([]);
  writeFileSync(join(site.folder, 'arm.step'), flatStep(skew));
  await viewer.drop('arm.step', flatStep(skew));
  await expect.poll(async () => (await viewer.metrics())['part.mass']).toBeCloseTo(skew.exact(7850).mass, 6);
  expect(stepRequests().length).toBeGreaterThan(0);
  await page.reload();
  await viewer.settled();
  await viewer.agreesWith((await saved(viewer)).path);

  const png = (await viewer.download(viewer.button('Save plot 1 as PNG'))).bytes;
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual(['PNG', 3 * 784]);

  await viewer.select('Slow motion').selectOption('10× faster');
  await viewer.button('Export').click();
  const { bytes: glb } = await viewer.download(page.locator('[data-format=gltf]'));
  const length = glb.readUInt32LE(12);
  const {
    nodes,
    animations: [{ channels, samplers }],
    accessors,
    bufferViews,
  } = JSON.parse(glb.toString('utf8', 20, 20 + length));
  const turning = channels.find(({ target }) => nodes[target.node].name === 'part' && target.path === 'rotation');
  const { bufferView, count } = accessors[samplers[turning.sampler].output];
  const quarter = 28 + length + bufferViews[bufferView].byteOffset + (16 * (count - 1)) / 4;
  for (const [k, part] of [0, 0, Math.SQRT1_2, Math.SQRT1_2].entries())
    expect(glb.readFloatLE(quarter + 4 * k)).toBeCloseTo(part, 4);
  expect(accessors[samplers[turning.sampler].input].max[0]).toBeCloseTo(0.1, 6);

  const film = await viewer.download(page.locator('[data-format=video]'));
  const input = new Input({ source: new BufferSource(film.bytes), formats: ALL_FORMATS });
  const track = await input.getPrimaryVideoTrack();
  expect([track.displayWidth, track.displayHeight, (await track.computePacketStats()).packetCount]).toEqual([
    1280, 720, 3,
  ]);
});

it('runs every entry of the gallery', { tags: 'long' }, async () => {
  const viewer = await site.open({ start: null });
  for (const card of await viewer.page.locator('[data-entry]').all()) {
    await card.click();
    await viewer.page.locator(`[data-state=ready][data-source="${await card.getAttribute('data-entry')}"]`).waitFor();
    expect(await viewer.page.locator('#no-stage').isHidden()).toBe(true);
    await viewer.button('Gallery').click();
  }
});
