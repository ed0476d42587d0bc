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
/** In which the efforts follow the limits that they themselves change. */
const PASSES = 3;

export class Rubbing {
  /** τ. They are imposed on the mechanism, in place of those of a run's law. */
  private efforts: Float64Array = new Float64Array(0);
  /** s, in rad or m. */
  private readonly slips: Float64Array;
  private readonly friction: DryFriction;
  /** The sign of each effort that is at its limit, or zero. */
  private sliding: number[] = [];
  private bounds: (readonly [lowest: number, highest: number])[] = [];
  /** Each contact's slip for each freedom; undefined if its motion is prescribed. */
  private rows: (Float64Array | undefined)[] = [];

  constructor(private readonly probe: Probe) {
    this.friction = probe.dynamics.friction;
    this.slips = new Float64Array(this.friction.contacts.length);
  }

  /** Takes a run's own law as the first guess, which holds the mechanism still wherever it can. */
  begin(state: Float64Array): void {
    this.friction.imposed = undefined;
    this.probe.respond(state);
    this.efforts = Float64Array.from(this.friction.contacts, ({ effort }) => effort);
    this.sliding = [];
  }

  /** The accelerations at a nearby state, where the efforts that slide follow their limits. */
  respond(state: Float64Array, withinLimits = false): Float64Array {
    const { friction, probe, sliding } = this;
    if (!friction.present) return probe.respond(state);
    const imposed = this.efforts.slice();
    friction.imposed = imposed;
    let accelerations = probe.respond(state);
    for (let pass = 0; pass < PASSES; pass++) {
      for (const [j, [lowest, highest]] of friction.bounds(probe.dynamics.multipliers).entries()) {
        if (sliding[j]) imposed[j] = sliding[j] > 0 ? highest : lowest;
        else if (withinLimits) imposed[j] = Math.min(highest, Math.max(lowest, imposed[j]));
      }
      accelerations = probe.respondInPlace(state);
    }
    return accelerations;
  }

  /** The accelerations at the search's own state, with every effort brought within its limits there. */
  arrive(state: Float64Array): Float64Array {
    const { friction, probe } = this;
    if (friction.present) {
      this.respond(state, true);
      this.efforts = friction.imposed ?? this.efforts;
    }
    const accelerations = this.respond(state);
    this.bounds = friction.bounds(probe.dynamics.multipliers);
    return accelerations;
  }

  /** With the mechanism as `arrive` leaves it. */
  follow(freedoms: Freedoms): void {
    this.rows = this.friction.contacts.map(({ coordinate, prescribed }) =>
      prescribed ? undefined : Float64Array.from(freedoms.shapes, (shape) => coordinate.rate(shape)),
    );
  }

  /** Corrects a step that was found with the efforts as they are. Returns the efforts that go with it. */
  resist(factors: Matrix, step: Float64Array): Float64Array {
    const { rows, slips, bounds } = this;
    const efforts = this.efforts.map((effort, j) =>
      this.sliding[j] ? bounds[j][this.sliding[j] > 0 ? 1 : 0] : effort,
    );
    const responses = rows.map((row) => row && solveFactored(factors, row));
    for (let sweep = 0, change = 1; sweep < MOST_SWEEPS && change > CONVERGED; sweep++) {
      change = 0;
      for (const [j, row] of rows.entries()) {
        const [response, [lowest, highest]] = [responses[j], bounds[j]];
        if (!row || !response) continue;
        const holding = efforts[j] - (slips[j] + inner(row, step)) / (Math.abs(inner(row, response)) || 1);
        const effort = Math.min(highest, Math.max(lowest, holding));
        addScaled(step, response, effort - efforts[j]);
        change = Math.max(change, Math.abs(effort - efforts[j]) / (highest - lowest || 1));
        efforts[j] = effort;
      }
    }
    return efforts;
  }

  /** Keeps a share of such a step. */
  accept(efforts: Float64Array, step: Float64Array, share: number): void {
    this.efforts = efforts;
    this.sliding = this.bounds.map(([lowest, highest], j) =>
      this.rows[j] ? Number(efforts[j] >= highest) - Number(efforts[j] <= lowest) : 0,
    );
    for (const [j, row] of this.rows.entries()) if (row) this.slips[j] += share * inner(row, step);
  }
}
