// Tables against time for finite-element solvers: one for each channel.
import { cell } from '../../charts/history/recording.js';
import { type Series, stretches } from '../output/rows.js';
import { asText, inLines, real } from './fields.js';
import { ascii, escaped, identifiers, wrapped } from './names.js';
import type { Chunks, Table } from './table.js';

const LINE_WIDTH = 80;

function* deck(
  table: Table,
  mark: string,
  width: number,
  block: (name: string, values: Series, id: number) => Chunks,
): Chunks {
  const comments = (texts: readonly string[]): string =>
    asText(
      texts.flatMap((text) => wrapped(escaped(text), LINE_WIDTH - mark.length - 1)).map((line) => `${mark} ${line}`),
    );
  const nameOf = identifiers(table.labels, width);
  yield comments(table.notes);
  for (const [i, column] of table.columns.entries()) {
    const { name, unit, axes, values } = column;
    yield comments([`${nameOf(column)} [${ascii(unit)}]`, `Channel ${name}`, ...(axes ? [`In ${axes}`] : [])]);
    yield* block(nameOf(column), values, i + 1);
  }
}

/** Times and values as text, a stretch at a time. Each but the last holds a multiple of four, and so fills its lines. */
function* pairs({ count, time }: Table, values: Series, decimals: number): Generator<[string, string][]> {
  for (const [from, to] of stretches(count)) {
    const times = time(from, to);
    yield Array.from(values(from, to), (value, row) => [real(times[row], decimals), real(value, decimals)]);
  }
}

/** CalculiX reads 20 characters of a number, and four pairs of a line. */
export const inp = (table: Table): Chunks =>
  deck(table, '**', 60, function* (name, values) {
    yield `*AMPLITUDE, NAME=${name}\n`;
    for (const stretch of pairs(table, values, 12)) {
      const fields = stretch.map(([time, value]) => `${time},${value}`);
      yield asText(inLines(fields, 4, ','));
    }
  });

export const ansys = (table: Table): Chunks =>
  deck(table, '!', 32, function* (name, values) {
    yield `*DIM,${name},TABLE,${table.count},1,1,TIME\n`;
    let row = 0;
    for (const stretch of pairs(table, values, 12)) {
      let text = '';
      for (const [time, value] of stretch) {
        row++;
        text += `*SET,${name}(${row},0),${time}\n*SET,${name}(${row},1),${value}\n`;
      }
      yield text;
    }
  });

/** Nastran extends a table along its last segment, so a flat one is added to hold the last value. */
export const nastran = (table: Table): Chunks =>
  deck(table, '$', 60, function* (_, values, id) {
    yield `TABLED1*${String(id).padStart(16)}\n*\n`;
    const last = table.count - 1;
    let left = table.count;
    for (const stretch of pairs(table, values, 9)) {
      const fields = stretch.flat();
      left -= stretch.length;
      if (left === 0) fields.push(real(cell(table.time, last) + table.step, 9), real(cell(values, last), 9), 'ENDT');
      const lines = inLines(
        fields.map((field) => field.padStart(16)),
        4,
      );
      // Large-field lines come in pairs.
      if (lines.length % 2) lines.push('');
      yield asText(lines.map((line) => `*       ${line}`));
    }
  });
