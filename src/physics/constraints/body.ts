// W is the world, B a body with its centre at Bo. B's axes are W's as drawn, so R_WB starts as the identity.

import { cross, dot, invertTensor, length, subtract, type Vec3, type Xyz } from '../../geometry/vector.js';
import type { BodyHandle, PointHandle } from '../element.js';
import { Vector } from '../live-vector.js';
import type { BodySpec } from '../parts.js';
import { type Rod, rodOf } from '../slender.js';
import type { LoadTally } from './tally.js';

/** Numbers a body in the state's poses (centre, then quaternion x, y, z, w) and in its velocities (v, then ω). */
export const POSE = 7;
export const TWIST = 6;
/** Numbers a body in a table of inverse masses: 1/m, then the inverse inertia as xx, yy, zz, xy, xz, yz. */
export const WEIGHT = 7;
/** Where among those each entry of the inverse inertia is. */
export const TENSOR = [
  [1, 4, 5],
  [4, 2, 6],
  [5, 6, 3],
];

/** out = R·S·Rᵀ, for symmetric S and out. */
function rotateTensor(R: Float64Array, S: Float64Array, out: Float64Array, at: number): void {
  for (let i = 0; i < 3; i++) {
    const r = 3 * i;
    const x = S[0] * R[r] + S[3] * R[r + 1] + S[4] * R[r + 2];
    const y = S[3] * R[r] + S[1] * R[r + 1] + S[5] * R[r + 2];
    const z = S[4] * R[r] + S[5] * R[r + 1] + S[2] * R[r + 2];
    for (let j = i; j < 3; j++)
      out[at + (i === j ? i : 2 + i + j)] = x * R[3 * j] + y * R[3 * j + 1] + z * R[3 * j + 2];
  }
}

/** A point fixed in a body. */
export class BodyPoint implements PointHandle {
  readonly position = new Vector();
  readonly velocity = new Vector();
  /** p_BoP_W. */
  readonly arm = new Vector();
  /** p_BoP_B. */
  readonly local: Vector;

  constructor(
    readonly body: Body,
    local: Vec3,
  ) {
    this.local = new Vector(local);
    this.place();
  }

  place(): void {
    const { arm, body } = this;
    arm.rotated(body.R, this.local);
    this.position.set(body.centre.x + arm.x, body.centre.y + arm.y, body.centre.z + arm.z);
  }

  move(): void {
    this.body.velocityAt(this.position, this.velocity);
  }

  push(x: number, y: number, z: number): void {
    this.body.pushAt(this.position, x, y, z);
  }
}

/** A rigid body at the state being evaluated. The ground is a body that never moves. */
export class Body implements BodyHandle {
  readonly name: string;
  /** kg. */
  readonly mass: number;
  /** m: polar radius of gyration, which turns an angle into a length. */
  readonly radius: number;
  /** m: the centre as drawn, in the user's coordinates. */
  readonly drawn: Vec3;
  readonly centre: Vector;
  readonly velocity = new Vector();
  readonly angularVelocity = new Vector();
  /** R_WB, row-major. */
  readonly R = Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1);
  /** kg·m² about the centre, in body and in world axes. */
  readonly I_B = new Float64Array(6);
  readonly I_W = new Float64Array(6);
  /** kg·m² about the normal of a planar mechanism. */
  readonly planarInertia: number = 0;
  /** rad by which its angular momentum leans from that normal. */
  readonly askew: number = 0;
  /** Set if it is slender. */
  readonly rod: Rod | undefined;
  /** Set once something wants this body's loads listed. */
  tally: LoadTally | undefined = undefined;
  private readonly invI_B: Float64Array;
  private readonly points: BodyPoint[] = [];
  private readonly directions: { readonly local: Vector; readonly world: Vector }[] = [];

  constructor(
    spec: BodySpec,
    /** Position among the moving bodies; the ground comes after them. */
    readonly index: number,
    origin: Vec3,
    /** Force and moment about the centre, for every body and the ground. */
    private readonly loads: Float64Array,
    private readonly normal: Vec3 | undefined,
  ) {
    this.name = spec.name;
    this.mass = spec.mass;
    this.drawn = spec.centre;
    this.centre = new Vector(subtract(spec.centre, origin));
    this.rod = rodOf(spec.inertia);
    this.I_B.set(this.rod?.inertia ?? spec.inertia);
    this.I_W.set(this.I_B);
    this.invI_B = invertTensor(this.I_B);
    this.radius = Math.sqrt((this.I_B[0] + this.I_B[1] + this.I_B[2]) / (2 * spec.mass));
    if (normal) {
      const h = new Vector();
      h.transformed(this.I_B, 0, ...normal);
      this.planarInertia = dot(normal, [h.x, h.y, h.z]);
      this.askew = length(cross(normal, [h.x, h.y, h.z])) / this.planarInertia;
    }
  }

  /** `at` is in the user's coordinates, as drawn. */
  attach(at: Vec3): BodyPoint {
    const point = new BodyPoint(this, subtract(at, this.drawn));
    this.points.push(point);
    return point;
  }

  /** Joints with parallel axes share theirs, so it must only be read. */
  attachDirection(along: Vec3): Vector {
    const known = this.directions.find(({ local: { x, y, z } }) => x === along[0] && y === along[1] && z === along[2]);
    if (known) return known.world;
    const world = new Vector(along);
    this.directions.push({ local: new Vector(along), world });
    return world;
  }

  /** 1/kg: its acceleration for a unit push, at a point and along a unit direction as drawn, if it were free. */
  mobility(at: Vec3, direction: Vec3): number {
    const lever = cross(subtract(at, this.drawn), direction);
    const turning = new Vector();
    turning.transformed(this.invI_B, 0, ...lever);
    return 1 / this.mass + turning.dot(new Vector(lever));
  }

  /** A planar mechanism's bodies turn about its normal n alone, so their inverse inertia is n·nᵀ/(nᵀ·I·n) for good. */
  initialWeights(weights: Float64Array): void {
    weights[WEIGHT * this.index] = 1 / this.mass;
    if (!this.normal) return;
    const [x, y, z] = this.normal;
    weights.set(
      [x * x, y * y, z * z, x * y, x * z, y * z].map((value) => value / this.planarInertia),
      WEIGHT * this.index + 1,
    );
  }

  place(state: Float64Array, weights: Float64Array): void {
    const at = POSE * this.index;
    const { R, points, directions } = this;
    this.centre.set(state[at], state[at + 1], state[at + 2]);
    const x = state[at + 3];
    const y = state[at + 4];
    const z = state[at + 5];
    const w = state[at + 6];
    // Trial states carry quaternions that are not quite of unit length.
    const s = 2 / (x * x + y * y + z * z + w * w);
    R[0] = 1 - s * (y * y + z * z);
    R[1] = s * (x * y - z * w);
    R[2] = s * (x * z + y * w);
    R[3] = s * (x * y + z * w);
    R[4] = 1 - s * (x * x + z * z);
    R[5] = s * (y * z - x * w);
    R[6] = s * (x * z - y * w);
    R[7] = s * (y * z + x * w);
    R[8] = 1 - s * (x * x + y * y);
    if (!this.normal) {
      this.rotateInertia();
      rotateTensor(R, this.invI_B, weights, WEIGHT * this.index + 1);
    }
    for (let i = 0; i < points.length; i++) points[i].place();
    for (let i = 0; i < directions.length; i++) directions[i].world.rotated(R, directions[i].local);
  }

  /** `place` does this for a spatial mechanism; a planar one needs I_W only for its reactions. */
  rotateInertia(): void {
    rotateTensor(this.R, this.I_B, this.I_W, 0);
  }

  move(state: Float64Array, at: number): void {
    this.velocity.set(state[at], state[at + 1], state[at + 2]);
    this.angularVelocity.set(state[at + 3], state[at + 4], state[at + 5]);
    for (let i = 0; i < this.points.length; i++) this.points[i].move();
  }

  kineticEnergy(): number {
    const { velocity: v, angularVelocity: w, I_W: I } = this;
    const turning = this.normal
      ? this.planarInertia * w.dot(w)
      : I[0] * w.x * w.x +
        I[1] * w.y * w.y +
        I[2] * w.z * w.z +
        2 * (I[3] * w.x * w.y + I[4] * w.x * w.z + I[5] * w.y * w.z);
    return 0.5 * (this.mass * v.dot(v) + turning);
  }

  /** Adds −ω×Iω to this body's entry in `loads`. */
  addGyroscopic(loads: Float64Array): void {
    const { angularVelocity: w, I_W: I } = this;
    const at = TWIST * this.index;
    const hx = I[0] * w.x + I[3] * w.y + I[4] * w.z;
    const hy = I[3] * w.x + I[1] * w.y + I[5] * w.z;
    const hz = I[4] * w.x + I[5] * w.y + I[2] * w.z;
    loads[at + 3] -= w.y * hz - w.z * hy;
    loads[at + 4] -= w.z * hx - w.x * hz;
    loads[at + 5] -= w.x * hy - w.y * hx;
  }

  twist(x: number, y: number, z: number, position?: Readonly<Xyz>): void {
    this.tally?.add(position, 0, 0, 0, x, y, z);
    const at = TWIST * this.index;
    this.loads[at + 3] += x;
    this.loads[at + 4] += y;
    this.loads[at + 5] += z;
  }

  pushAt(position: Readonly<Xyz>, x: number, y: number, z: number): void {
    const { loads, centre } = this;
    this.tally?.add(position, x, y, z, 0, 0, 0);
    const at = TWIST * this.index;
    const rx = position.x - centre.x;
    const ry = position.y - centre.y;
    const rz = position.z - centre.z;
    loads[at] += x;
    loads[at + 1] += y;
    loads[at + 2] += z;
    loads[at + 3] += ry * z - rz * y;
    loads[at + 4] += rz * x - rx * z;
    loads[at + 5] += rx * y - ry * x;
  }

  velocityAt(position: Readonly<Xyz>, out: Xyz): void {
    const { centre, velocity: v, angularVelocity: w } = this;
    const rx = position.x - centre.x;
    const ry = position.y - centre.y;
    const rz = position.z - centre.z;
    out.x = v.x + w.y * rz - w.z * ry;
    out.y = v.y + w.z * rx - w.x * rz;
    out.z = v.z + w.x * ry - w.y * rx;
  }
}

/** Turns the pose at `at` through the rotation vector (x, y, z), in world axes. */
export function turnPose(state: Float64Array, at: number, x: number, y: number, z: number): void {
  const angle = Math.sqrt(x * x + y * y + z * z);
  const small = angle < 1e-4;
  const s = small ? 0.5 - (angle * angle) / 48 : Math.sin(angle / 2) / angle;
  const c = small ? 1 - (angle * angle) / 8 : Math.cos(angle / 2);
  const qx = state[at + 3];
  const qy = state[at + 4];
  const qz = state[at + 5];
  const qw = state[at + 6];
  const norm = 1 / Math.sqrt(qx * qx + qy * qy + qz * qz + qw * qw);
  state[at + 3] = norm * (c * qx + s * (x * qw + y * qz - z * qy));
  state[at + 4] = norm * (c * qy + s * (y * qw + z * qx - x * qz));
  state[at + 5] = norm * (c * qz + s * (z * qw + x * qy - y * qx));
  state[at + 6] = norm * (c * qw - s * (x * qx + y * qy + z * qz));
}
