// A joint as it is stepped: the standard measures between its two frames, its coordinates and its reaction.
import type { Vec3 } from '../../geometry/vector.js';
import type { CoordinateHandle, ReactionHandle } from '../element.js';
import { type BodyJointSpec, coordinatesOf, kindOf, valuesOf } from '../joints/index.js';
import { type Frame, frameAbout } from '../joints/kind.js';
import { ANGLE, MEASURES, OFFSET_0, OFFSET_1, TILT_0, TILT_1, TILT_2, TRAVEL } from '../joints/measures.js';
import { Vector } from '../live-vector.js';
import { type Body, type BodyPoint, TWIST } from './body.js';
import { JACOBIAN, MeasureSet } from './measure-set.js';

const NONE = new Vector();
const maskOf = (measures: readonly number[]): number => measures.reduce((bits, measure) => bits | (1 << measure), 0);

/** A joint's angle or travel. */
export class Coordinate implements CoordinateHandle {
  readonly at: Vec3;
  readonly axis: Vec3;
  readonly bodies: readonly [string, string];
  readonly lead: number;
  readonly A: Body;
  readonly B: Body;
  position = 0;
  speed = 0;

  constructor(
    readonly joint: Joint,
    readonly name: string,
    readonly measure: number,
    readonly turning: boolean,
    private readonly loads: Float64Array,
  ) {
    const { spec, at, frame } = joint;
    this.at = at;
    this.axis = frame[turning ? 2 : measure];
    this.bodies = spec.bodies;
    ({ A: this.A, B: this.B } = joint);
    this.lead = 'lead' in spec ? spec.lead : 0;
  }

  drive(effort: number): void {
    this.spread(effort, this.loads);
    this.tally(effort);
  }

  tally(effort: number): void {
    this.joint.tally(this.measure, effort);
  }

  get bias(): number {
    return this.joint.bias[this.measure];
  }

  /** Adds an effort to the bodies' `loads`. */
  spread(effort: number, loads: Float64Array): void {
    const { jacobians: J, A, B } = this.joint;
    const at = this.measure * JACOBIAN;
    const a = TWIST * A.index;
    const b = TWIST * B.index;
    for (let k = this.turning ? 3 : 0; k < TWIST; k++) {
      loads[a + k] += effort * J[at + k];
      loads[b + k] += effort * J[at + TWIST + k];
    }
  }

  /** J·u. `u` holds zeros for the ground. */
  rate(u: Float64Array): number {
    const { jacobians: J, A, B } = this.joint;
    const at = this.measure * JACOBIAN;
    const a = TWIST * A.index;
    const b = TWIST * B.index;
    let sum = 0;
    for (let k = this.turning ? 3 : 0; k < TWIST; k++) sum += J[at + k] * u[a + k] + J[at + TWIST + k] * u[b + k];
    return sum;
  }
}

export class Joint extends MeasureSet implements ReactionHandle {
  readonly name: string;
  /** Its point on B, as drawn. */
  readonly at: Vec3;
  readonly frame: Frame;
  /** The measures held at zero: those that the motion needs, and those that only carry load out of a plane. */
  readonly held: { readonly moving: readonly number[]; readonly rest: readonly number[] };
  readonly coordinates: readonly Coordinate[];
  readonly angle: Coordinate | undefined;
  readonly pointA: BodyPoint;
  readonly pointB: BodyPoint;
  readonly force = new Vector();
  readonly moment = new Vector();
  /** If it is loose: the force that an element carries across its axis in its place. */
  carried: (() => Readonly<Vector>) | undefined;
  private readonly A0: Vector;
  private readonly A1: Vector;
  private readonly A2: Vector;
  private readonly B0: Vector;
  private readonly B1: Vector;
  /** Bit masks of those two groups, with the coordinates among the first. */
  private moving: number;
  private readonly resting: number;

  constructor(
    readonly spec: BodyJointSpec,
    readonly index: number,
    A: Body,
    B: Body,
    normal: Vec3 | undefined,
    loads: Float64Array,
    loose: boolean,
  ) {
    super(A, B, MEASURES);
    const kind = kindOf(spec);
    const { at, points = [at, at], axis } = spec as { at: Vec3; points?: readonly Vec3[]; axis?: Vec3 };
    this.name = spec.name;
    this.at = points[1];
    this.frame = kind.frame?.(valuesOf(spec), normal) ?? frameAbout(axis ?? normal ?? [0, 0, 1]);
    const held = kind.held.filter((measure) => !loose || measure > OFFSET_1);
    const moving = ((normal && kind.planar?.held) || held).filter((measure) => held.includes(measure));
    this.held = { moving, rest: held.filter((measure) => !moving.includes(measure)) };
    this.coordinates = coordinatesOf(spec).map(
      ({ name, measure, turning }) => new Coordinate(this, name, measure, turning, loads),
    );
    this.angle = this.coordinates.find(({ turning }) => turning);
    this.pointA = A.attach(points[0]);
    this.pointB = B.attach(points[1]);
    [this.A0, this.A1, this.A2] = this.frame.map((axis) => A.attachDirection(axis));
    [this.B0, this.B1] = this.frame.slice(0, 2).map((axis) => B.attachDirection(axis));
    this.moving = maskOf([...moving, ...this.coordinates.map(({ measure }) => measure)]);
    this.resting = maskOf(this.held.rest);
  }

  /** Keeps a measure up to date that is neither held nor a coordinate. */
  use(measure: number): void {
    this.moving |= 1 << measure;
  }

  /** Updates what the motion needs. `nearAngle` picks the turn that the angle is in. */
  place(nearAngle: number): void {
    const { coordinates, value } = this;
    this.placeMeasures(this.moving);
    if (this.angle) {
      const wrapped = Math.atan2(this.B0.dot(this.A1), this.B0.dot(this.A0));
      value[ANGLE] = wrapped + 2 * Math.PI * Math.round((nearAngle - wrapped) / (2 * Math.PI));
    }
    for (let i = 0; i < coordinates.length; i++) coordinates[i].position = value[coordinates[i].measure];
  }

  /** Updates the measures that only carry load out of a planar mechanism's plane. */
  placeOutOfPlane(): void {
    this.placeMeasures(this.resting);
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
    const at = measure * JACOBIAN;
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
    const at = measure * JACOBIAN;
    J[at + 3] = -x;
    J[at + 4] = -y;
    J[at + 5] = -z;
    J[at + 9] = x;
    J[at + 10] = y;
    J[at + 11] = z;
  }

  /** Updates the speeds and the biases from the bodies' velocities. */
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
    for (let i = 0; i < this.coordinates.length; i++) {
      const coordinate = this.coordinates[i];
      const e = this.axisOf(coordinate.measure);
      coordinate.speed = coordinate.turning ? e.dot(wB) - e.dot(wA) : e.x * sx + e.y * sy + e.z * sz;
    }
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

  override isCouple(measure: number): boolean {
    return measure > TRAVEL;
  }

  /** Of an offset, or of the angle. */
  axisOf(measure: number): Vector {
    return measure === OFFSET_0 ? this.A0 : measure === OFFSET_1 ? this.A1 : this.A2;
  }

  tally(measure: number, effort: number): void {
    if (!this.A.tally && !this.B.tally) return;
    const e = this.axisOf(measure);
    this.tallyAt(this.pointB.position, measure === ANGLE ? NONE : e, measure === ANGLE ? e : NONE, effort);
  }

  tallyReaction(): void {
    this.tallyAt(this.pointB.position, this.force, this.moment, 1);
  }

  private tallyAt(point: Vector, f: Vector, m: Vector, factor: number): void {
    this.B.tally?.add(point, factor * f.x, factor * f.y, factor * f.z, factor * m.x, factor * m.y, factor * m.z);
    this.A.tally?.add(point, -factor * f.x, -factor * f.y, -factor * f.z, -factor * m.x, -factor * m.y, -factor * m.z);
  }

  /** A standard measure acts at the joint's own point. */
  carry(measure: number, multiplier: number): void {
    const J = this.jacobians;
    const slides = measure <= TRAVEL;
    const at = measure * JACOBIAN + (slides ? 6 : 9);
    const sum = slides ? this.force : this.moment;
    sum.x += multiplier * J[at];
    sum.y += multiplier * J[at + 1];
    sum.z += multiplier * J[at + 2];
  }
}
