import { shown } from '../../charts/display.js';
import { type Content, html, type Markup } from '../../charts/markup.js';
import type { Dimension } from '../../charts/sweep/designs.js';
import type { Point } from '../../studies/designs/index.js';
import { formatNumber, formatQuantity } from '../../units/index.js';
import { valueCells } from '../report/page.js';
import type { Effects, Ranked } from './effects.js';
import type { Cause, Metric } from './survey.js';

const RANKS = ['First', 'Second', 'Third'];

export function countText(count: number): string {
  return count.toLocaleString('en-GB');
}

function table(headings: Content, rows: readonly Content[], style = ''): Markup {
  return html`<table class="${style}"><thead><tr>${headings}</tr></thead><tbody>\n${rows.map((cells) => html`<tr>${cells}</tr>\n`)}</tbody></table>`;
}

function valueText(value: number | string | undefined, { display }: Dimension): string {
  return typeof value === 'number' ? formatQuantity(value, display || '1') : (value ?? '–');
}

function pointText(point: Point, dimensions: readonly Dimension[]): Content {
  return dimensions.map(
    (dimension, i) =>
      html`${i > 0 && ', '}<span class="unit">${dimension.name} ${valueText(point[dimension.name], dimension)}</span>`,
  );
}

function metricCells(value: number, metric: Metric): Markup {
  return valueCells(formatNumber(shown(value, metric)), metric.display);
}

export function parametersTable(dimensions: readonly Dimension[], helps: readonly string[]): Markup {
  const rows = dimensions.map((dimension, i) => {
    const { name, choice, levels = [], min, max, count } = dimension;
    const values =
      choice || count <= 2
        ? levels.map((level) => valueText(level, dimension)).join(', ')
        : `${valueText(min, dimension)} to ${valueText(max, dimension)}`;
    return html`<td>${name}</td><td class="values">${values}</td><td class="muted">${helps[i]}</td>`;
  });
  return table(html`<th>Parameter</th><th>Values</th><th>Meaning</th>`, rows);
}

export function extremesTable(metrics: readonly Metric[], dimensions: readonly Dimension[]): Markup {
  const cells = (value: number, point: Point, metric: Metric): Markup =>
    html`${metricCells(value, metric)}<td class="where">${pointText(point, dimensions)}</td>`;
  const rows = metrics.map(
    (metric) =>
      html`<td>${metric.name}</td>${cells(metric.min, metric.least, metric)}${cells(metric.max, metric.most, metric)}`,
  );
  const headings = ['Least', 'Greatest'].map((end) => html`<th class="number">${end}</th><th></th><th>At</th>`);
  return table(html`<th>Metric</th>${headings}`, rows);
}

export function constantsTable(metrics: readonly Metric[]): Markup {
  const rows = metrics.map((metric) => html`<tr><td>${metric.name}</td>${metricCells(metric.max, metric)}</tr>\n`);
  const half = Math.ceil(rows.length / 2);
  return html`<div class="panels of2 halves"><table>${rows.slice(0, half)}</table><table>${rows.slice(half)}</table></div>`;
}

export function causesTable(causes: readonly Cause[], dimensions: readonly Dimension[]): Markup {
  const rows = causes.map(
    ({ text, point, count }) =>
      html`<td class="number count">${countText(count)}</td><td>${text}${point && html`<div class="where">First at ${pointText(point, dimensions)}</div>`}</td>`,
  );
  return table(html`<th class="number count">Designs</th><th>Cause, in the words of its first design</th>`, rows);
}

function shareCell({ dimension, share = 0 }: Ranked): Markup {
  const percent = Math.round(100 * share);
  if (percent === 0) return html`<td class="muted">–</td>`;
  return html`<td><div class="share" style="--share:${percent}%"><span>${dimension.name}</span><b>${percent}%</b></div></td>`;
}

/** Nothing if there are too few designs to rank by. */
export function rankingTable(effects: readonly Effects[]): Markup | undefined {
  const rankings = effects.map(({ metric, ranking }) => ({ name: metric.name, ranked: ranking() }));
  const known = (ranked: readonly Ranked[]): boolean => ranked.every(({ share }) => share !== undefined);
  if (!rankings.some(({ ranked }) => known(ranked))) return undefined;
  const ranks = RANKS.slice(0, rankings[0].ranked.length);
  const rows = rankings.map(({ name, ranked }) => {
    const few = html`<td class="muted" colspan="${ranks.length}">Too few designs to tell</td>`;
    return html`<td>${name}</td>${known(ranked) ? ranked.slice(0, ranks.length).map(shareCell) : few}`;
  });
  return table(html`<th>Metric</th>${ranks.map((rank) => html`<th>${rank}</th>`)}`, rows, 'ranking');
}
