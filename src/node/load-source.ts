import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { carriedDesign } from '../formats/input/carried.js';
import type { TableReader } from '../formats/input/index.js';
import { machines } from '../mechanisms/index.js';
import { machineSource } from '../studies/designs/catalogue.js';
import type { Source } from '../studies/designs/source.js';
import { findName, InputError, suggest } from '../units/index.js';
import { readReportFile, readSourceFile, readTableFile } from './read-file.js';

/** A source as plain data: a machine's name, or a file's path and content. */
export interface SourceFile {
  readonly name: string;
  readonly bytes?: Uint8Array;
  /** The paths given to `--load` and `--sieve`. */
  readonly load?: string;
  readonly sieve?: string;
  /** Each load table, kept when first read, so that every thread of a sweep sees the same bytes. */
  readonly tables?: Map<string, Uint8Array>;
}

export async function loadSource(nameOrPath: string, load?: string, sieve?: string): Promise<Source> {
  return sourceOf({ ...findSource(nameOrPath), load, sieve });
}

/** Where the table is that a source file names. */
export function tablePath(sourceName: string, path: string): string {
  const portable = path.replaceAll('\\', '/');
  return isAbsolute(portable) ? portable : join(dirname(sourceName), portable);
}

export function tableReader({ name: sourceName, tables }: SourceFile): TableReader {
  return (path) => {
    const name = tablePath(sourceName, path);
    const bytes = tables?.get(name) ?? readTableFile(name);
    tables?.set(name, bytes);
    return { name, bytes };
  };
}

export async function sourceOf(file: SourceFile): Promise<Source> {
  const source = await ownSource(file);
  const [load, sieve] = [file.load, file.sieve].map((path) =>
    path === undefined ? path : relative(dirname(file.name), path),
  );
  if (load === undefined && sieve === undefined) return source;
  if (source.kind !== 'design') {
    throw new InputError(
      load === undefined
        ? `--sieve is for a built-in crusher. In ${file.name}, give the feed a "file".`
        : `--load replaces a built-in machine's load. In ${file.name}, add a load-table under "forces".`,
    );
  }
  const { withLoadFile, readSieveFile } = await import('../formats/input/index.js');
  const loaded = load === undefined ? source : withLoadFile(source, load, tableReader(file));
  return sieve === undefined ? loaded : { ...loaded, sieve: readSieveFile({ file: sieve }, tableReader(file)) };
}

async function ownSource(file: SourceFile): Promise<Source> {
  const { name, bytes } = file;
  if (bytes) return (await import('../formats/input/index.js')).readSource(bytes, name, tableReader(file));
  return machineSource(name);
}

/** A machine's name wins over a file of the same name, which `./name` still reaches. */
export function findSource(nameOrPath: string): SourceFile {
  if (machines.some(({ name }) => name === nameOrPath)) return { name: nameOrPath };

  if (!existsSync(nameOrPath)) {
    const names = machines.map(({ name }) => name);
    const machine = findName(nameOrPath, names);
    if (machine) return { name: machine };
    const near = suggest(nameOrPath, names);
    throw new InputError(
      `There is no machine or file "${nameOrPath}".${near ? ` Did you mean "${near}"?` : ''} ` +
        `Give a design file, a mechanism file or one of: ${names.join(', ')}.`,
    );
  }
  if (!/\.html?$/i.test(nameOrPath)) return { name: nameOrPath, bytes: readSourceFile(nameOrPath) };
  const design = carriedDesign(new TextDecoder().decode(readReportFile(nameOrPath)), nameOrPath);
  return { name: nameOrPath, bytes: new TextEncoder().encode(design) };
}
