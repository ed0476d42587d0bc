// A liner in the rocks' world, on a very heavy body that is given the liner's pose and velocity before each step.
// Its change of momentum in the step is the rock's whole load, friction included. A still liner needs one too:
// Rapier gives contacts with a fixed body a softness of their own, which cannot be set.
import type { ColliderDesc, RigidBody } from '@dimforge/rapier3d-simd-compat';
import {
  add,
  cross,
  dot,
  fromXyz,
  length,
  rotate,
  rotationBetween,
  scale,
  subtract,
  toXyz,
  toXyzw,
  unit,
  type Vec3,
} from '../../../geometry/vector.js';
import type { ConvexPart, LinerSolid } from '../solids.js';
import { SKIN } from '../tuning.js';
import type { Rapier } from './engine.js';
import { LINER_GROUPS, type Placing, type Push, type RockWorld, type Units } from './world.js';

/** Of the liner's own point. */
export interface LinerMotion extends Placing {
  /** rad/s. */
  readonly spin: Vec3;
}

/** `metre` is in Rapier's units. */
function describe({ ColliderDesc }: Rapier, part: ConvexPart, skin: number, metre: number): ColliderDesc {
  if (part.kind === 'hull') {
    const hull = ColliderDesc.roundConvexHull(
      Float32Array.from(part.corners.flat(), (x) => x * metre),
      skin * metre,
    );
    if (!hull) throw new RangeError('A liner has no volume.');
    return hull;
  }
  const along = subtract(part.to, part.from);
  return ColliderDesc.roundCylinder((length(along) / 2) * metre, part.radius * metre, skin * metre)
    .setTranslation(...scale(add(part.from, part.to), metre / 2))
    .setRotation(toXyzw(rotationBetween([0, 1, 0], unit(along))));
}

export class LinerProxy {
  /** Of its parts. */
  readonly handles = new Set<number>();
  private readonly body: RigidBody;
  /** What the rocks that broke in this step gave beyond their strength. */
  private excess: Push[] = [];
  /** kg·m², the same about every axis, so that it has no gyroscopic couple. */
  private readonly inertia: number;
  private readonly step: number;
  private readonly units: Units;
  private motion: LinerMotion = { position: [0, 0, 0], rotation: [0, 0, 0, 1], velocity: [0, 0, 0], spin: [0, 0, 0] };

  constructor(
    { rapier, world, plan, units }: RockWorld,
    private readonly solid: LinerSolid,
    friction: number,
    private readonly mass: number,
  ) {
    this.step = plan.step;
    this.units = units;
    this.inertia = mass * solid.reach ** 2;
    this.body = world.createRigidBody(
      rapier.RigidBodyDesc.dynamic()
        .setGravityScale(0)
        .setCanSleep(false)
        .setAdditionalMassProperties(
          mass,
          toXyz([0, 0, 0]),
          toXyz(scale([1, 1, 1], this.inertia / units.length ** 2)),
          toXyzw([0, 0, 0, 1]),
        ),
    );
    const skin = SKIN * plan.fines;
    for (const part of solid.parts(skin)) {
      const collider = describe(rapier, part, skin, 1 / units.length)
        .setDensity(0)
        .setCollisionGroups(LINER_GROUPS)
        // Multiplied by the rock's own, it is the liner's whichever is greater.
        .setFriction(friction / plan.friction)
        .setFrictionCombineRule(rapier.CoefficientCombineRule.Multiply);
      this.handles.add(world.createCollider(collider, this.body).handle);
    }
  }

  place(motion: LinerMotion): void {
    const { body, units } = this;
    this.motion = motion;
    this.excess = [];
    body.setTranslation(toXyz(scale(motion.position, 1 / units.length)), false);
    body.setRotation(toXyzw(motion.rotation), false);
    body.setLinvel(toXyz(scale(motion.velocity, 1 / units.speed)), false);
    body.setAngvel(toXyz(scale(motion.spin, units.time)), false);
  }

  relieve(push: Push): void {
    this.excess.push(push);
  }

  /** Writes the mean force and moment of the step just taken, and returns the work that the liner did, J. */
  readLoad(out: Float64Array): number {
    const { body, step, units, motion } = this;
    const gained = (now: Vec3, given: Vec3, perUnit: number, weight: number): Vec3 => {
      const [x, y, z] = scale(given, perUnit).map(Math.fround);
      return scale(subtract(now, [x, y, z]), weight / (perUnit * step));
    };
    let force = gained(fromXyz(body.linvel()), motion.velocity, 1 / units.speed, this.mass);
    let moment = gained(fromXyz(body.angvel()), motion.spin, units.time, this.inertia);
    for (const push of this.excess) {
      force = subtract(force, push.force);
      moment = subtract(moment, cross(subtract(push.at, motion.position), push.force));
    }
    out.set(force);
    out.set(moment, 3);
    return -(dot(force, motion.velocity) + dot(moment, motion.spin)) * step;
  }

  holds(point: Vec3, margin = 0): boolean {
    const { position, rotation } = this.motion;
    const asDrawn = rotate([-rotation[0], -rotation[1], -rotation[2], rotation[3]], subtract(point, position));
    return this.solid.holds(asDrawn, margin);
  }

  /** m/s: no point of the face moves faster. */
  get topSpeed(): number {
    return length(this.motion.velocity) + this.solid.reach * length(this.motion.spin);
  }
}
