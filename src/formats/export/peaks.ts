// Warns when the written samples miss a load's peak, and finds a sample time that keeps it.
import { type Channel, type History, peakOf } from '../../physics/history.js';
import { simulate } from '../../physics/simulate.js';
import { MAX_SAMPLES } from '../../physics/tuning.js';
import type { RunResult } from '../../studies/run/index.js';
import { channelScales } from '../../studies/run/scales.js';
import { type Rows, rangeOf } from '../output/rows.js';

const TOLERANCE = 0.01;
/** Below this share of the largest channel of its unit, a load sizes nothing. */
const MINOR = 1e-3;
/** Below this share of its unit's scale, a load is rounding, though it be the largest of its unit. */
const ROUNDING = 1e-5;
/** N or N·m under which a load is rounding in a mechanism that carries nothing to compare it with. */
const NOISE = 1e-9;
const LOADS = ['N', 'N·m', 'Pa'];

/** The rows that were written. */
export interface Written {
  /** The least and greatest value. */
  range(channel: Channel): readonly [number, number];
  /** s at which they end. */
  readonly end: number;
  /** Whether they are only the first cycle of the run. */
  readonly cycle?: boolean;
  /** The most that the files could hold. */
  readonly mostRows: number;
}

export const everyRow: Written['range'] = ({ sampledMin, sampledMax }) => [sampledMin, sampledMax];

export function firstRows({ channels }: History, rows: Rows, count: number): Written['range'] {
  return count === rows.count ? everyRow : (channel) => rangeOf(rows.channel(channels.indexOf(channel)), count);
}

/** Measures the longest time for which a channel, times `sign`, stays above a level. */
class Dwell {
  longest = 0;
  private since: number | undefined;
  private time = 0;
  private excess = Number.NaN;

  constructor(
    readonly index: number,
    private readonly sign: number,
    private readonly level: number,
  ) {}

  look(time: number, value: number): void {
    const excess = this.sign * value - this.level;
    const crossing = Number.isNaN(this.excess)
      ? time
      : this.time + ((time - this.time) * this.excess) / (this.excess - excess);
    if (excess >= 0) this.since ??= crossing;
    if (this.since !== undefined) this.longest = Math.max(this.longest, (excess >= 0 ? time : crossing) - this.since);
    if (excess < 0) this.since = undefined;
    this.time = time;
    this.excess = excess;
  }
}

/**
 * s: rows this close cannot all fall outside the top of any peak; nothing if a peak lies outside the cycle written.
 * The run is repeated, now that its peaks are known.
 */
async function keepingSample(
  { history, model, summary }: RunResult,
  loads: readonly Channel[],
  { cycle, end }: Written,
): Promise<number | undefined> {
  const dwells = loads.flatMap((channel) => {
    const band = 0.9 * TOLERANCE * peakOf(channel);
    const index = history.channels.indexOf(channel);
    return [new Dwell(index, 1, channel.max - band), new Dwell(index, -1, -channel.min - band)];
  });
  const onLook = (time: number, values: Readonly<Float64Array>): void => {
    if (!cycle || time <= end) for (const dwell of dwells) dwell.look(time, values[dwell.index]);
  };
  await simulate(model, { solver: summary.solver, keepRows: false, onLook });
  const spans = dwells.map(({ longest }) => longest);
  if (cycle && spans.includes(0)) return undefined;
  const shortest = Math.min(history.sample / 2, ...spans.filter((span) => span > 0));
  const [digits, exponent] = shortest.toExponential().split('e').map(Number);
  return Number(`${[5, 2, 1].find((step) => step <= digits)}e${exponent}`);
}

/** Advises only a sample time that can then be run and written. */
function remedy(sample: number | undefined, { end, mostRows }: Written, { history, model }: RunResult): string {
  if (sample === undefined) return 'The first cycle does not reach every peak of the run. Leave out --cycle.';
  // Besides the rows between them, a record has a row at each end.
  const rowsIn = (span: number): number => Math.ceil(span / sample) + 2;
  const recorded = model.run.until ? (model.run.duration ?? end) : Math.max(end, history.measured);
  if (rowsIn(end) <= mostRows && rowsIn(recorded) <= MAX_SAMPLES) return `Run again with --sample ${sample}s.`;
  return `Keeping them takes a row every ${sample} s, and this export cannot hold so many. Take the peaks from summary.json, or export a shorter run, fewer channels or another format.`;
}

export async function lostPeaks(result: RunResult, chosen: readonly Channel[], written: Written): Promise<string[]> {
  const largest = (unit: string): number =>
    result.history.channels.reduce(
      (size, channel) => (channel.unit === unit ? Math.max(size, peakOf(channel)) : size),
      0,
    );
  const scales = channelScales(result);
  const floors = new Map(
    LOADS.map((unit) => [unit, Math.max(NOISE, ROUNDING * (scales.get(unit) ?? 0), MINOR * largest(unit))]),
  );
  const loads = chosen.filter((channel) => peakOf(channel) > (floors.get(channel.unit) ?? Infinity));
  const lost = loads
    .map((channel) => {
      const [low, high] = written.range(channel);
      return { name: channel.name, share: Math.max(channel.max - high, low - channel.min) / peakOf(channel) };
    })
    .filter(({ share }) => share > TOLERANCE)
    .sort((a, b) => b.share - a.share);
  if (lost.length === 0) return [];
  const worst = lost.slice(0, 3).map(({ name, share }) => `${name} by ${(100 * share).toFixed(1)}%`);
  const others = lost.length > 3 ? `, and of ${lost.length - 3} more` : '';
  const advice = remedy(await keepingSample(result, loads, written), written, result);
  return [`The samples miss the peak of ${worst.join(', ')}${others}. ${advice}`];
}
