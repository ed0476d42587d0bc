// A joint puts a frame on each of its bodies A and B; the two coincide as drawn, with e₂ along the axis.
// Seven measures C describe how the frames differ, each with a Jacobian J and a bias β:  C̈ = J·a + β.
//   offset k   C = (p_B − p_A)·A.e_k                     J_B = [e, p_BoP × e]
//   tilt       C = a·b, for an axis a of A and b of B    J_B = [0, b × a]
//   angle      C = atan2(B.e₀·A.e₁, B.e₀·A.e₀)           J_B = [0, A.e₂]
// A joint's type only says which of them are held at zero.

import { cross, perpendicular, unit, type Vec3 } from '../../geometry/vector.js';
import type { CoordinateHandle, ReactionHandle } from '../element.js';
import { Vector } from '../live-vector.js';
import type { JointSpec } from '../model.js';
import { type Body, type BodyPoint, TWIST } from './body.js';

export const OFFSET_0 = 0;
export const OFFSET_1 = 1;
export const TRAVEL = 2;
export const TILT_0 = 3;
export const TILT_1 = 4;
export const TILT_2 = 5;
export const ANGLE = 6;
export const MEASURES = 7;
/** A measure's Jacobian: six numbers for A, then six for B. */
export const JACOBIAN = 2 * TWIST;

export type BodyJointSpec = Exclude<JointSpec, { type: 'ratio' }>;

/** The measures held at zero: those that act in the plane of a planar mechanism, and the rest. */
const HELD: Record<BodyJointSpec['type'], { inPlane: readonly number[]; rest: readonly number[] }> = {
  revolute: { inPlane: [OFFSET_0, OFFSET_1], rest: [TRAVEL, TILT_0, TILT_1] },
  prismatic: { inPlane: [OFFSET_0, TILT_0], rest: [OFFSET_1, TILT_1, TILT_2] },
  fixed: { inPlane: [OFFSET_0, OFFSET_1, TILT_2], rest: [TRAVEL, TILT_0, TILT_1] },
  spherical: { inPlane: [], rest: [OFFSET_0, OFFSET_1, TRAVEL] },
  universal: { inPlane: [], rest: [OFFSET_0, OFFSET_1, TRAVEL, TILT_2] },
  screw: { inPlane: [], rest: [OFFSET_0, OFFSET_1, TILT_0, TILT_1] },
};

function frameOf(spec: BodyJointSpec, normal: Vec3 | undefined): readonly [Vec3, Vec3, Vec3] {
  if (spec.type === 'universal') {
    const e2 = unit(cross(spec.axis, spec.axis2));
    return [unit(spec.axis), cross(e2, unit(spec.axis)), e2];
  }
  const e2 = 'axis' in spec ? unit(spec.axis) : (normal ?? [0, 0, 1]);
  const e1 = spec.type === 'prismatic' && normal ? normal : perpendicular(e2);
  return [cross(e1, e2), e1, e2];
}

export class Joint implements CoordinateHandle, ReactionHandle {
  readonly name: string;
  readonly at: Vec3;
  readonly axis: Vec3;
  readonly bodies: readonly [string, string];
  readonly lead: number;
  readonly turning: boolean;
  /** The measure that is this joint's angle or travel, if it has one. */
  readonly coordinate: number | undefined;
  readonly frame: readonly [Vec3, Vec3, Vec3];
  readonly held: { readonly inPlane: readonly number[]; readonly rest: readonly number[] };
  readonly pointA: BodyPoint;
  readonly pointB: BodyPoint;
  readonly value = new Float64Array(MEASURES);
  readonly bias = new Float64Array(MEASURES);
  readonly force = new Vector();
  readonly moment = new Vector();
  position = 0;
  speed = 0;
  /** Where this joint's Jacobians start in the shared table. */
  readonly jacobianAt: number;
  private readonly A0: Vector;
  private readonly A1: Vector;
  private readonly A2: Vector;
  private readonly B0: Vector;
  private readonly B1: Vector;
  /** Bit masks of the measures that the motion needs, and of all that can carry load. */
  private readonly moving: number;
  private readonly loaded: number;

  constructor(
    readonly spec: BodyJointSpec,
    readonly index: number,
    readonly A: Body,
    readonly B: Body,
    normal: Vec3 | undefined,
    private readonly jacobians: Float64Array,
    private readonly loads: Float64Array,
  ) {
    this.name = spec.name;
    this.at = spec.at;
    this.bodies = spec.bodies;
    this.lead = spec.type === 'screw' ? spec.lead : 0;
    this.turning = spec.type === 'revolute' || spec.type === 'screw';
    this.coordinate = this.turning ? ANGLE : spec.type === 'prismatic' ? TRAVEL : undefined;
    this.frame = frameOf(spec, normal);
    this.axis = this.frame[2];
    this.held = HELD[spec.type];
    this.jacobianAt = index * MEASURES * JACOBIAN;
    this.pointA = A.attach(spec.at);
    this.pointB = B.attach(spec.at);
    [this.A0, this.A1, this.A2] = this.frame.map((axis) => A.attachDirection(axis));
    [this.B0, this.B1] = this.frame.slice(0, 2).map((axis) => B.attachDirection(axis));
    const mask = (measures: readonly number[]): number => measures.reduce((bits, measure) => bits | (1 << measure), 0);
    const free = mask([
      ...(this.turning ? [ANGLE] : []),
      ...(spec.type === 'prismatic' || spec.type === 'screw' ? [TRAVEL] : []),
    ]);
    this.loaded = free | mask(this.held.inPlane) | mask(this.held.rest);
    this.moving = normal ? free | mask(this.held.inPlane) : this.loaded;
  }

  /** Updates what the motion needs. `nearAngle` picks the turn that the angle is in. */
  place(nearAngle: number): void {
    this.placeMeasures(this.moving);
    if (this.turning) {
      const wrapped = Math.atan2(this.B0.dot(this.A1), this.B0.dot(this.A0));
      this.value[ANGLE] = wrapped + 2 * Math.PI * Math.round((nearAngle - wrapped) / (2 * Math.PI));
    }
    this.position = this.value[this.turning ? ANGLE : TRAVEL];
  }

  /** Updates the measures that only carry load out of a planar mechanism's plane. */
  placeOutOfPlane(): void {
    this.placeMeasures(this.loaded & ~this.moving);
  }

  placeMeasures(mask: number): void {
    if (mask & (1 << OFFSET_0)) this.placeOffset(OFFSET_0, this.A0);
    if (mask & (1 << OFFSET_1)) this.placeOffset(OFFSET_1, this.A1);
    if (mask & (1 << TRAVEL)) this.placeOffset(TRAVEL, this.A2);
    if (mask & (1 << TILT_0)) this.placeTilt(TILT_0, this.A2, this.B0);
    if (mask & (1 << TILT_1)) this.placeTilt(TILT_1, this.A2, this.B1);
    if (mask & (1 << TILT_2)) this.placeTilt(TILT_2, this.A0, this.B1);
    if (mask & (1 << ANGLE)) this.setCouple(ANGLE, this.A2.x, this.A2.y, this.A2.z);
  }

  private placeOffset(measure: number, e: Vector): void {
    const J = this.jacobians;
    const at = this.jacobianAt + measure * JACOBIAN;
    const { position: p, arm: r } = this.pointB;
    const { position: q } = this.pointA;
    const { centre } = this.A;
    const sx = p.x - centre.x;
    const sy = p.y - centre.y;
    const sz = p.z - centre.z;
    this.value[measure] = (p.x - q.x) * e.x + (p.y - q.y) * e.y + (p.z - q.z) * e.z;
    J[at] = -e.x;
    J[at + 1] = -e.y;
    J[at + 2] = -e.z;
    J[at + 3] = sz * e.y - sy * e.z;
    J[at + 4] = sx * e.z - sz * e.x;
    J[at + 5] = sy * e.x - sx * e.y;
    J[at + 6] = e.x;
    J[at + 7] = e.y;
    J[at + 8] = e.z;
    J[at + 9] = r.y * e.z - r.z * e.y;
    J[at + 10] = r.z * e.x - r.x * e.z;
    J[at + 11] = r.x * e.y - r.y * e.x;
  }

  private placeTilt(measure: number, a: Vector, b: Vector): void {
    this.value[measure] = a.dot(b);
    this.setCouple(measure, b.y * a.z - b.z * a.y, b.z * a.x - b.x * a.z, b.x * a.y - b.y * a.x);
  }

  private setCouple(measure: number, x: number, y: number, z: number): void {
    const J = this.jacobians;
    const at = this.jacobianAt + measure * JACOBIAN;
    J[at + 3] = -x;
    J[at + 4] = -y;
    J[at + 5] = -z;
    J[at + 9] = x;
    J[at + 10] = y;
    J[at + 11] = z;
  }

  /** Updates the speed and the biases from the bodies' velocities. */
  move(): void {
    const { A, A0, A1, A2, bias, moving } = this;
    const wA = A.angularVelocity;
    const wB = this.B.angularVelocity;
    const { position: p, velocity: vP, arm: r } = this.pointB;
    // d is P's velocity less Ao's; s is its sliding over A.
    const dx = vP.x - A.velocity.x;
    const dy = vP.y - A.velocity.y;
    const dz = vP.z - A.velocity.z;
    const sx = dx - wA.y * (p.z - A.centre.z) + wA.z * (p.y - A.centre.y);
    const sy = dy - wA.z * (p.x - A.centre.x) + wA.x * (p.z - A.centre.z);
    const sz = dz - wA.x * (p.y - A.centre.y) + wA.y * (p.x - A.centre.x);
    // An offset's bias is e·κ, with κ = ω_B × (ω_B × r) − ω_A × (d + s).
    const along = wB.dot(r);
    const spin = wB.dot(wB);
    const kx = along * wB.x - spin * r.x - wA.y * (dz + sz) + wA.z * (dy + sy);
    const ky = along * wB.y - spin * r.y - wA.z * (dx + sx) + wA.x * (dz + sz);
    const kz = along * wB.z - spin * r.z - wA.x * (dy + sy) + wA.y * (dx + sx);
    bias[OFFSET_0] = A0.x * kx + A0.y * ky + A0.z * kz;
    bias[OFFSET_1] = A1.x * kx + A1.y * ky + A1.z * kz;
    bias[TRAVEL] = A2.x * kx + A2.y * ky + A2.z * kz;
    if (moving & (1 << TILT_0)) bias[TILT_0] = this.tiltBias(A2, this.B0);
    if (moving & (1 << TILT_1)) bias[TILT_1] = this.tiltBias(A2, this.B1);
    if (moving & (1 << TILT_2)) bias[TILT_2] = this.tiltBias(A0, this.B1);
    // The angle's bias, (ω_A × e₂)·(ω_B − ω_A), vanishes while the tilts are held.
    this.speed = this.turning ? A2.dot(wB) - A2.dot(wA) : A2.x * sx + A2.y * sy + A2.z * sz;
  }

  /** (ω_B − ω_A)·d(b × a)/dt, with the triple products expanded. */
  private tiltBias(a: Vector, b: Vector): number {
    const wA = this.A.angularVelocity;
    const wB = this.B.angularVelocity;
    const aA = a.dot(wA);
    const aB = a.dot(wB);
    const bA = b.dot(wA);
    const bB = b.dot(wB);
    return aB * bB + aA * bA - 2 * aB * bA - a.dot(b) * (wA.dot(wA) + wB.dot(wB) - 2 * wA.dot(wB));
  }

  drive(effort: number): void {
    this.spread(effort, this.loads);
    this.tallyEffort(effort);
  }

  /** Lists an effort on the coordinate among both bodies' loads. */
  tallyEffort(effort: number): void {
    if (!this.A.tally && !this.B.tally) return;
    const { x, y, z } = this.A2;
    const f = this.turning ? 0 : effort;
    const m = this.turning ? effort : 0;
    this.B.tally?.add(this.pointB.position, f * x, f * y, f * z, m * x, m * y, m * z);
    this.A.tally?.add(this.pointB.position, -f * x, -f * y, -f * z, -m * x, -m * y, -m * z);
  }

  tallyReaction(): void {
    const { force: f, moment: m } = this;
    this.B.tally?.add(this.pointB.position, f.x, f.y, f.z, m.x, m.y, m.z);
    this.A.tally?.add(this.pointB.position, -f.x, -f.y, -f.z, -m.x, -m.y, -m.z);
  }

  /** Adds an effort on the coordinate to the bodies' `loads`. */
  spread(effort: number, loads: Float64Array): void {
    const J = this.jacobians;
    const at = this.jacobianAt + (this.turning ? ANGLE : TRAVEL) * JACOBIAN;
    const a = TWIST * this.A.index;
    const b = TWIST * this.B.index;
    for (let k = this.turning ? 3 : 0; k < TWIST; k++) {
      loads[a + k] += effort * J[at + k];
      loads[b + k] += effort * J[at + TWIST + k];
    }
  }

  /** J·u for the coordinate. `u` holds zeros for the ground. */
  rate(u: Float64Array): number {
    const J = this.jacobians;
    const at = this.jacobianAt + (this.turning ? ANGLE : TRAVEL) * JACOBIAN;
    const a = TWIST * this.A.index;
    const b = TWIST * this.B.index;
    let sum = 0;
    for (let k = this.turning ? 3 : 0; k < TWIST; k++) sum += J[at + k] * u[a + k] + J[at + TWIST + k] * u[b + k];
    return sum;
  }

  /** Adds a measure's multiplier to the reaction. */
  carry(measure: number, multiplier: number): void {
    const J = this.jacobians;
    const slides = measure <= TRAVEL;
    const at = this.jacobianAt + measure * JACOBIAN + (slides ? 6 : 9);
    const sum = slides ? this.force : this.moment;
    sum.x += multiplier * J[at];
    sum.y += multiplier * J[at + 1];
    sum.z += multiplier * J[at + 2];
  }
}
