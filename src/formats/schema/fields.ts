// The schema of one part of a mechanism, from its table of fields.
import type { Field, Fields, NumberField } from '../../physics/fields.js';
import { isRequired } from '../input/fields.js';
import { listOf, NAME, type Schema, VALUE } from './common.js';

export const VECTOR = listOf(VALUE, 3);

const RANGES: Readonly<Record<NonNullable<NumberField['range']>, Schema>> = {
  positive: { exclusiveMinimum: 0 },
  'non-negative': { minimum: 0 },
  'non-zero': { not: { const: 0 } },
  count: { type: ['integer', 'string'], minimum: 1 },
};

function shapeOf(field: Field): Schema {
  switch (field.kind) {
    case 'number':
      return { ...VALUE, ...(field.range && RANGES[field.range]) };
    case 'vector':
      return VECTOR;
    case 'direction':
      return { ...VECTOR, not: { const: [0, 0, 0] } };
    case 'points':
      return listOf(VECTOR, 2);
    case 'inertia':
      return { anyOf: [VECTOR, listOf(VALUE, 6)] };
    case 'table':
      return { type: 'array', items: listOf(VALUE, field.units.length), minItems: 1 };
    case 'steps': {
      const rows = Object.entries(field.forms).map(([form, { units }]) => ({
        ...listOf(VALUE, units.length + 1),
        items: [{ const: form }, ...units.map(() => VALUE)],
      }));
      return { type: 'array', items: { anyOf: rows }, minItems: 1 };
    }
    case 'counts':
      return listOf({ ...VALUE, type: ['integer', 'string'] }, 2);
    case 'choice':
      // YAML reads a bolt's grade as a number.
      return { enum: [...field.options, ...field.options.map(Number).filter(Number.isFinite)] };
    case 'name':
    case 'body':
    case 'joint':
      return NAME;
    case 'bodies':
    case 'joints':
      return { ...listOf(NAME, 2), uniqueItems: true };
  }
}

function helpOf(field: Field): string {
  const unit = 'units' in field ? field.units.join(', ') : 'unit' in field ? field.unit : '1';
  const sliding = 'units' in field ? field.slidingUnits?.join(', ') : 'slidingUnit' in field && field.slidingUnit;
  if (unit === '1') return field.help;
  return `${field.help} [${unit}${sliding ? `; on a slide ${sliding}` : ''}]`;
}

export function fieldSchemas(fields: Fields): Record<string, Schema> {
  return Object.fromEntries(
    Object.entries(fields).map(([key, field]) => [key, { description: helpOf(field), ...shapeOf(field) }]),
  );
}

export function requiredKeys(fields: Fields): string[] {
  return Object.keys(fields).filter((key) => isRequired(fields[key]));
}
