// A metric against each of several parameters: the designs as dots, with the mean through them.
import { INK } from '../colours.js';
import { thinned } from '../decimate.js';
import { shown } from '../display.js';
import { CHART_WIDTH, chartFrame } from '../frame.js';
import type { Pair } from '../line-chart.js';
import { html, type Markup } from '../markup.js';
import { type Dimension, hasFailed, type MetricRange, type Row, resultOf } from './designs.js';
import { coordinate, crosses, dimensionAxis, dots, metricAxis, type Plot } from './plot.js';

export const MOST_POINTS = 300;
export const MOST_PANELS = 6;
const MOST_CROSSES = 60;

interface Ranked {
  readonly dimension: Dimension;
  /** The metric's mean at each of some values of the parameter, in SI. */
  readonly effect: { means(): readonly Pair[] };
}

interface Effects {
  readonly metric: MetricRange;
  /** The parameter that matters most comes first. */
  ranking(): readonly Ranked[];
}

export const panelsAbreast = (panels: number): number => (panels === 2 || panels === 4 ? 2 : 3);

export function scatter({ metric, ranking }: Effects, dimensions: readonly Dimension[], failed: number): Plot {
  const results = thinned<Row>(MOST_POINTS, metric.count);
  const failures = thinned<Row>(MOST_CROSSES, failed);
  const panel = ({ dimension, effect }: Ranked, width: number): Markup => {
    const title = `${metric.name} against ${dimension.name}`;
    const x = dimensionAxis(dimension, 4);
    // Names that would collide are cut to their share of the axis.
    const room = Math.max(3, Math.floor((width - 70) / 6 / x.ticks.length));
    const cut = (label: string): string => (label.length > room ? `${label.slice(0, room - 1)}…` : label);
    const ticks = dimension.choice ? x.ticks.map(({ value, label }) => ({ value, label: cut(label) })) : x.ticks;
    const y = metricAxis(metric);
    return chartFrame(
      { title, x: { ...x, ticks }, y, height: 180, width, margin: { left: 56, right: 14 } },
      (toX, toY) => {
        const place = (row: Row): number => toX(shown(coordinate(dimension, row.point[dimension.name]), dimension));
        const points = results.rows.map((row) => [place(row), toY(shown(resultOf(row, metric) ?? 0, metric))] as const);
        const means = effect.means().map(([a, b]) => [toX(shown(a, dimension)), toY(shown(b, metric))] as const);
        const placed = failures.rows.filter((row) => place(row) >= toX(x.min));
        return [
          dots(points, points.length > 100 ? 3.5 : 4.5, '#86a9cf'),
          dimension.choice || means.length < 2
            ? dots(means, 8)
            : html`<path d="M${means.join('L')}" fill="none" stroke="${INK}" stroke-width="2" stroke-linejoin="round"/>`,
          crosses(placed.map((row) => [place(row), toY(y.min)])),
        ];
      },
    );
  };
  return {
    metric,
    add(row) {
      if (hasFailed(row)) failures.add(row);
      else if (resultOf(row, metric) !== undefined) results.add(row);
    },
    draw() {
      const place = ({ dimension }: Ranked): number => dimensions.indexOf(dimension);
      const leaders = ranking()
        .slice(0, MOST_PANELS)
        .sort((a, b) => place(a) - place(b));
      return leaders.map((entry) => panel(entry, Math.round(CHART_WIDTH / panelsAbreast(leaders.length))));
    },
  };
}
