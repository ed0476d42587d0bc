// `npm run pictures` takes the picture of every gallery entry, and the README's. `npm run pictures -- boom readme` takes two.
import { servedSite } from './site.js';

const [WIDTH, HEIGHT] = [540, 360];
/** Drawn larger and then reduced, for smooth edges. */
const OVERSIZE = 2;
/** Share of the run at which the picture is taken. */
const MOMENT = 0.14;
/** px by which an entry is orbited, where its opening view hides something. */
const ORBITS: Readonly<Record<string, readonly [number, number]>> = { 'spring-balance': [90, 12] };
/** The README's linkage: each tool, and the px of the sheet where it is pressed and released. */
const OVERVIEW = [
  ['Link', 170, 320, 130, 255],
  ['Link', 130, 255, 420, 150],
  ['Link', 420, 150, 450, 320],
  ['Pin', 450, 320, 450, 320],
  ['Motor', 170, 320, 170, 320],
  ['Point', 275, 203, 250, 70],
  ['Load', 420, 150, 520, 150],
] as const;
const STYLE = `#viewport { position: fixed; inset: 0; z-index: 9; width: ${OVERSIZE * WIDTH}px; height: ${OVERSIZE * HEIGHT}px }
#stage { width: 100% } #view-tools, #legend { display: none }`;

async function takeOverview(): Promise<void> {
  const whole = await (
    await site.browser.newContext({ viewport: { width: 1480, height: 860 }, reducedMotion: 'reduce' })
  ).newPage();
  const click = (name: string): Promise<void> => whole.getByRole('button', { name, exact: true }).click();
  await whole.goto(site.url);
  await click('Draw a linkage');
  await whole.locator('#text-tab').click();
  await whole.locator('.cm-content').waitFor();
  const { x = 0, y = 0 } = (await whole.locator('#sheet').boundingBox()) ?? {};
  for (const [tool, ...stroke] of OVERVIEW) {
    await click(`${tool} tool`);
    await whole.mouse.move(x + stroke[0], y + stroke[1]);
    await whole.mouse.down();
    await whole.mouse.move(x + stroke[2], y + stroke[3], { steps: 2 });
    await whole.mouse.up();
  }
  await click('Move tool');
  await whole.locator('[data-state=ready]').waitFor();
  await whole.screenshot({ path: 'docs/viewer.png' });
}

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
if (chosen.length === 0 || chosen.includes('readme')) await takeOverview();
await site.close();
