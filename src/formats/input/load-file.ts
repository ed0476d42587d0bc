// Reads a measured load from CSV. The caller hands in the bytes, so nothing here touches a file system.
import type { MeasuredLoad } from '../../mechanisms/measured-load.js';
import { InputError, parseQuantity, quote, siUnitOf } from '../../units/index.js';
import {
  DECIMAL_MARKS,
  findColumn,
  isKnownUnit,
  numberReader,
  readTable,
  type Table,
  tableError,
} from '../table/index.js';
import { at, childOf, type Entry, entriesOf, nameOf, refuse, textOf } from './entry.js';

/** Finds a table, or a packed mesh, by the path that a file gives for it. `name` is for messages. Throws an InputError. */
export type TableReader = (path: string) => { readonly name: string; readonly bytes: Uint8Array | string };

export const LOAD_FILE_KEYS = ['file', 'x', 'y', 'decimal'] as const;

type Units = MeasuredLoad['units'];
/** The SI units that each column may have. */
export type WantedUnits = readonly [readonly Units[0][], readonly Units[1][]];

const QUANTITIES = {
  s: 'a time, like "t [s]"',
  rad: 'an angle, like "angle [deg]"',
  m: 'a travel, like "s [mm]"',
  N: 'a force, like "F [kN]"',
  N·m: 'a torque, like "M [Nm]"',
};

export const noTables: TableReader = (path) => {
  throw new InputError(`${quote(path)} is missing: only the text of this file was given. Load the file by its path.`);
};

function pickColumn<U extends keyof typeof QUANTITIES>(
  table: Table,
  key: string,
  name: string | undefined,
  units: readonly U[],
): { unit: U; index: number; factor: number } {
  const { file, headerLine, columns } = table;
  const named = name === undefined ? undefined : findColumn(table, name);
  const found = columns.flatMap((column, index) => {
    if ((named ?? index) !== index || !isKnownUnit(column.unit)) return [];
    const unit = units.find((wanted) => siUnitOf(wanted) === siUnitOf(column.unit));
    return unit ? [{ unit, index, factor: parseQuantity(`1 ${column.unit}`, unit) }] : [];
  });
  if (found.length === 1) return found[0];
  const headings = (indices: number[]): string => indices.map((i) => quote(columns[i].heading)).join(', ');
  if (found.length > 1) {
    const rivals = headings(found.map(({ index }) => index));
    throw tableError(
      file,
      headerLine,
      `${rivals} could each be the table's ${key}. Keep one, or name it with "${key}:" beside "file:".`,
    );
  }
  const looked = headings(named === undefined ? [...columns.keys()].slice(0, 8) : [named]);
  const wanted = units.map((unit) => QUANTITIES[unit]).join(', or ');
  throw tableError(file, headerLine, `no unit in ${looked} suits the table's ${key}. Give a column that is ${wanted}.`);
}

export function readLoadFile(origin: MeasuredLoad['origin'], wanted: WantedUnits, tables: TableReader): MeasuredLoad {
  const { name, bytes } = tables(origin.file);
  const table = readTable(bytes, name);
  const x = pickColumn(table, 'x', origin.x, wanted[0]);
  const y = pickColumn(table, 'y', origin.y, wanted[1]);
  const decimal = DECIMAL_MARKS.find((mark) => mark === origin.decimal);
  const [readX, readY] = [x, y].map(({ index }) => numberReader(table, index, decimal));
  const rows: number[][] = [];
  let latest = Number.NEGATIVE_INFINITY;
  for (const row of table.rows()) {
    const here = readX(row);
    if (here <= latest) {
      const fault = here < latest ? `runs backward, from ${latest} to ${here}` : `repeats ${here}`;
      const remedy = 'Make it rise from row to row.';
      throw tableError(name, row.line, `${quote(table.columns[x.index].name)} ${fault}. ${remedy}`);
    }
    latest = here;
    rows.push([here * x.factor, readY(row) * y.factor]);
  }
  if (rows.length < 2) throw tableError(name, table.headerLine, 'a table needs two rows or more. Add rows.');
  return { origin, units: [x.unit, y.unit], rows };
}

/** A sweep rebuilds a mechanism from the same entries for every design. */
const alreadyRead = new WeakMap<Entry, unknown>();

/** Reads the table that the keys `file`, `x`, `y` and `decimal` of `part` describe. */
export function readTableEntry<Read>(part: Entry, read: (origin: MeasuredLoad['origin']) => Read): Read {
  entriesOf(part);
  const [file, x, y, decimal] = LOAD_FILE_KEYS.map((key) => childOf(part, key));
  if (!file) refuse(part, '"file" is missing. Write "file: table.csv".');
  const origin = {
    file: textOf(file, "a CSV file's path"),
    ...(x && { x: textOf(x, "a column's name") }),
    ...(y && { y: textOf(y, "a column's name") }),
    ...(decimal && { decimal: nameOf(decimal, DECIMAL_MARKS, 'a decimal mark') }),
  };
  const table = (alreadyRead.get(part) as Read | undefined) ?? at(file, () => read(origin));
  alreadyRead.set(part, table);
  return table;
}
