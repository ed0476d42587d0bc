// The model is plain, serialisable data in SI. Every point, axis and inertia is in world axes with the
// mechanism assembled as drawn, where every joint's angle and travel is zero.

import type { Vec3 } from '../geometry/vector.js';
import type { ElementSpec } from './elements/index.js';
import type { Fields, Spec } from './fields.js';
import type { BodySpec, MarkerSpec } from './parts.js';

const placed = {
  bodies: { kind: 'bodies', help: 'First and second body' },
  at: { kind: 'vector', unit: 'm', help: 'Where the bodies meet' },
} as const satisfies Fields;

const turning = {
  ...placed,
  axis: { kind: 'direction', help: 'Axis; the right-hand rule gives positive turning' },
  speed: { kind: 'number', unit: 'rad/s', optional: true, help: 'Starting speed of second relative to first' },
} as const satisfies Fields;

export const jointKinds = {
  revolute: { help: 'A hinge', fields: turning },
  prismatic: {
    help: 'A slide',
    fields: {
      ...turning,
      axis: { kind: 'direction', help: 'Direction of travel' },
      speed: { ...turning.speed, unit: 'm/s' },
    },
  },
  spherical: { help: 'A ball joint', fields: placed },
  universal: {
    help: 'A Cardan joint: two hinges at right angles',
    fields: {
      ...placed,
      axis: { kind: 'direction', help: 'The arm of the cross that the first body holds' },
      axis2: { kind: 'direction', help: 'The arm that the second body holds' },
    },
  },
  fixed: { help: 'A weld that reports its load', fields: placed },
  screw: {
    help: 'A screw and nut',
    fields: {
      ...turning,
      lead: { kind: 'number', unit: 'm', range: 'non-zero', help: 'Travel in one turn; negative for a left hand' },
    },
  },
  ratio: {
    help: 'A pure coupling, which loads no bearing: the second joint moves `ratio` times as far as the first',
    fields: {
      joints: { kind: 'joints', help: 'First and second joint' },
      ratio: { kind: 'number', unit: '1', range: 'non-zero', help: 'Second over first, in radians and metres' },
    },
  },
} as const satisfies Record<string, { help: string; fields: Fields }>;

export type JointType = keyof typeof jointKinds;
export type JointSpec = { [T in JointType]: { readonly type: T } & Spec<(typeof jointKinds)[T]['fields']> }[JointType];

/** Run unrecorded until the motion repeats, then record whole cycles from time zero. */
export interface CyclePlan {
  /** A cycle is `turns` revolutions of this joint. */
  readonly joint: string;
  readonly turns: number;
  /** Cycles to record when the plan has no duration. */
  readonly count: number;
  /** Stretch the sample time slightly so that a cycle holds a whole number of samples. */
  readonly fitSample?: boolean;
}

/** End the run, successfully, when a channel first rises to a value, or falls to it. */
export interface StopCondition {
  readonly channel: string;
  readonly reaches: number;
  readonly falling?: boolean;
  /** What has happened, such as `the toggle breaks`. */
  readonly reason: string;
}

export interface RunPlan {
  /** s. Needed unless `cycle` is given. */
  readonly duration?: number;
  /** s between rows of the history. */
  readonly sample: number;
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
}
