// Drives the built page in one Chromium. `npm run build` comes first.
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished } from 'vitest';
import { servedSite } from '../../tools/site.js';

export const root = join(import.meta.dirname, '../..');
const FIRST_MACHINE = { source: { machine: 'jaw-crusher' }, point: {} };
const PATIENCE = 120_000;

export async function pitman(...args) {
  const command = [join(root, 'bin/pitman.js'), ...args];
  return (await promisify(execFile)(process.execPath, command, { maxBuffer: 2 ** 26 })).stdout;
}

export async function startSite() {
  const folder = mkdtempSync(join(tmpdir(), 'pitman-'));
  const { browser, url, close } = await servedSite(join(root, 'dist/page'));
  return {
    folder,
    open: (options) => openViewer(browser, url, options),
    async close() {
      await close();
      rmSync(folder, { recursive: true });
    },
  };
}

/** `start` stands in for start.json; null leaves the page's own. The test fails on any console error, or any request outside the page's folder. */
async function openViewer(browser, url, { start = FIRST_MACHINE, hash = '', before, ...device } = {}) {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 720 },
    permissions: ['clipboard-read', 'clipboard-write'],
    // The page then opens paused, which spares the processor.
    reducedMotion: 'reduce',
    ...device,
  });
  context.setDefaultTimeout(PATIENCE);
  const faults = [];
  context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  context.on('weberror', (error) => faults.push(error.error().stack || error.error().message));
  const requests = [];
  context.on('request', (request) => {
    requests.push(request.url());
    if (!request.url().startsWith(url) && !/^(blob|data):/.test(request.url())) faults.push(request.url());
  });
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  if (start) await context.route(`${url}start.json`, (route) => route.fulfill({ json: start }));
  if (before) await context.addInitScript(before);
  const page = await context.newPage();
  await page.goto(url + hash);
  const viewer = controlsOf(page);
  await viewer.settled();
  return { ...viewer, requests };
}

function controlsOf(page) {
  const named = (role) => (name) => page.getByRole(role, { name, exact: true });
  const [button, select, field, tab] = ['button', 'combobox', 'textbox', 'tab'].map(named);
  const state = () => page.locator('body').getAttribute('data-state');
  const metrics = () =>
    page
      .locator('[data-metric]')
      .evaluateAll((rows) => Object.fromEntries(rows.map(({ dataset }) => [dataset.metric, Number(dataset.value)])));

  async function pause() {
    await button('Pause').evaluateAll((buttons) => buttons[0]?.click());
  }
  /** Waits for the run under way, of `source` if given. */
  async function settled(source) {
    const shown = source ? `[data-source="${source}"]` : '';
    await page
      .locator(`body[data-state=ready]${shown}, body[data-state=error], [data-screen=gallery]`)
      .waitFor({ state: 'attached' });
    await pause();
  }
  const alert = async () => (await page.getByRole('alert').allInnerTexts()).join('\n').trim();

  return {
    page,
    button,
    select,
    field,
    tab,
    state,
    metrics,
    settled,
    alert,
    time: () => named('slider')('Time').inputValue(),
    async picture() {
      return page.screenshot({ clip: await middleOf(page.locator('canvas#stage')) });
    },
    async tabTo(control, key = 'Tab') {
      const element = await control.elementHandle();
      for (let presses = 0; presses < 400; presses++) {
        if (await element.evaluate((each) => each === document.activeElement)) return;
        await page.keyboard.press(key);
      }
      expect.unreachable(`Tab does not reach ${control}`);
    },
    async choose(machine) {
      await select('Machine').selectOption(machine);
      await settled(machine);
    },
    async set(name, text) {
      await field(name).fill(text);
      await field(name).press('Enter');
    },
    /** Every metric on the page comes to be that of `pitman run` with these arguments; returns their matcher. */
    async agreesWith(...args) {
      const summary = JSON.parse(await pitman('run', ...args, '--json'));
      await settled(summary.source);
      expect(await state(), await alert()).toBe('ready');
      const expected = sameMetrics(summary);
      expect(await metrics()).toEqual(expected);
      return expected;
    },
    async download(trigger) {
      const [download] = await Promise.all([page.waitForEvent('download'), trigger.click()]);
      const path = await download.path();
      return { name: download.suggestedFilename(), path, bytes: readFileSync(path) };
    },
    async drop(name, text) {
      const dataTransfer = await page.evaluateHandle(
        ([name, text]) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([text], name));
          return transfer;
        },
        [name, text],
      );
      await page.dispatchEvent('body', 'drop', { dataTransfer });
    },
  };
}

/** Clear of the clock and the buttons that lie over the view's edges. */
async function middleOf(canvas) {
  const { x, y, width, height } = await canvas.boundingBox();
  return { x: x + 0.2 * width, y: y + 0.2 * height, width: 0.6 * width, height: 0.6 * height };
}

/**
 * To the 0.5% of `pitman verify`. Node and Chromium round some sines differently in the last bit, and that alone
 * moves a crusher's peak forces by nearly 0.1%. A metric under a millionth of its unit's largest is only rounding.
 */
function sameMetrics({ metrics }) {
  const all = Object.values(metrics);
  expect(all.length).toBeGreaterThan(0);
  return Object.fromEntries(
    Object.entries(metrics).map(([name, { value, unit }]) => {
      const scale = Math.max(1e-6, ...all.filter((other) => other.unit === unit).map((other) => Math.abs(other.value)));
      const tolerance = Math.max(0.005 * Math.abs(value), 1e-6 * scale);
      return [name, expect.closeTo(value, -Math.log10(2 * tolerance))];
    }),
  );
}
