// Warns when the written samples miss a load's peak, and finds a sample time that keeps it.
import { type Channel, peakOf } from '../../physics/history.js';
import { simulate } from '../../physics/simulate.js';
import type { RunResult } from '../../studies/run.js';

const TOLERANCE = 0.01;
/** Below this share of the largest channel of its unit, a load sizes nothing. */
const MINOR = 1e-3;
/** N or N·m under which a load is rounding. */
const NOISE = 1e-9;
const LOADS = ['N', 'N·m', 'Pa'];

/** The least and greatest value written. */
export type WrittenRange = (channel: Channel) => readonly [number, number];

export const everyRow: WrittenRange = ({ sampledMin, sampledMax }) => [sampledMin, sampledMax];

export function firstRows(count: number): WrittenRange {
  return ({ values }) => {
    const rows = values.subarray(0, count);
    return [rows.reduce((a, b) => Math.min(a, b)), rows.reduce((a, b) => Math.max(a, b))];
  };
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

/** s: rows this close cannot all fall outside the top of any peak. The run is repeated, now that its peaks are known. */
async function keepingSample({ history, model, summary }: RunResult, loads: readonly Channel[]): Promise<number> {
  const dwells = loads.flatMap((channel) => {
    const band = 0.9 * TOLERANCE * peakOf(channel);
    const index = history.channels.indexOf(channel);
    return [new Dwell(index, 1, channel.max - band), new Dwell(index, -1, -channel.min - band)];
  });
  const onLook = (time: number, values: Readonly<Float64Array>): void => {
    for (const dwell of dwells) dwell.look(time, values[dwell.index]);
  };
  await simulate(model, { solver: summary.solver, keepRows: false, onLook });
  const shortest = Math.min(
    history.sample / 2,
    ...dwells.map(({ longest }) => longest).filter((longest) => longest > 0),
  );
  const [digits, exponent] = shortest.toExponential().split('e').map(Number);
  return Number(`${[5, 2, 1].find((step) => step <= digits)}e${exponent}`);
}

export async function lostPeaks(
  result: RunResult,
  chosen: readonly Channel[],
  written: WrittenRange,
): Promise<string[]> {
  const largest = (unit: string): number =>
    result.history.channels.reduce(
      (size, channel) => (channel.unit === unit ? Math.max(size, peakOf(channel)) : size),
      0,
    );
  const floors = new Map(LOADS.map((unit) => [unit, Math.max(NOISE, MINOR * largest(unit))]));
  const loads = chosen.filter((channel) => peakOf(channel) > (floors.get(channel.unit) ?? Infinity));
  const lost = loads
    .map((channel) => {
      const [low, high] = written(channel);
      return { name: channel.name, share: Math.max(channel.max - high, low - channel.min) / peakOf(channel) };
    })
    .filter(({ share }) => share > TOLERANCE)
    .sort((a, b) => b.share - a.share);
  if (lost.length === 0) return [];
  const worst = lost.slice(0, 3).map(({ name, share }) => `${name} by ${(100 * share).toFixed(1)}%`);
  const others = lost.length > 3 ? `, and of ${lost.length - 3} more` : '';
  const sample = await keepingSample(result, loads);
  return [`The samples miss the peak of ${worst.join(', ')}${others}. Run again with --sample ${sample}s.`];
}
