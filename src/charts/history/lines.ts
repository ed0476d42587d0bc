// A run's channels as lines in engineering units.
import { type Axis, roundAxis } from '../axes.js';
import { decimate } from '../decimate.js';
import { shown } from '../display.js';
import { CHART_WIDTH } from '../frame.js';
import type { Pair } from '../line-chart.js';
import { isRounding } from '../rounding.js';
import type { Abscissa } from './abscissa.js';
import type { Plot } from './plots.js';
import { type Column, channelNamed, columnOf, type Recording, STRETCH, valueAtTime } from './recording.js';

export interface Curve {
  readonly label: string;
  /** The channel's place in its plot, which gives its colour. */
  readonly place: number;
  /** In order, the extremes among them. */
  readonly points: readonly Pair[];
  /** The true lowest and highest, which may fall between samples. */
  readonly extremes: readonly Pair[];
}

export interface Line extends Curve {
  valueAt(time: number): number;
}

/** Those of the plot's channels that the run has. */
export function linesOf(run: Recording, plot: Plot, abscissa: Abscissa): Line[] {
  return plot.channels.flatMap(({ name, label }, place) => {
    const channel = channelNamed(run, name);
    if (!channel) return [];
    const column = columnOf(run, channel);
    const factor = shown(1, { unit: channel.unit, display: plot.unit });
    const largest = run.scales.get(channel.unit) ?? 0;
    const ordinate = (value: number): number => (isRounding(value, largest) ? 0 : value * factor);
    const placed = (points: readonly Pair[]): Pair[] =>
      points.filter((point) => point.every(Number.isFinite)).map(([t, value]) => [abscissa.at(t), ordinate(value)]);
    const extremes: Pair[] = [
      [channel.timeOfMin, channel.min],
      [channel.timeOfMax, channel.max],
    ];
    return {
      label,
      place,
      points: placed([...samplesToDraw(run, column), ...extremes].sort(([a], [b]) => a - b)),
      extremes: placed(extremes),
      valueAt: (time: number) => ordinate(valueAtTime(run, column, time)),
    };
  });
}

function samplesToDraw({ rows }: Recording, column: Column): Pair[] {
  const samples: Pair[] = [];
  for (let from = 0; from < rows.count; from += STRETCH) {
    const to = Math.min(rows.count, from + STRETCH);
    const [time, values] = [rows.time(from, to), column(from, to)];
    const buckets = Math.ceil((CHART_WIDTH * (to - from)) / rows.count);
    for (const row of decimate(values, buckets)) samples.push([time[row], values[row]]);
  }
  return samples;
}

/** Holds every line, in at most `count` parts. */
export function ordinateAxis(unit: string, lines: readonly Curve[], count?: number): Axis {
  const ys = lines.flatMap(({ extremes }) => extremes.map(([, y]) => y));
  return roundAxis(unit === '°' ? 'degrees' : unit, Math.min(...ys), Math.max(...ys), count);
}
