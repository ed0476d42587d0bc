// The model is plain, serialisable data in SI. Every point, axis and inertia is in world axes with the
// mechanism assembled as drawn, where every joint's angle and travel is zero.

import type { Vec3 } from '../geometry/vector.js';
import type { ElementSpec } from './elements/index.js';
import type { JointSpec } from './joints/index.js';
import type { BodySpec, MarkerSpec, Shape } from './parts.js';

/** Run unrecorded until the motion repeats, then record whole cycles from time zero. */
export interface CyclePlan {
  /** A cycle is `turns` revolutions of this joint. */
  readonly joint: string;
  readonly turns: number;
  /** Cycles to record when the plan has no duration. */
  readonly count: number;
  /** Stretch the sample time slightly so that a cycle holds a whole number of samples. */
  readonly fitSample?: boolean;
  /** Nothing is known of the motion: it may start from rest, stop, turn back, or repeat only after several cycles. */
  readonly open?: boolean;
  /** The (max − min)/mean of the joint's speed for which the flywheel is sized. */
  readonly fluctuation?: number;
}

/** End the run, successfully, when a channel first rises to a value, or falls to it. */
export interface StopCondition {
  readonly channel: string;
  readonly reaches: number;
  readonly falling?: boolean;
  /** What has happened, such as `the shaft stops`. */
  readonly reason: string;
  /** Fails the run, with this message, if a channel has changed by less than `least` after `within` seconds. */
  readonly stall?: {
    readonly channel: string;
    readonly least: number;
    readonly within: number;
    readonly message: string;
  };
}

export const STARTS = ['drawn', 'equilibrium'] as const;

export interface RunPlan {
  /** As drawn unless given. */
  readonly start?: (typeof STARTS)[number];
  /** s. Stepping needs it, unless `cycle` is given. */
  readonly duration?: number;
  /** s between rows of the history. */
  readonly sample: number;
  /** Nobody chose `sample`, so it follows the length of the run, or of a turn, once that is known. */
  readonly usualSample?: boolean;
  readonly cycle?: CyclePlan;
  /** s after which a prescribed motion repeats. Means and peaks then cover whole periods, whatever the duration. */
  readonly period?: number;
  readonly until?: StopCondition;
  /** Channels to keep at every look, for metrics that need more than their statistics. */
  readonly trace?: readonly string[];
  /** Gives each marker the channel `speedRatio`: its speed over that of this prescribed joint. */
  readonly ratiosTo?: { readonly joint: string; readonly steady: boolean };
}

export interface Model {
  readonly name: string;
  /** m/s². */
  readonly gravity: Vec3;
  readonly bodies: readonly BodySpec[];
  readonly joints: readonly JointSpec[];
  readonly forces: readonly ElementSpec[];
  readonly markers: readonly MarkerSpec[];
  readonly run: RunPlan;
  readonly shapes?: readonly Shape[];
}
