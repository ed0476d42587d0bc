import { shownText, unitLabel } from '../../charts/display.js';
import { utilisationText } from '../../strength/verdict.js';
import type { DesignComparison, Difference } from '../../studies/designs/comparison.js';
import { paragraphs, table } from './table.js';

export const COMPARED = { parameters: 'Parameter', checks: 'Utilisation', metrics: 'Metric' } as const;

/** Its name, both values, their unit and the change. */
export function differenceCells(kind: keyof typeof COMPARED, row: Difference): string[] {
  const { name, values, change } = row;
  const shown = values.map((value) => {
    if (typeof value !== 'number') return value ?? 'none';
    if (kind === 'checks') return `${value > 1 ? 'FAILS ' : ''}${utilisationText(value)}`;
    return shownText(value, row, kind === 'parameters' ? 7 : 4);
  });
  const percent =
    change === undefined || Math.abs(change) < 5e-4 ? '' : `${change > 0 ? '+' : ''}${(100 * change).toFixed(1)}%`;
  return [name, ...shown, kind === 'checks' ? '' : unitLabel(row), percent];
}

export function comparisonText(comparison: DesignComparison): string {
  const kinds = (Object.keys(COMPARED) as (keyof typeof COMPARED)[]).filter((kind) => comparison[kind].length > 0);
  return paragraphs(
    comparison.labels.map((label, i) => `${'AB'[i]}: ${label}`),
    ...kinds.map((kind) =>
      table(
        [
          [COMPARED[kind].toLowerCase(), 'A', 'B', '', 'change'],
          ...comparison[kind].map((row) => differenceCells(kind, row)),
        ],
        'lrrlr',
      ),
    ),
  );
}
