// The pieces that both schemas share. Draft 7 is the one that editors support in full.
import { FILE_FORMAT } from '../input/version.js';

export type Schema = Readonly<Record<string, unknown>>;

/** A number, or text: a number with its unit, or a formula. Only the reader checks units. */
export const VALUE: Schema = { type: ['number', 'string'], minLength: 1 };

/** YAML reads a name such as 1 as a number. */
export const NAME: Schema = { type: ['string', 'number'], minLength: 1 };

export function record(properties: Readonly<Record<string, Schema>>, required: readonly string[] = []): Schema {
  return { type: 'object', properties, ...(required.length > 0 && { required }), additionalProperties: false };
}

/** A section may be left empty. */
export function section(description: string, content: Schema): Schema {
  return { description, ...content, type: ['object', 'null'] };
}

export function listOf(items: Schema, count: number): Schema {
  return { type: 'array', items, minItems: count, maxItems: count };
}

/** Applies `schema` to an object whose `key` has this value, so that editors offer only the keys that fit. */
export function where(key: string, value: string, schema: Schema): Schema {
  const other = { not: { properties: { [key]: { const: value } }, required: [key] } };
  // With the condition turned round there is no key "then", which would make the object look like a promise.
  return { if: other, else: schema };
}

/** Choices, each with the help that editors show beside it. */
export function choices(helpByName: readonly (readonly [string, string])[]): Schema {
  return { anyOf: helpByName.map(([name, description]) => ({ const: name, description })) };
}

export function fileSchema(title: string, keys: Readonly<Record<string, Schema>>, required: readonly string[]): Schema {
  const shared = {
    $schema: { description: 'Where editors find this schema. Pitman ignores it', type: 'string' },
    format: { description: 'The version of the file format', enum: [FILE_FORMAT, String(FILE_FORMAT)] },
  };
  return { $schema: 'http://json-schema.org/draft-07/schema#', title, ...record({ ...shared, ...keys }, required) };
}
