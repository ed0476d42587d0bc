// The linkage as Rapier holds it. Threads, ratios, prescribed motions and own rows have no Rapier joint; the projection keeps them.

import { JointAxesMask, JointData, RigidBodyDesc, VectorOps, World } from '@dimforge/rapier3d';
import type { Joint } from '../constraints/joint.js';
import type { Linkage } from '../constraints/linkage.js';
import { OFFSET_0, OFFSET_1, TILT_0, TILT_1, TILT_2, TRAVEL } from '../joints/measures.js';
import { Vector } from '../live-vector.js';
import { RapierBody, rotationTo } from './rapier-body.js';

const { LinX, LinY, LinZ, AngX, AngY, AngZ } = JointAxesMask;

/** The axes to lock, of a frame whose x is the joint's axis. Its twist alone would make a constant-velocity joint of a Cardan one. */
function lockedAxes({ held }: Joint): number {
  const holds = (measure: number): boolean => held.moving.includes(measure) || held.rest.includes(measure);
  const aligned = holds(TILT_0) && holds(TILT_1);
  const offsets = (holds(TRAVEL) ? LinX : 0) | (holds(OFFSET_0) ? LinY : 0) | (holds(OFFSET_1) ? LinZ : 0);
  return offsets | (aligned ? AngY | AngZ : 0) | (aligned && holds(TILT_2) ? AngX : 0);
}

/** Rapier caps every speed at 400 length units a second, and uses the unit for nothing else without colliders. */
const LENGTH_UNIT = 1e6;

export class RapierWorld {
  private readonly world = new World({ x: 0, y: 0, z: 0 });
  private readonly gravity = VectorOps.intoRaw(this.world.gravity);
  private readonly bodies: readonly RapierBody[];

  constructor(linkage: Linkage) {
    const { world } = this;
    world.numSolverIterations = 1;
    world.numInternalPgsIterations = 1;
    world.lengthUnit = LENGTH_UNIT;
    world.maxCcdSubsteps = 0;
    this.bodies = linkage.bodies.map((body) => new RapierBody(world, body, linkage));
    const handles = [...this.bodies.map(({ handle }) => handle), world.createRigidBody(RigidBodyDesc.fixed())];
    for (const each of linkage.joints.filter(lockedAxes)) {
      const { frame, pointA, pointB, A, B } = each;
      const data = JointData.generic(pointA.local, pointB.local, new Vector(frame[2]), lockedAxes(each));
      const joint = world.createImpulseJoint(data, handles[A.index], handles[B.index], true);
      const rotation = rotationTo([frame[2], frame[0], frame[1]]);
      joint.setFrameX1(rotation);
      joint.setFrameX2(rotation);
    }
  }

  /** Steps the bodies from `state` under half of the accelerations `a`; see `RapierBody.read` for the results. */
  step(state: Float64Array, a: Float64Array, h: number, velocities: Float64Array, moves: Float64Array): void {
    for (const body of this.bodies) body.write(state, a, h);
    this.world.timestep = h;
    this.stepWorld();
    for (const body of this.bodies) body.read(state, velocities, moves);
  }

  /** `World.step` also makes a new vector for gravity, and looks through every set for parts that have torn off. */
  private stepWorld(): void {
    const { world } = this;
    world.physicsPipeline.raw.step(
      this.gravity,
      world.integrationParameters.raw,
      world.islands.raw,
      world.broadPhase.raw,
      world.narrowPhase.raw,
      world.bodies.raw,
      world.colliders.raw,
      world.softBodies.raw,
      world.impulseJoints.raw,
      world.multibodyJoints.raw,
      world.ccdSolver.raw,
    );
  }

  free(): void {
    this.gravity.free();
    for (const body of this.bodies) body.free();
    this.world.free();
  }
}
