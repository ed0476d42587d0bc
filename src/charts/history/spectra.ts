// A run's channels as spectra.
import { formatNumber } from '../../units/index.js';
import { type Axis, exactAxis } from '../axes.js';
import { decimate } from '../decimate.js';
import { shown } from '../display.js';
import { CHART_WIDTH } from '../frame.js';
import type { Pair } from '../line-chart.js';
import { isFlat, isRounding } from '../rounding.js';
import { harmonicsOf, MAX_SPECTRUM_ROWS, MIN_SPECTRUM_ROWS, type Spectrum, windowedSpectrum } from '../spectrum.js';
import { type Curve, ordinateAxis } from './lines.js';
import type { Plot } from './plots.js';
import { type Channel, cell, channelNamed, columnOf, peakOf, type Recording } from './recording.js';

/** Share of the highest peak under which the chart ends, and under which a peak is not named. */
const FAINT = { drawn: 0.01, named: 0.05 };
const MOST_NAMED = 3;
/** Half the width of a harmonic's spike, as a share of the chart. */
const SPIKE = 0.002;

/** Rows that are evenly spaced: a run may end between two samples. */
function evenRows({ rows: { count, time }, history }: Recording): number {
  return count > 1 && cell(time, count - 1) < (count - 1.001) * history.sample ? count - 1 : count;
}

/** s. A kinematic run has no period of its own, but is one cycle if every length comes back. */
function periodOf(run: Recording): number | undefined {
  const { history, summary, rows } = run;
  if (history.period !== undefined || summary.analysis !== 'kinematic') return history.period;
  const returns = history.channels.every((channel) => {
    const column = columnOf(run, channel);
    const change = cell(column, rows.count - 1) - cell(column, 0);
    return !['m', 'N'].includes(channel.unit) || Math.abs(change) <= 1e-3 * (run.scales.get(channel.unit) ?? 0);
  });
  return returns ? cell(rows.time, rows.count - 1) : undefined;
}

/** Undefined if the run has too few rows. Of a very long one, it is of the last rows. */
export function channelSpectrum(run: Recording, channel: Channel): Spectrum | undefined {
  const count = evenRows(run);
  if (count < MIN_SPECTRUM_ROWS) return undefined;
  const [column, period, { sample }] = [columnOf(run, channel), periodOf(run), run.history];
  const needed = Math.ceil((period ?? Infinity) / sample - 1e-6) + 1;
  if (period && needed >= MIN_SPECTRUM_ROWS && needed <= Math.min(count, MAX_SPECTRUM_ROWS))
    return harmonicsOf(column(0, needed), sample, period);
  return windowedSpectrum(column(Math.max(0, count - MAX_SPECTRUM_ROWS), count), sample);
}

export interface Spectra {
  /** In Hz and the plot's unit. `peaks` holds the highest few, and none if the channel is steady. */
  readonly curves: readonly (Curve & { readonly peaks: readonly Pair[] })[];
  /** Hz. */
  readonly highest: number;
  /** How they were found. */
  readonly method: string;
}

export function isSteady({ scales }: Recording, channel: Channel): boolean {
  return isFlat(channel.min, channel.max) || isRounding(peakOf(channel), scales.get(channel.unit) ?? 0);
}

function peaksOf({ frequency, amplitude, harmonic }: Spectrum): Pair[] {
  const all: Pair[] = [];
  for (let k = 0; k < amplitude.length; k++)
    if (harmonic || (amplitude[k] > amplitude[k - 1] && amplitude[k] >= amplitude[k + 1]))
      all.push([frequency[k], amplitude[k]]);
  return all.sort((a, b) => b[1] - a[1]);
}

export function spectraOf(run: Recording, plot: Plot): Spectra | undefined {
  const found = plot.channels.flatMap(({ name, label }, place) => {
    const channel = channelNamed(run, name);
    const spectrum = channel && channelSpectrum(run, channel);
    if (!spectrum) return [];
    const factor = isSteady(run, channel) ? 0 : shown(1, { unit: channel.unit, display: plot.unit });
    const scaled = { ...spectrum, amplitude: spectrum.amplitude.map((value) => factor * value) };
    return { label, place, ...scaled, top: scaled.amplitude.reduce((a, b) => Math.max(a, b)) };
  });
  if (found.length === 0) return undefined;
  const { frequency, harmonic } = found[0];
  const top = Math.max(...found.map((each) => each.top));
  const reach = Math.max(
    ...found.map(({ amplitude }) => amplitude.findLastIndex((value) => value > FAINT.drawn * top)),
  );
  const count = Math.min(frequency.length, Math.max(harmonic ? 6 : 80, Math.ceil(1.25 * reach) + 2));
  const highest = frequency[count - 1] + (harmonic ? frequency[0] / 2 : 0);
  const curves = found.map((spectrum) => {
    const { label, place, amplitude } = spectrum;
    const drawn = decimate(amplitude.subarray(0, count), CHART_WIDTH).map((k): Pair => [frequency[k], amplitude[k]]);
    const width = Math.min(SPIKE * highest, frequency[0] / 3);
    const spikes = drawn.flatMap(([f, a]): Pair[] => [
      [f - width, 0],
      [f, a],
      [f + width, 0],
    ]);
    const named = peaksOf(spectrum).filter(([, a], i) => i < MOST_NAMED && a > FAINT.named * spectrum.top);
    return {
      label,
      place,
      points: harmonic ? [[0, 0] as const, ...spikes, [highest, 0] as const] : drawn,
      extremes: [[0, 0] as const, ...drawn.filter(([, a]) => a === spectrum.top).slice(0, 1)],
      peaks: named,
    };
  });
  const folding = `Anything above ${formatNumber(0.5 / run.history.sample, 3)} Hz, half the rate of the rows, shows at a false frequency.`;
  const rows = Math.min(evenRows(run), MAX_SPECTRUM_ROWS);
  const record = `${rows < evenRows(run) ? 'the last ' : ''}${formatNumber((rows - 1) * run.history.sample, 3)} s`;
  return {
    curves,
    highest,
    method: `${harmonic ? 'Harmonics of one cycle' : `Of ${record}, through Hann's window`}, as amplitudes without the mean. ${folding}`,
  };
}

/** From zero, also where every curve is steady. */
export function amplitudeAxis(unit: string, curves: readonly Curve[], count?: number): Axis {
  const silent = curves.every(({ extremes }) => extremes.every(([, amplitude]) => amplitude === 0));
  return silent ? exactAxis(unit, 0, 1, 0.5) : ordinateAxis(unit, curves, count);
}
