// On a stiff part, an error of pose far under any tolerance is a large error of load. So an implicit step is also judged by
// how far the bodies' accelerations miss those of its polynomial, against the loads that each body has met.
import { length } from '../../../geometry/vector.js';
import { TWIST } from '../../constraints/body.js';
import type { Dynamics } from '../../dynamics.js';
import { QUIET_BODY, STIFF_LOAD_TOLERANCE } from '../../tuning.js';
import { type ErrorScale, movementOf } from '../error-scale.js';

/** Roundings that add up in a deflection. */
const ROUNDINGS = 20;
/** Share of the tolerance on its speed that a body may always gain in a step, so that one with no load has some allowance. */
const UNLOADED = 1e-3;

export class LoadScale {
  /** m/s² for each body: the most that its loads or its motion have come to, and the error allowed. */
  private readonly levels: Float64Array;
  private readonly allowed: Float64Array;
  private readonly slack: Float64Array;
  private readonly free: Float64Array;
  private readonly share: number;

  constructor(
    private readonly dynamics: Dynamics,
    private readonly tolerance: number,
  ) {
    this.levels = new Float64Array(dynamics.linkage.bodies.length);
    this.allowed = this.levels.slice();
    this.slack = this.levels.slice();
    this.free = new Float64Array(dynamics.linkage.loads.length);
    this.share = Math.min(STIFF_LOAD_TOLERANCE.most, STIFF_LOAD_TOLERANCE.factor * tolerance);
  }

  forget(): void {
    this.levels.fill(length(this.dynamics.gravity));
  }

  /** Call before each try at a step. */
  prepare(scale: ErrorScale): void {
    for (let i = 0; i < this.slack.length; i++)
      this.slack[i] = (UNLOADED * this.tolerance * scale.speedScale(i)) / scale.step;
  }

  /** Takes in a state at which the dynamics were last derived. `stiffest` is in 1/s². */
  include(state: Float64Array, stiffest: number): void {
    const { levels, allowed, free } = this;
    const { linkage, accelerations } = this.dynamics;
    linkage.accelerate(linkage.loads, free);
    let largest = 0;
    for (const { index, radius, mass } of linkage.bodies) {
      const at = TWIST * index;
      levels[index] = Math.max(levels[index], movementOf(free, at, radius), movementOf(accelerations, at, radius));
      largest = Math.max(largest, mass * levels[index]);
    }
    // An angle that has made many turns keeps fewer digits.
    let turned = ROUNDINGS;
    for (let i = linkage.anglesAt; i < linkage.stateSize; i++) turned = Math.max(turned, Math.abs(state[i]));
    for (const { at } of linkage.windings) turned = Math.max(turned, Math.abs(state[at]));
    const rounding = stiffest * Number.EPSILON * turned * linkage.size + Number.MIN_VALUE;
    for (const { index, mass } of linkage.bodies)
      allowed[index] = this.share * Math.max(levels[index], (QUIET_BODY * largest) / mass) + rounding;
  }

  /** The worst error in a state's rates, as a multiple of what is allowed. */
  judge(rates: Float64Array): number {
    const { bodies, velocitiesAt } = this.dynamics.linkage;
    let worst = 0;
    for (let i = 0; i < bodies.length; i++)
      worst = Math.max(
        worst,
        movementOf(rates, velocitiesAt + TWIST * i, bodies[i].radius) / (this.allowed[i] + this.slack[i]),
      );
    return Number.isNaN(worst) ? Infinity : worst;
  }
}
