import { existsSync, readFileSync } from 'node:fs';
import { machines } from '../mechanisms/index.js';
import { defaultValues } from '../mechanisms/parameters.js';
import type { Source } from '../studies/source.js';
import { InputError, suggest } from '../units/index.js';
import { onFile } from './file-errors.js';

/** A machine's name wins over a file of the same name, which `./name` still reaches. */
export async function loadSource(nameOrPath: string): Promise<Source> {
  const machine = machines.find(({ name }) => name === nameOrPath);
  if (machine) return { kind: 'design', machine, values: defaultValues(machine) };

  if (!existsSync(nameOrPath)) {
    const names = machines.map(({ name }) => name);
    const near = suggest(nameOrPath, names);
    throw new InputError(
      `There is no machine or file "${nameOrPath}".${near ? ` Did you mean "${near}"?` : ''} ` +
        `Give a design file, a mechanism file or one of: ${names.join(', ')}.`,
    );
  }
  const bytes = onFile('read', nameOrPath, () => readFileSync(nameOrPath));
  const { readSource } = await import('../formats/input/index.js');
  return readSource(bytes, nameOrPath);
}
