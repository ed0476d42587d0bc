import { readSource, type TableReader } from '../formats/input/index.js';
import { machineSource } from '../studies/designs/catalogue.js';
import type { Design } from '../studies/designs/portable.js';
import type { Source } from '../studies/designs/source.js';
import { InputError, quote } from '../units/index.js';

/** Every panel asks for the same one. */
const read = new WeakMap<Design['source'], Source>();

export const tablesOf = ({ source }: Pick<Design, 'source'>): Readonly<Record<string, string>> =>
  ('tables' in source && source.tables) || {};

export function tableReaderOf(design: Pick<Design, 'source'>): TableReader {
  const tables = tablesOf(design);
  return (name) => ({ name, bytes: Object.hasOwn(tables, name) ? tables[name] : missingTable(name) });
}

/** A design's machine or mechanism with its own values, before the design's point changes them. */
export function baseSource({ source }: Pick<Design, 'source'>): Source {
  const base =
    read.get(source) ??
    ('text' in source
      ? readSource(source.text, source.fileName, tableReaderOf({ source }))
      : machineSource(source.machine));
  read.set(source, base);
  return base;
}

export function missingTable(path: string): never {
  throw new InputError(`${quote(path)} is missing. Open it too, or drop it on the page.`);
}
