// A metric over a grid of two parameters. A grid too fine to draw is averaged in blocks.
import { formatNumber } from '../../units/index.js';
import { type Axis, exactAxis, roundStep } from '../axes.js';
import { FAILURE_INK, scaleColour } from '../colours.js';
import { sliceOf } from '../decimate.js';
import { shown, titleOf } from '../display.js';
import { CHART_WIDTH, chartFrame } from '../frame.js';
import { html, type Markup } from '../markup.js';
import { type Dimension, hasFailed, type MetricRange, resultOf } from './designs.js';
import { coordinate, dimensionAxis, type Plot } from './plot.js';

const HEIGHT = 290;
const BLOCKS = 48;
const SHADES = 96;
const BAR = { x: CHART_WIDTH - 92, width: 14, top: 10, bottom: HEIGHT - 38 };

/** Once a page, for every map on it. */
export const HATCH = html`<svg aria-hidden="true" style="height:0"><pattern id="hatch" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><path d="M0 0H6V6H0z" fill="#fdeceb"/><path d="M3 0V6" stroke="${FAILURE_INK}" stroke-opacity=".6"/></pattern></svg>`;

interface Side {
  readonly axis: Axis;
  /** In the axis's units: one more than there are cells. */
  readonly edges: readonly number[];
  cellOf(value: number | string): number;
}

/** A coarse grid is labelled with its own values, if their labels have room and differ. */
function numberAxis(dimension: Dimension, min: number, max: number): Axis {
  const axis = exactAxis(titleOf(dimension), min, max);
  const ticks = (dimension.levels ?? []).map((level) => {
    const value = shown(Number(level), dimension);
    return { value, label: formatNumber(value).replace(/^-/, '−') };
  });
  const clear = ticks
    .slice(1)
    .every(({ value, label }, i) => value - ticks[i].value > (max - min) / 13 && label !== ticks[i].label);
  return ticks.length > 0 && clear ? { ...axis, ticks } : axis;
}

function sideOf(dimension: Dimension): Side {
  const { levels, min, max, choice } = dimension;
  const centres = levels?.map((level) => coordinate(dimension, level));
  const edges = (
    centres ? edgesAround(centres) : Array.from({ length: BLOCKS + 1 }, (_, i) => min + ((max - min) * i) / BLOCKS)
  ).map((edge) => shown(edge, dimension));
  return {
    axis: choice ? dimensionAxis(dimension, 10) : numberAxis(dimension, edges[0], edges[edges.length - 1]),
    edges,
    cellOf: (value) => (levels ? levels.indexOf(value) : sliceOf(Number(value), min, max, BLOCKS)),
  };
}

/** Halfway between neighbours, so that unevenly spaced values keep their true places. */
function edgesAround(centres: readonly number[]): number[] {
  const last = centres.length - 1;
  const padded = [2 * centres[0] - centres[1], ...centres, 2 * centres[last] - centres[last - 1]];
  return padded.slice(1).map((centre, i) => (centre + padded[i]) / 2);
}

function colourBar(metric: MetricRange): Markup {
  const [min, max] = [shown(metric.min, metric), shown(metric.max, metric)];
  const toY = (fraction: number): number => Math.round(BAR.bottom - fraction * (BAR.bottom - BAR.top));
  const bands = Array.from(
    { length: 48 },
    (_, i) =>
      html`<path d="M${BAR.x} ${toY(i / 48)}h${BAR.width}V${toY((i + 1) / 48)}H${BAR.x}z" fill="${scaleColour(i / 47)}"/>`,
  );
  const digits = Math.max(4, 2 + Math.ceil(Math.log10(Math.max(-min, max) / (max - min))));
  const inner = exactAxis('', min, max, roundStep(max - min, 10)).ticks.filter(
    ({ value }) => Math.min(value - min, max - value) > 0.06 * (max - min),
  );
  const ends = [min, max].map((value) => ({ value, label: formatNumber(value, digits).replace(/^-/, '−') }));
  const labels = [...inner, ...ends].map(({ value, label }) => {
    const y = toY((value - min) / (max - min));
    return html`<path d="M${BAR.x + BAR.width} ${y}h4" stroke="#7b8794"/><text x="${BAR.x + BAR.width + 7}" y="${y + 4}">${label}</text>`;
  });
  return html`<g shape-rendering="crispEdges" fill="#52606d">${bands}${labels}</g>`;
}

export function heatMap(first: Dimension, second: Dimension, metric: MetricRange): Plot {
  // A choice's names have more room along the bottom.
  const [across, up] = second.choice && !first.choice ? [second, first] : [first, second];
  const [x, y] = [sideOf(across), sideOf(up)];
  const width = x.edges.length - 1;
  const cells = Array.from({ length: width * (y.edges.length - 1) }, () => ({ sum: 0, count: 0, failed: false }));
  const add: Plot['add'] = (row) => {
    const cell = cells[y.cellOf(row.point[up.name]) * width + x.cellOf(row.point[across.name])];
    const value = resultOf(row, metric);
    cell.failed ||= hasFailed(row);
    if (value === undefined) return;
    cell.sum += value;
    cell.count++;
  };
  const draw: Plot['draw'] = () => {
    const margin = { right: 110, left: up.choice ? 130 : 66 };
    const chart = chartFrame({ title: metric.name, x: x.axis, y: y.axis, height: HEIGHT, margin }, (toX, toY) => {
      const xs = x.edges.map((edge) => Math.round(toX(edge)));
      const ys = y.edges.map((edge) => Math.round(toY(edge)));
      const paths = new Map<string, string>();
      cells.forEach(({ sum, count, failed }, k) => {
        if (count === 0 && !failed) return;
        const [i, j] = [k % width, Math.floor(k / width)];
        const fraction = (sum / count - metric.min) / (metric.max - metric.min);
        const fill = failed ? 'url(#hatch)' : scaleColour(Math.round(fraction * SHADES) / SHADES);
        paths.set(fill, `${paths.get(fill) ?? ''}M${xs[i]} ${ys[j]}H${xs[i + 1]}V${ys[j + 1]}H${xs[i]}z`);
      });
      const shapes = [...paths].map(([fill, path]) => html`<path d="${path}" fill="${fill}"/>`);
      return [html`<g shape-rendering="crispEdges">${shapes}</g>`, colourBar(metric)];
    });
    return [chart];
  };
  return { metric, add, draw };
}
