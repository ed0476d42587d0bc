// Rows that several joints and elements are built from. A is a row's first body and B its second.
import type { Vec3, Xyz } from '../geometry/vector.js';
import type { BodyHandle, OwnRow, Rig } from './element.js';
import { Vector } from './live-vector.js';

type Handles = Pick<Rig, 'body' | 'point' | 'direction'>;
export type Pair = readonly [string, string];

const arm = new Vector();
const sliding = new Vector();
const other = new Vector();

/** ω × (ω × r) of a body's material at a position. The result is reused. */
function inward({ centre, angularVelocity: w }: BodyHandle, position: Readonly<Xyz>): Vector {
  return arm.crossed(w, arm.crossed(w, arm.between(centre, position)));
}

/** The velocity of B's material over A's at a position. The result is reused. */
export function slidingAt(A: BodyHandle, B: BodyHandle, position: Readonly<Xyz>): Vector {
  A.velocityAt(position, other);
  B.velocityAt(position, sliding);
  return sliding.add(other, -1);
}

/** Along e, the acceleration that A sees in B's material at a position, if neither body is accelerating. */
export function biasAlong(e: Readonly<Xyz>, A: BodyHandle, B: BodyHandle, position: Readonly<Xyz>): number {
  const coriolis = 2 * sliding.crossed(A.angularVelocity, slidingAt(A, B, position)).dot(e);
  return inward(B, position).dot(e) - inward(A, position).dot(e) - coriolis;
}

/** C = (p_B − p_A)·e, for two points that coincide as drawn and a direction e that turns with A. */
export function offsetRow(rig: Handles, bodies: Pair, at: Vec3, direction: Vec3): OwnRow {
  const [A, B] = bodies.map((name) => rig.body(name));
  const [a, b] = bodies.map((name) => rig.point(name, at).position);
  const e = rig.direction(bodies[0], direction);
  return {
    bodies,
    place(row) {
      row.value = arm.between(a, b).dot(e);
      row.at.scaled(b, 1);
      row.force.scaled(e, 1);
    },
    bias: () => biasAlong(e, A, B, b),
  };
}

/** C = sign·(d − d₀), for the distance d between a point of each body. */
export function distanceRow(rig: Handles, bodies: Pair, points: readonly [Vec3, Vec3], sign: 1 | -1): OwnRow {
  const [A, B] = bodies.map((name) => rig.body(name));
  const [a, b] = bodies.map((name, i) => rig.point(name, points[i]));
  const e = new Vector();
  const drawn = e.between(a.position, b.position).size;
  let d = drawn;
  return {
    bodies,
    place(row) {
      d = e.between(a.position, b.position).size;
      e.scaled(e, 1 / d);
      row.value = sign * (d - drawn);
      row.at.scaled(b.position, 1);
      row.force.scaled(e, sign);
    },
    bias() {
      const v = sliding.between(a.velocity, b.velocity);
      return sign * ((v.dot(v) - v.dot(e) ** 2) / d + inward(B, b.position).dot(e) - inward(A, a.position).dot(e));
    },
  };
}

/** For friction: Ċ is B's sliding over A, at a position and along a unit tangent that the element keeps up to date. */
export function slipRow(rig: Handles, bodies: Pair, position: Readonly<Xyz>, tangent: Readonly<Xyz>): OwnRow {
  const [A, B] = bodies.map((name) => rig.body(name));
  return {
    bodies,
    place(row) {
      row.at.scaled(position, 1);
      row.force.scaled(tangent, 1);
    },
    // Exact while the two roll, which is when friction needs it.
    bias: () => biasAlong(tangent, A, B, position),
  };
}
