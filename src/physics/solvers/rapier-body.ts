// One body inside Rapier: writes its state and force before a step, and reads back what the step did.

import { type RigidBody, RigidBodyDesc, VectorOps, type World } from '@dimforge/rapier3d';
import { symmetricEigen } from '../../geometry/eigen.js';
import { cross, frameRotation, rotate, type Vec3 } from '../../geometry/vector.js';
import { type Body, POSE, TWIST, WEIGHT } from '../constraints/body.js';
import type { Linkage } from '../constraints/linkage.js';
import { Vector } from '../live-vector.js';

const ORIGIN = { x: 0, y: 0, z: 0 };
const WORLD_AXES: readonly Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
const GYROSCOPIC_PASSES = 12;

interface Rotation {
  x: number;
  y: number;
  z: number;
  w: number;
}

/** As Rapier takes it. */
export function rotationTo(frame: readonly [Vec3, Vec3, Vec3]): Rotation {
  const [x, y, z, w] = frameRotation(frame);
  return { x, y, z, w };
}

function principalAxes([xx, yy, zz, xy, xz, yz]: Float64Array): { moments: Vec3; axes: [Vec3, Vec3, Vec3] } {
  const tensor = [
    [xx, xy, xz],
    [xy, yy, yz],
    [xz, yz, zz],
  ];
  const { values: I, lowest } = symmetricEigen(tensor.map((row) => Float64Array.from(row)));
  const pairs = lowest();
  const column = (k: number): Vec3 => [pairs[k].vector[0], pairs[k].vector[1], pairs[k].vector[2]];
  return { moments: [I[0], I[1], I[2]], axes: [column(0), column(1), cross(column(0), column(1))] };
}

export class RapierBody {
  readonly handle: RigidBody;
  /** The principal axes in the world, and what rounding multiplies ω by along each in Rapier's gyroscopic pass. */
  private readonly axes: readonly Vector[];
  private readonly gains: Vec3;
  /** kg·m², if Rapier takes it for a ball; otherwise zero. */
  private readonly ball: number;
  /** The quaternion that Rapier held before the step, and after it. */
  private readonly q: Rotation = { x: 0, y: 0, z: 0, w: 1 };
  private readonly turned: Rotation = { x: 0, y: 0, z: 0, w: 1 };
  /** Rapier's own setters allocate and free a WebAssembly vector at each call; this one is kept. */
  private readonly raw = VectorOps.intoRaw(ORIGIN);
  private readonly set: World['bodies']['raw'];
  private readonly v = new Vector();
  private readonly momentum = new Vector();

  constructor(
    world: World,
    private readonly body: Body,
    private readonly linkage: Linkage,
  ) {
    // In a plane only the inertia about the normal moves anything; a ball of that inertia has no ω×Iω to cancel.
    // A rod is a ball too, as single precision would lose its inertia about itself. Its accelerations are given.
    const ball = linkage.normal ? body.planarInertia : body.rod ? body.mass * body.radius ** 2 : 0;
    this.ball = ball;
    const { moments, axes } = principalAxes(ball > 0 ? Float64Array.of(ball, ball, ball, 0, 0, 0) : body.I_B);
    const description = RigidBodyDesc.dynamic()
      .setCanSleep(false)
      .setAdditionalMassProperties(body.mass, ORIGIN, new Vector(moments), rotationTo(axes));
    this.handle = world.createRigidBody(description);
    this.set = world.bodies.raw;
    this.handle.recomputeMassPropertiesFromColliders();
    const I = this.handle.principalInertia();
    const invI = this.handle.invPrincipalInertia();
    const frame = this.handle.principalInertiaLocalFrame();
    const frameGain = (frame.x ** 2 + frame.y ** 2 + frame.z ** 2 + frame.w ** 2) ** 2;
    this.gains = [frameGain * I.x * invI.x, frameGain * I.y * invI.y, frameGain * I.z * invI.z];
    this.axes = WORLD_AXES.map((axis) => body.attachDirection(rotate([frame.x, frame.y, frame.z, frame.w], axis)));
  }

  /** Hands over the state, and the force that changes the velocity by h/2 times this body's part of `a`. */
  write(state: Float64Array, a: Float64Array, h: number): void {
    const { handle, body, v, q, set } = this;
    const pose = POSE * body.index;
    const at = TWIST * body.index;
    const u = this.linkage.velocitiesAt + at;
    v.set(state[pose], state[pose + 1], state[pose + 2]);
    handle.setTranslation(v, false);
    q.x = state[pose + 3];
    q.y = state[pose + 4];
    q.z = state[pose + 5];
    q.w = state[pose + 6];
    handle.setRotation(q, false);
    handle.rotation(q);
    v.set(state[u], state[u + 1], state[u + 2]);
    set.rbSetLinvel(handle.handle, this.toRaw(), false);
    v.set(state[u + 3], state[u + 4], state[u + 5]);
    set.rbSetAngvel(handle.handle, this.toRaw(), false);
    v.set(0.5 * body.mass * a[at], 0.5 * body.mass * a[at + 1], 0.5 * body.mass * a[at + 2]);
    handle.resetForces(false);
    set.rbAddForce(handle.handle, this.toRaw(), false);
    if (this.ball > 0) {
      const half = 0.5 * this.ball;
      v.set(half * a[at + 3], half * a[at + 4], half * a[at + 5]);
    } else this.findTorque(state, u + 3, a, at + 3, h);
    handle.resetTorques(false);
    set.rbAddTorque(handle.handle, this.toRaw(), false);
  }

  private toRaw(): ReturnType<typeof VectorOps.intoRaw> {
    const { raw, v } = this;
    raw.x = v.x;
    raw.y = v.y;
    raw.z = v.z;
    return raw;
  }

  free(): void {
    this.raw.free();
  }

  /**
   * After the force, Rapier turns the momentum H into the direction of H − h·ω×H. Finds the H that this pass turns
   * into the one we want. Adding ω×Iω at the old ω would cancel it to first order only.
   */
  private findTorque(state: Float64Array, w: number, a: Float64Array, at: number, h: number): void {
    const { v, momentum: H } = this;
    const { I_W, index } = this.body;
    H.transformed(
      I_W,
      0,
      state[w] + 0.5 * h * a[at],
      state[w + 1] + 0.5 * h * a[at + 1],
      state[w + 2] + 0.5 * h * a[at + 2],
    );
    const { x, y, z } = H;
    const size = H.dot(H);
    for (let pass = 0; pass < GYROSCOPIC_PASSES && size > 0; pass++) {
      v.transformed(this.linkage.weights, WEIGHT * index + 1, H.x, H.y, H.z);
      v.set(h * (v.y * H.z - v.z * H.y), h * (v.z * H.x - v.x * H.z), h * (v.x * H.y - v.y * H.x));
      const stretch = Math.sqrt(1 + v.dot(v) / size);
      H.set(stretch * x + v.x, stretch * y + v.y, stretch * z + v.z);
      if (stretch === 1) break;
    }
    v.transformed(I_W, 0, state[w], state[w + 1], state[w + 2]);
    v.set((H.x - v.x) / h, (H.y - v.y) / h, (H.z - v.z) / h);
  }

  /** Reads the velocity that Rapier moved the body with, and the move itself as a translation and a rotation vector. */
  read(state: Float64Array, velocities: Float64Array, moves: Float64Array): void {
    const { handle, v, q, turned: p, axes, gains } = this;
    const pose = POSE * this.body.index;
    const at = TWIST * this.body.index;
    handle.linvel(v);
    velocities[at] = v.x;
    velocities[at + 1] = v.y;
    velocities[at + 2] = v.z;

    // The gyroscopic pass goes into the principal axes and back, through a quaternion and inertias rounded to
    // single precision. Left in, their gain of about 1e-7 a step speeds a free flywheel up.
    handle.angvel(v);
    const qq = q.x * q.x + q.y * q.y + q.z * q.z + q.w * q.w;
    velocities[at + 3] = v.x;
    velocities[at + 4] = v.y;
    velocities[at + 5] = v.z;
    for (let k = 0; k < 3; k++) {
      const excess = v.dot(axes[k]) * (1 - 1 / (qq * qq * gains[k]));
      velocities[at + 3] -= excess * axes[k].x;
      velocities[at + 4] -= excess * axes[k].y;
      velocities[at + 5] -= excess * axes[k].z;
    }

    handle.translation(v);
    moves[at] = v.x - Math.fround(state[pose]);
    moves[at + 1] = v.y - Math.fround(state[pose + 1]);
    moves[at + 2] = v.z - Math.fround(state[pose + 2]);
    // Rapier turns q into (1, h·ω/2)·q, normalised, which falls short of the angle h·ω. This recovers h·ω.
    handle.rotation(p);
    const scale = 2 / (p.w * q.w + p.x * q.x + p.y * q.y + p.z * q.z);
    moves[at + 3] = scale * (q.w * p.x - p.w * q.x + q.y * p.z - q.z * p.y);
    moves[at + 4] = scale * (q.w * p.y - p.w * q.y + q.z * p.x - q.x * p.z);
    moves[at + 5] = scale * (q.w * p.z - p.w * q.z + q.x * p.y - q.y * p.x);
  }
}
