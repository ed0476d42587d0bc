// Watches for poses where the constraints lose rank. There a linkage may go on in either of two assemblies, and its
// reactions have no bound. A pivot then dips to zero as (t − t₀)², usually between two observations, so a parabola
// through each dip tells whether it reached zero.
import type { Dynamics } from '../dynamics.js';
import { describeTime } from '../solvers/diagnosis.js';

/** A dip whose bottom is under this share of its sides passes within about half a degree of the pose. */
const DEPTH = 0.02;

export class DeadCentreWatch {
  warning: string | undefined;
  /** The last two observations: when, each row's pivot, and how many of them are comparable with the next. */
  private t0 = 0;
  private t1 = 0;
  private readonly p0: Float64Array;
  private readonly p1: Float64Array;
  private known = 0;
  private revision = -1;
  private dropped = -1;

  constructor(private readonly dynamics: Dynamics) {
    this.p0 = new Float64Array(dynamics.system.rows.length);
    this.p1 = this.p0.slice();
  }

  /** Call with the mechanism placed at `time`, in order of time. */
  look(time: number): void {
    const { system } = this.dynamics;
    const { pivots, invPivots, dropped } = system.matrix;
    const { p0, p1, t0, t1 } = this;
    if (this.warning || (this.known > 0 && time <= t1)) return;
    if (system.revision !== this.revision) this.known = 0;
    for (let i = 0; i < pivots.length; i++) {
      const p2 = invPivots[i] > 0 ? pivots[i] : 0;
      if (this.dropped >= 0 && dropped !== this.dropped && (p2 === 0) !== (p1[i] === 0)) this.report(i, time);
      else if (this.known >= 2 && p1[i] > 0 && p1[i] < p0[i] && p1[i] <= p2) {
        const falling = (p1[i] - p0[i]) / (t1 - t0);
        const curvature = ((p2 - p1[i]) / (time - t1) - falling) / (time - t0);
        const slope = falling + curvature * (t1 - t0);
        const bottom = p1[i] - (slope * slope) / (4 * curvature);
        if (bottom < DEPTH * Math.max(p0[i], p2)) this.report(i, time);
      }
      p0[i] = p1[i];
      p1[i] = p2;
    }
    this.t0 = t1;
    this.t1 = time;
    this.known++;
    this.revision = system.revision;
    this.dropped = dropped;
  }

  private report(row: number, time: number): void {
    const { linkage, system } = this.dynamics;
    const joint = linkage.describe(system.rows[row].terms[0].joint);
    this.warning ??= `Near ${describeTime(time)} the loop through ${joint} passes a dead centre, where it could go on in either assembly. It keeps to the path that its motion leads along. Rigid links have no bound on their reactions there, so do not size parts from peaks at that pose.`;
  }
}
