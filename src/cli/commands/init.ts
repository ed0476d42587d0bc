import { existsSync, writeFileSync } from 'node:fs';
import { startingDesign } from '../../node/design-file.js';
import { onFile } from '../../node/file-errors.js';
import { InputError } from '../../units/index.js';

export function initCommand(machine: string, file: string | undefined, { force }: { readonly force?: boolean }): void {
  const text = startingDesign(machine);
  if (file === undefined) {
    process.stdout.write(text);
    return;
  }
  if (!force && existsSync(file)) {
    throw new InputError(`"${file}" already exists. Give another name, or add --force to replace it.`);
  }
  onFile('write', file, () => writeFileSync(file, text, { flag: force ? 'w' : 'wx' }));
  process.stderr.write(`Wrote ${file}. Edit it, then give it to "pitman run".\n`);
}
