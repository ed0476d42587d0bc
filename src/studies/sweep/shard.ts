// Shards take turns at the designs, so that each gets its share of the slow ones.
import { InputError, quote } from '../../units/index.js';

export interface Shard {
  /** From 1. */
  readonly number: number;
  readonly of: number;
}

export const WHOLE: Shard = { number: 1, of: 1 };

export function readShard(text: string): Shard {
  const [number, of] = (/^(\d{1,7})\/(\d{1,7})$/.exec(text.trim()) ?? []).slice(1).map(Number);
  if (number >= 1 && number <= of) return { number, of };
  throw new InputError(`--shard ${quote(text)} is not a shard. Write I/N with I from 1 to N, as in 1/8.`);
}

export function shardSize({ number, of }: Shard, size: number): number {
  return Math.floor((size - number + of) / of);
}

/** The plan's index of the shard's design at `position`. */
export function indexIn({ number, of }: Shard, position: number): number {
  return number - 1 + position * of;
}
