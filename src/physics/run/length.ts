// Refuses a run that is too long before any of it is stepped.
import type { Dynamics } from '../dynamics.js';
import { ModelError } from '../errors.js';
import type { RunPlan } from '../model.js';
import { MAX_REVOLUTIONS } from '../tuning.js';
import { rowCount } from './recorder.js';

/** `extent` is the duration in s, or one cycle of a cyclic run, at the speeds in the starting `state`. */
export function requireBoundedRun(
  dynamics: Dynamics,
  state: Float64Array,
  plan: RunPlan,
  extent: number,
  keptChannels: number,
): void {
  const duration = plan.duration ?? extent * (plan.cycle?.count ?? 1);
  const longest = (2 * Math.PI * MAX_REVOLUTIONS) / dynamics.linkage.fastestSpin(state);
  if (duration > longest) {
    throw new ModelError(
      `A duration of ${duration} s needs too many steps: the fastest body would turn over ${MAX_REVOLUTIONS} times. Keep the run under ${Number(longest.toPrecision(3))} s, or check the speeds and their units.`,
      ['run', 'duration'],
    );
  }
  const rounded = Number(duration.toPrecision(6));
  rowCount({ duration: rounded, measured: rounded, sample: plan.sample }, keptChannels, keptChannels > 0);
}
