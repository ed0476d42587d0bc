// Draws a run's plots: against crank angle in steady running, and otherwise against time.
import { type Channel, findChannel } from '../../physics/history.js';
import type { RunResult } from '../../studies/run/index.js';
import { channelScales } from '../../studies/run/scales.js';
import { convert, formatNumber, withUnit } from '../../units/index.js';
import { type Rows, stretches, valueAt } from '../output/rows.js';
import { type Axis, CHART_WIDTH, exactAxis, roundAxis, roundStep } from './axes.js';
import { decimate } from './decimate.js';
import type { Markup } from './html.js';
import { lineChart, type Series } from './line-chart.js';
import { crankAngleChannel, plotsFor } from './plots.js';

/** Of the largest value of its unit in the run: anything smaller is drawn as zero. */
const ROUNDING = 1e-9;
/** Beyond this, degrees are harder to read than seconds. */
const MOST_DEGREES = 1500;
/** Rows of one channel that are held at a time. */
const STRETCH = 1 << 18;

export function historyCharts(result: RunResult, rows: Rows): Markup[] {
  const { history } = result;
  if (rows.count < 2) return [];
  const { axis, place } = abscissa(result, rows);
  const scales = channelScales(result);
  return plotsFor(result).map(({ title, unit, channels }) => {
    const factor = convert(1, unit);
    const extremes: number[] = [];
    const series = channels.map(({ name, label }): Series => {
      const channel = findChannel(history, name);
      const noise = ROUNDING * (scales.get(channel.unit) ?? 0);
      const shown = (value: number): number => (Math.abs(value) <= noise ? 0 : value * factor);
      extremes.push(shown(channel.min), shown(channel.max));
      const ends = new Set([channel.min, channel.max].map((value) => formatNumber(shown(value))));
      const points = trace(rows, history.channels.indexOf(channel), channel).map(
        ([t, value]) => [place(t), shown(value)] as const,
      );
      return { label, note: withUnit([...ends].join(' to '), unit), points };
    });
    return lineChart({
      title,
      x: axis,
      y: roundAxis(unit === '°' ? 'degrees' : unit, Math.min(...extremes), Math.max(...extremes)),
      series,
    });
  });
}

/** The samples to draw, with the run's true extremes, which may fall between two samples. */
function trace(rows: Rows, index: number, channel: Channel): (readonly [number, number])[] {
  const { min, max, timeOfMin, timeOfMax } = channel;
  const samples = [...stretches(rows.count, STRETCH)].flatMap(([from, to]) => {
    const [time, values] = [rows.time(from, to), rows.channel(index)(from, to)];
    const buckets = Math.ceil((CHART_WIDTH * (to - from)) / rows.count);
    return decimate(values, buckets).map((row) => [time[row], values[row]] as const);
  });
  return [...samples, [timeOfMin, min] as const, [timeOfMax, max] as const].sort(([a], [b]) => a - b);
}

function abscissa(result: RunResult, rows: Rows): { axis: Axis; place: (time: number) => number } {
  const { history } = result;
  const last = rows.count - 1;
  const end = valueAt(rows.time, last);
  const crank = history.period === undefined ? undefined : crankAngleChannel(result);
  if (crank !== undefined) {
    const angle = rows.channel(history.channels.indexOf(findChannel(history, crank)));
    const start = valueAt(angle, 0);
    const place = (t: number): number => {
      const row = Math.min(Math.floor(t / history.sample), last - 1);
      const [[t0, t1], [a0, a1]] = [rows.time(row, row + 2), angle(row, row + 2)];
      return convert(Math.abs(a0 + ((t - t0) / (t1 - t0)) * (a1 - a0) - start), '°');
    };
    const turned = Math.round(place(end));
    if (turned >= 180 && turned <= MOST_DEGREES) {
      const step = 45 * Math.min(4, roundStep(Math.max(turned / 45, 10), 10));
      return { axis: exactAxis('Shaft angle from the start of the record [°]', 0, turned, step), place };
    }
  }
  const [unit, perSecond] = end < 0.2 ? ['ms', 1000] : ['s', 1];
  return { axis: exactAxis(`Time [${unit}]`, 0, end * perSecond), place: (t) => t * perSecond };
}
