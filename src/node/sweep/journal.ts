// sweep.jsonl is a sweep's exact record, only ever appended to: a header, then a line a design in the plan's order.
// A design's line names its figures only when they differ from those of the line before.
import { closeSync, existsSync, openSync, readSync } from 'node:fs';
import { join } from 'node:path';
import type { Finished } from '../../studies/sweep/rows.js';
import { indexIn, type Shard } from '../../studies/sweep/shard.js';
import type { Column, SweepDescription } from '../../studies/sweep/types.js';
import { InputError } from '../../units/index.js';
import { onFile } from '../file-errors.js';

export const JOURNAL = 'sweep.jsonl';
const CHUNK = 1 << 14;
const LINE_FEED = 10;

export interface Header {
  readonly format: 1;
  readonly shard: Shard;
  readonly description: Omit<SweepDescription, 'columns'>;
  /** Whatever decides the rows, under the name that an error gives it. */
  readonly inputs: Readonly<Record<string, string>>;
}

interface Entry extends Omit<Finished, 'figures'> {
  readonly columns?: readonly Column[];
  readonly values: readonly number[];
}

export function journalEncoder(): (design: Finished) => string {
  let last: string | undefined;
  return ({ index, point, status, warnings, figures }) => {
    const names = figures.map(({ name }) => name).join('\n');
    const columns = names === last ? undefined : figures.map(({ value: _, ...column }) => column);
    last = names;
    const entry: Entry = { index, point, status, warnings, columns, values: figures.map(({ value }) => value) };
    return `${JSON.stringify(entry)}\n`;
  };
}

/** Whole lines only: a last one that a kill tore is left out. */
function* lines(path: string): Generator<Buffer> {
  const descriptor = onFile('read', path, () => openSync(path, 'r'));
  try {
    const chunk = Buffer.alloc(CHUNK);
    let rest = Buffer.alloc(0);
    for (;;) {
      const count = onFile('read', path, () => readSync(descriptor, chunk));
      if (count === 0) return;
      rest = Buffer.concat([rest, chunk.subarray(0, count)]);
      for (let end = rest.indexOf(LINE_FEED); end >= 0; end = rest.indexOf(LINE_FEED)) {
        yield rest.subarray(0, end + 1);
        rest = rest.subarray(end + 1);
      }
    }
  } finally {
    closeSync(descriptor);
  }
}

/** Bytes up to the end of the last whole line. */
export function wholeLength(folder: string): number {
  let length = 0;
  for (const line of lines(join(folder, JOURNAL))) length += line.length;
  return length;
}

function parse<T>(line: Buffer, path: string, number: number, isSound: (value: T) => boolean): T {
  try {
    const value: T = JSON.parse(line.toString());
    if (isSound(value)) return value;
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof TypeError)) throw error;
  }
  throw new InputError(`${path}, line ${number} is damaged. Delete it and the lines below, then use --resume.`);
}

export function readHeader(folder: string): Header | undefined {
  const path = join(folder, JOURNAL);
  if (!existsSync(path)) return undefined;
  const [first] = lines(path);
  return first && parse<Header>(first, path, 1, (it) => it.format === 1 && it.shard.of > 0 && it.description.size > 0);
}

export function* readJournal(folder: string, shard: Shard): Generator<Finished, undefined> {
  const path = join(folder, JOURNAL);
  let columns: readonly Column[] = [];
  let number = 0;
  const isNext = (it: Entry): boolean =>
    it.index === indexIn(shard, number - 2) && it.values.length === (it.columns ?? columns).length;
  for (const line of lines(path)) {
    if (++number === 1) continue;
    const { index, point, status, warnings, values, columns: named } = parse(line, path, number, isNext);
    columns = named ?? columns;
    const figures = columns.map((column, i) => ({ ...column, value: values[i] }));
    yield { index, point, status, warnings, figures };
  }
}
