// The equations of motion, shared by both solvers:
//   M·a = f + Gᵀ·λ        G·a = γ
// Everything is a function of the time and one flat state: poses, velocities, joint angles, then the elements' states.

import type { Vec3 } from '../geometry/vector.js';
import type { RowSystem } from './constraints/algebra/row-system.js';
import { POSE, TWIST } from './constraints/body.js';
import { DeadCentreGauge } from './constraints/dead-centre.js';
import { DryFriction } from './constraints/dry-friction.js';
import { IdleSpins } from './constraints/idle-spin.js';
import { Linkage } from './constraints/linkage.js';
import { Projection } from './constraints/projection.js';
import { Reactions } from './constraints/reactions.js';
import { rowAcceleration } from './constraints/rows.js';
import { Seating } from './constraints/seating.js';
import type { Model } from './model.js';
import { MountedElement } from './mounted-element.js';

/** Passes in which the wedges' forces follow their rows' multipliers, and the share of the largest by which they may lag. */
const WEDGE = { passes: 30, lag: 1e-9 };

export class Dynamics {
  readonly linkage: Linkage;
  readonly friction: DryFriction;
  readonly seating: Seating;
  readonly elements: readonly MountedElement[];
  readonly system: RowSystem;
  readonly gauge: DeadCentreGauge;
  readonly projection: Projection;
  readonly reactions: Reactions;
  readonly stateSize: number;
  readonly gravity: Vec3;
  /** λ, by row id. */
  readonly multipliers: Float64Array;
  readonly accelerations: Float64Array;
  /** s: elements see no later time than this, so that a step up to a breakpoint feels nothing from beyond it. */
  horizon = Infinity;
  /** Told of every evaluation, so that the guards are watched at no further cost. */
  onDerived: (() => void) | undefined;

  /** Set by `initialState`. */
  idleSpins: IdleSpins | undefined;

  /** The size of each multiplier whose wedge has been applied. */
  private readonly wedged: Float64Array;
  /** Whether the motion depends on how redundant rows share a load, as friction and a latch do. */
  private readonly feelsReactions: boolean;

  /** Planar where that will do, which only the rows that joints and elements supply can finally tell. */
  static of(model: Model): Dynamics {
    const dynamics = new Dynamics(model, true);
    return dynamics.linkage.hasRowOutOfPlane() ? new Dynamics(model, false) : dynamics;
  }

  private constructor(model: Model, mayBePlanar: boolean) {
    this.gravity = model.gravity;
    this.linkage = new Linkage(model, mayBePlanar);
    this.friction = new DryFriction(this.linkage);
    this.seating = new Seating(this.linkage, this.friction);
    let stateEnd = this.linkage.stateSize;
    this.elements = model.forces.map((spec) => {
      const element = new MountedElement(spec, stateEnd, this);
      stateEnd = element.stateEnd;
      return element;
    });
    this.stateSize = stateEnd;
    this.wedged = new Float64Array(this.linkage.wedges.length);
    this.feelsReactions =
      this.friction.present || this.wedged.length > 0 || this.elements.some(({ releasable }) => releasable.length > 0);
    this.system = this.linkage.motionSystem();
    this.gauge = new DeadCentreGauge(this.linkage, this.system);
    this.projection = new Projection(this.linkage, this.system, this.gauge);
    this.reactions = new Reactions(this.linkage, this.system);
    this.multipliers = new Float64Array(this.linkage.rows.all.length);
    this.accelerations = new Float64Array(this.linkage.loads.length);
  }

  /** Ways left to move at the pose last factored, after the prescribed motions and once all that can let go has. */
  get freedoms(): number {
    const { linkage, system } = this;
    const releasable = this.elements.reduce((sum, element) => sum + element.releasable.length, 0);
    return (linkage.normal ? 3 : 6) * linkage.bodies.length - (system.rows.length - system.matrix.dropped - releasable);
  }

  multiplier(id: number): number {
    return this.multipliers[id];
  }

  /** The mechanism at its starting speeds: as drawn, or where `settle` puts it. Call it once, before anything is evaluated. */
  initialState(settle?: (state: Float64Array) => void): Float64Array {
    const state = new Float64Array(this.stateSize);
    this.linkage.drawnPose(state);
    for (const element of this.elements) element.setModes();
    const writeStates = (): void => {
      for (const { states, workAt } of this.elements) state.set(states, workAt + 2);
    };
    writeStates();
    this.place(0, state, true);
    this.idleSpins = new IdleSpins(this.linkage, this.system);
    if (settle) {
      settle(state);
      this.place(0, state, true);
    }
    const seated = this.seating.start(state);
    this.projection.matchSpeeds(state);
    if (!seated || settle) return state;
    this.linkage.move(state);
    this.applyLoads(0, state, false);
    this.seating.load(state, this.kineticEnergy());
    writeStates();
    this.assemble(0, state);
    return state;
  }

  clock(time: number): number {
    return Math.min(time, this.horizon);
  }

  /** The stage that depends on the pose alone. `choose` decides afresh which rows are redundant. */
  place(time: number, state: Float64Array, choose: boolean): void {
    this.linkage.place(this.clock(time), state);
    this.system.factor(choose);
  }

  /** Places the mechanism at a state inside a step, first moving it onto the constraints if `exactly`. */
  placeWithin(time: number, state: Float64Array, exactly: boolean): void {
    if (exactly || this.gauge.near) {
      this.projection.approachJoints(this.clock(time), state);
      this.projection.matchSpeeds(state);
    } else this.place(time, state, false);
  }

  /** The same, however small the gaps are, so that the result is a smooth function of the state. */
  placeExactly(time: number, state: Float64Array): void {
    if (this.system.rows.length === 0) this.place(time, state, false);
    else {
      this.projection.closeOnce(this.clock(time), state);
      this.projection.matchSpeeds(state);
    }
  }

  /** Puts a state on its constraints, and leaves the mechanism placed there. */
  assemble(time: number, state: Float64Array): void {
    this.projection.closeJoints(this.clock(time), state);
    this.projection.matchSpeeds(state);
  }

  /** The state's rate of change, at the pose last placed. The joints' reactions are found only if `observed`. */
  derive(time: number, state: Float64Array, derivative: Float64Array, observed: boolean): void {
    const reacting = observed || this.feelsReactions;
    this.linkage.move(state);
    if (reacting) this.reactions.invalidate();
    const listing = observed && this.linkage.tallies.length > 0;
    if (listing) for (const tally of this.linkage.tallies) tally.count = 0;
    this.applyLoads(this.clock(time), state, observed);
    this.solveConstraints(reacting);
    if (this.wedged.length > 0) this.followWedges();
    if (observed) this.reactions.resolve(this.multipliers);
    if (listing) this.tallyConstraints();
    // The element that carries a loose joint's force has listed it already.
    if (observed) for (const { force, carried } of this.linkage.joints) if (carried) force.add(carried());
    for (let i = 0; i < this.elements.length; i++) this.elements[i].measure(derivative);
    this.writeMotion(state, derivative);
    this.onDerived?.();
  }

  private applyLoads(time: number, state: Float64Array, observed: boolean): void {
    const reacting = observed || this.feelsReactions;
    const listing = observed && this.linkage.tallies.length > 0;
    const { bodies, loads, normal, flat, clerk } = this.linkage;
    const { gravity, elements } = this;
    for (let i = 0; i < loads.length; i++) loads[i] = 0;
    for (let i = 0; i < bodies.length; i++) {
      for (let k = 0; k < 3; k++) loads[TWIST * i + k] = bodies[i].mass * gravity[k];
      // In a plane, ω×Iω moves nothing; it only loads the joints.
      if (!normal || (reacting && !flat)) bodies[i].addGyroscopic(loads);
    }
    for (let i = 0; i < elements.length; i++) {
      if (listing) clerk.source = elements[i].name;
      elements[i].apply(time, state, observed);
    }
    if (this.friction.imposed) this.friction.impose(loads);
  }

  private tallyConstraints(): void {
    const { joints, couplings, elementRows, wedges, clerk } = this.linkage;
    for (const joint of joints) {
      clerk.source = joint.name;
      joint.tallyReaction();
    }
    for (const { owner, id, terms } of [...couplings, ...elementRows]) {
      clerk.source = owner;
      for (const { of, measure, factor } of terms) of.tally(measure, factor * this.multipliers[id]);
      for (const [i, { row, gauge, share }] of wedges.entries()) if (row.id === id) gauge.tally(share * this.wedged[i]);
    }
    for (const { owner, coordinate, effort } of this.friction.contacts) {
      clerk.source = owner;
      coordinate.tally(effort);
    }
    clerk.source = undefined;
  }

  private solveConstraints(reacting: boolean): void {
    const { linkage, system, reactions, accelerations, multipliers } = this;
    linkage.accelerate(linkage.loads, accelerations);
    for (let i = 0; i < system.rows.length; i++) system.unknowns[i] = rowAcceleration(system.rows[i]);
    system.correct(accelerations);
    if (reacting) reactions.share(accelerations, linkage.loads, multipliers);
    else if (linkage.elementRows.length > 0) reactions.collect(multipliers);
    if (this.friction.present && !this.friction.imposed)
      this.friction.solve(system, reactions, accelerations, multipliers);
  }

  /** A force that goes with |λ| is no part of a linear row. It is applied as a load, until λ no longer changes. */
  private followWedges(): void {
    const { wedged, multipliers } = this;
    const { wedges, loads } = this.linkage;
    wedged.fill(0);
    for (let pass = 0; pass < WEDGE.passes; pass++) {
      let change = 0;
      let largest = 0;
      for (let i = 0; i < wedges.length; i++)
        change = Math.max(change, Math.abs(Math.abs(multipliers[wedges[i].row.id]) - wedged[i]));
      for (let id = 0; id < multipliers.length; id++) largest = Math.max(largest, Math.abs(multipliers[id]));
      if (change <= WEDGE.lag * largest) return;
      for (let i = 0; i < wedges.length; i++) {
        const { row, gauge, share } = wedges[i];
        const size = Math.abs(multipliers[row.id]);
        gauge.spread(share * (size - wedged[i]), loads);
        wedged[i] = size;
      }
      this.solveConstraints(true);
    }
  }

  private writeMotion(state: Float64Array, derivative: Float64Array): void {
    const { bodies, joints, windings, velocitiesAt, anglesAt } = this.linkage;
    for (let i = 0, at = 0; i < bodies.length; i++, at += POSE) {
      const { velocity: v, angularVelocity: w } = bodies[i];
      derivative[at] = v.x;
      derivative[at + 1] = v.y;
      derivative[at + 2] = v.z;
      // q̇ = ½·ω·q
      derivative[at + 3] = 0.5 * (w.x * state[at + 6] + w.y * state[at + 5] - w.z * state[at + 4]);
      derivative[at + 4] = 0.5 * (w.y * state[at + 6] + w.z * state[at + 3] - w.x * state[at + 5]);
      derivative[at + 5] = 0.5 * (w.z * state[at + 6] + w.x * state[at + 4] - w.y * state[at + 3]);
      derivative[at + 6] = -0.5 * (w.x * state[at + 3] + w.y * state[at + 4] + w.z * state[at + 5]);
    }
    for (let i = 0; i < TWIST * bodies.length; i++) derivative[velocitiesAt + i] = this.accelerations[i];
    for (let i = 0; i < joints.length; i++) derivative[anglesAt + i] = joints[i].angle?.speed ?? 0;
    for (let i = 0; i < windings.length; i++) derivative[windings[i].at] = windings[i].speed;
  }

  /** J, at the state last derived. */
  kineticEnergy(): number {
    const { bodies } = this.linkage;
    let sum = 0;
    for (let i = 0; i < bodies.length; i++) sum += bodies[i].kineticEnergy();
    return sum;
  }

  /** J: weight raised from the drawn pose, and all that the elements store. */
  potentialEnergy(): number {
    const { bodies, origin } = this.linkage;
    const g = this.gravity;
    let sum = 0;
    for (let i = 0; i < bodies.length; i++) {
      const { mass, centre, drawn } = bodies[i];
      sum -=
        mass *
        (g[0] * (centre.x - (drawn[0] - origin[0])) +
          g[1] * (centre.y - (drawn[1] - origin[1])) +
          g[2] * (centre.z - (drawn[2] - origin[2])));
    }
    for (let i = 0; i < this.elements.length; i++) sum += this.elements[i].stored;
    return sum;
  }
}
