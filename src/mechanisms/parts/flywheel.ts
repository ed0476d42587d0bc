import { findChannel, type History } from '../../physics/history.js';
import { smoothExtremes, traced, traceOf } from '../../physics/trace.js';

/** J: what a flywheel would have to even out if a drive at a steady speed gave only its mean power. Its work must be traced. */
export function workSwing(history: History, drive: string): number {
  const { mean } = findChannel(history, `${drive}.power`);
  const { time } = traceOf(history);
  const surplus = traced(history, `${drive}.work`).map((work, k) => work - mean * time[k]);
  const { min, max } = smoothExtremes(history, surplus);
  return max - min;
}
