import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { carriedDesign } from '../formats/input/carried.js';
import type { TableReader } from '../formats/input/index.js';
import { machines } from '../mechanisms/index.js';
import { machineSource } from '../studies/designs/catalogue.js';
import type { Source } from '../studies/designs/source.js';
import { findName, InputError, suggest } from '../units/index.js';
import { readMeshFile, readReportFile, readSourceFile, readTableFile } from './read-file.js';

/** A source as plain data: a machine's name, or a file's path and content. */
export interface SourceFile {
  readonly name: string;
  readonly bytes?: Uint8Array;
  /** The paths given to `--load` and `--sieve`. */
  readonly load?: string;
  readonly sieve?: string;
  /** Each table and mesh, kept when first read, so that every thread of a sweep sees the same bytes. */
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

/** Waits for some work, and keeps its failure for whoever asks for its result. A reader can then name the line at fault. */
export async function deferred<T>(work: () => Promise<T>): Promise<() => T> {
  try {
    const result = await work();
    return () => result;
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

/** `meshes` are the paths to read beforehand, as their readers load only when needed. */
async function tableReader(
  { name: sourceName, tables }: SourceFile,
  meshes: readonly string[] = [],
): Promise<TableReader> {
  const bytesOf = (name: string, read: (name: string) => Uint8Array): Uint8Array => {
    const bytes = tables?.get(name) ?? read(name);
    tables?.set(name, bytes);
    return bytes;
  };
  const packed = new Map<string, () => string>();
  for (const path of meshes) {
    const { packedMesh } = await import('./meshes.js');
    const name = tablePath(sourceName, path);
    packed.set(path, await deferred(() => packedMesh(bytesOf(name, readMeshFile), name)));
  }
  return (path) => {
    const name = tablePath(sourceName, path);
    return { name, bytes: packed.get(path)?.() ?? bytesOf(name, readTableFile) };
  };
}

/** `onTable` is told of each table and mesh as it is read. */
export async function readSourceOf(
  file: SourceFile,
  content: Uint8Array | string,
  onTable?: (path: string, table: Uint8Array | string) => void,
): Promise<Source> {
  const { meshPaths, readSource } = await import('../formats/input/index.js');
  const read = await tableReader(file, meshPaths(content, file.name));
  return readSource(content, file.name, (path) => {
    const table = read(path);
    onTable?.(path, table.bytes);
    return table;
  });
}

export async function sourceOf(file: SourceFile): Promise<Source> {
  const source = file.bytes ? await readSourceOf(file, file.bytes) : machineSource(file.name);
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
  const tables = await tableReader(file);
  const loaded = load === undefined ? source : withLoadFile(source, load, tables);
  return sieve === undefined ? loaded : { ...loaded, sieve: readSieveFile({ file: sieve }, tables) };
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
