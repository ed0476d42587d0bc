// The bodies and joints of a model, and the rows that hold them together. Knows nothing of forces.

import { add, cross, dot, length, perpendicular, scale, subtract, unit, type Vec3 } from '../../geometry/vector.js';
import type { MotionTarget } from '../element.js';
import type { Model } from '../model.js';
import { GROUND } from '../parts.js';
import { Body, POSE, TWIST, WEIGHT } from './body.js';
import { type BodyJointSpec, JACOBIAN, Joint, MEASURES } from './joint.js';
import { RowSystem } from './row-system.js';
import { type Block, coordinateTerm, type Row, RowList } from './rows.js';
import { LoadTally, type TallyClerk } from './tally.js';

/** rad by which axes may miss being parallel, or square, in a mechanism treated as planar. */
const PLANAR_SKEW = 1e-11;

export interface Drive {
  readonly joint: Joint;
  readonly row: Row;
  readonly law: (time: number, out: MotionTarget) => void;
}

/** The normal of the plane that the joints confine every body to, if they do. */
function planeNormal(joints: readonly BodyJointSpec[], bodyCount: number): Vec3 | undefined {
  const grounded = new Set([GROUND]);
  const neighbours = new Map<string, string[]>();
  for (const { bodies } of joints)
    for (const body of bodies) neighbours.set(body, [...(neighbours.get(body) ?? []), ...bodies]);
  for (const body of grounded) for (const next of neighbours.get(body) ?? []) grounded.add(next);
  if (grounded.size <= bodyCount) return undefined;
  const hinges = joints.flatMap((joint) => (joint.type === 'revolute' ? [unit(joint.axis)] : []));
  const slides = joints.flatMap((joint) => (joint.type === 'prismatic' ? [unit(joint.axis)] : []));
  const welds = joints.filter(({ type }) => type === 'fixed');
  if (hinges.length + slides.length + welds.length < joints.length) return undefined;
  const normal = hinges[0] ?? perpendicular(slides[0] ?? [1, 0, 0]);
  const planar =
    hinges.every((axis) => length(cross(axis, normal)) < PLANAR_SKEW) &&
    slides.every((axis) => Math.abs(dot(axis, normal)) < PLANAR_SKEW);
  return planar ? normal : undefined;
}

export class Linkage {
  /** m: positions are measured from here, inside the mechanism, to keep their digits. */
  readonly origin: Vec3;
  /** m: the mechanism's reach from the origin. */
  readonly size: number;
  /** Set for a planar mechanism, whose motion needs only the rows in its plane. */
  readonly normal: Vec3 | undefined;
  /** Planar, with every joint and centre in one plane and no body askew to it: its motion loads nothing out of the plane. */
  readonly flat: boolean;
  readonly bodies: readonly Body[];
  readonly joints: readonly Joint[];
  readonly rows: RowList;
  /** Each joint's own rows, by the joint's index. */
  readonly jointRows: readonly Block[];
  readonly ratios: readonly Row[];
  readonly drives: Drive[] = [];
  /** The state holds poses, then velocities from here, then each joint's unwrapped angle from `anglesAt`. */
  readonly velocitiesAt: number;
  readonly anglesAt: number;
  readonly stateSize: number;
  /** Applied force and moment on each body, and last on the ground. */
  readonly loads: Float64Array;
  readonly jacobians: Float64Array;
  /** M⁻¹. */
  readonly weights: Float64Array;
  readonly tallies: LoadTally[] = [];
  readonly clerk: TallyClerk = { source: undefined };
  private readonly bodyByName: ReadonlyMap<string, Body>;
  private readonly jointByName: ReadonlyMap<string, Joint>;

  constructor(model: Model) {
    const specs = model.joints.filter((joint) => joint.type !== 'ratio');
    const count = model.bodies.length;
    const centres = model.bodies.map(({ centre }) => centre);
    this.origin = scale(centres.reduce(add), 1 / count);
    this.normal = planeNormal(specs, count);
    this.loads = new Float64Array(TWIST * (count + 1));
    this.jacobians = new Float64Array(specs.length * MEASURES * JACOBIAN);
    this.weights = new Float64Array(WEIGHT * count);
    const ground = { name: GROUND, mass: 1, centre: this.origin, inertia: [1, 1, 1] };
    const all = [...model.bodies, ground].map((spec, i) => new Body(spec, i, this.origin, this.loads, this.normal));
    this.bodyByName = new Map(all.map((body) => [body.name, body]));
    this.bodies = all.slice(0, count);
    for (const body of this.bodies) body.initialWeights(this.weights);
    this.joints = specs.map(
      (spec, i) =>
        new Joint(
          spec,
          i,
          this.body(spec.bodies[0]),
          this.body(spec.bodies[1]),
          this.normal,
          this.jacobians,
          this.loads,
        ),
    );
    this.jointByName = new Map(this.joints.map((joint) => [joint.name, joint]));
    const reaches = [...centres, ...specs.map(({ at }) => at)].map((point) => length(subtract(point, this.origin)));
    this.size = Math.max(...reaches, ...this.bodies.map(({ radius }) => radius));
    const { normal, origin, size } = this;
    this.flat =
      normal !== undefined &&
      [...centres, ...specs.map(({ at }) => at)].every(
        (point) => Math.abs(dot(subtract(point, origin), normal)) < PLANAR_SKEW * size,
      ) &&
      this.bodies.every(({ askew }) => askew < PLANAR_SKEW);
    this.rows = new RowList(this.size);
    this.jointRows = this.joints.map((joint) => [
      ...this.rows.hold(joint, [...joint.held.inPlane, ...joint.held.rest]),
      ...(joint.lead === 0 ? [] : [this.rows.thread(joint)]),
    ]);
    this.ratios = model.joints
      .filter((joint) => joint.type === 'ratio')
      .map(({ name, joints: [first, second], ratio }) =>
        this.rows.add(name, coordinateTerm(this.joint(second)), coordinateTerm(this.joint(first), -ratio)),
      );
    this.velocitiesAt = POSE * count;
    this.anglesAt = this.velocitiesAt + TWIST * count;
    this.stateSize = this.anglesAt + specs.length;
  }

  body(name: string): Body {
    const body = this.bodyByName.get(name);
    if (!body) throw new RangeError(`There is no body "${name}".`);
    return body;
  }

  joint(name: string): Joint {
    const joint = this.jointByName.get(name);
    if (!joint) throw new RangeError(`There is no joint "${name}".`);
    return joint;
  }

  tallyOf(name: string): LoadTally {
    const body = this.body(name);
    if (!body.tally) {
      body.tally = new LoadTally(this.clerk);
      this.tallies.push(body.tally);
    }
    return body.tally;
  }

  prescribe(owner: string, joint: Joint, law: Drive['law']): Row {
    const row = this.rows.add(owner, coordinateTerm(joint));
    this.drives.push({ joint, row, law });
    return row;
  }

  /** Every row, or only those that decide the motion. */
  blocks(which: 'all' | 'motion'): Block[] {
    const inPlane = which === 'motion' && this.normal;
    return [
      ...this.jointRows.map((block, i) => (inPlane ? block.slice(0, this.joints[i].held.inPlane.length) : block)),
      ...[...this.ratios, ...this.drives.map(({ row }) => row)].map((row) => [row]),
    ];
  }

  /** The rows that decide the motion, and any more, weighted by M⁻¹. */
  motionSystem(more: readonly Block[] = []): RowSystem {
    const heaviest = Math.max(...this.bodies.map(({ mass }) => mass));
    const { jacobians, weights } = this;
    return new RowSystem({
      blocks: [...this.blocks('motion'), ...more],
      bodyCount: this.bodies.length,
      jacobians,
      weights,
      leastWeight: 1 / heaviest,
    });
  }

  /** Weights that see only geometry: every body has unit mass, and the mechanism's size as its radius unless given one. */
  geometricWeights(radii?: readonly number[], out: Float64Array = new Float64Array(this.weights.length)): Float64Array {
    for (const { index } of this.bodies) {
      out[WEIGHT * index] = 1;
      out.fill(1 / (radii?.[index] ?? this.size) ** 2, WEIGHT * index + 1, WEIGHT * index + 4);
    }
    return out;
  }

  geometricSystem(
    blocks: readonly Block[],
    softness?: (row: Row) => number,
    weights = this.geometricWeights(),
  ): RowSystem {
    return new RowSystem({
      blocks,
      bodyCount: this.bodies.length,
      jacobians: this.jacobians,
      weights,
      leastWeight: 1,
      softness,
    });
  }

  drawnPose(state: Float64Array): void {
    for (const { index, drawn } of this.bodies) state.set([...subtract(drawn, this.origin), 0, 0, 0, 1], POSE * index);
  }

  /** The state's poses, in the user's coordinates. */
  readPoses(state: Float64Array, out: Float64Array): void {
    for (let i = 0; i < this.velocitiesAt; i++) out[i] = state[i] + (i % POSE < 3 ? this.origin[i % POSE] : 0);
  }

  place(time: number, state: Float64Array): void {
    const { bodies, joints, drives } = this;
    for (let i = 0; i < bodies.length; i++) bodies[i].place(state, this.weights);
    for (let i = 0; i < joints.length; i++) joints[i].place(state[this.anglesAt + i]);
    for (let i = 0; i < drives.length; i++) drives[i].law(time, drives[i].row.target);
  }

  move(state: Float64Array): void {
    const { bodies, joints } = this;
    for (let i = 0; i < bodies.length; i++) bodies[i].move(state, this.velocitiesAt + TWIST * i);
    for (let i = 0; i < joints.length; i++) joints[i].move();
  }

  /** rad/s of the fastest body in a state. */
  fastestSpin(state: Float64Array): number {
    let fastest = 0;
    for (let at = this.velocitiesAt + 3; at < this.anglesAt; at += TWIST)
      fastest = Math.max(fastest, state[at] ** 2 + state[at + 1] ** 2 + state[at + 2] ** 2);
    return Math.sqrt(fastest);
  }

  /** out = M⁻¹·loads, within the plane of a planar mechanism. */
  accelerate(loads: Float64Array, out: Float64Array): void {
    const W = this.weights;
    for (let i = 0, at = 0, w = 0; i < this.bodies.length; i++, at += TWIST, w += WEIGHT) {
      out[at] = W[w] * loads[at];
      out[at + 1] = W[w] * loads[at + 1];
      out[at + 2] = W[w] * loads[at + 2];
      out[at + 3] = W[w + 1] * loads[at + 3] + W[w + 4] * loads[at + 4] + W[w + 5] * loads[at + 5];
      out[at + 4] = W[w + 4] * loads[at + 3] + W[w + 2] * loads[at + 4] + W[w + 6] * loads[at + 5];
      out[at + 5] = W[w + 5] * loads[at + 3] + W[w + 6] * loads[at + 4] + W[w + 3] * loads[at + 5];
    }
    this.flatten(out);
  }

  /** Removes from each body's twist what would leave the plane of a planar mechanism. */
  flatten(twists: Float64Array): void {
    if (!this.normal) return;
    const x = this.normal[0];
    const y = this.normal[1];
    const z = this.normal[2];
    for (let i = 0, at = 0; i < this.bodies.length; i++, at += TWIST) {
      const off = x * twists[at] + y * twists[at + 1] + z * twists[at + 2];
      const turn = x * twists[at + 3] + y * twists[at + 4] + z * twists[at + 5];
      twists[at] -= off * x;
      twists[at + 1] -= off * y;
      twists[at + 2] -= off * z;
      twists[at + 3] = turn * x;
      twists[at + 4] = turn * y;
      twists[at + 5] = turn * z;
    }
  }

  /** Names a joint and says where it is now, for messages. */
  describe(joint: Joint): string {
    const { x, y, z } = joint.pointB.position;
    const point = add(this.origin, [x, y, z]).map((value) => Number(value.toFixed(5)));
    const coordinate = joint.turning
      ? `angle ${Number(((joint.position * 180) / Math.PI).toFixed(2))}°, `
      : `travel ${Number((joint.position * 1000).toFixed(3))} mm, `;
    return `joint "${joint.name}" (${joint.coordinate === undefined ? '' : coordinate}at [${point.join(', ')}] m)`;
  }
}
