import type { Excitations, RockSummary } from '../../mechanisms/machine.js';
import type { Simulation } from '../../physics/history.js';
import type { Model } from '../../physics/model.js';
import type { RestAnalysis } from '../../physics/rest/index.js';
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
  /** A formula gives it, not the simulation. */
  readonly calculated?: true;
  /** The metric against whose size a difference in this one is judged. */
  readonly beside?: string;
  /** The standard error of a statistic. */
  readonly scatter?: number;
  /** A figure of rock as bodies, for which there is no second solver. */
  readonly ofRock?: true;
  /** Left off screens and reports, which it would only crowd. */
  readonly unlisted?: true;
}

export interface Measurements {
  readonly metrics: readonly Metric[];
  readonly checks?: readonly Check[];
  readonly unchecked?: readonly string[];
  readonly rock?: RockSummary;
  readonly excitations?: Excitations;
  readonly notes?: readonly string[];
  readonly warnings: readonly string[];
}

/** A model ready to run, and the way to read its results. */
export interface Study {
  readonly name: string;
  readonly scenario: string;
  readonly parameters: Summary['parameters'];
  readonly model: Model;
  /** Set if the model is not to be stepped. */
  readonly rest?: RestAnalysis;
  readonly warnings: readonly string[];
  measure(simulation: Simulation): Measurements;
}

/** The model, keeping these channels too at every look. */
export function withTrace(model: Model, channels: readonly string[]): Model {
  if (channels.length === 0) return model;
  return { ...model, run: { ...model.run, trace: [...new Set([...(model.run.trace ?? []), ...channels])] } };
}
