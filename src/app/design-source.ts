import { readSource } from '../formats/input/index.js';
import { machineSource } from '../studies/designs/catalogue.js';
import type { Design } from '../studies/designs/portable.js';
import type { Source } from '../studies/designs/source.js';
import { InputError, quote } from '../units/index.js';

/** A design's machine or mechanism with its own values, before the design's point changes them. */
export function baseSource({ source }: Pick<Design, 'source'>): Source {
  if ('text' in source) {
    const { text, fileName, tables = {} } = source;
    return readSource(text, fileName, (name) => ({
      name,
      bytes: Object.hasOwn(tables, name) ? tables[name] : missingTable(name),
    }));
  }
  return machineSource(source.machine);
}

export function missingTable(path: string): never {
  throw new InputError(`The table ${quote(path)} is missing. Open or drop it together with this file.`);
}
