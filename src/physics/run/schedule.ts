// What a run records, once its length or its period is known.
import type { RunPlan } from '../model.js';
import { usualSample } from './length.js';
import type { Schedule } from './recorder.js';

const ROWS_A_TURN = 360;

export function plainSchedule({ sample, usualSample: usual, until, trace }: RunPlan, duration: number): Schedule {
  return { sample: usual && duration > 0 ? usualSample(duration) : sample, duration, measured: duration, until, trace };
}

/** A period in s holds so many `turns`. */
export function cyclicSchedule(plan: RunPlan, period: number, turns = 1): Schedule {
  const { duration, sample, cycle, until, trace } = plan;
  const cycles = duration === undefined ? (cycle?.count ?? 1) : Math.max(1, Math.floor(duration / period + 1e-9));
  const measured = cycles * period;
  const rows = plan.usualSample ? ROWS_A_TURN * turns : cycle?.fitSample && Math.max(1, Math.round(period / sample));
  return { sample: rows ? period / rows : sample, duration: duration ?? measured, measured, period, until, trace };
}
