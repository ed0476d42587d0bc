import { formatNumber, InputError } from '../../units/index.js';
import { type Amount, agree, combine, dimensionOf, isPure, PURE, type Setting, valueIn } from './amount.js';
import { FUNCTIONS, SIGNS } from './functions.js';
import type { Formula } from './parse.js';

const isFirmNumber = ({ bare, dimension }: Amount): boolean => !bare && isPure(dimension);

function product(a: Amount, b: Amount, power: 1 | -1): Amount {
  const dimension = combine(a.dimension, b.dimension, power);
  return {
    value: power === 1 ? a.value * b.value : a.value / b.value,
    dimension,
    bare: a.bare || b.bare,
    pi: a.pi || b.pi,
    ratio: a.ratio || b.ratio || (isPure(dimension) && !isPure(a.dimension)),
    alike: isFirmNumber(b) ? a.alike : isFirmNumber(a) && power === 1 ? b.alike : undefined,
  };
}

function raised(base: Amount, exponent: number): Amount {
  return {
    ...base,
    value: base.value ** exponent,
    dimension: combine(PURE, base.dimension, exponent),
    alike: undefined,
  };
}

function apply(name: string, operands: readonly Amount[], setting: Setting): Amount {
  const [a, b] = operands;
  if (name === '*' || name === '/') return product(a, b, name === '*' ? 1 : -1);
  if (name === '^') return raised(a, valueIn(b, '1', setting));
  if (name === 'sqrt') return raised(a, 0.5);
  const rule = FUNCTIONS.get(name) ?? SIGNS.get(name);
  if (!rule) throw new RangeError(`There is no function "${name}".`);
  const { values, kind } = rule.takes
    ? { values: [valueIn(a, rule.takes, setting)], kind: a }
    : agree(operands, setting);
  const value = rule.apply(...values);
  return rule.gives ? { value, dimension: dimensionOf(rule.gives) } : { ...kind, value };
}

/** An InputError's message goes on from the formula's text: `"a + b" has …`. */
export function compute(formula: Formula, lookUp: (name: string) => Amount, setting: Setting): Amount {
  if (formula.kind === 'name') return lookUp(formula.name);
  if (formula.kind === 'pi') return { value: Math.PI, dimension: PURE, bare: true, pi: true };
  if (formula.kind === 'number') {
    return { value: formula.value, dimension: dimensionOf(formula.unit ?? '1'), bare: formula.unit === undefined };
  }
  const { name } = formula;
  const operands = formula.operands.map((operand) => compute(operand, lookUp, setting));
  const result = apply(name, operands, setting);
  if (Number.isFinite(result.value) || setting.learn) return result;
  const shown = operands.map(({ value }) => formatNumber(value, 6));
  const step = FUNCTIONS.has(name) ? `${name}(${shown.join(', ')})` : shown.join(` ${name} `);
  throw new InputError(
    `has no value, as ${step} is not a finite number. Change the values; a linkage may be unable to close.`,
  );
}
