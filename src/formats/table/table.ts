import { findName, InputError, quote, requireName } from '../../units/index.js';
import { decodeText, tidyText } from '../input/text.js';
import { bareUnit, type Column, LONGEST_HEADING, readHeading } from './heading.js';
import { findLayout } from './layout.js';
import { isComment, type Row, type Separator, splitRows, tableError } from './rows.js';

export interface Table {
  readonly file: string;
  readonly separator: Separator;
  readonly headerLine: number;
  readonly columns: readonly Column[];
  /** The data rows as text, split afresh on each call. A row may be shorter than the header. */
  rows(onEmpty?: (line: number) => void): Generator<Row>;
}

export function readTable(content: Uint8Array | string, file: string): Table {
  const text = typeof content === 'string' ? tidyText(content) : decodeText(content);
  if (text.includes('\0')) throw tableError(file, 1, 'this is not a text file. Save the table as CSV.');
  const layout = findLayout(text);
  if (!layout)
    throw tableError(file, 1, 'no header was found. Put a row of names, like "time [s],F [kN]", above the data.');
  const { separator, header, units } = layout;
  const columns = header.cells.map((cell, i) => {
    if (cell.length > LONGEST_HEADING) {
      throw tableError(
        file,
        header.line,
        `the heading ${quote(cell)} is over ${LONGEST_HEADING} characters. Shorten it.`,
      );
    }
    const column = readHeading(cell);
    const unit = bareUnit(units?.cells[i] ?? '');
    if (units && unit && column.unit && unit !== column.unit) {
      throw tableError(file, units.line, `${quote(cell)} has a second unit, ${quote(unit)}. Keep only the right one.`);
    }
    return { ...column, unit: column.unit || unit };
  });

  function* rows(onEmpty?: (line: number) => void): Generator<Row> {
    for (const row of splitRows(text, separator, onEmpty)) {
      if (row.line <= (units ?? header).line || isComment(row)) continue;
      const { length } = row.cells;
      // Between spaces, a missing cell would move its neighbours into the wrong columns.
      if (length > columns.length || (separator === ' ' && length < columns.length)) {
        throw tableError(
          file,
          row.line,
          `the row has ${length} cells, but the header on line ${header.line} has ${columns.length}. ` +
            'Give each column one name and one value, and quote any cell that holds the separator.',
        );
      }
      yield row;
    }
  }
  return { file, separator, headerLine: header.line, columns, rows };
}

/** The index of the one column with this name or heading, in any letter case. */
export function findColumn({ file, headerLine, columns }: Table, word: string): number {
  const names = columns.map(({ name }) => name.normalize());
  const headings = columns.map(({ heading }) => heading.normalize());
  const labels = findName(word, names) === undefined && findName(word, headings) !== undefined ? headings : names;
  const label = atLine(file, headerLine, () => requireName(word, labels.filter(Boolean), 'a column'));
  const same = labels.filter((other) =>
    label === word ? other === label : other.toLowerCase() === label.toLowerCase(),
  );
  if (same.length > 1)
    throw tableError(file, headerLine, `${same.length} columns are named ${quote(word)}. Rename all but one.`);
  return labels.indexOf(label);
}

/** Adds the place to any complaint about the input. */
export function atLine<T>(file: string, line: number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? tableError(file, line, error.message) : error;
  }
}
