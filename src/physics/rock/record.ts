// What a run with rock found, beside its history.

/** kg since the filling began. What was fed is the sum of the others. */
export interface Books {
  fed: number;
  /** In the chamber. */
  held: number;
  /** Out through the outlet, as pieces. */
  passed: number;
  /** Under the size of fines, and so taken out where it arose. */
  fines: number;
  /** Fallen beside the outlet. */
  spilled: number;
  /** Found inside a liner, which is a fault of the method. */
  sunk: number;
}

/** One turn of the record, or one equal part of it if no joint counts turns. The last may be cut short. */
export interface RockSpan {
  /** s. */
  start: number;
  end: number;
  /** J that the liners gave the rock. */
  work: number;
  /** kg on each of the record's sieves. */
  readonly feed: number[];
  readonly product: number[];
  /** kg of the product that left as fines. */
  fines: number;
}

export interface RockRecord {
  /** s before the record began. */
  readonly filling: number;
  readonly books: Readonly<Books>;
  /** m: the sieves, and the one among them under which rock is fines. */
  readonly sizes: readonly number[];
  readonly finesSize: number;
  /** J/kg, of the rock. */
  readonly workIndex: number;
  /** Whether only a few pieces were fed, so that nothing is steady. */
  readonly batch: boolean;
  readonly spans: readonly Readonly<RockSpan>[];
  /** Whole turns among them, if a joint counts turns. */
  readonly turns?: number;
  /** The most that the chamber held at once. */
  readonly mostRocks: number;
  readonly breaks: number;
  /** The sum of the forces at which rocks broke over that of their strengths, less one. */
  readonly overshoot: number;
  /** m/s: of the fastest piece to leave, and the most that its fall and a blow from a liner could give one. */
  readonly exitSpeed: number;
  readonly possibleSpeed: number;
}

/** How a piece looks. */
export interface PieceLook {
  readonly id: number;
  /** m. */
  readonly size: number;
  /** x, y, z of each triangle's corners, about its centre. Steel has none: it is a ball. */
  readonly triangles?: Float32Array;
  readonly fragment: boolean;
}

/** Numbers a piece in a frame: its centre, its quaternion, and its load over its strength. */
export const PIECE_VALUES = 8;

export interface RockFrame {
  /** s, in the record or in the filling. */
  readonly time: number;
  readonly filling: boolean;
  /** The machine's, as in a row of a history. */
  readonly poses: Float64Array;
  readonly ids: Uint32Array;
  readonly values: Float32Array;
  /** Of the pieces that no earlier frame of the film showed. */
  readonly looks: readonly PieceLook[];
}

export interface RockOutcome {
  readonly record: RockRecord;
  readonly warnings: readonly string[];
  readonly film?: readonly RockFrame[];
}

/** A blank one is written by the run that it is given to. A written one is played back, and no rock is stepped. */
export interface RockTape {
  written?: {
    readonly step: number;
    readonly start: number | undefined;
    /** Every element's inputs, at each step. */
    readonly inputs: readonly Float64Array[];
    readonly outcome: RockOutcome;
  };
}
