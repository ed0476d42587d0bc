// A metric against the only parameter: a curve for a number, bars for a choice.
import { formatNumber } from '../../units/index.js';
import { roundAxis } from '../axes.js';
import { INK } from '../colours.js';
import { sliceOf } from '../decimate.js';
import { shown, unitLabel } from '../display.js';
import { chartFrame } from '../frame.js';
import type { Pair } from '../line-chart.js';
import { html } from '../markup.js';
import { type Dimension, hasFailed, type MetricRange, resultOf } from './designs.js';
import { coordinate, crosses, dimensionAxis, dots, metricAxis, type Plot } from './plot.js';

const HEIGHT = 190;
/** Each slice of the range keeps its least and greatest value, so no peak is lost. */
const SLICES = 340;
const MOST_DOTS = 80;

interface Slice {
  low?: Pair;
  high?: Pair;
  /** Where a design gave no value. */
  gap?: number;
  failure?: number;
}

function gather(dimension: Dimension, metric: MetricRange): { slices: Slice[]; add: Plot['add'] } {
  const { levels, min, max, name } = dimension;
  const slices = Array.from({ length: levels?.length ?? SLICES }, (): Slice => ({}));
  const add: Plot['add'] = (row) => {
    const value = row.point[name];
    const x = coordinate(dimension, value);
    const slice = slices[levels ? levels.indexOf(value) : sliceOf(x, min, max, SLICES)];
    if (!slice || Number.isNaN(x)) return;
    const y = resultOf(row, metric);
    if (hasFailed(row)) slice.failure = x;
    if (y === undefined) slice.gap = x;
    if (y !== undefined && (!slice.low || y < slice.low[1])) slice.low = [x, y];
    if (y !== undefined && (!slice.high || y > slice.high[1])) slice.high = [x, y];
  };
  return { slices, add };
}

export function curve(dimension: Dimension, metric: MetricRange): Plot {
  const { slices, add } = gather(dimension, metric);
  const draw: Plot['draw'] = () => {
    const frame = { title: metric.name, x: dimensionAxis(dimension, 10), y: metricAxis(metric), height: HEIGHT };
    const chart = chartFrame(frame, (toX, toY) => {
      // The line breaks where a design gave nothing, so that it promises no result there.
      const runs: Pair[][] = [[]];
      for (const { low, high, gap } of slices) {
        const ends = !low || !high ? [] : low[1] === high[1] ? [low] : low[0] < high[0] ? [low, high] : [high, low];
        const points = ends.map(([x, y]): Pair => [toX(shown(x, dimension)), toY(shown(y, metric))]);
        if (gap === undefined) runs[runs.length - 1].push(...points);
        else runs.push(...points.map((point) => [point]), []);
      }
      const path = runs.map((run) => (run.length > 1 ? `M${run.join('L')}` : '')).join('');
      const marked = runs.flat().length <= MOST_DOTS ? runs : runs.filter((run) => run.length === 1);
      const failures = slices.flatMap(({ failure }) => failure ?? []);
      return [
        html`<path d="${path}" fill="none" stroke="${INK}" stroke-width="1.5" stroke-linejoin="round"/>`,
        dots(marked.flat(), 5),
        crosses(failures.map((x) => [toX(shown(x, dimension)), toY(frame.y.min)])),
      ];
    });
    return [chart];
  };
  return { metric, add, draw };
}

export function bars(dimension: Dimension, metric: MetricRange): Plot {
  const { slices, add } = gather(dimension, metric);
  const draw: Plot['draw'] = () => {
    const [min, max] = [Math.min(0, shown(metric.min, metric)), Math.max(0, shown(metric.max, metric))];
    const y = roundAxis(unitLabel(metric), min, max);
    const frame = { title: metric.name, x: dimensionAxis(dimension, 10), y, height: HEIGHT, margin: { top: 20 } };
    const chart = chartFrame(frame, (toX, toY) =>
      slices.map(({ high, failure }, i) => {
        const mark = crosses(failure === undefined ? [] : [[toX(i), toY(0)]]);
        if (!high) return mark;
        const value = shown(high[1], metric);
        const width = Math.min(64, Math.round(toX(0.3) - toX(-0.3)));
        return html`<path d="M${toX(i)} ${toY(0)}V${toY(value)}" stroke="${INK}" stroke-width="${width}"/><text x="${toX(i)}" y="${toY(Math.max(0, value))}" dy="-5" text-anchor="middle">${formatNumber(value)}</text>${mark}`;
      }),
    );
    return [chart];
  };
  return { metric, add, draw };
}
