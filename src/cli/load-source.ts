import { existsSync, readFileSync } from 'node:fs';
import { machines } from '../mechanisms/index.js';
import { defaultValues } from '../mechanisms/parameters.js';
import { findMachine } from '../studies/catalogue.js';
import type { Source } from '../studies/source.js';
import { InputError, suggest } from '../units/index.js';
import { onFile } from './file-errors.js';

/** A source as plain data: a machine's name, or a file's path and content. */
export interface SourceFile {
  readonly name: string;
  readonly bytes?: Uint8Array;
}

export async function loadSource(nameOrPath: string): Promise<Source> {
  return sourceOf(findSource(nameOrPath));
}

export async function sourceOf({ name, bytes }: SourceFile): Promise<Source> {
  if (bytes) return (await import('../formats/input/index.js')).readSource(bytes, name);
  const machine = findMachine(name);
  return { kind: 'design', machine, values: defaultValues(machine) };
}

/** A machine's name wins over a file of the same name, which `./name` still reaches. */
export function findSource(nameOrPath: string): SourceFile {
  if (machines.some(({ name }) => name === nameOrPath)) return { name: nameOrPath };

  if (!existsSync(nameOrPath)) {
    const names = machines.map(({ name }) => name);
    const near = suggest(nameOrPath, names);
    throw new InputError(
      `There is no machine or file "${nameOrPath}".${near ? ` Did you mean "${near}"?` : ''} ` +
        `Give a design file, a mechanism file or one of: ${names.join(', ')}.`,
    );
  }
  return { name: nameOrPath, bytes: onFile('read', nameOrPath, () => readFileSync(nameOrPath)) };
}
