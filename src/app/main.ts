import { machines } from '../mechanisms/index.js';
import { wireTabs } from './controls/tabs.js';
import { byId } from './dom.js';
import { readFiles, readStart, save, share, watchFiles } from './files.js';
import { type Memory, Page } from './page.js';
import { isLink, readLink } from './share-link.js';

declare global {
  interface Window {
    /** What the graphics card and the solver hold, for finding leaks. */
    pitmanMemory(): Promise<Memory>;
  }
}

const page = new Page({ source: { machine: machines[0].name }, point: {} });

/** A link wins over the server's design, and that over the first machine. What cannot be used gives its cause. */
async function start(): Promise<void> {
  const problems: unknown[] = [];
  const first = page.design;
  for (const read of [() => (isLink(location.hash) ? readLink(location.hash) : undefined), readStart, () => first]) {
    try {
      const design = await read();
      if (!design) continue;
      // The user may have opened something while the server was answering.
      if (page.design === first) page.load(design);
      break;
    } catch (error) {
      problems.push(error);
    }
  }
  if (problems.length > 0) page.refuse(problems[0]);
}

function animate(before: number): void {
  requestAnimationFrame((now) => {
    animate(now);
    page.frame(Math.max(0, now - before) / 1000);
  });
}

wireTabs();
watchFiles((files) => page.attempt(async () => page.edit(await readFiles(files))));
byId('save').addEventListener('click', () => page.attempt(() => save(page.design)));
byId('share').addEventListener('click', () => page.attempt(() => share(page.design)));
window.addEventListener('hashchange', () => {
  if (isLink(location.hash)) page.attempt(() => page.load(readLink(location.hash)));
});
window.pitmanMemory = async () => page.memory();
animate(performance.now());
start();
