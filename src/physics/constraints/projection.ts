// Puts a state back on its constraints, by the least mass-weighted change.
import { CLOSED_GAP } from '../tuning.js';
import { POSE, TWIST, turnPose } from './body.js';
import type { Linkage } from './linkage.js';
import type { RowSystem } from './row-system.js';
import { type Row, rowValue } from './rows.js';

/** Newton's method doubles its digits each pass, so a pose that needs more is not near the constraints. */
const MAX_PASSES = 6;

export class Projection {
  /** m: the widest gap left by the last call, and the row that has it. */
  gap = 0;
  widest: Row | undefined;
  private readonly shift: Float64Array;

  constructor(
    private readonly linkage: Linkage,
    private readonly system: RowSystem,
  ) {
    this.shift = new Float64Array(linkage.loads.length);
  }

  /** Closes the joints, and leaves the linkage placed and factored there with its redundant rows chosen afresh. */
  closeJoints(time: number, state: Float64Array): void {
    const { linkage, system } = this;
    linkage.place(time, state);
    system.factor(false);
    let chosen = false;
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      if (this.measureGaps() > CLOSED_GAP * linkage.size) {
        this.shiftPoses(state);
        linkage.place(time, state);
        chosen = this.measureGaps() <= CLOSED_GAP * linkage.size;
        system.factor(chosen);
      } else if (chosen) break;
      else {
        system.factor(true);
        chosen = true;
      }
    }
    this.measureGaps();
    for (const joint of linkage.joints) if (joint.turning) state[linkage.anglesAt + joint.index] = joint.position;
  }

  /** One Newton pass with the rows last chosen: enough inside a step. Leaves the linkage placed and factored. */
  approachJoints(time: number, state: Float64Array): void {
    const { linkage, system } = this;
    linkage.place(time, state);
    system.factor(false);
    if (this.measureGaps() <= CLOSED_GAP * linkage.size) return;
    this.shiftPoses(state);
    linkage.place(time, state);
    system.factor(false);
  }

  /** Makes the velocities obey the joints and the prescribed motions, at the pose last factored. */
  matchSpeeds(state: Float64Array): void {
    const { rows, unknowns } = this.system;
    for (let i = 0; i < rows.length; i++) unknowns[i] = rows[i].target.speed;
    this.system.correct(state, this.linkage.velocitiesAt);
  }

  /** Leaves −C in the system's unknowns, and returns the widest gap among the rows that it enforces. */
  private measureGaps(): number {
    const { rows, unknowns, matrix } = this.system;
    let enforced = 0;
    this.gap = 0;
    for (let i = 0; i < rows.length; i++) {
      unknowns[i] = -rowValue(rows[i]);
      // An angle that has made many turns keeps fewer digits.
      const gap = (Math.abs(unknowns[i]) - 1e-15 * Math.abs(rows[i].terms[0].joint.position)) * rows[i].scale;
      if (matrix.invPivots[i] > 0) enforced = Math.max(enforced, gap);
      if (gap <= this.gap) continue;
      this.gap = gap;
      this.widest = rows[i];
    }
    return enforced;
  }

  private shiftPoses(state: Float64Array): void {
    const { shift } = this;
    shift.fill(0);
    this.system.correct(shift);
    shiftPoses(state, shift, this.linkage.bodies.length);
  }
}

/** Moves each body by a translation and a rotation vector. */
export function shiftPoses(state: Float64Array, shift: Float64Array, bodyCount: number): void {
  for (let i = 0, at = 0, from = 0; i < bodyCount; i++, at += POSE, from += TWIST) {
    state[at] += shift[from];
    state[at + 1] += shift[from + 1];
    state[at + 2] += shift[from + 2];
    turnPose(state, at, shift[from + 3], shift[from + 4], shift[from + 5]);
  }
}
