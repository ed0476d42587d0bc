// How far a search for equilibrium may step. It lengthens its stride while that holds it back, and shortens it when
// the steps swing to and fro or go round in circles.
import { addScaled, inner, norm } from '../../geometry/matrix.js';

/** rad, or shares of the size: a first step, the most that a body may turn in one, and the least that is worth trying. */
export const STRIDE = { first: 0.02, most: 0.4, least: 1e-10 };
/** Steps shorter than this, that no longer halve, only follow rounding. So many of them end the search. */
export const CALM = { reach: 1e-5, steps: 3 };
/** So many steps that get less than this share of their length from where they began go in circles. */
const CIRCLING = { steps: 16, share: 0.3 };

export class Pace {
  stride = STRIDE.first;
  /** Of the last step. */
  reach = Infinity;
  private calm = 0;
  private longest = Infinity;
  private last: Float64Array | undefined;
  private lap: { sum: Float64Array; length: number; widest: number; steps: number } | undefined;

  /** Whether the steps have shrunk to nothing. */
  get still(): boolean {
    return this.reach < STRIDE.least || this.calm >= CALM.steps;
  }

  /** The joints could not follow a step. Returns whether a shorter one is worth trying. */
  stumble(reach: number): boolean {
    this.stride = reach / 4;
    return this.stride >= STRIDE.least;
  }

  /** After a whole step, given as lengths that compare. `most` is the stride that it has earned, if it was held back. */
  stepped(step: Float64Array, reach: number, most: number): void {
    const { last = step } = this;
    const steady = reach > this.reach / 2;
    if (steady && reach > CALM.reach && inner(last, step) < -0.5 * norm(last) * norm(step)) this.stride = reach / 2;
    else this.stride = Math.max(this.stride, Math.min(2 * this.stride, most));
    this.calm = steady && reach < CALM.reach ? this.calm + 1 : 0;
    [this.last, this.reach] = [step, reach];

    const lap = this.lap ?? { sum: new Float64Array(step.length), length: 0, widest: 0, steps: 0 };
    addScaled(lap.sum, step, 1);
    lap.length += norm(step);
    lap.widest = Math.max(lap.widest, reach);
    this.lap = ++lap.steps < CIRCLING.steps ? lap : undefined;
    if (!this.lap)
      this.longest =
        norm(lap.sum) < CIRCLING.share * lap.length ? Math.max(lap.widest / 4, 100 * STRIDE.least) : 4 * this.longest;
    this.stride = Math.min(this.stride, this.longest);
  }
}
