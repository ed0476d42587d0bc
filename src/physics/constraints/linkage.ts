// The bodies and joints of a model, and the rows that hold them together. Knows nothing of forces.

import { add, dot, length, scale, subtract, unit, type Vec3 } from '../../geometry/vector.js';
import type { MotionTarget, OwnRow, Rig } from '../element.js';
import { loosenedJoints } from '../elements/index.js';
import { couplingOf, joinsBodies, kindOf, valuesOf } from '../joints/index.js';
import type { Model } from '../model.js';
import { GROUND } from '../parts.js';
import { refusePart } from '../validate.js';
import { RowSystem } from './algebra/row-system.js';
import { Body, POSE, TWIST, WEIGHT } from './body.js';
import { Gauge } from './gauge.js';
import { type Coordinate, Joint } from './joint.js';
import { OwnMeasure } from './measure-set.js';
import { lanesOf, leavesPlane, PLANAR_SKEW, planeNormal } from './plane.js';
import { type Block, type Row, RowList } from './rows.js';
import { LoadTally, type TallyClerk } from './tally.js';
import type { Winding } from './winding.js';

export interface Drive {
  readonly coordinate: Coordinate;
  readonly row: Row;
  readonly law: (time: number, out: MotionTarget) => void;
  /** It joins two parts until it lets go, and drives nothing. */
  readonly latches: boolean;
}

/** A joint's rows: all of them, those that decide the motion, and those whose multipliers are channels. */
export interface JointRows {
  readonly all: Block;
  readonly moving: Block;
  readonly reported: readonly (readonly [channel: string, row: Row])[];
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
  readonly jointRows: readonly JointRows[];
  readonly couplings: readonly Row[];
  /** The rows that elements supply, their prescribed motions among them. */
  readonly elementRows: Row[] = [];
  readonly drives: Drive[] = [];
  /** Those of the elements' rows that also drive a gauge, with a share of their multiplier's size. */
  readonly wedges: { readonly row: Row; readonly gauge: Gauge; readonly share: number }[] = [];
  readonly windings: Winding[] = [];
  /** Share of the way to their positions that the drives have gone. Statics takes them there in stages. */
  driven = 1;
  /** Counts the calls of `place`. */
  placings = 0;
  /** The state holds poses, then velocities from here, then each joint's unwrapped angle from `anglesAt`. */
  readonly velocitiesAt: number;
  readonly anglesAt: number;
  readonly stateSize: number;
  /** Applied force and moment on each body, and last on the ground. */
  readonly loads: Float64Array;
  /** M⁻¹. */
  readonly weights: Float64Array;
  readonly tallies: LoadTally[] = [];
  readonly clerk: TallyClerk = { source: undefined };
  private readonly bodyByName: ReadonlyMap<string, Body>;
  private readonly coordinateByName: ReadonlyMap<string, Coordinate>;
  private readonly ownMeasures: OwnMeasure[] = [];

  constructor(model: Model, mayBePlanar = true) {
    const specs = model.joints.filter(joinsBodies);
    const count = model.bodies.length;
    const centres = model.bodies.map(({ centre }) => centre);
    this.origin = scale(centres.reduce(add), 1 / count);
    this.normal = mayBePlanar ? planeNormal(specs, count) : undefined;
    this.loads = new Float64Array(TWIST * (count + 1));
    this.weights = new Float64Array(WEIGHT * count);
    const ground = { name: GROUND, mass: 1, centre: this.origin, inertia: [1, 1, 1] };
    const all = [...model.bodies, ground].map((spec, i) => new Body(spec, i, this.origin, this.loads, this.normal));
    this.bodyByName = new Map(all.map((body) => [body.name, body]));
    this.bodies = all.slice(0, count);
    for (const body of this.bodies) body.initialWeights(this.weights);
    const loose = loosenedJoints(model.forces);
    this.joints = specs.map((spec, i) => {
      const [A, B] = spec.bodies.map((name) => this.body(name));
      return new Joint(spec, i, A, B, this.normal, this.loads, loose.has(spec.name));
    });
    this.coordinateByName = new Map(
      this.joints.flatMap(({ coordinates }) => coordinates.map((each) => [each.name, each])),
    );
    const points = [...centres, ...this.joints.map(({ at }) => at)];
    const reaches = points.map((point) => length(subtract(point, this.origin)));
    this.size = Math.max(...reaches, ...this.bodies.map(({ radius }) => radius));
    const { normal, origin, size } = this;
    this.flat =
      normal !== undefined &&
      points.every((point) => Math.abs(dot(subtract(point, origin), normal)) < PLANAR_SKEW * size) &&
      this.bodies.every(({ askew }) => askew < PLANAR_SKEW);
    this.rows = new RowList(this.size);
    this.jointRows = this.joints.map((joint) => this.rowsOf(joint));
    this.couplings = model.joints
      .filter((joint) => !joinsBodies(joint))
      .map((joint) => {
        const terms = couplingOf(joint).terms(valuesOf(joint));
        return this.rows.tie(joint.name, ...terms.map(([name, factor]) => [this.coordinate(name), factor] as const));
      });

    this.velocitiesAt = POSE * count;
    this.anglesAt = this.velocitiesAt + TWIST * count;
    this.stateSize = this.anglesAt + specs.length;
  }

  private rowsOf(joint: Joint): JointRows {
    const { rows } = this;
    const moving = rows.hold(joint, joint.held.moving);
    const reported: [string, Row][] = [];
    kindOf(joint.spec).rows?.(valuesOf(joint.spec), {
      ...this.handles(),
      refuse: (field, message) => refusePart('joints', joint.name, field, message),
      couple(...terms) {
        for (const [measure] of terms) joint.use(measure);
        moving.push(rows.couple(joint, terms));
      },
      constrain: (law, channel) => {
        const row = this.ownRow(joint.name, [{ ...law, bodies: joint.spec.bodies }], joint);
        moving.push(row);
        if (channel) reported.push([channel, row]);
      },
    });
    return { moving, all: [...moving, ...rows.hold(joint, joint.held.rest)], reported };
  }

  private measuresOf(laws: readonly OwnRow[]): OwnMeasure[] {
    return laws.map((law) => new OwnMeasure(this.body(law.bodies[0]), this.body(law.bodies[1]), law));
  }

  private ownRow(owner: string, laws: readonly OwnRow[], joint?: Joint): Row {
    const measures = this.measuresOf(laws);
    this.ownMeasures.push(...measures);
    return this.rows.sum(owner, joint, laws[0].turning ?? false, measures);
  }

  gauge(laws: readonly OwnRow[]): Gauge {
    return new Gauge(this.measuresOf(laws), this);
  }

  /** Live views of the bodies, for a joint or an element. */
  handles(): Pick<Rig, 'body' | 'point' | 'direction'> {
    return {
      body: (body) => this.body(body),
      point: (body, at) => this.body(body).attach(at),
      direction: (body, along) => this.body(body).attachDirection(unit(along)),
    };
  }

  /** Whether it was taken for planar, but has a row that says otherwise. Places the linkage as drawn. */
  hasRowOutOfPlane(): boolean {
    const { normal, ownMeasures, size } = this;
    if (!normal || ownMeasures.length === 0) return false;
    const drawn = new Float64Array(this.stateSize);
    this.drawnPose(drawn);
    this.place(0, drawn);
    return ownMeasures.some((measure) => leavesPlane(measure, normal, size));
  }

  body(name: string): Body {
    const body = this.bodyByName.get(name);
    if (!body) throw new RangeError(`There is no body "${name}".`);
    return body;
  }

  coordinate(name: string): Coordinate {
    const coordinate = this.coordinateByName.get(name);
    if (!coordinate) throw new RangeError(`There is no joint "${name}" with one angle or travel.`);
    return coordinate;
  }

  tallyOf(name: string): LoadTally {
    const body = this.body(name);
    if (!body.tally) {
      body.tally = new LoadTally(this.clerk);
      this.tallies.push(body.tally);
    }
    return body.tally;
  }

  prescribe(owner: string, coordinate: Coordinate, law: Drive['law'], latches: boolean): Row {
    const row = this.rows.tie(owner, [coordinate, 1]);
    this.drives.push({ coordinate, row, law, latches });
    this.elementRows.push(row);
    return row;
  }

  constrain(owner: string, laws: readonly OwnRow[]): Row {
    const row = this.ownRow(owner, laws);
    this.elementRows.push(row);
    return row;
  }

  /** Every row, or only those that decide the motion. */
  blocks(which: 'all' | 'moving'): Block[] {
    return [
      ...this.jointRows.map((rows) => rows[which]).filter((block) => block.length > 0),
      ...[...this.couplings, ...this.elementRows].map((row) => [row]),
    ];
  }

  /** The rows that decide the motion, and any more, weighted by M⁻¹. */
  motionSystem(more: readonly Block[] = [], softness?: (row: Row) => number): RowSystem {
    const heaviest = Math.max(...this.bodies.map(({ mass }) => mass));
    return new RowSystem({
      blocks: [...this.blocks('moving'), ...more],
      bodyCount: this.bodies.length,
      rows: this.rows,
      weights: this.weights,
      leastWeight: 1 / heaviest,
      softness: softness && ((row) => softness(row) / heaviest),
      lanes: this.normal && lanesOf(this.normal),
    });
  }

  /** m: each body's own size, as placed. A slide's point moves over its first body, which reaches as far as it has gone. */
  reaches(): number[] {
    const reaches = this.bodies.map(({ radius }) => radius);
    for (const { A, B, pointB } of this.joints) {
      const { x, y, z } = pointB.position;
      for (const { index, centre } of [A, B]) {
        if (index < reaches.length)
          reaches[index] = Math.max(reaches[index], length([x - centre.x, y - centre.y, z - centre.z]));
      }
    }
    return reaches;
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
      rows: this.rows,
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
    const { bodies, joints, windings, ownMeasures, drives } = this;
    this.placings++;
    for (let i = 0; i < bodies.length; i++) bodies[i].place(state, this.weights);
    for (let i = 0; i < joints.length; i++) joints[i].place(state[this.anglesAt + i]);
    // A state of the linkage alone is as drawn.
    for (let i = 0; i < windings.length; i++) windings[i].place(state[windings[i].at] ?? 0);
    for (let i = 0; i < ownMeasures.length; i++) ownMeasures[i].place();
    for (let i = 0; i < drives.length; i++) {
      const { row, law } = drives[i];
      if (row.released) continue;
      law(time, row.target);
      row.target.position *= this.driven;
    }
  }

  move(state: Float64Array): void {
    const { bodies, joints, ownMeasures } = this;
    for (let i = 0; i < bodies.length; i++) bodies[i].move(state, this.velocitiesAt + TWIST * i);
    for (let i = 0; i < joints.length; i++) joints[i].move();
    for (let i = 0; i < ownMeasures.length; i++) ownMeasures[i].move();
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
    const coordinates = joint.coordinates.map(({ turning, position }) =>
      turning
        ? `angle ${Number(((position * 180) / Math.PI).toFixed(2))}°, `
        : `travel ${Number((position * 1000).toFixed(3))} mm, `,
    );
    return `joint "${joint.name}" (${coordinates.join('')}at [${point.join(', ')}] m)`;
  }
}
