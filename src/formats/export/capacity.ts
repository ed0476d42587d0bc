// How many channels and rows each format holds.
import type { ChannelName } from '../../physics/history.js';
import { InputError } from '../../units/index.js';
import type { TableFormat } from './options.js';

interface Capacity {
  readonly title: string;
  readonly channels: number;
  rows?(channels: number): number;
}

/** A part of a zip file holds 4 GiB, and a cell takes up to 50 bytes of the sheet. */
const MOST_CELLS = 80e6;

const CAPACITIES: Readonly<Partial<Record<TableFormat, Capacity>>> = {
  rpc3: { title: 'RPC III', channels: 128 },
  xlsx: {
    title: 'A workbook',
    channels: 16_383,
    rows: (channels) => Math.min(1_048_575, Math.floor(MOST_CELLS / (channels + 1))),
  },
};

export function mostRows(format: TableFormat, channels: number): number {
  return CAPACITIES[format]?.rows?.(channels) ?? Infinity;
}

/**
 * The channels that go into a format: all, or all but the last supplementary ones if those alone overfill it and the
 * user did not pick them. Throws if they do not fit.
 */
export function fittingChannels<C extends ChannelName>(
  format: TableFormat,
  channels: readonly C[],
  rows: number,
  picked: boolean,
): { kept: readonly C[]; warnings: string[] } {
  const capacity = CAPACITIES[format];
  if (!capacity) return { kept: channels, warnings: [] };
  const crowded = channels.length > capacity.channels && !picked;
  const kept = crowded ? channels.filter(({ supplementary }, i) => !supplementary || i < capacity.channels) : channels;
  const holds = `${capacity.title} holds ${capacity.channels} channels`;
  if (kept.length > capacity.channels)
    throw new InputError(`${holds}, not ${channels.length}. Choose some with --channels.`);
  const most = mostRows(format, kept.length);
  if (rows > most) {
    throw new InputError(
      `${capacity.title} holds ${most} rows of ${kept.length} channels, not ${rows}. Choose fewer with --channels, use a longer --sample, or take another format.`,
    );
  }
  if (!crowded) return { kept, warnings: [] };
  const left = channels.slice(kept.length).map(({ name }) => name);
  return { kept, warnings: [`${holds}, so it leaves out ${left.join(', ')}. To have them, choose with --channels.`] };
}
