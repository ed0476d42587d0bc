// One scalar constraint: a weighted sum of measures equals a target.
//   C = Σ factor·measure − target(t)
import type { MotionTarget } from '../element.js';
import { TILT_0 } from '../joints/measures.js';
import type { Coordinate, Joint } from './joint.js';
import type { MeasureSet } from './measure-set.js';

export interface Term {
  readonly of: MeasureSet;
  readonly measure: number;
  readonly factor: number;
}

export interface Row {
  /** Index of its multiplier. */
  readonly id: number;
  /** The joint or element that it belongs to. */
  readonly owner: string;
  /** The joint to name for it in a message, if it touches one. */
  readonly joint: Joint | undefined;
  readonly terms: readonly Term[];
  /** Whether C is an angle, and so its multiplier a torque. */
  readonly turning: boolean;
  /** m for one unit of C: 1 for a length, the mechanism's size for an angle. */
  readonly scale: number;
  readonly target: MotionTarget;
  /** Its owner has let go: it holds nothing, and its multiplier is zero. */
  released: boolean;
}

/** Rows of one owner. They touch the same bodies, so a factorisation may exchange them. */
export type Block = readonly Row[];

export class RowList {
  readonly all: Row[] = [];
  /** Counts the times that a row has been released or taken up again. */
  switches = 0;

  constructor(private readonly size: number) {}

  add(owner: string, joint: Joint | undefined, turning: boolean, terms: readonly Term[]): Row {
    const target = { position: 0, speed: 0, acceleration: 0 };
    const scale = turning ? this.size : 1;
    const row = { id: this.all.length, owner, joint, terms, turning, scale, target, released: false };
    this.all.push(row);
    return row;
  }

  /** Of measures that are each a set of their own. */
  sum(owner: string, joint: Joint | undefined, turning: boolean, measures: readonly MeasureSet[]): Row {
    return this.add(
      owner,
      joint,
      turning,
      measures.map((of) => ({ of, measure: 0, factor: 1 })),
    );
  }

  /** The first measure decides whether the row is a length or an angle. */
  couple(joint: Joint, terms: readonly (readonly [measure: number, factor: number])[]): Row {
    const summed = terms.map(([measure, factor]) => ({ of: joint, measure, factor }));
    return this.add(joint.name, joint, terms[0][0] >= TILT_0, summed);
  }

  hold(joint: Joint, measures: readonly number[]): Row[] {
    return measures.map((measure) => this.couple(joint, [[measure, 1]]));
  }

  /** The first coordinate decides likewise. */
  tie(owner: string, ...terms: (readonly [Coordinate, factor: number])[]): Row {
    const [{ joint, turning }] = terms[0];
    return this.add(
      owner,
      joint,
      turning,
      terms.map(([{ joint, measure }, factor]) => ({ of: joint, measure, factor })),
    );
  }

  release(row: Row, released: boolean): void {
    if (row.released !== released) this.switches++;
    row.released = released;
    if (released) Object.assign(row.target, { position: 0, speed: 0, acceleration: 0 });
  }
}

export function rowValue({ terms, target, released }: Row): number {
  if (released) return 0;
  let sum = -target.position;
  for (let i = 0; i < terms.length; i++) sum += terms[i].factor * terms[i].of.value[terms[i].measure];
  return sum;
}

/** γ in G·a = γ. */
export function rowAcceleration({ terms, target, released }: Row): number {
  if (released) return 0;
  let sum = target.acceleration;
  for (let i = 0; i < terms.length; i++) sum -= terms[i].factor * terms[i].of.bias[terms[i].measure];
  return sum;
}
