// How a machine gives up its built-in load for a measured one.
import type { ElementSpec } from '../physics/elements/index.js';
import type { LoadRows } from '../physics/elements/loads/load-curve.js';

export interface MeasuredLoad {
  /** The table's path as the design gives it, and the design's choices for reading it. */
  readonly origin: { readonly file: string; readonly x?: string; readonly y?: string; readonly decimal?: string };
  /** Of the rows' two columns. */
  readonly units: readonly ['s' | 'rad' | 'm', 'N' | 'N·m'];
  readonly rows: LoadRows;
}

export type Placement = Omit<Extract<ElementSpec, { type: 'load-table' }>, 'type' | 'name' | 'rows'>;

/** What a machine does with a measured force, or with a measured torque. A positive one resists. */
export interface LoadUse {
  /** Where a table acts in place of this element, and against which joint; undefined for an element that stays. */
  place(element: ElementSpec): Placement | undefined;
  /** Scenarios for which such a table cannot stand in. */
  readonly notIn?: readonly string[];
  /** For a table that loads only the drive: how the names of the metrics that still hold begin. No check holds. */
  readonly onlyMetrics?: readonly string[];
}

export interface LoadSlot<V> {
  /** What a table may run against, besides time. */
  readonly against: 'rad' | 'm';
  readonly force?: LoadUse;
  readonly torque?: LoadUse;
  /** The values that start a run in balance with a load of this mean. */
  startingValues?(values: V, mean: number): V;
}
