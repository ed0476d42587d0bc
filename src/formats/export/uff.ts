import { ascii, distinct, inLines, real } from './names.js';
import type { Table } from './table.js';

const int = (value: number, width: number): string => String(value).padStart(width);
const axis = (type: number, label: string, unit: string): string =>
  `${int(type, 10)}${int(0, 5).repeat(3)} ${label.padEnd(20)} ${ascii(unit).padEnd(20)}`;

/** Dataset 58, as evenly spaced doubles. */
export function uff({ columns, step, note }: Table): string {
  // Readers find the end of a set by its "    -1", so no text may hold a run of spaces.
  const line = (text: string): string => ascii(text).replace(/ +/g, ' ').replace(/^ ?-1/, '_-1');
  const names = distinct(
    columns.map(({ name }) => line(name)),
    80,
  );
  const node = (id: number): string => ` ${'NONE'.padEnd(10)}${int(id, 10)}${int(0, 4)}`;
  const sets = columns.map(({ unit, values }, i) =>
    [
      '    -1',
      '    58',
      ...[names[i], line(note).slice(0, 80), 'NONE', 'NONE', 'NONE'].map((text) => text.padEnd(80)),
      `${int(1, 5)}${int(i + 1, 10)}${int(0, 5)}${int(0, 10)}${node(i + 1)}${node(0)}`,
      `${int(4, 10)}${int(values.length, 10)}${int(1, 10)}${[0, step, 0].map((x) => real(x, 5).padStart(13)).join('')}`,
      axis(17, 'Time', 's'),
      axis(1, 'Value', unit),
      axis(0, 'NONE', 'NONE'),
      axis(0, 'NONE', 'NONE'),
      ...inLines(
        Array.from(values, (value) => real(value, 12).padStart(20)),
        4,
      ),
      '    -1\n',
    ].join('\n'),
  );
  return sets.join('');
}
