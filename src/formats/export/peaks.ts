import type { Channel } from '../../physics/history.js';
import type { RunResult } from '../../studies/run.js';

const TOLERANCE = 0.01;
/** Below this share of the largest channel of its unit, a channel is rounding noise. */
const NOISE = 1e-6;

const sizeOf = ({ min, max }: Channel): number => Math.max(-min, max);

/** Warns when the first `rows` samples miss an extreme that the solver's steps reached. */
export function lostPeaks({ history, summary }: RunResult, chosen: readonly Channel[], rows: number): string[] {
  const lost = chosen
    .flatMap((channel) => {
      const size = sizeOf(channel);
      const peers = history.channels.filter(({ unit }) => unit === channel.unit);
      if (size <= NOISE * Math.max(NOISE, ...peers.map(sizeOf))) return [];
      const values = channel.values.subarray(0, rows);
      const end = history.time[rows - 1] + history.sample;
      const above = channel.timeOfMax > end ? 0 : channel.max - values.reduce((a, b) => Math.max(a, b));
      const below = channel.timeOfMin > end ? 0 : values.reduce((a, b) => Math.min(a, b)) - channel.min;
      const share = Math.max(above, below) / size;
      return share > TOLERANCE ? [{ name: channel.name, share }] : [];
    })
    .sort((a, b) => b.share - a.share);
  if (lost.length === 0) return [];
  // A row at least as often as the solver steps; steps are shortest in an impact, hence the margin.
  const meanStep = history.time[history.time.length - 1] / summary.accuracy.steps;
  const sample = Number((Math.min(meanStep, history.sample) / 4).toPrecision(1));
  const worst = lost.slice(0, 3).map(({ name, share }) => `${name} by ${(100 * share).toFixed(1)}%`);
  const others = lost.length > 3 ? `, and of ${lost.length - 3} more` : '';
  return [`The samples miss the peak of ${worst.join(', ')}${others}. Run again with --sample ${sample}s.`];
}
