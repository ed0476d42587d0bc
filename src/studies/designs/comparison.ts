// Two runs, figure by figure.
import type { RunResult } from '../run/index.js';
import { roundingScales } from '../run/scales.js';
import type { Source } from './source.js';
import { sourceAsRun, variablesOf } from './variables.js';

export interface Side {
  readonly label: string;
  readonly source: Source;
  readonly result: RunResult;
}

export interface Difference {
  readonly name: string;
  readonly unit: string;
  readonly display: string;
  /** SI; null where a design has no such figure. */
  readonly values: readonly [number | string | null, number | string | null];
  /** The second less the first, over the size of the first. */
  readonly change?: number;
}

/** What `comparison.json` holds. The checks are utilisations, and the parameters only those that differ. */
export interface DesignComparison extends Readonly<Record<'parameters' | 'metrics' | 'checks', readonly Difference[]>> {
  readonly format: 1;
  readonly labels: readonly string[];
}

type Entry = Omit<Difference, 'values' | 'change'> & { readonly value: number | string };

function paired(sides: readonly Side[], entriesOf: (side: Side) => readonly Entry[]): Difference[] {
  const lists = sides.map(entriesOf);
  const byName = new Map(lists.flat().map((entry) => [entry.name, entry]));
  return [...byName.values()].map(({ name, unit, display }) => {
    // Two files may give one name to different things.
    const [a, b] = lists.map((list) => list.find((entry) => entry.name === name && entry.unit === unit)?.value ?? null);
    const comparable = typeof a === 'number' && typeof b === 'number' && a !== 0;
    return { name, unit, display, values: [a, b], ...(comparable && { change: (b - a) / Math.abs(a) }) };
  });
}

export function compareRuns(sides: readonly [Side, Side]): DesignComparison {
  return {
    format: 1,
    labels: sides.map(({ label }) => label),
    parameters: paired(sides, ({ source, result }) => variablesOf(sourceAsRun(source, result.summary))).filter(
      ({ values }) => values[0] !== values[1],
    ),
    metrics: paired(sides, ({ result }) => {
      const zeros = roundingScales(result);
      return result.metrics.flatMap((metric) =>
        metric.unlisted ? [] : zeros.has(metric.name) ? { ...metric, value: 0 } : metric,
      );
    }),
    checks: paired(sides, ({ result }) =>
      result.summary.checks.map(({ name, utilisation }) => ({ name, unit: '1', display: '%', value: utilisation })),
    ),
  };
}
