// Draws a run's plots: against crank angle in steady running, and otherwise against time.
import { type Channel, findChannel } from '../../physics/history.js';
import type { RunResult } from '../../studies/run.js';
import { channelScales } from '../../studies/scales.js';
import { convert, formatNumber, withUnit } from '../../units/index.js';
import { type Axis, CHART_WIDTH, exactAxis, roundAxis, roundStep } from './axes.js';
import { decimate } from './decimate.js';
import type { Markup } from './html.js';
import { lineChart, type Series } from './line-chart.js';
import { crankAngleChannel, plotsFor } from './plots.js';

/** Of the largest value of its unit in the run: anything smaller is drawn as zero. */
const ROUNDING = 1e-9;
/** Beyond this, degrees are harder to read than seconds. */
const MOST_DEGREES = 1500;

export function historyCharts(result: RunResult): Markup[] {
  const { history } = result;
  if (history.time.length < 2) return [];
  const { axis, place } = abscissa(result);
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
      const points = trace(history.time, channel).map(([t, value]) => [place(t), shown(value)] as const);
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
function trace(time: Float64Array, channel: Channel): (readonly [number, number])[] {
  const { values, min, max, timeOfMin, timeOfMax } = channel;
  const samples = decimate(values, CHART_WIDTH).map((row) => [time[row], values[row]] as const);
  return [...samples, [timeOfMin, min] as const, [timeOfMax, max] as const].sort(([a], [b]) => a - b);
}

function abscissa(result: RunResult): { axis: Axis; place: (time: number) => number } {
  const { history } = result;
  const { time } = history;
  const last = time.length - 1;
  const crank = history.period === undefined ? undefined : crankAngleChannel(result);
  if (crank !== undefined) {
    const angle = findChannel(history, crank).values;
    const place = (t: number): number => {
      const row = Math.min(Math.floor(t / history.sample), last - 1);
      const share = (t - time[row]) / (time[row + 1] - time[row]);
      return convert(Math.abs(angle[row] + share * (angle[row + 1] - angle[row]) - angle[0]), '°');
    };
    const turned = Math.round(place(time[last]));
    if (turned >= 180 && turned <= MOST_DEGREES) {
      const step = 45 * Math.min(4, roundStep(Math.max(turned / 45, 10), 10));
      return { axis: exactAxis('Shaft angle from the start of the record [°]', 0, turned, step), place };
    }
  }
  const [unit, perSecond] = time[last] < 0.2 ? ['ms', 1000] : ['s', 1];
  return { axis: exactAxis(`Time [${unit}]`, 0, time[last] * perSecond), place: (t) => t * perSecond };
}
