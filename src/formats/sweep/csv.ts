import type { SweepDescription, SweepRow } from '../../studies/sweep/types.js';
import { csvNumber, csvText } from '../output/csv.js';

export function sweepCsvHeader({ variables, columns }: SweepDescription): string {
  const headings = [...variables, ...columns].map(({ name, unit }) => csvText(`${name} [${unit || '1'}]`));
  return `${[...headings, 'status', 'warnings'].join(',')}\n`;
}

/** One line. A figure that the design did not give is an empty cell. */
export function sweepCsvRow({ variables }: SweepDescription, { point, values, status, warnings }: SweepRow): string {
  const cells = [...variables.map(({ name }) => point[name]), ...values, status, warnings.join(' ')];
  return `${cells.map(cell).join(',')}\n`;
}

function cell(value: number | string | undefined): string {
  return typeof value === 'number' ? csvNumber(value) : csvText((value ?? '').replace(/[\r\n]+/g, ' '));
}
