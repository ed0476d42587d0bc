// A run's channels as lines in engineering units.
import { decimate } from '../../formats/report/decimate.js';
import type { Plot } from '../../formats/report/plots.js';
import { type Channel, peakOf } from '../../physics/history.js';
import type { RunResult } from '../../studies/run/index.js';
import { channelScales } from '../../studies/run/scales.js';
import { convert } from '../../units/index.js';
import { type Abscissa, interpolate } from './abscissa.js';

/** Of the largest value of its unit in the run: anything smaller is drawn as zero. */
const ROUNDING = 1e-9;
/** About a chart's width in device pixels. */
const BUCKETS = 700;
const DISPLAY: Readonly<Record<string, string>> = { m: 'mm', rad: '°', 'rad/s': 'rpm', Pa: 'bar', 'm³/s': 'L/min' };
const TAKES_KILO = ['N', 'N·m', 'W', 'J'];

export interface Line {
  readonly label: string;
  /** The channel's place in its plot, which gives its colour. */
  readonly place: number;
  readonly xs: number[];
  readonly ys: number[];
  valueAt(time: number): number;
}

export function channelPlot(channel: Channel): Plot {
  const { name, unit } = channel;
  const kilo = TAKES_KILO.includes(unit) && peakOf(channel) >= 1e4;
  return { title: name, unit: kilo ? `k${unit}` : (DISPLAY[unit] ?? unit), channels: [{ name, label: name }] };
}

/** Those of the plot's channels that the run has. Each line holds its true extremes, which may fall between samples. */
export function linesOf(result: RunResult, plot: Plot, abscissa: Abscissa): Line[] {
  const { time, channels } = result.history;
  const scales = channelScales(result);
  return plot.channels.flatMap(({ name, label }, place) => {
    const channel = channels.find((candidate) => candidate.name === name);
    if (!channel) return [];
    const factor = plot.unit === channel.unit ? 1 : convert(1, plot.unit);
    const noise = ROUNDING * (scales.get(channel.unit) ?? 0);
    const shown = (value: number): number => (Math.abs(value) <= noise ? 0 : value * factor);
    const points = new Map(decimate(channel.values, BUCKETS).map((row) => [abscissa.values[row], channel.values[row]]));
    points.set(abscissa.at(channel.timeOfMin), channel.min).set(abscissa.at(channel.timeOfMax), channel.max);
    const sorted = [...points].filter((point) => point.every(Number.isFinite)).sort(([a], [b]) => a - b);
    return {
      label,
      place,
      xs: sorted.map(([x]) => x),
      ys: sorted.map(([, y]) => shown(y)),
      valueAt: (t: number) => shown(interpolate(time, channel.values, t)),
    };
  });
}
