// The rocks as Rapier holds them: a world of its own at a fixed step, since the machine's solvers try steps and
// discard them, which would corrupt Rapier's contacts.
//
// A contact's stiffness is the mass behind it times ω², and all contacts share one frequency ω. So each rock gets the
// inertial mass m = 2k/ω² that gives its true stiffness k between two plates; free fall and friction do not depend on
// mass. Rapier's damping ratio of 10 cannot be set, and adds the force of 20·v/ω more overlap.
//
// Rapier's unit of length here is the size of fines: in metres, its fixed tolerances misjudge the contacts of small
// rocks. It also caps the speed at which an overlap is corrected, so its unit of time is chosen for the cap wanted.
import type { Collider, EventQueue, RigidBody, World } from '@dimforge/rapier3d-simd-compat';
import { type Polyhedron, reachOf } from '../../../geometry/polyhedron.js';
import { fromXyz, length, type Quaternion, scale, toXyz, toXyzw, type Vec3 } from '../../../geometry/vector.js';
import { LOOK_AHEAD, RECYCLING, WATCHED_LOAD } from '../tuning.js';
import type { Rapier } from './engine.js';

export interface WorldPlan {
  /** s. */
  readonly step: number;
  readonly substeps: number;
  /** rad/s, of the contacts. */
  readonly omega: number;
  /** m: no rock is smaller. */
  readonly fines: number;
  /** m: the deepest overlap that is still elastic. It bounds the harm of a contact that Rapier misjudges. */
  readonly deepest: number;
  /** Between two rocks. */
  readonly friction: number;
}

export interface Placing {
  readonly position: Vec3;
  readonly rotation: Quaternion;
  /** m/s. */
  readonly velocity: Vec3;
}

export interface Piece {
  readonly id: number;
  /** About its centre. Steel has none: it is a ball. */
  readonly shape?: Polyhedron;
  /** m and kg, both true. */
  readonly size: number;
  readonly mass: number;
  /** m from its centre to its nearest face. */
  readonly inradius: number;
  /** N/m, and the force on one contact, N, that breaks it. */
  readonly stiffness: number;
  readonly strength: number;
  /** Whether it broke off another. */
  readonly fragment: boolean;
}

export interface Rock extends Piece {
  readonly body: RigidBody;
  readonly collider: Collider;
}

/** The largest force on one of a rock's contacts, N, as a mean over the step. */
export interface Pinch {
  readonly force: number;
  readonly line: Vec3;
}

/** The part of a contact's force that is square to it, N. */
export interface Push {
  readonly at: Vec3;
  readonly force: Vec3;
}

/** Rapier's units, in m, s, m/s and N. Its masses are in kg. */
export type Units = Readonly<Record<'length' | 'time' | 'speed' | 'force', number>>;

/** Fixed in Rapier: the travel before a contact is found afresh and that cap, in `lengthUnit`s; and the damping ratio. */
const RAPIER = { recycling: 0.05, correction: 3, damping: 10 };
/** Parts the two pieces of a rock by a hair. Rapier may take faces that touch exactly for a deep overlap. */
const SHRINK = 0.999;
/** Rocks meet everything; liners meet only rocks. */
export const LINER_GROUPS = 0x0001_0002;

export class RockWorld {
  readonly world: World;
  /** By their colliders' handles. */
  readonly rocks = new Map<number, Rock>();
  readonly units: Units;
  private readonly events: EventQueue;

  constructor(
    readonly rapier: Rapier,
    readonly plan: WorldPlan,
    gravity: Vec3,
  ) {
    const { step, substeps, omega, fines, deepest } = plan;
    const lengthUnit = RECYCLING / RAPIER.recycling;
    const correctionSpeed = (deepest * omega) / ((omega * step) / substeps + 2 * RAPIER.damping);
    const time = (RAPIER.correction * lengthUnit * fines) / correctionSpeed;
    this.units = { length: fines, time, speed: fines / time, force: fines / time ** 2 };
    this.world = new rapier.World(toXyz(scale(gravity, 1 / this.units.force)));
    this.events = new rapier.EventQueue(true);
    const settings = this.world.integrationParameters;
    settings.dt = step / time;
    settings.numSolverIterations = substeps;
    settings.maxCcdSubsteps = 0;
    settings.contact_natural_frequency = (omega * time) / (2 * Math.PI);
    settings.lengthUnit = lengthUnit;
    settings.normalizedPredictionDistance = LOOK_AHEAD / lengthUnit;
  }

  /** kg that give a stiffness in N/m. */
  inertialMass(stiffness: number): number {
    return (2 * stiffness) / this.plan.omega ** 2;
  }

  add(piece: Piece, { position, rotation, velocity }: Placing): Rock {
    const { rapier, world, units } = this;
    const { shape, size, stiffness, strength } = piece;
    const solid = shape
      ? rapier.ColliderDesc.convexHull(Float32Array.from(shape.corners.flat(), (x) => (SHRINK * x) / units.length))
      : rapier.ColliderDesc.ball(size / 2 / units.length);
    if (!solid) throw new RangeError('A rock has no volume.');
    solid
      .setMass(this.inertialMass(stiffness))
      .setFriction(this.plan.friction)
      .setActiveEvents(rapier.ActiveEvents.CONTACT_FORCE_EVENTS)
      .setContactForceEventThreshold(shape ? (WATCHED_LOAD * strength) / units.force : 0);
    const body = world.createRigidBody(
      rapier.RigidBodyDesc.dynamic()
        .setTranslation(...scale(position, 1 / units.length))
        .setRotation(toXyzw(rotation))
        .setLinvel(...scale(velocity, 1 / units.speed))
        .setCanSleep(false),
    );
    const rock = { ...piece, body, collider: world.createCollider(solid, body) };
    this.rocks.set(rock.collider.handle, rock);
    return rock;
  }

  remove({ body, collider }: Rock): void {
    this.rocks.delete(collider.handle);
    this.world.removeRigidBody(body);
  }

  positionOf({ body }: Rock): Vec3 {
    return scale(fromXyz(body.translation()), this.units.length);
  }

  placingOf(rock: Rock): Placing {
    const { x, y, z, w } = rock.body.rotation();
    const velocity = scale(fromXyz(rock.body.linvel()), this.units.speed);
    return { position: this.positionOf(rock), rotation: [x, y, z, w], velocity };
  }

  /** Whether the box around a piece would touch nothing. It misses a rock that was added since the last step. */
  hasRoom({ shape, size }: Piece, { position, rotation }: Placing): boolean {
    const half = (...axis: Vec3): number =>
      (shape ? Math.max(reachOf(shape, axis), reachOf(shape, scale(axis, -1))) : size / 2) / this.units.length;
    const around = new this.rapier.Cuboid(half(1, 0, 0), half(0, 1, 0), half(0, 0, 1));
    return !this.world.intersectionWithShape(toXyz(scale(position, 1 / this.units.length)), toXyzw(rotation), around);
  }

  /** Returns the rocks that are well loaded. */
  step(): Map<Rock, Pinch> {
    const { world: w, events, rocks } = this;
    // `World.step` would then go through every body, in search of torn soft ones.
    w.physicsPipeline.step(
      w.gravity,
      w.integrationParameters,
      w.islands,
      w.broadPhase,
      w.narrowPhase,
      w.bodies,
      w.colliders,
      w.softBodies,
      w.impulseJoints,
      w.multibodyJoints,
      w.ccdSolver,
      events,
    );
    const pinches = new Map<Rock, Pinch>();
    events.drainContactForceEvents((event) => {
      const handles = [event.collider1(), event.collider2()] as const;
      const pair = handles.flatMap((handle) => rocks.get(handle) ?? []);
      const claimed = event.totalForceMagnitude() * this.units.force;
      const matters = pair.some(({ shape, strength }) => !shape || claimed >= strength);
      const force = matters ? this.pushes(...handles).reduce((sum, push) => sum + length(push.force), 0) : claimed;
      for (const rock of pair)
        if (force > (pinches.get(rock)?.force ?? 0))
          pinches.set(rock, { force, line: fromXyz(event.maxForceDirection()) });
    });
    return pinches;
  }

  /** The pushes of a rock on all that is no rock, in the last step, by the handle of what it pushed. */
  pushesOnLiners({ collider }: Rock): (readonly [collider: number, push: Push])[] {
    const liners: number[] = [];
    this.world.narrowPhase.contactPairsWith(collider.handle, (other) => this.rocks.has(other) || liners.push(other));
    return liners.flatMap((liner) => this.pushes(collider.handle, liner).map((push) => [liner, push] as const));
  }

  /**
   * Rapier solves four points of a contact at most, but its events also add the last impulses of those that it has
   * dropped, which would break some rocks at two thirds of their strength. A solved point is known by its distance.
   */
  private pushes(first: number, second: number): Push[] {
    const pushes: Push[] = [];
    this.world.narrowPhase.contactPair(first, second, this.world.bodies, (contact, flipped) => {
      const distances = Array.from({ length: contact.numContacts() }, (_, i) => contact.contactDist(i));
      const normal = scale(fromXyz(contact.normal()), (flipped ? -1 : 1) * (this.units.speed / this.plan.step));
      for (let solved = 0; solved < contact.numSolverContacts(); solved++) {
        const i = distances.indexOf(contact.solverContactDist(solved));
        const at = contact.solverContactPoint(solved);
        if (i < 0 || !at) continue;
        distances[i] = Number.NaN;
        pushes.push({ at: scale(fromXyz(at), this.units.length), force: scale(normal, contact.contactImpulse(i)) });
      }
    });
    return pushes;
  }

  /** `speed` is in m/s. */
  slowTo({ body }: Rock, speed: number): void {
    const velocity = fromXyz(body.linvel());
    const share = speed / this.units.speed / length(velocity);
    if (!(share < 1)) return;
    body.setLinvel(toXyz(scale(velocity, share)), false);
    body.setAngvel(toXyz(scale(fromXyz(body.angvel()), share)), false);
  }

  free(): void {
    this.events.free();
    this.world.free();
  }
}
