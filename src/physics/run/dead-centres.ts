// Warns when a run passes a dead centre. The distance to it falls to zero and rises again, usually between
// two observations, so a parabola through the squares of three of them tells how low it went.
import type { Dynamics } from '../dynamics.js';
import { describeTime } from '../solvers/diagnosis.js';
import { parabolaVertex } from './statistics.js';

/** rad: about a degree. */
const PASSING = 0.02;

export class DeadCentreWatch {
  warning: string | undefined;
  /** The last observations near a dead centre: when, and the squared distance. */
  private recent: (readonly [number, number])[] = [];
  private basis = '';

  constructor(private readonly dynamics: Dynamics) {}

  /** Call with the mechanism placed at `time`, in order of time. */
  look(time: number): void {
    const { gauge, linkage } = this.dynamics;
    if (this.warning) return;
    if (!gauge.near) {
      this.recent.length = 0;
      return;
    }
    const distance = gauge.distance();
    const comparable = gauge.basis === this.basis ? this.recent.filter(([when]) => when < time).slice(-2) : [];
    this.basis = gauge.basis;
    this.recent = [...comparable, [time, distance ** 2]];
    if (this.lowest() > PASSING ** 2 || !gauge.weakest) return;
    this.warning = `Near ${describeTime(time)} the loop through ${linkage.describe(gauge.weakest)} passes a dead centre, where the least error in a link's length decides which assembly it goes on in. Check the path that it takes. Rigid links have no bound on their reactions there, so do not size parts from peaks at that pose.`;
  }

  private lowest(): number {
    const { recent } = this;
    if (recent.length < 3) return recent[recent.length - 1][1];
    const [[t0, p0], [t1, p1], [t2, p2]] = recent;
    if (!(p1 < p0 && p1 <= p2)) return p2;
    return parabolaVertex(t0, t1, t2, p1, (p1 - p0) / (t1 - t0), (p2 - p1) / (t2 - t1));
  }
}
