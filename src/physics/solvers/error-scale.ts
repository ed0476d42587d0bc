// Judges an error in the state against the size of the motion itself, body by body, so that one tolerance
// serves a watch and a crusher. A body's radius of gyration turns its angles into lengths.
import { Body, POSE, TWIST } from '../constraints/body.js';
import type { Dynamics } from '../dynamics.js';
import type { MountedElement } from '../mounted-element.js';
import { HELD_ENERGY, QUIET_BODY, REFERENCE_NOISE, RINGING } from '../tuning.js';

/** m/s. Rapier caps speeds a little above this, and a step that ran away would then be judged by its own result. */
const RUNAWAY_SPEED = 1e8;

export function lengthAt(v: Float64Array, at: number): number {
  return Math.sqrt(v[at] * v[at] + v[at + 1] * v[at + 1] + v[at + 2] * v[at + 2]);
}

/** Of three numbers along the axes and three about them: their size, with an angle counted as its arc at `radius`. */
export function movementOf(values: Float64Array, at: number, radius: number): number {
  return lengthAt(values, at) + radius * lengthAt(values, at + 3);
}

/** The largest motion seen: each body's travel (m) and speed (m/s), and last the energy (J). */
type Extents = Float64Array;

export class ErrorScale {
  private worstPart: Body | MountedElement | undefined = undefined;
  /** s: the step, over which a position's rounding is one of speed. */
  step = 1;
  private readonly accepted: Extents;
  private readonly trial: Extents;
  private readonly drawn: Float64Array;
  private leastTravel = 0;
  private leastSpeed = 0;
  private largestLoad = 0;
  /** N: the largest load, weight or inertia of any body, so far and with the trial state. */
  private acceptedForce = 0;
  private force = 0;
  private readonly gravity: number;
  private readonly heldShare: number;

  constructor(
    private readonly dynamics: Dynamics,
    /** m: position error that is rounding. */
    private readonly noise: number,
  ) {
    this.accepted = new Float64Array(2 * dynamics.linkage.bodies.length + 1);
    this.trial = this.accepted.slice();
    this.gravity = Math.hypot(...dynamics.gravity);
    // A prescribed motion's work does not hang on the last digits of a speed, as a motor's does.
    this.heldShare = dynamics.linkage.drives.length > 0 ? 1 : HELD_ENERGY;
    this.drawn = new Float64Array(dynamics.stateSize);
    dynamics.linkage.drawnPose(this.drawn);
  }

  /** The body or element with the worst error in the last `judge`. */
  get worst(): string {
    return `${this.worstPart instanceof Body ? 'body' : 'element'} "${this.worstPart?.name}"`;
  }

  /** m/s: how fast a body moves, turning included. */
  speed(state: Float64Array, body: number): number {
    const { velocitiesAt, bodies } = this.dynamics.linkage;
    return movementOf(state, velocitiesAt + TWIST * body, bodies[body].radius);
  }

  speedScale(body: number): number {
    return Math.max(this.trial[2 * body + 1], this.leastSpeed);
  }

  /** Takes in a trial state, at which the dynamics were last derived. */
  include(state: Float64Array): void {
    const { trial, accepted, drawn, dynamics } = this;
    const { bodies, size, loads } = dynamics.linkage;
    this.leastTravel = 0;
    this.leastSpeed = 0;
    this.largestLoad = 0;
    let force = this.acceptedForce;
    for (let i = 0, at = 0; i < bodies.length; i++, at += POSE) {
      const shift =
        Math.abs(state[at] - drawn[at]) +
        Math.abs(state[at + 1] - drawn[at + 1]) +
        Math.abs(state[at + 2] - drawn[at + 2]);
      trial[2 * i] = Math.max(accepted[2 * i], Math.min(size, shift + bodies[i].radius * lengthAt(state, at + 3)));
      trial[2 * i + 1] = Math.max(accepted[2 * i + 1], this.speed(state, i));
      this.leastTravel = Math.max(this.leastTravel, QUIET_BODY * trial[2 * i]);
      this.leastSpeed = Math.max(this.leastSpeed, QUIET_BODY * trial[2 * i + 1]);
      this.largestLoad = Math.max(
        this.largestLoad,
        lengthAt(loads, TWIST * i) + lengthAt(loads, TWIST * i + 3) / bodies[i].radius,
      );
      const acceleration = movementOf(dynamics.accelerations, TWIST * i, bodies[i].radius);
      force = Math.max(force, this.largestLoad, bodies[i].mass * Math.max(this.gravity, acceleration));
    }
    this.force = force;
    let energy = this.heldShare * dynamics.kineticEnergy();
    for (const { workAt } of dynamics.elements)
      energy = Math.max(energy, Math.abs(state[workAt]), Math.abs(state[workAt + 1]));
    trial[trial.length - 1] = Math.max(accepted[trial.length - 1], energy);
  }

  accept(): void {
    this.accepted.set(this.trial);
    this.acceptedForce = this.force;
  }

  /**
   * The worst error as a multiple of what the tolerance allows in a step; infinite if it is no number.
   * At the edge of stability, explicit steps keep up a ringing that is just within the tolerance on speed, and on a stiff part
   * that is a large load. So the force that would make the error of speed may be held to `loadShare` of the largest.
   */
  judge(error: Float64Array, tolerance: number, loadShare = Infinity): number {
    const impulse = loadShare * (this.force + Number.MIN_VALUE) * this.step;
    const { trial, noise } = this;
    const { linkage, elements } = this.dynamics;
    let worst = 0;
    for (let i = 0, at = 0; i < linkage.bodies.length; i++, at += POSE) {
      const { radius, mass } = linkage.bodies[i];
      const least = RINGING.least * this.speedScale(i) + (REFERENCE_NOISE * linkage.size) / this.step;
      const speed = Math.min(tolerance * this.speedScale(i) + noise / this.step, Math.max(least, impulse / mass));
      let square = 0;
      for (let k = at + 3; k < at + POSE; k++) square += error[k] * error[k];
      const turn = 2 * Math.sqrt(square);
      const ratio = Math.max(
        trial[2 * i + 1] > RUNAWAY_SPEED ? Infinity : 0,
        (lengthAt(error, at) + radius * turn) / (tolerance * Math.max(trial[2 * i], this.leastTravel) + noise),
        this.speed(error, i) / speed,
      );
      if (!(ratio <= worst)) this.worstPart = linkage.bodies[i];
      worst = Math.max(worst, ratio);
    }
    const energy = tolerance * trial[trial.length - 1] + 10 * noise * this.largestLoad + Number.MIN_VALUE;
    for (let i = 0; i < elements.length; i++) {
      const { workAt, element } = elements[i];
      let ratio = Math.max(Math.abs(error[workAt]), Math.abs(error[workAt + 1])) / energy;
      const { states } = element;
      for (let k = 0; states && k < states.length; k++)
        ratio = Math.max(ratio, Math.abs(error[workAt + 2 + k]) / (tolerance * states[k].scale));
      if (ratio > worst) this.worstPart = elements[i];
      worst = Math.max(worst, ratio);
    }
    return Number.isNaN(worst) ? Infinity : worst;
  }
}
