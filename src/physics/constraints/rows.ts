// One scalar constraint: a weighted sum of joint measures equals a target.
//   C = Σ factor·measure − target(t)
import type { MotionTarget } from '../element.js';
import { ANGLE, type Joint, TILT_0, TRAVEL } from './joint.js';

export interface Term {
  readonly joint: Joint;
  readonly measure: number;
  readonly factor: number;
}

export interface Row {
  /** Index of its multiplier. */
  readonly id: number;
  /** The joint or element that it belongs to. */
  readonly owner: string;
  readonly terms: readonly Term[];
  /** m for one unit of C: 1 for a length, the mechanism's size for an angle. */
  readonly scale: number;
  readonly target: MotionTarget;
}

/** Rows of one owner. They touch the same bodies, so a factorisation may exchange them. */
export type Block = readonly Row[];

export class RowList {
  readonly all: Row[] = [];

  constructor(private readonly size: number) {}

  /** The first term decides whether the row is a length or an angle. */
  add(owner: string, ...terms: Term[]): Row {
    const target = { position: 0, speed: 0, acceleration: 0 };
    const row = { id: this.all.length, owner, terms, scale: terms[0].measure >= TILT_0 ? this.size : 1, target };
    this.all.push(row);
    return row;
  }

  hold(joint: Joint, measures: readonly number[]): Row[] {
    return measures.map((measure) => this.add(joint.name, { joint, measure, factor: 1 }));
  }

  /** travel − lead·angle/2π = 0. Its multiplier is the axial force. */
  thread(joint: Joint): Row {
    return this.add(
      joint.name,
      { joint, measure: TRAVEL, factor: 1 },
      { joint, measure: ANGLE, factor: -joint.lead / (2 * Math.PI) },
    );
  }
}

export function coordinateTerm(joint: Joint, factor = 1): Term {
  return { joint, measure: joint.turning ? ANGLE : TRAVEL, factor };
}

export function rowValue({ terms, target }: Row): number {
  let sum = -target.position;
  for (let i = 0; i < terms.length; i++) sum += terms[i].factor * terms[i].joint.value[terms[i].measure];
  return sum;
}

/** γ in G·a = γ. */
export function rowAcceleration({ terms, target }: Row): number {
  let sum = target.acceleration;
  for (let i = 0; i < terms.length; i++) sum -= terms[i].factor * terms[i].joint.bias[terms[i].measure];
  return sum;
}
