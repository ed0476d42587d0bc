// The first pass over a sweep: ranges, extremes and causes of failure, in bounded memory.
import { isFlat, isRounding, largestIn } from '../../charts/rounding.js';
import { type Dimension, hasFailed, type MetricRange, resultOf } from '../../charts/sweep/designs.js';
import type { Point } from '../../studies/designs/index.js';
import type { Column, SweepDescription, SweepRow } from '../../studies/sweep/types.js';

/** A parameter with more distinct numbers than this is treated as a range. */
const MOST_LEVELS = 64;
const MOST_CAUSES = 20;

export interface Metric extends Column, MetricRange {
  count: number;
  min: number;
  max: number;
  least: Point;
  most: Point;
}

/** Messages that differ only in their numbers, with the first of them. */
export interface Cause {
  readonly text: string;
  readonly point?: Point;
  count: number;
}

export interface Survey {
  readonly total: number;
  readonly failed: number;
  readonly warned: number;
  readonly dimensions: readonly Dimension[];
  readonly varying: readonly Metric[];
  readonly constant: readonly Metric[];
  readonly failures: readonly Cause[];
  readonly warnings: readonly Cause[];
}

function tally(causes: Map<string, Cause>, text: string, point: Point): void {
  const pattern = text.replace(/[-−]?\b\d[\d.]*(e[-+−]?\d+)?/g, '#');
  const listed = causes.has(pattern) || causes.size < MOST_CAUSES;
  const key = listed ? pattern : '\n';
  const cause = causes.get(key) ?? (listed ? { text, point, count: 0 } : { text: 'Others', count: 0 });
  cause.count++;
  causes.set(key, cause);
}

function commonestFirst(causes: Map<string, Cause>): Cause[] {
  return [...causes.values()].sort((a, b) => Number(!a.point) - Number(!b.point) || b.count - a.count);
}

function splitConstants(metrics: readonly Metric[]): Pick<Survey, 'varying' | 'constant'> {
  const size = ({ min, max }: Metric): number => Math.max(Math.abs(min), Math.abs(max));
  const sizes = metrics.map((metric) => ({ unit: metric.unit, value: size(metric) }));
  const isZero = (value: number, { unit }: Metric): boolean => isRounding(value, largestIn(unit, sizes));
  const varying = metrics.filter(
    (metric) => !isFlat(metric.min, metric.max) && !isZero(metric.max - metric.min, metric),
  );
  const constant = metrics
    .filter((metric) => !varying.includes(metric))
    .map((metric) => (isZero(size(metric), metric) ? { ...metric, min: 0, max: 0 } : metric));
  return { varying, constant };
}

export function survey({ variables, columns }: SweepDescription, rows: Iterable<SweepRow>): Survey {
  const seen = variables.map(() => ({ min: Infinity, max: -Infinity, values: new Set<number | string>() }));
  const metrics = columns.map(
    (entry, column): Metric => ({ ...entry, column, count: 0, min: Infinity, max: -Infinity, least: {}, most: {} }),
  );
  const failures = new Map<string, Cause>();
  const warnings = new Map<string, Cause>();
  const counts = { total: 0, failed: 0, warned: 0 };
  for (const row of rows) {
    const { point } = row;
    counts.total++;
    variables.forEach(({ name, options }, i) => {
      const value = point[name];
      if (options ? typeof value !== 'string' : !Number.isFinite(value)) return;
      if (seen[i].values.size <= MOST_LEVELS) seen[i].values.add(value);
      if (typeof value !== 'number') return;
      seen[i].min = Math.min(seen[i].min, value);
      seen[i].max = Math.max(seen[i].max, value);
    });
    if (hasFailed(row)) {
      counts.failed++;
      tally(failures, row.status, point);
      continue;
    }
    if (row.warnings.length > 0) counts.warned++;
    for (const warning of row.warnings) tally(warnings, warning, point);
    for (const metric of metrics) {
      const value = resultOf(row, metric);
      if (value === undefined) continue;
      metric.count++;
      if (value < metric.min) [metric.min, metric.least] = [value, point];
      if (value > metric.max) [metric.max, metric.most] = [value, point];
    }
  }
  const dimensions = variables.map(({ name, display, options, levels: planned }, i): Dimension => {
    const { min, max, values } = seen[i];
    const choice = options !== undefined;
    if (!choice && values.size > MOST_LEVELS)
      return { name, display, choice, min, max, count: planned?.length ?? Infinity };
    const order = (level: number | string): number => (planned ?? options ?? []).indexOf(String(level));
    const levels = [...values].sort((a, b) => (choice ? order(a) - order(b) : Number(a) - Number(b)));
    return { name, display, choice, min, max, levels, count: levels.length };
  });
  return {
    ...counts,
    dimensions,
    ...splitConstants(metrics.filter(({ count }) => count > 0)),
    failures: commonestFirst(failures),
    warnings: commonestFirst(warnings),
  };
}
