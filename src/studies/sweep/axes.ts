// Reads the text of `--vary`: NAME=FROM:TO:COUNT, NAME=FROM:TO or NAME=A,B,C.
import { InputError, quote } from '../../units/index.js';
import { findVariable, readValue, type Variable } from '../designs/index.js';
import type { Source } from '../designs/source.js';

export interface RangeAxis {
  readonly variable: Variable;
  readonly from: number;
  readonly to: number;
  readonly count?: number;
}

export interface ListAxis {
  readonly variable: Variable;
  readonly levels: readonly (number | string)[];
}

export type Axis = RangeAxis | ListAxis;

export function readAxis(source: Source, text: string, warn: (warning: string) => void): Axis {
  const [, name, values] = /^\s*([^=\s]+)\s*=\s*(\S.*)$/.exec(text) ?? [];
  try {
    if (!name) throw new InputError('Write NAME=FROM:TO:COUNT or NAME=A,B,C, as in eccentricity=10mm:30mm:21.');
    const variable = findVariable(source, name);
    return values.includes(':') ? readRange(variable, values) : readList(variable, values, warn);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`--vary ${quote(text)}: ${error.message}`) : error;
  }
}

function readRange(variable: Variable, text: string): RangeAxis {
  if (variable.options) throw new InputError(`A choice has no range. List values from: ${variable.options.join(',')}.`);
  const parts = text.split(':').map((part) => part.trim());
  if (parts.length > 3 || parts.includes('')) throw new InputError('Write a range as FROM:TO:COUNT.');
  const [from, to] = parts.slice(0, 2).map((part) => Number(readValue(variable, part)));
  const count = parts.length === 3 ? Number(parts[2]) : undefined;
  if (count !== undefined && !(Number.isInteger(count) && count >= (from === to ? 1 : 2)))
    throw new InputError(`COUNT is the number of values, not the step. Give a whole number from 2, not ${parts[2]}.`);
  if (from === to && count !== 1) throw new InputError('The range has no width. Give two different ends.');
  if (variable.integer && ![from, to, count && count > 1 ? (to - from) / (count - 1) : 0].every(Number.isInteger))
    throw new InputError(`${variable.name} is a whole number. Choose ends and a count that give whole steps.`);
  return { variable, from, to, count };
}

function readList(variable: Variable, text: string, warn: (warning: string) => void): ListAxis {
  const items = (text.includes(';') ? text.replace(/;\s*$/, '').split(';') : splitAtCommas(variable, text, warn)).map(
    (item) => item.trim(),
  );
  if (items.includes('')) throw new InputError('The list has an empty place. Remove the extra separator.');
  const levels = items.map((item) => readValue(variable, item));
  const twice = levels.findIndex((level, i) => levels.indexOf(level) < i);
  if (twice >= 0) throw new InputError(`${quote(items[twice])} is listed twice. Give each value once.`);
  return { variable, levels };
}

function splitAtCommas(variable: Variable, text: string, warn: (warning: string) => void): string[] {
  const items = text.split(',');
  if (variable.options || variable.integer) return items;
  const joinable = items.map((item, i) => /^\s*[+-]?\d+$/.test(item) && /^\d+(?![\d.])/.test(items[i + 1] ?? ''));
  if (!joinable.includes(true)) return items;
  const remedy = 'Part the values with semicolons, in quotes, as in "0,1;0,25" or "1;2".';
  const allPairs = items.every((_, i) => i % 2 === 1 || joinable[i]);
  const looksDecimal = joinable.some((joins, i) => joins && /^0\d|[^\d\s]/.test(items[i + 1]));
  if (allPairs || looksDecimal)
    throw new InputError(`A comma here could mark decimals or part two values. Give each value its unit. ${remedy}`);
  if (!text.includes('.')) warn(`${variable.name} takes ${items.length} values: ${items.join(' | ')}. ${remedy}`);
  return items;
}
