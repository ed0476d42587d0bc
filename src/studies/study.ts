import type { Simulation } from '../physics/history.js';
import type { Model } from '../physics/model.js';
import type { Check, Summary } from './summary.js';

export interface Metric {
  readonly name: string;
  /** SI. */
  readonly value: number;
  readonly unit: string;
  /** The engineering unit for the screen. */
  readonly display: string;
  readonly help: string;
  /** An impact peak in this scenario. */
  readonly impact?: boolean;
}

export interface Measurements {
  readonly metrics: readonly Metric[];
  readonly checks?: readonly Check[];
  readonly warnings: readonly string[];
}

/** A model ready to run, and the way to read its results. */
export interface Study {
  readonly name: string;
  readonly scenario: string;
  readonly parameters: Summary['parameters'];
  readonly model: Model;
  readonly warnings: readonly string[];
  /** Whether `measure` reads the history's rows, besides its statistics. */
  readonly needsRows: boolean;
  measure(simulation: Simulation): Measurements;
}
