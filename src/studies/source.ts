import type { Machine, Values } from '../mechanisms/machine.js';
import type { Model } from '../physics/model.js';

/** A built-in machine with every parameter given a checked value. */
export interface DesignSource {
  readonly kind: 'design';
  readonly machine: Machine;
  readonly values: Values;
  /** The machine's default if left out. */
  readonly scenario?: string;
}

/** A user's own mechanism. */
export interface MechanismSource {
  readonly kind: 'mechanism';
  readonly model: Model;
}

export type Source = DesignSource | MechanismSource;
