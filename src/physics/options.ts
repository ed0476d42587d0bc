export const SOLVERS = ['rapier', 'reference'] as const;
export type SolverName = (typeof SOLVERS)[number];

export interface Progress {
  readonly phase: 'run-in' | 'record';
  /** s simulated in this phase. */
  readonly time: number;
  /** 0 to 1 while recording; a run-in's length is not known beforehand. */
  readonly fraction?: number;
}

/** Receives the history's rows as they are computed. */
export interface RowSink {
  begin(channels: readonly { readonly name: string; readonly unit: string }[]): void;
  /** `values` is reused for the next row. */
  row(time: number, values: Readonly<Float64Array>): void;
}

export interface SimulateOptions {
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
  readonly sink?: RowSink;
  /** Called at every observation, between the samples too. `values` is reused. */
  readonly onLook?: RowSink['row'];
  /** Called every few hundred steps. It may throw to abandon the run. */
  readonly onProgress?: (progress: Progress) => void;
}
