// Turns a machine's parameter declarations, and what users type for them, into checked SI values.
import { findName, InputError, parseQuantity, quote, requireName, siUnitOf, splitQuantity } from '../units/index.js';
import type { Machine, Parameter, QuantityParameter, Values } from './machine.js';

interface Declaration {
  readonly display: string;
  readonly unit: string;
  readonly value: number;
  readonly min: number;
  readonly max: number;
}

/** A limit typed in another unit may differ from the declared one by rounding. */
const RANGE_SLACK = 1e-12;

const declarations = new WeakMap<QuantityParameter, Declaration>();

export function declared(parameter: QuantityParameter): Declaration {
  let declaration = declarations.get(parameter);
  if (!declaration) {
    const display = splitQuantity(parameter.value).unit || '1';
    const unit = siUnitOf(display);
    const [value, min, max] = [parameter.value, parameter.min, parameter.max].map((text) => parseQuantity(text, unit));
    declaration = { display, unit, value, min, max };
    declarations.set(parameter, declaration);
  }
  return declaration;
}

/** SI; `1` for a pure number or a choice. */
export function parameterUnit(parameter: Parameter): string {
  return 'options' in parameter ? '1' : declared(parameter).unit;
}

/** The unit of the default value; `1` for a pure number or a choice. */
export function displayUnit(parameter: Parameter): string {
  return 'options' in parameter ? '1' : declared(parameter).display;
}

export function defaultValues(machine: Machine): Values {
  return Object.fromEntries(
    Object.entries(machine.parameters).map(([name, p]) => [name, 'options' in p ? p.value : declared(p).value]),
  );
}

/** The declared spelling of a parameter's name. */
export function parameterName(machine: Machine, name: string): string {
  return requireName(name, Object.keys(machine.parameters), `a parameter of ${machine.name}`);
}

export function isWithin(value: number, min = -Number.MAX_VALUE, max = Number.MAX_VALUE): boolean {
  return value >= min - RANGE_SLACK * Math.abs(min) && value <= max + RANGE_SLACK * Math.abs(max);
}

/** A size may also be written as `600 × 400 mm`. */
export function readChoice(options: readonly string[], text: string): string {
  const size = findName(text.replace(/\s|mm\s*$/gi, '').replace(/[×*]/, 'x'), options);
  return size ?? requireName(text, options, 'one of its choices');
}

function parseValue(parameter: Parameter, raw: string | number): number | string {
  if ('options' in parameter) return readChoice(parameter.options, String(raw));
  const { unit, min, max } = declared(parameter);
  const value = parseQuantity(raw, unit);
  const range = `from ${parameter.min} to ${parameter.max}`;
  if (!isWithin(value, min, max)) {
    throw new InputError(`${quote(raw)} is out of range. Give a value ${range}.`);
  }
  if (parameter.integer && !Number.isInteger(value)) {
    throw new InputError(`${quote(raw)} is not a whole number. Give one ${range}.`);
  }
  return value;
}

/** The declared name and the checked value: SI for a quantity, the declared spelling for a choice. */
export function parseParameter(machine: Machine, name: string, raw: string | number): [string, number | string] {
  const canonical = parameterName(machine, name);
  try {
    return [canonical, parseValue(machine.parameters[canonical], raw)];
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${canonical}: ${error.message}`) : error;
  }
}
