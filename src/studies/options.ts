import type { Analysis } from '../mechanisms/machine.js';
import type { Model } from '../physics/model.js';
import type { Progress, RockOptions, RowSink, SolverName } from '../physics/options.js';
import type { RockFrame } from '../physics/rock/record.js';

/** What to run: the choices that every verb shares. */
export interface StudyOptions {
  /** The design file's scenario, or else the machine's first, unless given. */
  readonly scenario?: string;
  /** A machine's parameters, with their units: `{ eccentricity: '22 mm' }`. */
  readonly set?: Readonly<Record<string, string | number>>;
  /** Dynamic unless given. */
  readonly analysis?: Analysis;
  /** Seconds, or text with a unit such as `500 ms`. */
  readonly duration?: number | string;
  /** Time between rows of the history, written as `duration` is. */
  readonly sample?: number | string;
}

export interface RunOptions extends StudyOptions, Omit<RockOptions, 'onFrame'> {
  /** With `film`, gets each frame of a feed's rock as it is made. */
  readonly onFrame?: (frame: RockFrame, model: Model) => void;
  /** Rapier for a dynamic analysis and the reference solver for a kinematic one, unless given. */
  readonly solver?: SolverName;
  /** False drops the history's rows, which no metric needs. */
  readonly keepRows?: boolean;
  /** Record every body's pose at every sample, for body axes or an animation. */
  readonly poses?: boolean;
  /** Rate lives over the whole run, as one event of a duty cycle, in any scenario. */
  readonly event?: boolean;
  /** A body whose static load cases are wanted. */
  readonly loadCases?: string;
  /** Check each body's loads against its inertia, for `accuracy.imbalance`. */
  readonly balance?: boolean;
  readonly sink?: RowSink;
  /** It may throw to abandon the run. */
  readonly onProgress?: (progress: Progress) => void;
}

export interface VerifyOptions extends StudyOptions {
  readonly sinks?: Readonly<Partial<Record<SolverName, RowSink>>>;
  readonly onProgress?: (progress: Progress, solver: SolverName) => void;
}
