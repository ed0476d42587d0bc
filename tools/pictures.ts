// `npm run pictures` takes the picture of every gallery entry; `npm run pictures -- boom` takes one.
import { servedSite } from './site.js';

const [WIDTH, HEIGHT] = [540, 360];
/** Drawn larger and then reduced, for smooth edges. */
const OVERSIZE = 2;
/** Share of the run at which the picture is taken. */
const MOMENT = 0.14;
/** px by which an entry is orbited, where its opening view hides something. */
const ORBITS: Readonly<Record<string, readonly [number, number]>> = { 'spring-balance': [90, 12] };
const STYLE = `#viewport { position: fixed; inset: 0; z-index: 9; width: ${OVERSIZE * WIDTH}px; height: ${OVERSIZE * HEIGHT}px }
#stage { width: 100% } #view-tools, #legend { display: none }`;

const site = await servedSite();
const context = await site.browser.newContext({ viewport: { width: 1280, height: 800 }, reducedMotion: 'reduce' });
context.setDefaultTimeout(600_000);
const page = await context.newPage();
const canvas = await context.newPage();
await page.goto(site.url);
await page.locator('[data-entry]').first().waitFor();
const entries = await page
  .locator('[data-entry]')
  .evaluateAll((cards) => cards.map(({ dataset }) => dataset.entry ?? ''));
const chosen = process.argv.slice(2);
await page.addStyleTag({ content: STYLE });
for (const [i, name] of entries.filter((entry) => chosen.length === 0 || chosen.includes(entry)).entries()) {
  await page.bringToFront();
  if (i > 0) await page.locator('#show-gallery').dispatchEvent('click');
  await page.locator(`[data-entry="${name}"]`).click();
  await page.locator(`body[data-state=ready][data-source="${name}"]`).waitFor();
  if (i === 0) await page.locator('#forces').dispatchEvent('click');
  await page.locator('#time').evaluate((slider: HTMLInputElement, share) => {
    slider.valueAsNumber = share * Number(slider.max);
    slider.dispatchEvent(new Event('input'));
  }, MOMENT);
  if (name in ORBITS) {
    await page.mouse.move(WIDTH, HEIGHT);
    await page.mouse.down();
    await page.mouse.move(WIDTH + ORBITS[name][0], HEIGHT + ORBITS[name][1]);
    await page.mouse.up();
  }
  const large = await page.locator('#viewport').screenshot();
  await canvas.bringToFront();
  await canvas.setContent(`<img width="${WIDTH}" src="data:image/png;base64,${large.toString('base64')}">`);
  await canvas.locator('img').screenshot({ path: `public/gallery/${name}.jpg`, quality: 88 });
}
await site.close();
