// What the readers of a mechanism's sections share.
import { ModelError } from '../../../physics/errors.js';
import type { Fields } from '../../../physics/fields.js';
import { asTyped, childOf, type Entry, entriesOf, nameOf, nearestTo, refuse } from '../entry.js';
import { readFields, type Scope } from '../fields.js';

export type Kinds = Readonly<Record<string, { readonly fields: Fields }>>;

export function typeOf(part: Entry, kinds: Kinds, noun: string): string {
  entriesOf(part);
  const types = Object.keys(kinds);
  const type = childOf(part, 'type') ?? refuse(part, `"type" is missing. Add one of: ${types.join(', ')}.`);
  return nameOf(type, types, `a type of ${noun}`);
}

export function readTyped(part: Entry, kinds: Kinds, noun: string, scope: Scope): Record<string, unknown> {
  const type = typeOf(part, kinds, noun);
  const fields: Fields = { type: { kind: 'choice', options: [type], help: '' }, ...kinds[type].fields };
  return readFields(part, fields, `this ${type} ${noun}`, scope);
}

/** The field tables that give the parts their types also drive their reading, so the shapes agree. */
export function readParts<T>(section: Entry | undefined, read: (part: Entry) => Record<string, unknown>): T[] {
  return [...entriesOf(section)].map(([name, part]) => ({ name, ...read(part) }) as T);
}

/** Gives a line of the file to any ModelError that `work` throws. */
export function placed<T>(root: Entry, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    const nearest = nearestTo(root, error.path);
    return refuse({ ...nearest, path: [] }, asTyped(error.message, nearest));
  }
}
