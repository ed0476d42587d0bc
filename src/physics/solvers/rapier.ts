// The Rapier solver. Rapier kicks and moves the bodies; the constraint layer supplies what single precision and
// its joints would lose. With P the projection onto G·u = 0, one second-order split step is
//   Rapier:  u½ = u + (h/2)·P·a,  x′ = x + h·u½
//   ours:    add the part across the joints, n = (h/2)·(a − P·a);  close the joints along the old rows;
//            u′ = P′·(u½ + (h/2)·a′)
// Each step is taken whole and in two halves. Their difference is the error that chooses the next step,
// and extrapolating it away raises the order.
import { TWIST } from '../constraints/body.js';
import { shiftPoses } from '../constraints/projection.js';
import type { Dynamics } from '../dynamics.js';
import { RAPIER_NOISE, RINGING } from '../tuning.js';
import type { ErrorScale } from './error-scale.js';
import { isFasterThan } from './fastest-motion.js';
import { RapierWorld } from './rapier-world.js';
import { interpolateCubic, type Span, type Stepper } from './stepper.js';

/** Share of the largest distance or speed by which one that is read from Rapier may be off through rounding alone. */
const ROUNDING = 2e-6;

/** Each pass closes the joints by one more power of the step; two keep the gap beyond the method's order. */
const CLOSING_PASSES = 2;

/** The true error over Simpson's defect, in the step that the halves cannot judge: 25 to 85. */
const DEFECT_SHARE = 0.3;

/** h times a vibration's rate, from which the step is close to letting it grow. */
const EDGE = 2;

/** Each body's velocity in mid-step, and its move as a translation and a rotation vector. */
interface Drift {
  readonly velocities: Float64Array;
  readonly moves: Float64Array;
}

export class RapierStepper implements Stepper {
  readonly noise = RAPIER_NOISE;
  readonly errorOrder = 3;
  readonly panels = 1;
  readonly looks = 2;
  readonly startsPlaced = true;
  private isAtEdge = false;
  private readonly world: RapierWorld;
  private readonly whole: Float64Array;
  private readonly wholeRates: Float64Array;
  private readonly middle: Float64Array;
  private readonly middleRates: Float64Array;
  private readonly endRates: Float64Array;
  private readonly error: Float64Array;
  /** P·a, and the push that closed the joints. */
  private readonly allowed: Float64Array;
  private readonly closing: Float64Array;
  private readonly drifts: readonly Drift[];

  constructor(
    private readonly dynamics: Dynamics,
    readonly tolerance: number,
  ) {
    const state = (): Float64Array => new Float64Array(dynamics.stateSize);
    const twists = (): Float64Array => new Float64Array(dynamics.linkage.loads.length);
    this.world = new RapierWorld(dynamics.linkage);
    this.whole = state();
    this.wholeRates = state();
    this.middle = state();
    this.middleRates = state();
    this.endRates = state();
    this.error = state();
    this.allowed = twists();
    this.closing = twists();
    this.drifts = [0, 1].map(() => ({ velocities: twists(), moves: twists() }));
  }

  advance({ time, h, y0, dy0, y1 }: Span): void {
    const { whole, wholeRates, middle, middleRates, error } = this;
    const [long, short] = this.drifts;
    // Both drifts from y0 come first, while the mechanism is placed and its constraints are factored there.
    this.findAllowed(dy0);
    this.drift(y0, dy0, h, long);
    this.drift(y0, dy0, h / 2, short);
    this.land(time + h, y0, dy0, h, long, whole);
    this.land(time + h / 2, y0, dy0, h / 2, short, middle);
    this.kick(time + h, dy0, h, whole);
    wholeRates.set(this.endRates);
    this.kick(time + h / 2, dy0, h / 2, middle);
    this.dynamics.derive(time + h / 2, middle, middleRates, false);
    this.findAllowed(middleRates);
    this.drift(middle, middleRates, h / 2, short);
    this.land(time + h, middle, middleRates, h / 2, short, y1);
    this.kick(time + h, middleRates, h / 2, y1);
    for (let i = 0; i < y1.length; i++) {
      whole[i] -= y1[i];
      wholeRates[i] -= this.endRates[i];
      error[i] = -whole[i] / 3;
      y1[i] += error[i];
    }
    this.isAtEdge = isFasterThan(EDGE, this.dynamics, h, whole, wholeRates);
  }

  private findAllowed(rates: Float64Array): void {
    const { velocitiesAt, anglesAt } = this.dynamics.linkage;
    for (let i = velocitiesAt; i < anglesAt; i++) this.allowed[i - velocitiesAt] = rates[i];
    this.dynamics.system.project(this.allowed);
  }

  /** Has Rapier take a step of h, and adds the part across the joints to what it reports. */
  private drift(from: Float64Array, rates: Float64Array, h: number, drift: Drift): void {
    const { allowed } = this;
    const { velocities, moves } = drift;
    const { linkage, system } = this.dynamics;
    const { velocitiesAt: u, anglesAt } = linkage;
    this.world.step(from, allowed, h, velocities, moves);

    // Rapier's joints also push to close the gaps that its rounding opens. That acts across the joints, so P removes it.
    // The digits of u that Rapier could not hold are carried over.
    for (let i = 0; i < anglesAt - u; i++) velocities[i] -= Math.fround(from[u + i]) + (h / 2) * allowed[i];
    linkage.flatten(velocities);
    system.project(velocities);
    this.dropRounding(from, h, velocities);
    for (let i = 0; i < anglesAt - u; i++) velocities[i] += from[u + i] + (h / 2) * allowed[i];
    this.refineMoves(drift, h);
    for (let i = 0; i < anglesAt - u; i++) {
      const n = (h / 2) * (rates[u + i] - allowed[i]);
      velocities[i] += n;
      moves[i] += h * n;
    }
  }

  /**
   * Seven digits of a flywheel's speed lose a steady trickle of its energy, which can rival an idle motor's power.
   * So where Rapier's velocity differs from the kick that it was given by its rounding alone, the kick stands.
   */
  private dropRounding(from: Float64Array, h: number, differences: Float64Array): void {
    const { bodies, velocitiesAt, size } = this.dynamics.linkage;
    let fastest = 0;
    let largest = 0;
    for (let i = 0; i < TWIST * bodies.length; i++) {
      const arm = i % TWIST < 3 ? 1 : size;
      fastest = Math.max(fastest, arm * (Math.abs(from[velocitiesAt + i]) + h * Math.abs(this.allowed[i])));
      largest = Math.max(largest, arm * Math.abs(differences[i]));
    }
    if (largest < ROUNDING * fastest) differences.fill(0);
  }

  /** Writes the new pose, and the velocities and other states as predicted for the end of the step. */
  private land(time: number, from: Float64Array, rates: Float64Array, h: number, drift: Drift, to: Float64Array): void {
    const { dynamics, closing } = this;
    const { velocitiesAt: u, anglesAt, bodies } = dynamics.linkage;
    for (let i = 0; i < u; i++) to[i] = from[i];
    for (let i = anglesAt; i < to.length; i++) to[i] = from[i] + h * rates[i];
    shiftPoses(to, drift.moves, bodies.length);
    closing.fill(0);
    // Near a dead centre the old rows no longer point toward the constraints.
    if (!dynamics.gauge.near) dynamics.projection.closeFromBehind(dynamics.clock(time), to, CLOSING_PASSES, closing);
    for (let i = 0; i < anglesAt - u; i++) to[u + i] = drift.velocities[i] + closing[i] / h + (h / 2) * rates[u + i];
  }

  /**
   * Rapier's poses keep seven digits of the mechanism's size, too few for a stiff spring's microns. Where a move
   * agrees with Rapier's velocity to that rounding, the velocity supplies the further digits.
   */
  private refineMoves({ velocities, moves }: Drift, h: number): void {
    const { linkage } = this.dynamics;
    for (const { index, centre, radius } of linkage.bodies) {
      const rounding = ROUNDING * (linkage.size + Math.sqrt(centre.dot(centre)));
      const at = TWIST * index;
      let difference = 0;
      for (let k = 0; k < TWIST; k++)
        difference = Math.max(difference, Math.abs(moves[at + k] - h * velocities[at + k]) * (k < 3 ? 1 : radius));
      if (difference < rounding) for (let k = at; k < at + TWIST; k++) moves[k] = h * velocities[k];
    }
    linkage.flatten(moves);
  }

  /** Closes the joints, and replaces the predicted second half of the step by the rates found there. */
  private kick(time: number, startRates: Float64Array, h: number, state: Float64Array): void {
    const { dynamics, endRates } = this;
    dynamics.projection.approachJoints(dynamics.clock(time), state);
    dynamics.derive(time, state, endRates, false);
    for (let i = dynamics.linkage.velocitiesAt; i < state.length; i++)
      state[i] += (h / 2) * (endRates[i] - startRates[i]);
    dynamics.projection.matchSpeeds(state);
  }

  /**
   * For a motion that decays at the rate λ, the whole step and its halves agree at h·λ = 8, where both multiply it
   * by 25. Simpson's rule on the rates sees that, and is of a higher order wherever the step is stable.
   */
  judge({ h, y0, dy0, y1, dy1 }: Span, scale: ErrorScale): number {
    const { error, middleRates } = this;
    for (let i = this.dynamics.linkage.velocitiesAt; i < error.length; i++) {
      const defect = DEFECT_SHARE * (y1[i] - y0[i] - (h / 6) * (dy0[i] + 4 * middleRates[i] + dy1[i]));
      if (Math.abs(defect) > Math.abs(error[i])) error[i] = defect;
    }
    return scale.judge(error, this.tolerance, this.isAtEdge ? RINGING.rapier * this.tolerance : Infinity);
  }

  interpolate(span: Span, s: number, out: Float64Array): void {
    interpolateCubic(span, s, out);
  }

  dispose(): void {
    this.world.free();
  }
}
