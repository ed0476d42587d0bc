// Keeps work in the browser: each tab's steps for a reload, and the latest designs for another day.
// Both are written at once, since a page may close at any time. Tables and meshes are too large for that, and go apart.
import { delMany, get, keys, set } from 'idb-keyval';
import type { Design } from '../../studies/designs/portable.js';
import { checksum, readOrigin, sameDesign } from '../design.js';
import { tablesOf } from '../design-source.js';
import { toast } from '../dom.js';
import { type Step, Steps } from './steps.js';

export interface Session {
  readonly steps: Steps;
  /** The chosen tabs, by their ids. */
  readonly tabs: readonly string[];
  /** Tells the design that the server named when the work began. */
  readonly start: string;
}

export interface Recent extends Step {
  /** ms since 1970. */
  readonly time: number;
}

const [SESSION, RECENT, TABLE] = ['pitman.1.session', 'pitman.1.recent', 'pitman.1.table.'];
const MOST_RECENT = 12;
/** Characters of steps, and of recent designs. A browser gives each store about five million. */
const ROOM = 2_000_000;
/** Tables beyond which the unused ones are dropped. Until then, another tab's steps may want them. */
const MOST_TABLES = 60;

const keysByText = new Map<string, string>();
let warned = false;

function warn(): void {
  if (!warned) toast('This browser keeps no copy of your work. Save it before you reload.');
  warned = true;
}

function withTables<T extends Step>(step: T, tables: (given: [string, string][]) => [string, string][]): T {
  const { source } = step.design;
  if (!('tables' in source) || !source.tables) return step;
  return {
    ...step,
    design: {
      ...step.design,
      source: { ...source, tables: Object.fromEntries(tables(Object.entries(source.tables))) },
    },
  };
}

function keyOf(text: string): string {
  const key = keysByText.get(text) ?? `${TABLE}${text.length}.${checksum(text)}`;
  if (!keysByText.has(text)) (async () => set(key, text))().catch(warn);
  keysByText.set(text, key);
  return key;
}

const packed = <T extends Step>(step: T): T =>
  withTables(step, (tables) => tables.map(([path, text]) => [path, keyOf(text)]));
const tableKeys = (steps: readonly Step[]): string[] => steps.flatMap(({ design }) => Object.values(tablesOf(design)));

/** A table that is gone is left out, and the page then asks for it. */
export async function unpacked(steps: readonly Step[]): Promise<Step[]> {
  const texts = new Map<string, unknown>();
  for (const key of new Set(tableKeys(steps))) texts.set(key, await (async () => get(key))().catch(() => undefined));
  for (const [key, text] of texts) if (typeof text === 'string') keysByText.set(text, key);
  return steps.map((step) =>
    withTables(step, (tables) =>
      tables.flatMap(([path, key]) => (typeof texts.get(key) === 'string' ? [[path, String(texts.get(key))]] : [])),
    ),
  );
}

function read<T>(store: () => Storage, key: string, check: (data: T) => T): T | undefined {
  try {
    return check(JSON.parse(store().getItem(key) ?? ''));
  } catch {
    return undefined;
  }
}

function write(store: () => Storage, key: string, data: unknown): void {
  try {
    store().setItem(key, JSON.stringify(data));
  } catch {
    warn();
  }
}

const checked = <T extends Step>(step: T): T => ({
  ...step,
  design: { ...step.design, source: readOrigin(step.design.source), point: { ...step.design.point } },
});

/** As many as fit, and the first in any case. */
function fitting<T extends Step>(steps: readonly T[], room: number): T[] {
  let used = 0;
  return steps.filter(({ design: { source } }, i) => {
    used += 'text' in source ? source.text.length : 0;
    return i === 0 || used < room;
  });
}

export function keepSession({ steps: { all, index }, ...rest }: Session): void {
  const [back, forth] = [all.slice(0, index + 1).toReversed(), all.slice(index + 1)].map((side) =>
    fitting(side, ROOM / 2),
  );
  write(() => sessionStorage, SESSION, {
    ...rest,
    all: [...back.toReversed(), ...forth].map(packed),
    index: back.length - 1,
  });
}

export async function keptSession(): Promise<Session | undefined> {
  type Kept = Omit<Session, 'steps'> & Pick<Steps, 'all' | 'index'>;
  const kept = read<Kept>(
    () => sessionStorage,
    SESSION,
    (data) => ({ ...data, tabs: data.tabs.map(String), all: data.all.map(checked) }),
  );
  dropUnusedTables(kept?.all ?? []).catch(() => undefined);
  return kept && { ...kept, steps: new Steps(await unpacked(kept.all), kept.index) };
}

/** Newest first, and still to be `unpacked`. */
export const recentWork = (): Recent[] =>
  read<Recent[]>(
    () => localStorage,
    RECENT,
    (data) => data.map(checked),
  ) ?? [];

export function keepRecent(step: Step): void {
  const newest = packed({ ...step, time: Date.now() });
  const others = recentWork().filter(({ work, design }) => work !== step.work && !sameDesign(design, newest.design));
  write(() => localStorage, RECENT, fitting([newest, ...others].slice(0, MOST_RECENT), ROOM));
}

export function forgetRecent(work: string): void {
  write(
    () => localStorage,
    RECENT,
    recentWork().filter((recent) => recent.work !== work),
  );
}

async function dropUnusedTables(steps: readonly Step[]): Promise<void> {
  const all = (await keys()).map(String).filter((key) => key.startsWith(TABLE));
  const used = [...tableKeys([...steps, ...recentWork()]), ...keysByText.values()];
  if (all.length > MOST_TABLES) await delMany(all.filter((key) => !used.includes(key)));
}

export const startMark = (design: Design | undefined): string => (design ? checksum(JSON.stringify(design)) : '');
