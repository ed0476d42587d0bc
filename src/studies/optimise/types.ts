import type { Figure, Point, Variable } from '../designs/index.js';
import type { RunOptions, StudyOptions } from '../options.js';

export interface OptimiseOptions extends StudyOptions, Pick<RunOptions, 'solver'> {
  /** Each is `NAME=FROM:TO`, as in `eccentricity=10mm:30mm`. */
  readonly vary: readonly string[];
  /** A metric, `check.NAME` or `CHANNEL.min|max|mean|rms|range|peak`. Give this or `maximise`. */
  readonly minimise?: string;
  readonly maximise?: string;
  /** Each is like `stroke.foot>=35mm`, or is `checks` for all of the machine's checks. */
  readonly subjectTo?: readonly string[];
  /** Whether a design with a warning, such as of slipping belts, may be feasible. */
  readonly allowWarnings?: boolean;
  /** Threads. Unless given, one a core for slow designs. They do not change the answer. */
  readonly workers?: number | string;
  /** The most designs to run; 100 for each varied parameter unless given. */
  readonly budget?: number;
  /** Chooses the starting designs; 1 unless given. */
  readonly seed?: number;
  /** Called after each design. It may throw to abandon the search. */
  readonly onDesign?: (done: number, budget: number) => void;
}

export interface Range {
  readonly variable: Variable;
  /** SI, with `from` below `to`. */
  readonly from: number;
  readonly to: number;
}

export interface Constraint extends Omit<Figure, 'value'> {
  readonly sense: '>=' | '<=';
  /** SI. */
  readonly limit: number;
}

export interface FoundDesign {
  readonly point: Point;
  readonly parameters: readonly (Figure & {
    readonly from: number;
    readonly to: number;
    /** The end of its range that the value rests on. */
    readonly bound?: 'lower' | 'upper';
  })[];
  readonly objective: Figure;
  readonly constraints: readonly (Constraint & {
    readonly value: number;
    readonly satisfied: boolean;
    /** Satisfied, and within 0.1% of its limit. */
    readonly active: boolean;
  })[];
  readonly warnings: readonly string[];
}

/** What `optimum.json` holds. Every number is finite and in SI. */
export interface Optimum {
  readonly format: 1;
  readonly goal: 'minimise' | 'maximise';
  /** False if the budget ran out first. */
  readonly converged: boolean;
  readonly evaluations: number;
  readonly budget: number;
  readonly seed: number;
  /** Satisfies every constraint. Left out if no design did. */
  readonly best?: FoundDesign;
  /** Only without `best`: the design that broke the constraints least. Left out if none ran. */
  readonly nearestMiss?: FoundDesign;
  /** The designs that could not be built or run, and the first one's cause. */
  readonly failed: { readonly count: number; readonly cause?: string };
}
