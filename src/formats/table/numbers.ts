import { quote, splitQuantity } from '../../units/index.js';
import { type Row, tableError } from './rows.js';
import { atLine, type Table } from './table.js';

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

const PLAIN = /^[+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?$/i;
const MAYBE_THOUSANDS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const markOf = (cell: string): DecimalMark => (cell.lastIndexOf(',') > cell.lastIndexOf('.') ? 'comma' : 'point');
const showsMark = (cell: string) =>
  /^[+-]?[\d.,]*[.,]\d+(?:e[+-]?\d+)?$/i.test(cell) &&
  !/^[+-]?[1-9]\d{0,2}(?:([.,])\d{3})(?:\1\d{3})*$|\.[^.]*\.\d+$/.test(cell);

/** The decimal mark that a column's unmistakable numbers use or, failing those, the other columns'. */
function markInUse(table: Table, column: number): DecimalMark | undefined {
  let elsewhere: DecimalMark | undefined;
  for (const { cells } of table.rows()) {
    if (showsMark(cells[column] ?? '')) return markOf(cells[column]);
    const other = elsewhere ? undefined : cells.find(showsMark);
    if (other) elsewhere = markOf(other);
  }
  // Semicolons come from countries where 1.234 may be over a thousand.
  return elsewhere ?? (table.separator === ';' ? undefined : 'point');
}

/** Reads one column's numbers, in the column's own unit. Refuses a gap, text, and a number with two readings. */
export function numberReader(table: Table, column: number, decimal?: DecimalMark): (row: Row) => number {
  const { file } = table;
  const { name, unit } = table.columns[column];
  let mark = decimal;
  return ({ line, cells }) => {
    let cell = (cells[column] ?? '').replace(/[−–]/, '-');
    if (cell === '') throw tableError(file, line, `${quote(name)} has a gap. Fill in the value or delete the row.`);
    if (MAYBE_THOUSANDS.test(cell)) {
      mark ??= markInUse(table, column);
      if (mark !== markOf(cell)) {
        if (!decimal) {
          const cause = `${quote(cell)} in ${quote(name)} is ambiguous: its ${markOf(cell)} could mark decimals or thousands.`;
          throw tableError(file, line, `${cause} Give --decimal point or --decimal comma.`);
        }
        cell = cell.replace(/[.,]/, '');
      }
    }
    const plain = PLAIN.test(cell) ? Number(cell.replace(',', '.')) : Number.NaN;
    if (Number.isFinite(plain)) return plain;
    const read = /^[+-]? ?[.,]?\d/.test(cell) ? atLine(file, line, () => splitQuantity(cell)) : undefined;
    if (read && (read.unit === '' || read.unit === unit)) return read.number;
    throw tableError(
      file,
      line,
      `${quote(cell)} in ${quote(name)} is not a number. Write the number alone, with its unit in the header, or delete the row.`,
    );
  };
}
