// Which channels and rows an export takes.
import type { ChannelName } from '../../physics/history.js';
import { InputError } from '../../units/index.js';

/** Fraction of a sample within which two times are the same. */
export const SAME_TIME = 1e-4;

export function chooseChannels<C extends ChannelName>(
  channels: readonly C[],
  patterns: readonly string[] = ['*'],
): C[] {
  const chosen = patterns.flatMap((pattern) => {
    const matcher = new RegExp(`^${pattern.replace(/[.+?^${}()|[\]\\]/g, '\\$&').replaceAll('*', '.*')}$`, 's');
    const found = channels.filter(({ name }) => matcher.test(name));
    if (found.length > 0) return found;
    throw new InputError(
      `No channel matches "${pattern}". Choose from: ${channels.map(({ name }) => name).join(', ')}.`,
    );
  });
  return [...new Set(chosen)];
}

/** The rows in the first cycle of a record whose last row is at `end` s. */
export function cycleRows(
  { sample, period }: { readonly sample: number; readonly period?: number },
  rows: number,
  end: number,
): number {
  if (period === undefined || end < period * (1 - 1e-6)) {
    throw new InputError(
      'This run holds no whole steady cycle. Leave out --cycle, or run a steady scenario for longer.',
    );
  }
  return end <= period + SAME_TIME * sample ? rows : Math.floor(period / sample + SAME_TIME) + 1;
}
