import { existsSync, realpathSync } from 'node:fs';
import type { Finished } from '../../studies/sweep/rows.js';
import { shardSize, WHOLE } from '../../studies/sweep/shard.js';
import { InputError } from '../../units/index.js';
import { differences, marked } from './compatibility.js';
import { FolderResults } from './folder-results.js';
import { type Header, JOURNAL, readHeader, readJournal } from './journal.js';
import type { SweepResult } from './results.js';

const ROWS_A_WRITE = 200;
const MOST_NAMED = 20;

interface Part {
  readonly folder: string;
  readonly header: Header;
}

export interface MergeOptions {
  readonly out: string;
  readonly force?: boolean;
}

/** Joins the folders of a sweep's shards, given in any order, into what the whole sweep would have written. */
export async function merge(folders: readonly string[], { out, force }: MergeOptions): Promise<SweepResult> {
  const parts = folders.map(readPart).sort((a, b) => a.header.shard.number - b.header.shard.number);
  requireOneSweep(parts);
  if (existsSync(out) && folders.some((folder) => realpathSync(folder) === realpathSync(out)))
    throw new InputError(`"${out}" is one of the shards. Give another --out.`);
  const header = { ...parts[0].header, shard: WHOLE };
  const results = new FolderResults(header, out, { force });
  const readers = parts.map(({ folder, header }) => readJournal(folder, header.shard));
  const waiting: Finished[] = [];
  try {
    for (let index = 0; index < header.description.size; index++) {
      const { value } = readers[index % readers.length].next();
      if (!value) throw new InputError('A shard changed during the merge. Merge again with --force.');
      if (waiting.push(marked(value, parts[index % parts.length].header, header)) === ROWS_A_WRITE)
        await results.append(waiting.splice(0));
    }
  } finally {
    for (const reader of readers) reader.return(undefined);
  }
  await results.append(waiting);
  await results.finish();
  return results.result;
}

function readPart(folder: string): Part {
  const header = readHeader(folder);
  if (!header) throw new InputError(`"${folder}" holds no ${JOURNAL}. Give the --out folder of each shard.`);
  const size = shardSize(header.shard, header.description.size);
  let done = 0;
  for (const _ of readJournal(folder, header.shard)) done++;
  if (done < size) throw new InputError(`"${folder}" has ${done} of its ${size} designs. Finish it with --resume.`);
  return { folder, header };
}

function requireOneSweep(parts: readonly Part[]): void {
  const [first] = parts;
  if (!first) throw new InputError('Nothing to merge. Give the --out folder of each shard.');
  const { of } = first.header.shard;
  const folders = new Map<number, string>();
  for (const { folder, header } of parts) {
    const changed = [...differences(first.header, header), ...(header.shard.of === of ? [] : ['the number of shards'])];
    if (changed.length > 0) {
      throw new InputError(
        `"${first.folder}" and "${folder}" have different inputs (${changed.join(', ')}). Give the shards of one sweep.`,
      );
    }
    const { number } = header.shard;
    if (folders.has(number))
      throw new InputError(`"${folders.get(number)}" and "${folder}" are both shard ${number}/${of}. Give it once.`);
    folders.set(number, folder);
  }
  const missing = Array.from({ length: of }, (_, i) => i + 1).filter((number) => !folders.has(number));
  if (missing.length === 0) return;
  const named = `${missing.slice(0, MOST_NAMED).join(', ')}${missing.length > MOST_NAMED ? ', …' : ''}`;
  throw new InputError(`Of ${of} shards, these are missing: ${named}. Run them, and give every folder.`);
}
