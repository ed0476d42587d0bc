import { readFileSync } from 'node:fs';
import { readSource } from '../src/formats/input/index.js';
import type { Model } from '../src/physics/model.js';

export type Columns = (channel: string) => ArrayLike<number>;

export interface Case {
  readonly model: Model;
  /** The worst error of markers against the largest travel, and of joint forces against the largest force. */
  error(columns: Columns): number;
}

export function readCase(name: string): Case {
  const read = (extension: string): string => readFileSync(`test/physics/cases/${name}.${extension}`, 'utf8');
  const source = readSource(read('yaml'), name);
  if (source.kind !== 'mechanism') throw new Error(`${name} is no mechanism file.`);
  const [header, ...rows] = read('csv')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  const expected = (unit: string): { name: string; values: number[] }[] =>
    header.flatMap((title, i) =>
      title.endsWith(` [${unit}]`) ? [{ name: title.split(' ')[0], values: rows.map((row) => Number(row[i])) }] : [],
    );
  const groups = [
    { channels: expected('m'), size: (values: number[]) => Math.max(...values) - Math.min(...values) },
    { channels: expected('N'), size: (values: number[]) => Math.max(...values.map(Math.abs)) },
  ];
  return {
    model: source.model,
    error: (columns) =>
      Math.max(
        ...groups.map(({ channels, size }) => {
          const misses = channels.flatMap(({ name, values }) =>
            values.map((value, i) => Math.abs(value - columns(name)[i])),
          );
          return Math.max(...misses) / Math.max(...channels.map(({ values }) => size(values)));
        }),
      ),
  };
}
