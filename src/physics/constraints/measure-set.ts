// Scalar functions C of two bodies' poses, from which rows are summed. Each has a Jacobian J and a bias β:
//   Ċ = J·u        C̈ = J·a + β
import type { Xyz } from '../../geometry/vector.js';
import type { OwnRow, RowValues } from '../element.js';
import { Vector } from '../live-vector.js';
import { slidingAt } from '../own-rows.js';
import { type Body, TWIST } from './body.js';

/** A measure's Jacobian: six numbers for A, then six for B. */
export const JACOBIAN = 2 * TWIST;

export abstract class MeasureSet {
  readonly value: Float64Array;
  readonly bias: Float64Array;
  readonly jacobians: Float64Array;

  constructor(
    readonly A: Body,
    readonly B: Body,
    count: number,
  ) {
    this.value = new Float64Array(count);
    this.bias = new Float64Array(count);
    this.jacobians = new Float64Array(count * JACOBIAN);
  }

  /** Whether a measure's multiplier puts no force on either body, at any pose. */
  isCouple(_measure: number): boolean {
    return false;
  }

  /** Adds the load that a measure's multiplier puts on B to a reaction, whose moment is about `point`. */
  abstract carry(measure: number, multiplier: number, reaction: Reaction, point: Readonly<Xyz>): void;

  /** Lists that load, and its opposite, among the two bodies' loads. */
  abstract tally(measure: number, multiplier: number): void;
}

export interface Reaction {
  readonly force: Vector;
  readonly moment: Vector;
}

const force = new Vector();
const couple = new Vector();

/** The one measure behind a row that a joint or an element supplies. */
export class OwnMeasure extends MeasureSet {
  readonly row: RowValues = { value: 0, at: new Vector(), force: new Vector(), couple: new Vector() };

  constructor(
    A: Body,
    B: Body,
    private readonly law: Omit<OwnRow, 'bodies'>,
  ) {
    super(A, B, 1);
  }

  place(): void {
    const { row, jacobians: J } = this;
    this.law.place(row);
    this.value[0] = row.value;
    const { at: p, force: f, couple: c } = row;
    for (let side = 0; side < 2; side++) {
      const { centre } = side === 0 ? this.A : this.B;
      const sign = 2 * side - 1;
      const at = side * TWIST;
      J[at] = sign * f.x;
      J[at + 1] = sign * f.y;
      J[at + 2] = sign * f.z;
      J[at + 3] = sign * (c.x + (p.y - centre.y) * f.z - (p.z - centre.z) * f.y);
      J[at + 4] = sign * (c.y + (p.z - centre.z) * f.x - (p.x - centre.x) * f.z);
      J[at + 5] = sign * (c.z + (p.x - centre.x) * f.y - (p.y - centre.y) * f.x);
    }
  }

  move(): void {
    this.bias[0] = this.law.bias();
  }

  carry(_: number, multiplier: number, { force: sum, moment }: Reaction, o: Readonly<Xyz>): void {
    const { at: p, force: f, couple: c } = this.row;
    sum.add(f, multiplier);
    moment.x += multiplier * (c.x + (p.y - o.y) * f.z - (p.z - o.z) * f.y);
    moment.y += multiplier * (c.y + (p.z - o.z) * f.x - (p.x - o.x) * f.z);
    moment.z += multiplier * (c.z + (p.x - o.x) * f.y - (p.y - o.y) * f.x);
  }

  /** Ċ. */
  get speed(): number {
    const { A, B, row } = this;
    const turning = couple.between(A.angularVelocity, B.angularVelocity).dot(row.couple);
    return slidingAt(A, B, row.at).dot(row.force) + turning;
  }

  /** J·u. `u` holds zeros for the ground. */
  rate(u: Float64Array): number {
    const { jacobians: J, A, B } = this;
    let sum = 0;
    for (let k = 0; k < TWIST; k++) sum += J[k] * u[TWIST * A.index + k] + J[TWIST + k] * u[TWIST * B.index + k];
    return sum;
  }

  /** Adds an effort to the bodies' `loads`. */
  spread(effort: number, loads: Float64Array): void {
    const { jacobians: J, A, B } = this;
    for (let k = 0; k < TWIST; k++) {
      loads[TWIST * A.index + k] += effort * J[k];
      loads[TWIST * B.index + k] += effort * J[TWIST + k];
    }
  }

  tally(_: number, multiplier: number): void {
    const { A, B, row } = this;
    if (!A.tally && !B.tally) return;
    force.scaled(row.force, multiplier);
    couple.scaled(row.couple, multiplier);
    B.tally?.merge(row.at, force, couple, 1);
    A.tally?.merge(row.at, force, couple, -1);
  }
}
