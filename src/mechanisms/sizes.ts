// A machine in a range of sizes. Its parameter `size` gives every other one a value in proportion.
import { convert, formatQuantity, parseQuantity, withUnit } from '../units/index.js';
import type { ChoiceParameter, Machine, QuantityParameter, Sizing, Values } from './machine.js';
import { declared, defaultValues, parseParameter } from './parameters.js';

const DIGITS = 3;
/** kW. */
const MOTORS = [
  3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45, 55, 75, 90, 110, 132, 160, 200, 250, 315, 355, 400, 450, 500, 560, 630,
  710, 800, 900, 1000,
];

/** W: the least standard motor that gives this power. */
export const standardMotor = (power: number): number =>
  1000 * (MOTORS.find((kW) => 1000 * kW >= power * (1 - 1e-9)) ?? power / 1000);

export function sizeParameter(value: string, options: readonly string[], what: string): ChoiceParameter {
  const help = `${what}. Gives each parameter that you leave alone a value in proportion`;
  return { value, options, help, group: 'Size' };
}

/** Spreads each factor over the parameters named beside it. */
export const factorsOf = (...rows: readonly (readonly [factor: number, names: string])[]): Record<string, number> =>
  Object.fromEntries(rows.flatMap(([factor, names]) => names.split(/\s+/).map((name) => [name, factor])));

function scaled(parameter: QuantityParameter, factor: number): number {
  const { value, min, max, display, unit } = declared(parameter);
  if (factor === 1) return value;
  const shown = convert(value * factor, display);
  const rounded = parameter.integer ? Math.round(shown) : Number(shown.toPrecision(DIGITS));
  return Math.min(max, Math.max(min, parseQuantity(withUnit(String(rounded), display), unit)));
}

/** What a design of this size has unless told otherwise. */
export function sizedDefaults(machine: Machine, size: Values[string] | undefined): Values {
  const { sizing, parameters } = machine;
  const values = defaultValues(machine);
  if (!sizing || size === undefined || size === values.size) return values;
  const factors = Object.entries(sizing.factors(sizing.leading(String(size))));
  const changes = factors.map(([name, factor]) => [name, scaled(parameters[name] as QuantityParameter, factor)]);
  return { ...values, ...Object.fromEntries(changes), size };
}

/** A new size moves each parameter that stands at the old size's value. The other changes then override it. */
export function withChanges(machine: Machine, values: Values, changes: Values): Values {
  if (changes.size === undefined || changes.size === values.size) return { ...values, ...changes };
  const [before, after] = [values.size, changes.size].map((size) => sizedDefaults(machine, size));
  const moved = Object.entries(values).map(([name, value]) => [name, value === before[name] ? after[name] : value]);
  return { ...Object.fromEntries(moved), ...changes };
}

export function withParameters(
  machine: Machine,
  values: Values,
  overrides: Readonly<Record<string, string | number>>,
): Values {
  const changes = Object.entries(overrides).map(([name, raw]) => parseParameter(machine, name, raw));
  return withChanges(machine, values, Object.fromEntries(changes));
}

const distance = (a: Values, b: Values): number =>
  Math.max(...Object.keys(a).map((name) => Math.abs(Math.log(Number(a[name]) / Number(b[name])))));

/** Share by which the leading dimensions may differ from a chosen size's before that size says nothing of the design. */
const OTHER_SIZE = 1.25;

function outOfProportion(machine: Machine, sizing: Sizing, values: Values): string[] {
  const { parameters } = machine;
  const [factors, defaults] = [sizing.factors(values), defaultValues(machine)];
  const show = (name: string, value: number): string =>
    formatQuantity(value, declared(parameters[name] as QuantityParameter).display, DIGITS);
  const odd = Object.entries(sizing.within).flatMap(([name, most]) => {
    const [value, usual] = [Number(values[name]), Number(defaults[name]) * factors[name]];
    return value > usual * most || value < usual / most
      ? `${name} is ${show(name, value)} against ${show(name, usual)}`
      : [];
  });
  const { options } = parameters.size as ChoiceParameter;
  const off = (size: string): number => distance(sizing.leading(size), values);
  const nearest = options.reduce((a, b) => (off(b) < off(a) ? b : a));
  const leading = Object.keys(sizing.leading(nearest))
    .map((name) => `${name} ${show(name, Number(values[name]))}`)
    .join(' and ');
  const overridden = values.size !== defaults.size && off(String(values.size)) > Math.log(OTHER_SIZE);
  return [
    ...(overridden
      ? [
          `The size is ${values.size}, but ${leading} override it. Leave out the parameters that should follow the size.`,
        ]
      : []),
    ...(odd.length > 0
      ? [
          `The design is out of proportion for ${leading}: ${odd.join('; ')}. Start from size=${nearest}, or change these too.`,
        ]
      : []),
  ];
}

/** Parts that are out of proportion, or do not fit each other. */
export function proportionWarnings(machine: Machine, values: Values): string[] {
  const { sizing } = machine;
  if (!sizing) return [];
  const misfits = sizing.fits(values).flatMap(([inner, outer, problem]) => {
    const [a, b] = [inner, outer].map(([what, length]) => `${what} (${formatQuantity(length, 'mm')})`);
    return inner[1] > outer[1] ? `Parts do not fit: ${a} exceeds ${b}, so ${problem}. Change one of them.` : [];
  });
  return [...outOfProportion(machine, sizing, values), ...misfits];
}
