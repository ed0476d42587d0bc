// The parameters of machines and of mechanism files, behind one face.
import { declared, isWithin, readChoice } from '../../mechanisms/parameters.js';
import { withChanges } from '../../mechanisms/sizes.js';
import {
  findName,
  formatQuantity,
  InputError,
  parseQuantity,
  quote,
  requireName,
  splitQuantity,
} from '../../units/index.js';
import type { Summary } from '../run/summary.js';
import type { Source, Variable } from './source.js';

/** Parameters' values by name: quantities in SI, choices by name. */
export type Point = Readonly<Record<string, number | string>>;

const DIGITS = 10;

export function variablesOf(source: Source): Variable[] {
  if (source.kind === 'mechanism') return [...(source.parameters?.variables ?? [])];
  return Object.entries(source.machine.parameters).map(([name, parameter]) => {
    const common = { name, help: parameter.help, value: source.values[name] };
    if ('options' in parameter) return { ...common, unit: '', display: '', options: parameter.options };
    return { ...declared(parameter), ...common, ...(parameter.integer && { integer: true }) };
  });
}

/** In any letter case. */
export function findVariable(source: Source, name: string): Variable {
  const variables = variablesOf(source);
  const names = variables.map((variable) => variable.name);
  const owner = source.kind === 'design' ? source.machine.name : source.model.name;
  if (source.kind === 'mechanism' && findName(name, source.parameters?.derived ?? [])) {
    throw new InputError(
      `Cannot set ${quote(name)}: a formula gives it. Set what it follows from, or write it as a value.`,
    );
  }
  if (names.length === 0) {
    throw new InputError(
      `Cannot set ${quote(name)}: ${owner} has no parameters. Declare it under "parameters:" in the file.`,
    );
  }
  return variables[names.indexOf(requireName(name, names, `a parameter of ${owner}`))];
}

/** SI, or a choice's declared spelling. The range is not checked. */
export function readValue({ name, unit, options, bare }: Variable, text: string): number | string {
  try {
    if (options) return readChoice(options, text);
    if (bare !== undefined && unit === '1' && !['', '%'].includes(splitQuantity(text).unit)) {
      throw new InputError(
        `${quote(text)} has a unit, but the file gives this parameter none. Give it one there, or give a bare number in the file's units.`,
      );
    }
    return parseQuantity(text, unit, { bare: () => bare });
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}

export function readPoint(source: Source, texts: Readonly<Record<string, string | number>>): Point {
  return Object.fromEntries(
    Object.entries(texts).map(([name, text]) => {
      const variable = findVariable(source, name);
      return [variable.name, readValue(variable, String(text))];
    }),
  );
}

export function requireInRange({ name, display, min, max, integer }: Variable, value: number): number {
  const show = (number: number): string => formatQuantity(number, display, DIGITS);
  if (!Number.isFinite(value)) throw new InputError(`${name}: ${value} is not a finite number. Give one.`);
  if (!isWithin(value, min, max)) {
    const limits = [min === undefined ? '' : ` from ${show(min)}`, max === undefined ? '' : ` up to ${show(max)}`];
    throw new InputError(`${name}: ${show(value)} is out of range. Give a value${limits.join('')}.`);
  }
  if (integer && !Number.isInteger(value))
    throw new InputError(`${name}: ${show(value)} is not a whole number. Give one.`);
  return value;
}

/** The source with the values that a run of it had, some of which may have been set for that run alone. */
export function sourceAsRun(source: Source, { parameters }: Pick<Summary, 'parameters'>): Source {
  const all = variablesOf(source).map(({ name, value }) => [name, parameters[name]?.value ?? value, value] as const);
  return all.some(([, value, own]) => value !== own) ? withPoint(source, Object.fromEntries(all)) : source;
}

/** What a point's other values are changes from: the source at the point's size, if it has one. */
export function atSizeOf(source: Source, { size }: Point): Source {
  if (source.kind !== 'design' || size === undefined) return source;
  return { ...source, values: { ...withPoint(source, { size }).values, size: source.values.size } };
}

/** Checks ranges. Throws an InputError or a ModelError. */
export function withPoint<S extends Source>(source: S, point: Point): S;
export function withPoint(source: Source, point: Point): Source {
  const changes = Object.entries(point).map(([name, given]): [string, number | string] => {
    const variable = findVariable(source, name);
    const value = variable.options || typeof given === 'string' ? readValue(variable, String(given)) : given;
    return [variable.name, typeof value === 'number' ? requireInRange(variable, value) : value];
  });
  if (changes.length === 0) return source;
  if (source.kind === 'design')
    return { ...source, values: withChanges(source.machine, source.values, Object.fromEntries(changes)) };
  return (
    source.parameters?.rebuild(Object.fromEntries(changes.map(([name, value]) => [name, Number(value)]))) ?? source
  );
}
