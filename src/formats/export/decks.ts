import { ascii, identifiers, inLines, real } from './names.js';
import type { Table } from './table.js';

/** `$` would start a second command in APDL. */
const comment = (mark: string, text: string): string => `${mark} ${ascii(text).replaceAll('$', '_')}`.slice(0, 80);

function deck(
  table: Table,
  mark: string,
  width: number,
  lines: (name: string, values: number[], id: number) => string[],
): string {
  const names = identifiers(table.columns, width);
  const blocks = table.columns.map(({ unit, values }, i) =>
    [comment(mark, `${names[i]} [${unit}]`), ...lines(names[i], [...values], i + 1)].join('\n'),
  );
  return `${[comment(mark, table.note), ...blocks].join('\n')}\n`;
}

/** CalculiX reads 20 characters of a number, and four pairs of a line. */
export const inp = (table: Table): string =>
  deck(table, '**', 60, (name, values) => [
    `*AMPLITUDE, NAME=${name}`,
    ...inLines(
      values.map((value, row) => `${real(table.time[row], 12)},${real(value, 12)}`),
      4,
      ',',
    ),
  ]);

export const ansys = (table: Table): string =>
  deck(table, '!', 32, (name, values) => [
    `*DIM,${name},TABLE,${values.length},1,1,TIME`,
    ...values.flatMap((value, row) => [
      `*SET,${name}(${row + 1},0),${real(table.time[row], 12)}`,
      `*SET,${name}(${row + 1},1),${real(value, 12)}`,
    ]),
  ]);

export const nastran = (table: Table): string =>
  deck(table, '$', 60, (_, values, id) => {
    const fields = values.flatMap((value, row) => [real(table.time[row], 9), real(value, 9)]);
    const lines = inLines(
      [...fields, 'ENDT'].map((field) => field.padStart(16)),
      4,
    );
    // Large-field lines come in pairs.
    if (lines.length % 2) lines.push('');
    return [`TABLED1*${String(id).padStart(16)}`, '*', ...lines.map((line) => `*       ${line}`)];
  });
