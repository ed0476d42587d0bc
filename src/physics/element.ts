// The contract between a force element and the solvers. An element is a pure function of time, state and modes:
// the solvers evaluate it at trial states that they then discard, so it must remember nothing between calls.

import type { Refuse } from '../geometry/describe.js';
import type { Vec3, Xyz } from '../geometry/vector.js';
import type { Fields, Resolved } from './fields.js';
import type { ChannelStatistics, RunEvent } from './history.js';
import type { Vector } from './live-vector.js';

export interface BodyHandle {
  /** rad/s. */
  readonly angularVelocity: Readonly<Xyz>;
  /** Its centre of mass, measured as `PointHandle.position` is. */
  readonly centre: Readonly<Xyz>;
  /** Adds a couple, N·m in world axes. Its position matters only to a shaft's sections; with none it is spread out. */
  twist(x: number, y: number, z: number, position?: Readonly<Xyz>): void;
  /** Adds a force, N, at a position measured as `PointHandle.position` is. */
  pushAt(position: Readonly<Xyz>, x: number, y: number, z: number): void;
  /** Writes the velocity of the body's material at that position, m/s. */
  velocityAt(position: Readonly<Xyz>, out: Xyz): void;
}

/** One load on a body, in world axes. */
export interface AppliedLoad {
  /** The joint or element that applies it. */
  readonly source: string;
  /** False for a couple that acts all over the body. */
  readonly placed: boolean;
  readonly position: Readonly<Xyz>;
  readonly force: Readonly<Xyz>;
  readonly couple: Readonly<Xyz>;
}

/** Every load on a body but its weight and inertia: the first `count` entries. Read it in `measure`, when `observed`. */
export interface LoadList {
  readonly count: number;
  readonly loads: readonly AppliedLoad[];
}

/** A point fixed in a body. */
export interface PointHandle {
  /** m, from an origin inside the mechanism: use differences only. */
  readonly position: Readonly<Xyz>;
  /** m/s. */
  readonly velocity: Readonly<Xyz>;
  /** Adds a force, N in world axes. */
  push(x: number, y: number, z: number): void;
}

/** A joint's angle or travel: second body relative to first. */
export interface CoordinateHandle {
  readonly turning: boolean;
  /** rad (unwrapped) or m. */
  readonly position: number;
  /** rad/s or m/s. */
  readonly speed: number;
  /** The joint's point on its second body and its unit axis, as drawn. */
  readonly at: Vec3;
  readonly axis: Vec3;
  readonly bodies: readonly [string, string];
  /** m a turn, for a screw; otherwise zero. */
  readonly lead: number;
  /** Adds a torque or force to the second body, and its reaction to the first. */
  drive(effort: number): void;
}

/** What a joint's first body applies to its second, in world axes and about the joint's point. Read it in `measure`. */
export interface ReactionHandle {
  readonly force: Readonly<Xyz>;
  readonly moment: Readonly<Xyz>;
}

/** A torque or force that the constraint layer decides. Read it in `measure`. */
export interface EffortHandle {
  readonly effort: number;
}

export interface MotionTarget {
  position: number;
  speed: number;
  acceleration: number;
}

/** A row C = 0 at the present pose. Its Jacobian is given as the load that a unit multiplier puts on the second body. */
export interface RowValues {
  /** C, in m or rad. */
  value: number;
  /** So Ċ is the power of this force at this position, with this couple, on the second body's motion over the first. */
  readonly at: Vector;
  readonly force: Vector;
  readonly couple: Vector;
}

/** A function C of two bodies' poses, which a joint or an element holds at zero or reads. */
export interface OwnRow {
  readonly bodies: readonly [string, string];
  /** Whether C is an angle rather than a length. */
  readonly turning?: boolean;
  /** It may read positions and directions only. What it leaves unwritten stays zero. */
  place(row: RowValues): void;
  /** C̈ if neither body were accelerating. It may read velocities too. */
  bias(): number;
}

/** A sum C of rows that is read and loaded, but not held. */
export interface GaugeHandle {
  readonly value: number;
  readonly speed: number;
  /** Its first row, at the present pose. */
  readonly row: RowValues;
  /** Applies the load whose power is effort·Ċ. */
  drive(effort: number): void;
}

/** How far a second body has twisted about an axis of a first, whatever joins them. */
export interface WindingHandle {
  /** rad, unwrapped. */
  readonly angle: number;
  /** The axis as each body carries it. */
  readonly axes: readonly [Readonly<Xyz>, Readonly<Xyz>];
  /** The angle's Jacobian and bias, as in a row. */
  readonly couple: Readonly<Xyz>;
  bias(): number;
}

/** A stiff element starts as its rigid counterpart would have it, so that no run opens with a blow. */
export interface Seat {
  /** They start at rest, unless the given speeds forbid it. */
  readonly gauges: readonly GaugeHandle[];
  /** A drive's seat is no link of the mechanism. */
  readonly drives?: true;
  /** N/m. Seats that hold one freedom share its load by this. */
  readonly stiffness: number;
  /** Given the efforts that would hold the gauges, returns their starting values. It may set the modes and states. */
  rest?(efforts: readonly number[], own: { modes: Float64Array; states: Float64Array }): readonly number[];
}

/** How the links alone pass an effort from one joint to another. */
export interface ForcePathHandle {
  /** At the present pose: the output's speed over the input's, and the transmission angle. Nothing if the input does not decide it. */
  read(): { readonly ratio: number; readonly angle: number } | undefined;
}

/** Whether a row holds, given its element's modes. */
export type Holding = (modes: Readonly<Float64Array>) => boolean;

/**
 * The most that friction can resist with, N·m or N, given the joint's load across its axis (N, never negative),
 * its load along the axis (N, signed) and the sign of the sliding that friction opposes.
 */
export type FrictionLimit = (radial: number, axial: number, direction: 1 | -1) => number;

/** Hands out live views of the mechanism. They are up to date whenever the element is called. */
export interface Rig {
  body(name: string): BodyHandle;
  /** `at` is in world axes, as drawn. */
  point(body: string, at: Vec3): PointHandle;
  /** A unit vector that turns with the body. */
  direction(body: string, along: Vec3): Readonly<Xyz>;
  coordinate(joint: string): CoordinateHandle;
  reaction(joint: string): ReactionHandle;
  loadsOn(body: string): LoadList;
  /** The body's centre of mass, as drawn. */
  centreOf(body: string): Vec3;
  /** Makes a joint follow a law of time, whatever effort that takes. */
  prescribe(joint: string, law: (time: number, out: MotionTarget) => void, holding?: Holding): EffortHandle;
  /** Holds a row of the element's own, whatever effort that takes. */
  constrain(row: OwnRow, holding?: Holding): EffortHandle;
  /** Holds a sum of rows whose multiplier λ also drives a gauge with share·|λ|, as teeth push their gears apart. */
  wedge(rows: readonly OwnRow[], gauge: GaugeHandle, share: number): EffortHandle;
  gauge(...rows: OwnRow[]): GaugeHandle;
  winding(bodies: readonly [string, string], axis: Vec3): WindingHandle;
  seat(seat: Seat): void;
  /** Reports the force of an element that `loosens` a joint as that joint's own. */
  carry(joint: string, force: () => Readonly<Vector>): void;
  /** kg that resist a push between two bodies, were nothing else to hold them. As drawn. */
  massBetween(bodies: readonly [string, string], at: Vec3, direction: Vec3): number;
  /** Adds dry friction that sticks exactly. One that `grips` is meant to, as a clutch is, and stays stuck in the modes. */
  friction(joint: string, limit: FrictionLimit, grips?: boolean): EffortHandle;
  /** The same against a row's Ċ, up to a force that `apply` has found. */
  rub(row: OwnRow, limit: () => number): EffortHandle & { readonly speed: number };
  forcePath(input: string, output: string): ForcePathHandle;
  /** Ends the run as locked. Call it from `cross`: a trial state proves nothing. */
  halt(message: string): never;
  /** Throws a ModelError that points at one of this element's fields. */
  readonly refuse: Refuse;
}

/** What an element reads and reports in one evaluation. The three energy terms start at zero. */
export interface Ledger {
  /** s. A cyclic run counts its run-in too, so its loads must not depend on time. */
  readonly time: number;
  /** Whether the channels will be read. Reactions are known only then. */
  readonly observed: boolean;
  /** The element's own states. */
  readonly states: Readonly<Float64Array>;
  /** Their rates of change, to be written. */
  readonly rates: Float64Array;
  /** Its modes, which stay as they are through a step. */
  readonly modes: Readonly<Float64Array>;
  /** What the run gives it from outside the mechanism. They too stay as they are through a step. */
  readonly inputs: Readonly<Float64Array>;
  /** Its guards, to be written. One that falls below zero ends the step there. */
  readonly guards: Float64Array;
  /** The channels' values, to be written in the order declared. */
  readonly values: Float64Array;
  /** J held elastically. */
  stored: number;
  /** W supplied from outside the mechanism. */
  inputRate: number;
  /** W dissipated. Power given to the bodies = inputRate − lossRate − d(stored)/dt. */
  lossRate: number;
}

/** For a law that switches. In each mode it should carry on smoothly beyond its guards, where trial steps reach. */
export interface Switching {
  /** Its discrete modes at time zero. The run owns them. */
  readonly modes: readonly number[];
  /** How many guards it writes. */
  readonly guards: number;
  /** How many of the first guards and modes are those of contacts, which a search for equilibrium may open and close at will. */
  readonly contacts?: number;
  /** A guard has fallen below zero. Changes the modes, and returns a word for the run's log if the user should hear of it. */
  cross(guard: number, modes: Float64Array): string | undefined;
}

export interface Element {
  /** Name and SI unit of each channel. Every element also gets `work` and `loss`, the integrals of its two rates. */
  readonly channels: Readonly<Record<string, string>>;
  /** More channels, whose values follow those. Their columns come last, so that released columns keep their places. */
  readonly supplements?: Readonly<Record<string, string>>;
  /** Makes its `work` and `loss` supplements, so that it can take a joint's place and move no column. */
  readonly lateAccounts?: true;
  /** Those of its channels that have no bound at a dead centre. */
  readonly poles?: readonly string[];
  /** What its loads leave out that a reader might take them to include. */
  readonly note?: string;
  /** States that the solver integrates. `scale` is a typical size, against which their error is judged. */
  readonly states?: readonly { readonly initial: number; readonly scale: number }[];
  readonly switching?: Switching;
  /** How many inputs it reads. */
  readonly inputs?: number;
  /** s: times at which the law jumps or kinks. Steps land on them. Test with `time >= breakpoint`. */
  readonly breakpoints?: readonly number[];
  /** s: the longest step that cannot jump over a feature of the load, at the present state. */
  longestStep?(): number;
  /** Turns of a programme of its own, as last applied. A steady cycle must bring it round to the same place. */
  phase?(): number;
  /** Applies loads, before the constraints are solved. */
  apply?(ledger: Ledger): void;
  /** Reads reactions and efforts, after they are solved. */
  measure?(ledger: Ledger): void;
  /** What the user should know once the run has ended. Each follows the element's name. */
  warnings?(outcome: Outcome): readonly (string | false)[];
}

/** One element's own part of a run. */
export interface Outcome {
  channel(key: string): ChannelStatistics;
  readonly events: readonly RunEvent[];
  /** Whether it is one pose at rest, and no run. */
  readonly atRest: boolean;
  /** Whether a run-in was given up before the motion repeated. */
  readonly unsteady: boolean;
}

export interface ElementKind<F extends Fields = Fields> {
  readonly help: string;
  readonly fields: F;
  /** Whether its `joint` leaves the load across the axis to it. */
  readonly loosens?: true;
  create(spec: Resolved<F>, rig: Rig): Element;
}

export function defineElement<const F extends Fields>(kind: ElementKind<F>): ElementKind<F> {
  return kind;
}

/** The channel for an effort on a joint: a torque if it turns, a force if it slides. */
export function effortChannel({ turning }: Pick<CoordinateHandle, 'turning'>): Record<string, string> {
  return turning ? { torque: 'N·m' } : { force: 'N' };
}
