import type { Stepper } from '../stepper.js';

/** One of the reference solver's ways to take a step. */
export interface Method extends Pick<Stepper, 'errorOrder' | 'panels' | 'advance' | 'judge' | 'interpolate'> {
  /** What its tries have cost so far, in evaluations of the equations. It is counted, not timed, so that a run repeats exactly. */
  readonly work: number;
}
