// All the loads on one body at one instant. W is the world and B the body; a vector in B's axes is R_WBᵀ times
// the same vector in W's.

import { add, cross, length, scale, subtract, turnBack, type Vec3, type Xyz } from '../../geometry/vector.js';
import { type Body, TWIST } from '../constraints/body.js';
import type { Dynamics } from '../dynamics.js';
import type { LoadList } from '../element.js';
import { ModelError } from '../errors.js';
import type { BodyLoad, LoadCase } from '../history.js';
import { Vector } from '../live-vector.js';

const NONE: Vec3 = [0, 0, 0];

export type Instant = Omit<LoadCase, 'peaks'>;

export class BodyLoads {
  private readonly body: Body;
  private readonly list: LoadList;
  private readonly jointNames: ReadonlySet<string>;

  constructor(
    private readonly dynamics: Dynamics,
    name: string,
  ) {
    const { linkage } = dynamics;
    const body = linkage.bodies.find((candidate) => candidate.name === name);
    if (!body)
      throw new ModelError(`There is no body "${name}". Name one of: ${linkage.bodies.map((b) => b.name).join(', ')}.`);
    this.body = body;
    this.list = linkage.tallyOf(name);
    this.jointNames = new Set([
      ...linkage.joints.map((joint) => joint.name),
      ...linkage.couplings.map(({ owner }) => owner),
    ]);
  }

  /** The inertia loads come from the accelerations, not from the other loads, so their sum is a real check. */
  capture(time: number): Instant {
    const { body, list, dynamics } = this;
    const { R, drawn: centre, mass } = body;
    const inBody = ([x, y, z]: Iterable<number>): Vec3 => turnBack(R, [x, y, z]);
    const turned = ({ x, y, z }: Readonly<Xyz>): Vec3 => inBody([x, y, z]);
    const momentum = (w: Vec3): Vec3 => {
      const h = new Vector();
      h.transformed(body.I_B, 0, ...w);
      return [h.x, h.y, h.z];
    };
    const at = TWIST * body.index;
    const gravity = inBody(dynamics.gravity);
    const acceleration = inBody(dynamics.accelerations.subarray(at, at + 3));
    const angularAcceleration = inBody(dynamics.accelerations.subarray(at + 3, at + TWIST));
    const w = turned(body.angularVelocity);
    const loads = list.loads.slice(0, list.count).map(
      ({ source, placed, position, force, couple }): BodyLoad => ({
        kind: this.jointNames.has(source) ? 'joint' : 'applied',
        source,
        at: placed ? add(centre, subtract(turned(position), turned(body.centre))) : centre,
        force: turned(force),
        couple: turned(couple),
      }),
    );
    const inertiaCouple = scale(add(momentum(angularAcceleration), cross(w, momentum(w))), -1);
    return {
      body: body.name,
      time,
      loads: [
        ...loads.filter(({ kind }) => kind === 'joint'),
        ...loads.filter(({ kind, force, couple }) => kind === 'applied' && length(force) + length(couple) > 0),
        { kind: 'weight', source: 'weight', at: centre, force: scale(gravity, mass), couple: NONE },
        { kind: 'inertia', source: 'inertia', at: centre, force: scale(acceleration, -mass), couple: inertiaCouple },
      ],
      centre,
      gravity,
      acceleration,
      angularVelocity: w,
      angularAcceleration,
    };
  }
}
