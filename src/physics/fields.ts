// Each part of a model declares its fields once. Its TypeScript type, its validation, the file reader
// and the reference tables all follow from that declaration.

import type { Vec3 } from '../geometry/vector.js';

interface FieldBase {
  readonly help: string;
  /** May be left out although it has no default. */
  readonly optional?: true;
}

export interface NumberField extends FieldBase {
  readonly kind: 'number';
  /** SI, such as `N·m/rad`; `1` for a pure number. */
  readonly unit: string;
  /** The unit instead when the part acts on a prismatic joint. */
  readonly slidingUnit?: string;
  readonly default?: number;
  readonly range?: 'positive' | 'non-negative' | 'non-zero' | 'count';
}

export interface VectorField extends FieldBase {
  readonly kind: 'vector';
  readonly unit: string;
  readonly default?: Vec3;
}

export interface ChoiceField extends FieldBase {
  readonly kind: 'choice';
  readonly options: readonly string[];
  readonly default?: string;
}

/** Rows of numbers, one unit a column. */
export interface TableField extends FieldBase {
  readonly kind: 'table';
  readonly units: readonly string[];
  readonly slidingUnits?: readonly string[];
}

/** Rows that each begin with the name of their form, which decides the units of the numbers after it. */
export interface StepsField extends FieldBase {
  readonly kind: 'steps';
  readonly forms: Readonly<Record<string, Pick<TableField, 'units' | 'slidingUnits'>>>;
}

export type Step = readonly [form: string, ...values: number[]];

/** `counts` are two whole numbers; `direction` has any length but zero; `points` are two positions; `inertia` is xx, yy, zz and optionally xy, xz, yz. What a `name` names, its part must look up. */
export interface PlainField extends FieldBase {
  readonly kind: 'counts' | 'direction' | 'points' | 'inertia' | 'body' | 'bodies' | 'joint' | 'joints' | 'name';
}

export type Field = NumberField | VectorField | ChoiceField | TableField | StepsField | PlainField;
export type Fields = Readonly<Record<string, Field>>;

interface ValueByKind {
  number: number;
  vector: Vec3;
  choice: string;
  table: readonly (readonly number[])[];
  steps: readonly Step[];
  counts: readonly [number, number];
  direction: Vec3;
  points: readonly [Vec3, Vec3];
  inertia: readonly number[];
  body: string;
  bodies: readonly [string, string];
  joint: string;
  name: string;
  joints: readonly [string, string];
}

type ValueOf<F extends Field> = F extends ChoiceField ? F['options'][number] : ValueByKind[F['kind']];
type KeysWhere<F extends Fields, Mark> = { [K in keyof F]: F[K] extends Mark ? K : never }[keyof F];
type Values<F extends Fields, Absent extends keyof F> = {
  readonly [K in Exclude<keyof F, Absent>]: ValueOf<F[K]>;
} & { readonly [K in Absent]?: ValueOf<F[K]> } & { readonly name: string };

/** A part as its author writes it. */
export type Spec<F extends Fields> = Values<F, KeysWhere<F, { optional: true } | { default: unknown }>>;

/** A part that has been checked, with its defaults filled in. */
export type Resolved<F extends Fields> = Values<F, KeysWhere<F, { optional: true }>>;

export function withDefaults(spec: object, fields: Fields): Resolved<Fields> {
  const values: Record<string, unknown> = { ...spec };
  for (const [key, field] of Object.entries(fields)) if ('default' in field) values[key] ??= field.default;
  return values as Resolved<Fields>;
}
