// Times the built page in Chromium, and counts what it downloads.
import type { Page } from 'playwright-core';
import { machines } from '../src/mechanisms/index.js';
import { type Site, servedSite } from '../tools/site.js';
import { figure, median, printTable } from './timing.js';

const MOVES = 60;
/** ms within which a response feels immediate. */
const TARGET = 100;
/** px of the circle that the joint is dragged round. */
const RADIUS = 12;
/** ms from opening the drawing to the drag, in which the browser finishes compiling. */
const SETTLE = 3000;

async function opened({ browser, url }: Site, start: object, onBytes?: (bytes: number) => void): Promise<Page> {
  const context = await browser.newContext({ viewport: { width: 1280, height: 720 } });
  await context.route(`${url}start.json`, (route) => route.fulfill({ json: start }));
  context.on('response', async (response) => onBytes?.(Number(await response.headerValue('content-length'))));
  const page = await context.newPage();
  await page.goto(url, { waitUntil: 'networkidle' });
  await page.locator('[data-state=ready], [data-screen=gallery]').waitFor();
  return page;
}

async function downloaded(site: Site, start: object): Promise<string> {
  let total = 0;
  const page = await opened(site, start, (bytes) => {
    total += bytes;
  });
  await page.context().close();
  return `${figure(total / 1e6)} MB`;
}

/** ms from each move of the pointer until the new path has been painted, while the motion plays. */
async function dragTimes(site: Site, entry: string, joint: string): Promise<string[]> {
  const page = await opened(site, {});
  await page.locator(`[data-entry=${entry}]`).click();
  await page.locator('#drawing-tab').click();
  await page.locator('[data-layer=paths] path').first().waitFor({ state: 'attached' });
  await page.waitForTimeout(SETTLE);
  const { x = 0, y = 0, width = 0 } = (await page.locator(`[data-knot=${joint}]`).boundingBox()) ?? {};
  await page.mouse.move(x + width / 2, y + width / 2);
  await page.mouse.down();
  const times: number[] = [];
  for (let move = 0; move < MOVES; move++) {
    const watch = await page.evaluateHandle(() => ({
      delay: new Promise<number>((resolve) => {
        let start = 0;
        addEventListener(
          'pointermove',
          (event) => {
            start = event.timeStamp;
          },
          { once: true, capture: true },
        );
        const observer = new MutationObserver(() => {
          observer.disconnect();
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
        });
        observer.observe(document.querySelector('[data-layer=paths]') as Node, { childList: true });
      }),
    }));
    await page.mouse.move(x + RADIUS * Math.cos(move / 2) + width / 2, y + RADIUS * Math.sin(move / 2) + width / 2);
    times.push(await watch.evaluate(({ delay }) => delay));
  }
  await page.context().close();
  const late = times.filter((time) => time > TARGET).length;
  return [...[median(times), Math.max(...times)].map((time) => `${figure(time)} ms`), String(late)];
}

export async function benchPage(): Promise<void> {
  const site = await servedSite();
  printTable(
    'The first view, uncompressed',
    ['View', 'Download'],
    [
      ['The gallery', await downloaded(site, {})],
      [machines[0].name, await downloaded(site, { source: { machine: machines[0].name } })],
    ],
  );
  printTable(
    `From a drag to its path on the screen, over ${MOVES} moves`,
    ['Joint', 'Median', 'Slowest', `Moves over ${TARGET} ms`],
    [
      ["The four-bar's crank pin", ...(await dragTimes(site, 'four-bar', 'B'))],
      ['Its rocker pin', ...(await dragTimes(site, 'four-bar', 'C'))],
    ],
  );
  await site.close();
}
