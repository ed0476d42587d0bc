import { quote, siUnitOf } from '../../units/index.js';
import { type Column, isKnownUnit } from './heading.js';
import { type DecimalMark, numberReader } from './numbers.js';
import { tableError } from './rows.js';
import { findColumn, type Table } from './table.js';

export interface TableHistory extends Column {
  /** In the column's own unit. */
  readonly values: Float64Array;
  readonly warnings: readonly string[];
}

function timeColumn({ columns }: Table): number {
  const named = columns.findIndex(
    ({ name, unit }) => /^(?:time|timestamp|zeit|temps|tiempo)(?:_m?s)?$/i.test(name) || (name === 't' && !unit),
  );
  return named >= 0 ? named : columns.findIndex(({ unit }) => isKnownUnit(unit) && siUnitOf(unit) === 's');
}

/** One channel in the order of its rows, which a time column must bear out. */
export function readHistory(table: Table, channel: string, decimal?: DecimalMark): TableHistory {
  const column = findColumn(table, channel);
  const clock = timeColumn(table);
  const readValue = numberReader(table, column, decimal);
  let readTime = clock < 0 ? undefined : numberReader(table, clock, decimal);
  const warnings: string[] = [];
  let values = new Float64Array(1024);
  let count = 0;
  let latest = Number.NEGATIVE_INFINITY;
  let gap: number | undefined;
  // With one column, nothing tells an empty row from a lost sample.
  const noteGap = (line: number): void => {
    if (count > 0 && table.columns.length === 1) gap ??= line;
  };
  for (const row of table.rows(noteGap)) {
    if (gap !== undefined) readValue({ line: gap, cells: [] });
    if (count === 0 && /\d:\d\d|^\d{4}-\d\d-/.test(row.cells[clock] ?? '')) {
      readTime = undefined;
      warnings.push('The times are dates or clock readings, so their order was not checked.');
    }
    const time = readTime?.(row) ?? latest;
    if (time < latest) {
      throw tableError(
        table.file,
        row.line,
        `time runs backward, from ${latest} to ${time}. Sort the rows by time, or give each recording its own file.`,
      );
    }
    latest = time;
    if (count === values.length) {
      const larger = new Float64Array(2 * count);
      larger.set(values);
      values = larger;
    }
    values[count++] = readValue(row);
  }
  if (count < 2)
    throw tableError(
      table.file,
      table.headerLine,
      `${quote(channel)} has fewer than two values. Add rows below the header.`,
    );
  return { ...table.columns[column], values: values.subarray(0, count), warnings };
}
