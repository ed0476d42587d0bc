import { convert, formatQuantity, InputError, parseQuantity, quote, withUnit } from '../../units/index.js';
import { findVariable, type Point, readPoint, readValue, withPoint } from '../designs/index.js';
import type { Source } from '../designs/source.js';
import type { StudyOptions } from '../options.js';
import type { Range } from './types.js';

/** A model of n parameters has n(n + 3)/2 terms to learn, each from a run. */
const MOST_PARAMETERS = 12;
/** Decimal places kept below a range's width: finer than the search, and short enough to survive a file. */
const PLACES = 7;

export function readRanges(source: Source, { vary, set = {} }: { vary: readonly string[] } & StudyOptions): Range[] {
  if (!vary?.length) throw new InputError('Nothing is varied. Add --vary NAME=FROM:TO, as in eccentricity=10mm:30mm.');
  if (vary.length > MOST_PARAMETERS) {
    throw new InputError(`${vary.length} parameters are too many to optimise. Vary at most ${MOST_PARAMETERS}.`);
  }
  const named = Object.keys(set).map((name) => findVariable(source, name).name);
  return vary.map((text) => {
    const range = readRange(source, text);
    const { name } = range.variable;
    if (named.includes(name)) throw new InputError(`${name} is given twice in --vary and --set. Keep one of them.`);
    named.push(name);
    return range;
  });
}

function readRange(source: Source, text: string): Range {
  const [, name, values] = /^\s*([^=\s]+)\s*=(.*)$/.exec(text) ?? [];
  const refuse = (why: string) => new InputError(`--vary ${quote(text)}: ${why}`);
  if (!name) throw refuse('Write NAME=FROM:TO, as in eccentricity=10mm:30mm.');
  const variable = findVariable(source, name);
  if (variable.options) throw refuse(`${variable.name} is a choice. Optimise once for each option, with --set.`);
  const ends = values.split(':');
  if (ends.length !== 2) throw refuse(`Write two ends and no count, as ${variable.name}=FROM:TO.`);

  const [from, to] = ends.map((end) => Number(readValue(variable, end.trim()))).sort((a, b) => a - b);
  if (from === to) throw refuse('Its ends are the same. Widen the range, or fix the value with --set.');
  const { min = -Infinity, max = Infinity, integer, display } = variable;
  if (from < min) throw refuse(`${variable.name} is at least ${formatQuantity(min, display)}. Narrow the range.`);
  if (to > max) throw refuse(`${variable.name} is at most ${formatQuantity(max, display)}. Narrow the range.`);
  if (integer && ![from, to].every(Number.isInteger)) throw refuse(`${variable.name} is a count. Give whole numbers.`);
  return { variable, from, to };
}

/** The source with the options' settings made its own. */
export function withSettings(source: Source, { set = {} }: StudyOptions): Source {
  return withPoint(source, readPoint(source, set));
}

/** The design at `x`, which runs from 0 to 1 along each range. */
export function pointAt(ranges: readonly Range[], x: readonly number[]): Point {
  return Object.fromEntries(ranges.map((range, i) => [range.variable.name, valueAt(range, x[i])]));
}

function valueAt({ variable: { integer, unit, display }, from, to }: Range, share: number): number {
  if (share <= 0) return from;
  if (share >= 1) return to;
  const value = from + share * (to - from);
  if (integer) return Math.round(value);
  const places = PLACES - Math.floor(Math.log10(convert(to - from, display)));
  const digits = convert(value, display).toFixed(Math.min(100, Math.max(0, places)));
  return Math.min(to, Math.max(from, parseQuantity(withUnit(`${Number(digits)}`, display), unit)));
}
