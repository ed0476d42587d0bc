// The contract between a type of joint and the solvers. Most types only say which of the standard measures they hold.
import { cross, perpendicular, unit, type Vec3 } from '../../geometry/vector.js';
import type { OwnRow, Rig } from '../element.js';
import type { Fields, Resolved } from '../fields.js';

/** Cosine by which two directions may miss a right angle; the second is then squared up. */
export const SQUARE_ROUNDING = 1e-3;

export type Frame = readonly [Vec3, Vec3, Vec3];

/** Lets a joint add rows to those that it holds. */
export interface JointRig extends Pick<Rig, 'body' | 'point' | 'direction' | 'refuse'> {
  /** Holds Σ factor·measure at zero. The first measure decides whether that is a length or an angle. */
  couple(...terms: (readonly [measure: number, factor: number])[]): void;
  /** Holds a row between the joint's own two bodies. Its multiplier is reported as `channel`, if that is given. */
  constrain(row: Omit<OwnRow, 'bodies'>, channel?: string): void;
}

interface Kind<F extends Fields> {
  readonly help: string;
  readonly fields: F;
}

/** Its fields include `bodies`, and either `at` or a point on each body as `points`. */
export interface JointKind<F extends Fields = Fields> extends Kind<F> {
  /** The measures held at zero. */
  readonly held: readonly number[];
  /** The measure behind each of its coordinates. A starting `speed` goes to the first, and `travelSpeed` to the second. */
  readonly coordinates?: { readonly angle?: number; readonly travel?: number };
  /** For a joint that can keep its bodies in a plane: the held measures that act in it, and how it must lie. */
  readonly planar?: {
    readonly held: readonly number[];
    hinge?(spec: Resolved<F>): Vec3;
    slide?(spec: Resolved<F>): Vec3;
  };
  /** e₀, e₁ and e₂ as drawn, if any frame about its `axis` will not do. `normal` is a planar mechanism's. */
  frame?(spec: Resolved<F>, normal: Vec3 | undefined): Frame;
  rows?(spec: Resolved<F>, rig: JointRig): void;
  /** Refuses values that are each sound, but not together. */
  check?(spec: Resolved<F>, refuse: Rig['refuse']): void;
}

/** It joins no bodies, but ties other joints' coordinates by Σ factor·coordinate = 0. */
export interface CouplingKind<F extends Fields = Fields> extends Kind<F> {
  terms(spec: Resolved<F>): readonly (readonly [coordinate: string, factor: number])[];
}

export function defineJoint<const F extends Fields>(kind: JointKind<F>): JointKind<F> {
  return kind;
}

export function defineCoupling<const F extends Fields>(kind: CouplingKind<F>): CouplingKind<F> {
  return kind;
}

export function frameAbout(axis: Vec3, e1 = perpendicular(unit(axis))): Frame {
  return [cross(e1, unit(axis)), e1, unit(axis)];
}

export const placed = {
  bodies: { kind: 'bodies', help: 'First and second body' },
  at: { kind: 'vector', unit: 'm', help: 'Where the bodies meet' },
} as const satisfies Fields;

export const turning = {
  ...placed,
  axis: { kind: 'direction', help: 'Axis; the right-hand rule gives positive turning' },
  speed: { kind: 'number', unit: 'rad/s', optional: true, help: 'Starting speed of second relative to first' },
} as const satisfies Fields;

export const turningAndSliding = {
  ...turning,
  travelSpeed: { kind: 'number', unit: 'm/s', optional: true, help: 'Starting speed of its travel' },
} as const satisfies Fields;
