// Refuses a run that is too long before any of it is stepped.
import type { Dynamics } from '../dynamics.js';
import { ModelError } from '../errors.js';
import type { RunPlan } from '../model.js';
import { MAX_REVOLUTIONS } from '../tuning.js';
import { rowCount } from './recorder.js';

const USUAL_ROWS = 1000;

/** s: about a thousandth of a duration, as 1, 2 or 5 times a power of ten. */
export function usualSample(duration: number): number {
  const [digits, exponent] = (duration / USUAL_ROWS).toExponential().split('e').map(Number);
  const leading = [1, 2, 5].find((step, i) => digits ** 2 < step * [2, 5, 10][i]) ?? 10;
  return Number(`${leading}e${exponent}`);
}

/** A model needs neither until it is stepped. */
export function requireLength({ duration, cycle }: RunPlan): void {
  if (duration !== undefined || cycle) return;
  throw new ModelError(
    'The duration is missing. Write "run: { duration: 2 s }" or "run: { cycle: JOINT }", or choose the analysis static or modes.',
    ['run'],
  );
}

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
