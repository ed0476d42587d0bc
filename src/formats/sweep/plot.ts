// What the sweep's plots share: axes in display units, and the mark of a failed design.
import type { SweepRow } from '../../studies/sweep/types.js';
import { convert } from '../../units/index.js';
import { type Axis, roundAxis } from '../report/axes.js';
import { type Content, html, type Markup } from '../report/html.js';
import type { Dimension, Metric } from './survey.js';

/** Sees every row once, keeps a bounded amount, then draws. */
export interface Plot {
  add(row: SweepRow): void;
  draw(): Markup;
}

export const INK = '#0b5cad';
export const FAILURE_INK = '#b42318';

export function shown(value: number, { display }: { readonly display: string }): number {
  return display === '' ? value : convert(value, display);
}

export function unitLabel({ display }: { readonly display: string }): string {
  return display === '1' ? '' : display;
}

export function titleOf(item: Dimension | Metric): string {
  return unitLabel(item) ? `${item.name} (${item.display})` : item.name;
}

/** A number in SI, or a choice's index. */
export function coordinate(dimension: Dimension, value: number | string): number {
  return dimension.choice ? (dimension.levels?.indexOf(value) ?? -1) : Number(value);
}

export function dimensionAxis(dimension: Dimension, ticks: number): Axis {
  const { choice, levels = [], min, max, name } = dimension;
  if (!choice) return roundAxis(titleOf(dimension), shown(min, dimension), shown(max, dimension), ticks);
  const labels = levels.map((level, value) => ({ value, label: String(level) }));
  return { title: name, min: -0.5, max: levels.length - 0.5, ticks: labels };
}

export function metricAxis(metric: Metric): Axis {
  return roundAxis(unitLabel(metric), shown(metric.min, metric), shown(metric.max, metric));
}

/** At points in px. */
export function crosses(points: readonly (readonly [x: number, y: number])[]): Markup {
  const strokes = new Set(points.map(([x, y]) => `M${Math.round(x) - 3} ${Math.round(y) - 3}l6 6m0-6l-6 6`));
  return html`${strokes.size > 0 && html`<path class="failed" d="${[...strokes].join('')}" stroke="${FAILURE_INK}" stroke-width="1.4"/>`}`;
}

/** At points in px. */
export function dots(points: readonly (readonly [x: number, y: number])[], size: number, colour = INK): Markup {
  const strokes = points.map(([x, y]) => `M${x} ${y}h0`).join('');
  return html`<path d="${strokes}" stroke="${colour}" stroke-width="${size}" stroke-linecap="round"/>`;
}

export function figure(metric: Metric, body: Content): Markup {
  return html`<figure><figcaption>${titleOf(metric)}</figcaption>\n${body}</figure>\n`;
}
