// A file as a tree of entries that know where they stand, and the checks of their shape.
import { findName, InputError, quote, requireName } from '../../units/index.js';

export interface Place {
  readonly file: string;
  readonly line: number;
  /** The keys that lead here. */
  readonly path: readonly string[];
}

export type Entry = Place &
  (
    | { readonly kind: 'empty' }
    | {
        readonly kind: 'text';
        readonly text: string;
        /** Its offsets in the file's text, unless an anchor shares it. */
        readonly span?: readonly [number, number];
      }
    | { readonly kind: 'list'; readonly items: readonly Entry[] }
    | { readonly kind: 'map'; readonly entries: ReadonlyMap<string, Entry> }
  );

/** An error that already names its file and line. */
export class PlacedError extends InputError {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

export function refuse({ file, line, path }: Place, message: string): never {
  throw new PlacedError(`${file}, line ${line}: ${path.length > 0 ? `${path.join('.')}: ` : ''}${message}`, line);
}

/** The entry at the end of a path, or the last on the way that the file has. */
export const nearestTo = (root: Entry, path: readonly string[]): Entry =>
  path.reduce((entry, key) => childOf(entry, key) ?? entry, root);

/** Gives a place to any InputError that `read` throws. */
export function at<T>(place: Place, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError && !(error instanceof PlacedError)) refuse(place, error.message);
    throw error;
  }
}

/** The same line, for a message that names the entry's key itself. */
export function outside(place: Place): Place {
  return { file: place.file, line: place.line, path: place.path.slice(0, -1) };
}

function describe(entry: Entry): string {
  if (entry.kind === 'text') return quote(entry.text);
  if (entry.kind === 'list') return `a list of ${entry.items.length}`;
  return entry.kind === 'map' ? `the key ${quote([...entry.entries.keys()][0] ?? '')}` : 'no value';
}

function typedText(entry: Entry): string {
  if (entry.kind === 'list') return `[${entry.items.slice(0, 6).map(typedText).join(', ')}]`;
  return entry.kind === 'text' ? quote(entry.text).slice(1, -1) : '…';
}

/** A model's complaint, "mass is -2000. …", with the value as the file gives it before the one in SI. */
export function asTyped(message: string, entry: Entry): string {
  const typed = typedText(entry);
  return message.replace(/(\w{1,40}) is (\[[-+\de., ]+\]|-?\d[-+\de.]*)( s)?\. /, (whole, key, value, unit = '') =>
    key.toLowerCase() !== entry.path.at(-1)?.toLowerCase() || typed === value + unit
      ? whole
      : `${key} is ${typed} (${value}${unit} in SI). `,
  );
}

function refuseShape(entry: Entry, wanted: string): never {
  return refuse(entry, `Found ${describe(entry)}. Write ${wanted}.`);
}

export function textOf(entry: Entry, wanted: string): string {
  return entry.kind === 'text' ? entry.text : refuseShape(entry, wanted);
}

export function itemsOf(entry: Entry, wanted: string, counts?: readonly number[]): readonly Entry[] {
  const fits = entry.kind === 'list' && (counts?.includes(entry.items.length) ?? true);
  return fits ? entry.items : refuseShape(entry, wanted);
}

/** A section that is left out or left empty has no entries. */
export function entriesOf(entry: Entry | undefined): ReadonlyMap<string, Entry> {
  if (!entry || entry.kind === 'empty' || (entry.kind === 'list' && entry.items.length === 0)) return new Map();
  return entry.kind === 'map'
    ? entry.entries
    : refuseShape(entry, '"name: value" pairs, with a space after each colon');
}

/** One of `names`, in any letter case. */
export function nameOf<T extends string>(entry: Entry, names: readonly T[], what: string): T {
  return at(entry, () => requireName(textOf(entry, `the name of ${what}`), names, what));
}

/** The entry under a key, in any letter case. */
export function childOf(entry: Entry, key: string): Entry | undefined {
  if (entry.kind === 'list') return entry.items[Number(key)];
  if (entry.kind !== 'map') return undefined;
  const found = findName(key, [...entry.entries.keys()]);
  return found === undefined ? undefined : entry.entries.get(found);
}

/** The entries of a map under their declared spelling. Any other key is refused. */
export function keysOf<K extends string>(
  entry: Entry | undefined,
  keys: readonly K[],
  owner: string,
): Partial<Record<K, Entry>> {
  const found: Partial<Record<K, Entry>> = {};
  for (const [key, child] of entriesOf(entry)) {
    if (key.includes(':')) refuse(outside(child), `${quote(key)} has no space after its colon. Add one.`);
    found[at(outside(child), () => requireName(key, keys, `a key of ${owner}`))] = child;
  }
  return found;
}
