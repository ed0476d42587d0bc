// A parallelogram typed to six digits is not quite one: followed exactly, it swerves into the crossed assembly within
// a thousandth of a radian of its dead centre, or jams there. The least clearance lets a real one run straight on.
// So when the steps start to creep up on a dead centre, one step leaps to the mirror pose beyond it.
import type { Dynamics } from '../dynamics.js';
import type { Span } from './stepper.js';

/** rad from the dead centre. A leap's error is about its cube; it spans length errors up to 1e-5 or so. */
const LEAP_DISTANCE = 0.018;

/** Steps are creeping when they are under this share of the leap; an exact linkage steps across unaided. */
export const CREEPING = 0.4;

export class Leap {
  /** s: the length of a leap from the end of the last step, or zero if none is due. */
  length = 0;
  private distance = 0;

  constructor(private readonly dynamics: Dynamics) {}

  /** Call it with the mechanism placed at the end of a step of length h. */
  plan(h: number): void {
    const { gauge } = this.dynamics;
    const before = this.distance;
    this.distance = gauge.near ? gauge.distance() : 0;
    const due = this.distance < LEAP_DISTANCE && this.distance < before;
    this.length = due ? (2 * h * this.distance) / (before - this.distance) : 0;
  }

  /** Takes one trapezoidal step, and says whether it landed on the constraints about as far beyond the dead centre. */
  take({ time, h, y0, dy0, y1, dy1 }: Span): boolean {
    const { dynamics } = this;
    const { linkage, projection, gauge } = dynamics;
    dy1.set(dy0);
    for (let pass = 0; pass < 3; pass++) {
      for (let i = 0; i < y1.length; i++) y1[i] = y0[i] + (h / 2) * (dy0[i] + dy1[i]);
      // The acceleration across the path is large and changes sign, so it must not steer the first guess.
      if (pass === 0) y1.set(y0.subarray(linkage.velocitiesAt, linkage.anglesAt), linkage.velocitiesAt);
      dynamics.assemble(time + h, y1);
      dynamics.derive(time + h, y1, dy1, true);
    }
    return projection.closed && Math.abs(gauge.distance() / this.distance - 1) < 0.7 && dy1.every(Number.isFinite);
  }
}
