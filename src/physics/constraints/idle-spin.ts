// A rod between two ball joints may spin about itself, and nothing minds that it has no inertia for that. If something
// drives the spin, the trace of inertia that it was given would decide the result, so the run must stop.
import { describeTime } from '../../geometry/describe.js';
import { RunStopped } from '../errors.js';
import type { Vector } from '../live-vector.js';
import type { RowSystem } from './algebra/row-system.js';
import { type Body, TWIST } from './body.js';
import type { Linkage } from './linkage.js';

/** Share of a freedom's inertia, and of the mechanism's energy, from which that trace matters. */
const NOTABLE = 1e-3;

export class IdleSpins {
  private readonly rods: (readonly [Body, axis: Vector])[] = [];
  /** J: the most kinetic energy so far. */
  private energy = 0;

  /** The motion must be factored as drawn. */
  constructor(
    private readonly linkage: Linkage,
    motion: RowSystem,
  ) {
    for (const body of linkage.bodies) {
      if (!body.rod?.trace) continue;
      const { axis, trace } = body.rod;
      const at = TWIST * body.index + 3;
      const [couple, response] = [0, 1].map(() => new Float64Array(linkage.loads.length));
      couple.set(axis, at);
      linkage.accelerate(couple, response);
      motion.project(response);
      const mobility = axis.reduce((sum, part, k) => sum + part * response[at + k], 0);
      if (trace * mobility > NOTABLE) this.rods.push([body, body.attachDirection(axis)]);
    }
  }

  /** For each such rod, a couple about its axis. */
  get couples(): { spread(effort: number, loads: Float64Array): void }[] {
    return this.rods.map(([{ index }, { x, y, z }]) => ({
      spread: (effort, loads) => loads.set([effort * x, effort * y, effort * z], TWIST * index + 3),
    }));
  }

  /** Call it with the mechanism derived where a step ends. */
  check(time: number): void {
    if (this.rods.length === 0) return;
    const { bodies, loads, size } = this.linkage;
    this.energy = Math.max(
      this.energy,
      bodies.reduce((sum, body) => sum + body.kineticEnergy(), 0),
    );
    // In a slow mechanism, rounded points let its loads rock a rod with more energy than all else has.
    const work = size * loads.reduce((most, load) => Math.max(most, Math.abs(load)), 0);
    for (const [{ name, rod, angularVelocity }, axis] of this.rods) {
      if (!rod) continue;
      const spin = 0.5 * rod.trace * axis.dot(angularVelocity) ** 2;
      if (spin <= (NOTABLE + 2 * rod.unevenness) * (this.energy + 0.1 * work)) continue;
      const message = `The run stops at ${describeTime(time)}: body "${name}" is made to spin about its own axis, but has no inertia about it. Give it that inertia, such as m·d²/8 for a round bar.`;
      throw new RunStopped({ kind: 'diverged', time, message });
    }
  }
}
