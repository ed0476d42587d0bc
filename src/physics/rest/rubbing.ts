// Dry friction in a mechanism that is let down slowly. Each contact either has not slipped since the start, or
// resists with its limit in the direction that it has:
//   s = 0 and |τ| ≤ limit,   or   τ = −limit·sign(s)
// So the search ends at the first pose where friction holds, however far its trial steps overshoot.
import { addScaled, inner, type Matrix, solveFactored } from '../../geometry/matrix.js';
import type { DryFriction } from '../constraints/dry-friction.js';
import type { Freedoms } from './freedoms.js';
import type { Probe } from './probe.js';

const MOST_SWEEPS = 300;
const CONVERGED = 1e-12;

export class Rubbing {
  /** τ. The mechanism's accelerations are found with these, in place of those of a run's law. */
  private readonly efforts: Float64Array;
  /** s, in rad or m. */
  private readonly slips: Float64Array;
  private readonly friction: DryFriction;
  private bounds: (readonly [lowest: number, highest: number])[] = [];
  /** Each contact's slip for each freedom; undefined if its motion is prescribed. */
  private rows: (Float64Array | undefined)[] = [];

  constructor(private readonly probe: Probe) {
    this.friction = probe.dynamics.friction;
    this.efforts = new Float64Array(this.friction.contacts.length);
    this.slips = this.efforts.slice();
  }

  /** The accelerations under a run's own law of friction, which are zero wherever it can hold. */
  unheld(state: Float64Array): Float64Array {
    this.friction.imposed = undefined;
    return this.probe.respond(state);
  }

  /** Takes that law's efforts as the first guess. */
  begin(): void {
    this.efforts.set(this.friction.contacts.map(({ effort }) => effort));
  }

  /** The accelerations with the efforts as they are, which stay so until `unheld`. */
  linearise(state: Float64Array, freedoms: Freedoms): Float64Array {
    const { friction, probe } = this;
    friction.imposed = this.efforts;
    const accelerations = probe.respond(state);
    this.bounds = friction.bounds(probe.dynamics.multipliers);
    this.rows = friction.contacts.map(({ coordinate, prescribed }) =>
      prescribed ? undefined : Float64Array.from(freedoms.shapes, (shape) => coordinate.rate(shape)),
    );
    return accelerations;
  }

  /** Corrects a step that was found with the efforts as they are. Returns the efforts that go with it. */
  resist(factors: Matrix, step: Float64Array): Float64Array {
    const { rows, slips, bounds } = this;
    const efforts = this.efforts.slice();
    const responses = rows.map((row) => row && solveFactored(factors, row));
    for (let sweep = 0, change = 1; sweep < MOST_SWEEPS && change > CONVERGED; sweep++) {
      change = 0;
      for (const [j, row] of rows.entries()) {
        const [response, [lowest, highest]] = [responses[j], bounds[j]];
        if (!row || !response) continue;
        const holding = efforts[j] - (slips[j] + inner(row, step)) / (inner(row, response) || 1);
        const more = Math.min(highest, Math.max(lowest, holding)) - efforts[j];
        addScaled(step, response, more);
        efforts[j] += more;
        change = Math.max(change, Math.abs(more) / (highest - lowest || 1));
      }
    }
    return efforts;
  }

  /** Keeps a share of such a step. */
  accept(efforts: Float64Array, step: Float64Array, share: number): void {
    this.efforts.set(efforts);
    for (const [j, row] of this.rows.entries()) if (row) this.slips[j] += share * inner(row, step);
  }
}
