import type { LoadCase } from '../../physics/history.js';
import { csvNumber, csvText } from '../output/csv.js';

/** One row a load; the rows of a case sum to zero. */
export function loadCasesCsv(cases: readonly LoadCase[], units: 'si' | 'n-mm'): string {
  const [length, perMetre] = units === 'si' ? ['m', 1] : ['mm', 1000];
  const triple = (prefix: string, unit: string): string[] => [...'xyz'].map((axis) => `${prefix}${axis} [${unit}]`);
  const header = [
    'case',
    'peak of',
    'time [s]',
    'kind',
    'source',
    ...triple('', length),
    ...triple('f', 'N'),
    ...triple('m', `N·${length}`),
  ];
  const number = (value: number, factor = 1): string => csvNumber(value * factor);
  const rows = cases.flatMap(({ peaks, time, loads }, i) =>
    loads.map(({ kind, source, at, force, couple }) => [
      i + 1,
      csvText(peaks.join(' and ')),
      number(time),
      kind,
      csvText(source),
      ...at.map((value) => number(value, perMetre)),
      ...force.map((value) => number(value)),
      ...couple.map((value) => number(value, perMetre)),
    ]),
  );
  return [header, ...rows].map((row) => `${row.join(',')}\n`).join('');
}
