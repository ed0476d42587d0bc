import type { Analysis } from '../../mechanisms/machine.js';
import type { SolverName } from '../../physics/options.js';
import type { Point, Variable } from '../designs/index.js';

export interface Column {
  readonly name: string;
  /** SI. */
  readonly unit: string;
  /** The engineering unit for the screen. */
  readonly display: string;
  /** A formula gives it, not the simulation. */
  readonly calculated?: true;
}

export interface SweepRow {
  /** The design's place in the plan, from 0. */
  readonly index: number;
  readonly point: Point;
  /** `ok`, or the cause of the failure. */
  readonly status: string;
  /** SI, in the order of the description's columns. */
  readonly values: readonly (number | undefined)[];
  readonly warnings: readonly string[];
}

export interface SweptVariable extends Variable {
  /** The values that a grid gives it. */
  readonly levels?: readonly (number | string)[];
}

export interface SweepDescription {
  readonly source: string;
  readonly scenario: string;
  readonly analysis: Analysis;
  readonly solver: SolverName;
  readonly kind: 'grid' | 'samples' | 'table';
  readonly size: number;
  readonly variables: readonly SweptVariable[];
  readonly columns: readonly Column[];
}
