import type { ChannelName } from './history.js';
import type { RockFrame, RockTape } from './rock/record.js';

export const SOLVERS = ['rapier', 'reference'] as const;
export type SolverName = (typeof SOLVERS)[number];

export interface Progress {
  readonly phase: 'run-in' | 'record';
  /** s simulated in this phase. */
  readonly time: number;
  /** 0 to 1 while recording; a run-in's length is not known beforehand. */
  readonly fraction?: number;
  /** In the chamber, if the model has a feed. Its run-in is the filling. */
  readonly rocks?: number;
}

/** The rows to come. A stop condition or a failure may end them sooner. */
export interface RowPlan {
  readonly rows: number;
  /** s. */
  readonly sample: number;
  /** s: one cycle, if the run is cyclic. */
  readonly period?: number;
  /** Whether a stop condition is expected to end the run first. */
  readonly mayStop: boolean;
}

/** Receives the history's rows as they are computed. It may throw to abandon the run. */
export interface RowSink {
  /** There is no plan if the run cannot start. */
  begin(channels: readonly ChannelName[], plan?: RowPlan): void;
  /** `values` is reused for the next row. So is `poses`, which is one row of the history's, if they were asked for. */
  row(time: number, values: Readonly<Float64Array>, poses?: Readonly<Float64Array>): void;
}

/** These act only on a model with a feed. */
export interface RockOptions {
  /** Ends the record early, and keeps it. During the filling it rejects the run. */
  readonly signal?: AbortSignal;
  /** Record the rocks' shapes and places, and hand each frame to `onFrame` as it is made. */
  readonly film?: boolean;
  readonly onFrame?: (frame: RockFrame) => void;
  readonly tape?: RockTape;
}

export interface SimulateOptions extends RockOptions {
  /** Rapier unless given. */
  readonly solver?: SolverName;
  /** Error allowed in one step, relative to the size of the motion. Each solver has its own default. */
  readonly tolerance?: number;
  /** False leaves the history's rows empty, and keeps only its statistics. */
  readonly keepRows?: boolean;
  /** Record every body's pose at every sample. */
  readonly poses?: boolean;
  /** Record every load on this body at the instant when each of them peaks. */
  readonly loadCases?: string;
  /** Check each body's loads, as they are reported, against its inertia. */
  readonly balance?: boolean;
  readonly sink?: RowSink;
  /** Called at every observation, between the samples too. `values` is reused. */
  readonly onLook?: RowSink['row'];
  /** Called every few hundred steps. It may throw to abandon the run. */
  readonly onProgress?: (progress: Progress) => void;
}
