// What the sweep's plots share: axes in display units, and the mark of a failed design.
import { type Axis, roundAxis } from '../axes.js';
import { FAILURE_INK, INK } from '../colours.js';
import { shown, titleOf, unitLabel } from '../display.js';
import type { Pair } from '../line-chart.js';
import { html, type Markup } from '../markup.js';
import type { Dimension, MetricRange, Row } from './designs.js';

/** Sees every row once, keeps a bounded amount, then draws. */
export interface Plot {
  readonly metric: MetricRange;
  add(row: Row): void;
  /** An SVG for each panel. */
  draw(): Markup[];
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

export function metricAxis(metric: MetricRange): Axis {
  return roundAxis(unitLabel(metric), shown(metric.min, metric), shown(metric.max, metric));
}

/** At points in px. */
export function crosses(points: readonly Pair[]): Markup {
  const strokes = new Set(points.map(([x, y]) => `M${Math.round(x) - 3} ${Math.round(y) - 3}l6 6m0-6l-6 6`));
  return html`${strokes.size > 0 && html`<path class="failed" d="${[...strokes].join('')}" stroke="${FAILURE_INK}" stroke-width="1.4"/>`}`;
}

/** At points in px. */
export function dots(points: readonly Pair[], size: number, colour = INK): Markup {
  const strokes = points.map(([x, y]) => `M${x} ${y}h0`).join('');
  return html`<path d="${strokes}" stroke="${colour}" stroke-width="${size}" stroke-linecap="round"/>`;
}
