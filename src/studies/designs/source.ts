import type { Checklist } from '../../mechanisms/checks/index.js';
import type { Machine, Values } from '../../mechanisms/machine.js';
import type { MeasuredLoad } from '../../mechanisms/measured-load.js';
import type { Model } from '../../physics/model.js';
import type { Sieves } from '../../physics/rock/sizes.js';

export interface SieveAnalysis {
  readonly origin: MeasuredLoad['origin'];
  readonly rows: Sieves;
}

/** A built-in machine with every parameter given a checked value. */
export interface DesignSource {
  readonly kind: 'design';
  readonly machine: Machine;
  readonly values: Values;
  /** The machine's default if left out. */
  readonly scenario?: string;
  /** Replaces the machine's built-in load. */
  readonly load?: MeasuredLoad;
  /** Gives the sizes of the scenario `feed`. */
  readonly sieve?: SieveAnalysis;
}

/** A parameter that a study may change. */
export interface Variable {
  readonly name: string;
  /** SI; empty for a choice. */
  readonly unit: string;
  readonly display: string;
  readonly help: string;
  /** The source's own. */
  readonly value: number | string;
  readonly options?: readonly string[];
  readonly min?: number;
  readonly max?: number;
  readonly integer?: boolean;
  /** The SI size of a number without a unit, where the file writes the parameter so. */
  readonly bare?: number;
}

/** The parameters of a mechanism file, and the way to other values of them. */
export interface MechanismParameters {
  readonly variables: readonly Variable[];
  /** The names of those that follow from others. */
  readonly derived: readonly string[];
  /** The mechanism with these SI values changed. Throws an InputError that names the file and line. */
  rebuild(changes: Readonly<Record<string, number>>): MechanismSource;
  /** The file, with the present values written in, or these SI values in their place. */
  text(changes?: Readonly<Record<string, number>>): string;
}

/** A user's own mechanism. */
export interface MechanismSource extends Checklist {
  readonly kind: 'mechanism';
  readonly model: Model;
  /** Left out for a model that did not come from a file. */
  readonly parameters?: MechanismParameters;
}

export type Source = DesignSource | MechanismSource;
