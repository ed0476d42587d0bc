import { wireTabs } from './controls/tabs.js';
import { designName } from './design.js';
import { byId } from './dom.js';
import { readFiles, readStart, save, share, watchFiles } from './files.js';
import { companionsOf } from './gallery/examples.js';
import type { Memory } from './page.js';
import { isLink, readLink } from './share-link.js';
import { Desk } from './work/desk.js';
import { keptSession, startMark } from './work/store.js';

declare global {
  interface Window {
    /** What the graphics card and the solver hold, for finding leaks. */
    pitmanMemory(): Promise<Memory>;
  }
}

const desk = new Desk();

/**
 * A link comes first. Then the work from before a reload, unless the server now names another design. With none of
 * them, the gallery. What cannot be used gives its cause.
 */
async function start(): Promise<void> {
  const problems: unknown[] = [];
  const tried = async <T>(read: () => T | Promise<T>): Promise<T | undefined> => {
    try {
      return await read();
    } catch (error) {
      problems.push(error);
      return undefined;
    }
  };
  const linked = await tried(() => (isLink(location.hash) ? readLink(location.hash) : undefined));
  const [served, session] = await Promise.all([tried(readStart), keptSession()]);
  // The user may have opened something while the server was answering.
  const early = desk.design;
  desk.resume(session, startMark(served));
  const design = early ?? linked ?? (session?.start === startMark(served) ? undefined : served);
  if (design) desk.open(design, { linked: design === linked });
  else desk.showPresent();
  if (problems.length > 0) desk.refuse(problems[0]);
}

function animate(before: number): void {
  requestAnimationFrame((now) => {
    animate(now);
    desk.frame(Math.max(0, now - before) / 1000);
  });
}

wireTabs();
watchFiles((files) =>
  desk.attempt(async () => {
    const { design, isNew } = await readFiles(files, desk.design);
    if (isNew) desk.open(design);
    else desk.edit(design);
  }),
);
byId('save').addEventListener('click', () =>
  desk.attempt(async () => {
    const { design } = desk;
    if (design) save(design, await companionsOf(designName(design)));
  }),
);
byId('share').addEventListener('click', () => desk.attempt(() => desk.design && share(desk.design)));
window.addEventListener('hashchange', () => {
  if (isLink(location.hash)) desk.attempt(() => desk.open(readLink(location.hash), { linked: true }));
});
window.pitmanMemory = async () => desk.page.memory();
animate(performance.now());
start();
