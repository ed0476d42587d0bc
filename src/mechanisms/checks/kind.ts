// The contract of a kind of check. Its `fields` give its reader, its schema and its table in the docs, as an element's do.
import type { ElementSpec } from '../../physics/elements/index.js';
import type { Fields, NumberField, PlainField, Resolved } from '../../physics/fields.js';
import type { CheckInfo, Rating } from '../../strength/checks.js';
import type { Loads } from './loads.js';
import type { Site } from './site.js';

/** `caveat` says why a figure may be too favourable. The check then counts as not made in full. */
export type Rated = Rating & Partial<Pick<CheckInfo, 'unit' | 'display'>> & { readonly caveat?: string | false };

/** For each result its figures, or why it could not be made, or nothing if it was not asked for. */
export type Verdicts<Key extends string> = { readonly [K in Key]?: Rated | string | undefined };

export interface MountedCheck<Key extends string = string> {
  /** Elements that it needs in the model to read its load. */
  readonly gauges?: readonly ElementSpec[];
  /** Channels that it needs at every look. */
  readonly trace?: readonly string[];
  rate(loads: Loads): Verdicts<Key>;
}

export interface CheckKind<F extends Fields = Fields, Key extends string = string> {
  readonly help: string;
  readonly fields: F;
  /** Each gives a check named `NAME.KEY`. */
  readonly results: Readonly<Record<Key, CheckInfo>>;
  /** Refuses through `site` whatever can be told before a run. */
  create(spec: Resolved<F>, site: Site): MountedCheck<NoInfer<Key>>;
}

export function defineCheck<const F extends Fields, Key extends string>(kind: CheckKind<F, Key>): CheckKind<F, Key> {
  return kind;
}

export const needed = (unit: string, help: string) =>
  ({ kind: 'number', unit, range: 'positive', help }) as const satisfies NumberField;
export const optional = (unit: string, help: string) => ({ ...needed(unit, help), optional: true }) as const;
export const factor = (value: number, help: string) => ({ ...needed('1', help), default: value }) as const;
export const count = (value: number, help: string) => ({ ...factor(value, help), range: 'count' }) as const;
export const named = (help: string) => ({ kind: 'name', help }) as const satisfies PlainField;
export const maybeNamed = (help: string) => ({ ...named(help), optional: true }) as const;

export const materialFields = {
  material: maybeNamed('A built-in material, or one under `materials`'),
  yield: optional('Pa', "In place of the material's"),
} as const;
