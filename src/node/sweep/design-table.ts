import { existsSync } from 'node:fs';
import { atLine, type DecimalMark, numberReader, type Row, readTable, type Table } from '../../formats/table/index.js';
import { findVariable, readValue, type Variable } from '../../studies/designs/index.js';
import type { Source } from '../../studies/designs/source.js';
import { type Plan, requireSize, tablePlan } from '../../studies/sweep/plan.js';
import { InputError, splitQuantity } from '../../units/index.js';
import { readTableFile } from '../read-file.js';

export function readDesignTable(source: Source, file: string, decimal?: DecimalMark): Plan {
  if (!existsSync(file)) throw new InputError(`There is no file "${file}". Give the path of a CSV table of designs.`);
  const table = readTable(readTableFile(file), file);
  const variables = atLine(file, table.headerLine, () => table.columns.map(({ name }) => findVariable(source, name)));
  let size = 0;
  for (const _ of table.rows()) size++;
  if (size === 0) throw new InputError(`"${file}" has no designs. Add a row for each below the header.`);
  requireSize(size);
  const columns = variables.map((variable, i) => Array.from(table.rows(), cellReader(table, i, variable, decimal)));
  return tablePlan(variables, columns);
}

function cellReader(table: Table, column: number, variable: Variable, decimal?: DecimalMark) {
  const { unit } = table.columns[column];
  const readNumber = numberReader(table, column, decimal);
  return (row: Row): number | string => {
    const here = <T>(read: () => T): T => atLine(table.file, row.line, read);
    const cell = row.cells[column] ?? '';
    const asWritten =
      cell !== '' && (variable.options || (/[^\d.,+-]/.test(cell) && here(() => splitQuantity(cell)).unit));
    const text = asWritten ? cell : `${readNumber(row)} ${unit === '1' ? '' : unit}`.trim();
    return here(() => readValue(variable, text));
  };
}
