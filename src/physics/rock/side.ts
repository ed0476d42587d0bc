import type { Ticker } from '../solvers/integrator.js';
import type { RockOutcome } from './record.js';

/** The rock, as the machine's run sees it. */
export interface RockSide extends Ticker {
  /** s: when the record begins; undefined while the chamber still fills. */
  readonly start: number | undefined;
  readonly rocks: number;
  finish(): RockOutcome;
  free(): void;
}
