// Universal file: dataset 164 for the units, then a dataset 58 of evenly spaced doubles for each channel.
import { DIMENSIONS } from '../../units/symbols.js';
import { entriesOf, parseUnit } from '../../units/unit.js';
import { stretches } from '../output/rows.js';
import { loadComponents } from './axes.js';
import { asText, inLines, real } from './fields.js';
import { ascii, shortNames } from './names.js';
import type { UnitSystem } from './options.js';
import type { Chunks, Column, Table } from './table.js';
import { UNITS_NOTE } from './units.js';

const DELIMITER = '    -1';
const ID_WIDTH = 80;

/** The format's code and title, and its lengths in a metre. Both systems keep the newton. */
const SYSTEMS: Readonly<Record<UnitSystem, readonly [code: number, title: string, length: number]>> = {
  si: [1, 'SI: Meter (newton)', 1],
  'n-mm': [10, 'MN: mm (newton)', 1000],
};
const RELATIVE_TEMPERATURE = 2;

/** The format's specific data types. A force with a direction of rotation is a moment. */
const TYPE = { unknown: 0, general: 1, reactionForce: 9, time: 17 };
const TYPE_OF_UNIT: Readonly<Record<string, number>> = { m: 8, 'm/s': 11, 'm/s²': 12, N: 13, Pa: 15, s: TYPE.time };
/** In the order of the format's directions, from 1. A scalar is 0. */
const DIRECTIONS = ['fx', 'fy', 'fz', 'mx', 'my', 'mz'];

const int = (value: number, width: number): string => String(value).padStart(width);
const node = (id: number, direction: number): string => ` ${'NONE'.padEnd(10)}${int(id, 10)}${int(direction, 4)}`;
const axis = (type: number, label: string, unit: string, [length, force] = [0, 0]): string =>
  `${int(type, 10)}${int(length, 5)}${int(force, 5)}${int(0, 5)} ${label.padEnd(20)} ${ascii(unit).padEnd(20)}`;

/** Readers find the end of a set by its "    -1", so no text may hold a run of spaces. */
const idText = (text: string): string => ascii(text).replace(/ +/g, ' ').replace(/^ ?-1/, '_-1');
const idLine = (text: string): string => idText(text).slice(0, ID_WIDTH).padEnd(ID_WIDTH);

/** The powers of length and force by which a reader converts a unit. A mass is a force times s² over a length. */
function exponents(siUnit: string): [length: number, force: number] {
  const powers = entriesOf(parseUnit(siUnit).powers);
  const [mass, length] = [0, 1].map((i) => powers.reduce((sum, [symbol, n]) => sum + n * DIMENSIONS[symbol][i], 0));
  return [length - mass, mass];
}

function unitsSet(units: UnitSystem): string {
  const [code, title, length] = SYSTEMS[units];
  const factors = [length, 1, 1, 273.15].map((factor) => real(factor, 17).replace('E', 'D').padStart(25));
  const system = `${int(code, 10)}${title.padEnd(20)}${int(RELATIVE_TEMPERATURE, 10)}`;
  return asText([DELIMITER, '   164', system, ...inLines(factors, 3), DELIMITER]);
}

function heading(
  { count, step, units }: Table,
  { name, unit, siUnit, axes }: Column,
  title: string,
  id: number,
): string {
  const direction = loadComponents(name).length > 0 ? DIRECTIONS.indexOf(name.slice(-2)) + 1 : 0;
  const type = direction > 0 ? TYPE.reactionForce : (TYPE_OF_UNIT[siUnit] ?? TYPE.general);
  return asText([
    DELIMITER,
    '    58',
    ...[title, `${UNITS_NOTE[units]}${axes ? `; in ${axes}` : ''}`, 'NONE', 'NONE', 'NONE'].map(idLine),
    `${int(1, 5)}${int(id, 10)}${int(0, 5)}${int(0, 10)}${node(id, direction)}${node(0, 0)}`,
    `${int(4, 10)}${int(count, 10)}${int(1, 10)}${[0, step, 0].map((x) => real(x, 5).padStart(13)).join('')}`,
    axis(TYPE.time, 'Time', 's'),
    axis(type, 'Value', unit, exponents(siUnit)),
    axis(TYPE.unknown, 'NONE', 'NONE'),
    axis(TYPE.unknown, 'NONE', 'NONE'),
  ]);
}

export function* uff(table: Table): Chunks {
  const nameOf = shortNames(table.labels, ID_WIDTH, idText);
  yield unitsSet(table.units);
  for (const [i, column] of table.columns.entries()) {
    yield heading(table, column, nameOf(column), i + 1);
    for (const [from, to] of stretches(table.count)) {
      const fields = Array.from(column.values(from, to), (value) => real(value, 12).padStart(20));
      yield asText(inLines(fields, 4));
    }
    yield asText([DELIMITER]);
  }
}
