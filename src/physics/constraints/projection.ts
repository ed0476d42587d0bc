// Puts a state back on its constraints, by the least mass-weighted change.

import { CLOSED_GAP, OPEN_GAP } from '../tuning.js';
import { clear, type RowSystem } from './algebra/row-system.js';
import { POSE, TWIST, turnPose } from './body.js';
import type { DeadCentreGauge } from './dead-centre.js';
import type { Linkage } from './linkage.js';
import { type Row, rowValue } from './rows.js';

/** Newton's method doubles its digits each pass, so a pose that needs more is not near the constraints. */
const MAX_PASSES = 6;

export class Projection {
  /** m: the widest gap left by the last call, and the row that has it. */
  gap = 0;
  widest: Row | undefined;
  /** m: the same without the redundant rows. */
  enforcedGap = 0;
  private readonly shift: Float64Array;

  constructor(
    private readonly linkage: Linkage,
    private readonly system: RowSystem,
    private readonly gauge: DeadCentreGauge,
  ) {
    this.shift = new Float64Array(linkage.loads.length);
  }

  /** Closes the joints, and leaves the linkage placed and factored there with its redundant rows chosen afresh. */
  closeJoints(time: number, state: Float64Array): void {
    const { linkage, system } = this;
    this.iterate(time, state, MAX_PASSES);
    system.factor(true);
    if (this.measureGaps() > this.closedGap()) {
      this.iterate(time, state, MAX_PASSES);
      system.factor(true);
      this.measureGaps();
    }
    for (const joint of linkage.joints) if (joint.angle) state[linkage.anglesAt + joint.index] = joint.angle.position;
    for (const { at, angle } of linkage.windings) state[at] = angle;
  }

  /** Closes the joints well enough inside a step, with the rows last chosen. Leaves the linkage placed and factored. */
  approachJoints(time: number, state: Float64Array): void {
    this.iterate(time, state, this.gauge.near ? MAX_PASSES : 1);
    this.system.factor(false);
  }

  /** One pass of Newton's method, with the rows last chosen. Leaves the linkage placed and factored. */
  closeOnce(time: number, state: Float64Array): void {
    const { linkage, system } = this;
    linkage.place(time, state);
    system.factor(false);
    this.measureGaps();
    this.shiftPoses(state);
    linkage.place(time, state);
    system.factor(false);
  }

  /** Whether the last `closeJoints` left every row closed, the redundant ones too. */
  get closed(): boolean {
    return this.gap <= OPEN_GAP * this.linkage.size;
  }

  /**
   * Closes the joints by pushing along the rows of the pose last factored, and adds the push to `total`.
   * Pushing from where a step began makes the step symmetric in time.
   */
  closeFromBehind(time: number, state: Float64Array, passes: number, total: Float64Array): void {
    for (let pass = 0; pass < passes; pass++) {
      this.linkage.place(time, state);
      if (this.measureGaps() <= this.closedGap()) return;
      this.shiftPoses(state);
      for (let i = 0; i < total.length; i++) total[i] += this.shift[i];
    }
  }

  /** Near a dead centre a tiny gap is a large error of pose, so only rounding may remain. */
  private closedGap(): number {
    return (this.gauge.near ? 1e-15 : CLOSED_GAP) * this.linkage.size;
  }

  private iterate(time: number, state: Float64Array, passes: number): void {
    this.linkage.place(time, state);
    for (let pass = 0; pass < passes && this.measureGaps() > this.closedGap(); pass++) {
      this.system.factor(false);
      this.shiftPoses(state);
      this.linkage.place(time, state);
    }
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
      const gap =
        (Math.abs(unknowns[i]) - 1e-15 * Math.abs(rows[i].joint?.coordinates[0]?.position ?? 0)) * rows[i].scale;
      if (!matrix.chosenOut[i]) enforced = Math.max(enforced, gap);
      if (gap <= this.gap) continue;
      this.gap = gap;
      this.widest = rows[i];
    }
    this.enforcedGap = enforced;
    return enforced;
  }

  private shiftPoses(state: Float64Array): void {
    const { shift } = this;
    clear(shift);
    this.system.correct(shift);
    shiftPoses(state, shift, this.linkage.bodies.length);
  }
}

/** Moves each body by s times a translation and a rotation vector. */
export function shiftPoses(state: Float64Array, shift: Float64Array, bodyCount: number, s = 1): void {
  for (let i = 0, at = 0, from = 0; i < bodyCount; i++, at += POSE, from += TWIST) {
    state[at] += s * shift[from];
    state[at + 1] += s * shift[from + 1];
    state[at + 2] += s * shift[from + 2];
    turnPose(state, at, s * shift[from + 3], s * shift[from + 4], s * shift[from + 5]);
  }
}
