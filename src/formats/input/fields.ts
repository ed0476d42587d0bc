// Reads one part of a mechanism, as its table of fields declares it.
import type { Field, Fields } from '../../physics/fields.js';
import { withUnit } from '../../units/index.js';
import { type Entry, itemsOf, keysOf, nameOf, refuse, textOf } from './entry.js';
import type { Numbers } from './numbers.js';

/** What the rest of the file says. */
export interface Scope {
  readonly numbers: Numbers;
  readonly bodies: readonly string[];
  readonly joints: readonly string[];
  readonly slidingJoints: ReadonlySet<string>;
}

export function vectorItems(entry: Entry): readonly Entry[] {
  return itemsOf(entry, 'three values: [x, y, z]', [3]);
}

function readField(entry: Entry, field: Field, scope: Scope, sliding: boolean): unknown {
  const numbers = (items: readonly Entry[], unit: string) => items.map((item) => scope.numbers.read(item, unit));
  const body = (item: Entry) => nameOf(item, scope.bodies, 'a body');
  const joint = (item: Entry) => nameOf(item, scope.joints, 'a joint');
  switch (field.kind) {
    case 'number':
      return scope.numbers.read(entry, (sliding && field.slidingUnit) || field.unit);
    case 'vector':
      return numbers(vectorItems(entry), field.unit);
    case 'direction': {
      // Bare parts may be lengths or ratios, so they say nothing of what a parameter measures.
      const bare = vectorItems(entry).map((item) => scope.numbers.bareValue(item));
      return bare.includes(undefined) ? numbers(vectorItems(entry), 'm') : bare;
    }
    case 'points':
      return itemsOf(entry, 'two points: [[x, y, z], [x, y, z]]', [2]).map((item) => numbers(vectorItems(item), 'm'));
    case 'inertia':
      return numbers(itemsOf(entry, '[xx, yy, zz] or [xx, yy, zz, xy, xz, yz]', [3, 6]), 'kg·m²');
    case 'table': {
      const units = (sliding && field.slidingUnits) || field.units;
      const shape = `[${units.map((unit) => withUnit('…', unit)).join(', ')}]`;
      return itemsOf(entry, `a list of rows like ${shape}`).map((row) =>
        itemsOf(row, `each row like ${shape}`, [units.length]).map((cell, i) => scope.numbers.read(cell, units[i])),
      );
    }
    case 'steps':
      return itemsOf(entry, 'a list of rows').map((row) => {
        const forms = Object.keys(field.forms);
        const [first = row, ...cells] = itemsOf(row, `each row like [${forms[0]}, …]`);
        const form = nameOf(first, forms, 'a kind of row');
        const { units: own, slidingUnits } = field.forms[form];
        const units = (sliding && slidingUnits) || own;
        itemsOf(row, `this row like [${[form, ...units.map((unit) => withUnit('…', unit))].join(', ')}]`, [
          units.length + 1,
        ]);
        return [form, ...cells.map((cell, i) => scope.numbers.read(cell, units[i]))];
      });
    case 'counts':
      return numbers(itemsOf(entry, 'two whole numbers: [first, second]', [2]), '1');
    case 'choice':
      return nameOf(entry, field.options, 'one of its choices');
    case 'name':
      return textOf(entry, 'a name');
    case 'body':
      return body(entry);
    case 'bodies':
      return itemsOf(entry, 'two bodies: [first, second]', [2]).map(body);
    case 'joint':
      return joint(entry);
    case 'joints':
      return itemsOf(entry, 'two joints: [first, second]', [2]).map(joint);
  }
}

export function isRequired(field: Field): boolean {
  return !field.optional && !('default' in field);
}

/** The values that the file gives, in SI. Defaults are left for the model to fill in. */
export function readFields(part: Entry, fields: Fields, owner: string, scope: Scope): Record<string, unknown> {
  const given = keysOf(part, Object.keys(fields), owner);
  const sliding =
    fields.joint?.kind === 'joint' &&
    given.joint !== undefined &&
    scope.slidingJoints.has(nameOf(given.joint, scope.joints, 'a joint'));
  const values: Record<string, unknown> = {};
  for (const [key, field] of Object.entries(fields)) {
    const entry = given[key];
    if (entry) values[key] = readField(entry, field, scope, sliding);
    else if (isRequired(field)) refuse(part, `"${key}" is missing (${field.help}). Add it.`);
  }
  return values;
}
