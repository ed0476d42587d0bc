// Reads a mechanism file's `run`. Statics and modes need none of it.
import { type RunPlan, STARTS } from '../../../physics/model.js';
import { usualSample } from '../../../physics/run/length.js';
import { type Entry, keysOf, nameOf, refuse } from '../entry.js';
import type { Scope } from '../fields.js';

export const RUN_KEYS = ['duration', 'sample', 'start', 'cycle', 'turns', 'fluctuation'] as const;
/** Two cycles show that they repeat. */
const CYCLES = 2;

export function readRun(entry: Entry | undefined, { numbers, joints }: Scope): RunPlan {
  const given = keysOf(entry, RUN_KEYS, 'run');
  const stray = given.cycle ? undefined : (given.turns ?? given.fluctuation);
  if (stray) refuse(stray, 'This belongs to a steady cycle. Add "cycle: JOINT", or remove it.');
  const duration = given.duration && numbers.read(given.duration, 's');
  const sample = given.sample && numbers.read(given.sample, 's');
  const cycle = given.cycle && {
    joint: nameOf(given.cycle, joints, 'a joint'),
    turns: given.turns ? numbers.read(given.turns, '1') : 1,
    count: CYCLES,
    open: true,
    ...(given.fluctuation && { fluctuation: numbers.read(given.fluctuation, '1') }),
  };
  return {
    ...(given.start && { start: nameOf(given.start, STARTS, 'a start') }),
    ...(duration !== undefined && { duration }),
    sample: sample ?? usualSample(duration ?? 1),
    ...(sample === undefined && (cycle || duration === undefined) && { usualSample: true }),
    ...(cycle && { cycle }),
  };
}
