// The joints of a user's mechanism, and the elements that sit on them.
import { add, cross, perpendicular, scale, subtract, unit, type Vec3 } from '../../geometry/vector.js';
import type { JointSpec } from '../../physics/joints/index.js';
import { GROUND } from '../scene.js';
import { aim, ball, bar, circle, coil, framed, hull, peg, plate } from '../solids.js';
import type { Style } from './style.js';

export type PlacedJoint = Extract<JointSpec, { at: unknown }>;

function drawSlot(
  { kit, r, finish }: Style,
  { name, at, axis, direction, bodies }: Extract<JointSpec, { type: 'slot' }>,
): void {
  const [low, high] = kit.range(`${name}.travel`);
  const [z, y] = [unit(axis), unit(cross(axis, direction))];
  const around = (radius: number) =>
    high - low > 0.1 * r ? hull([low, 0], radius, [high, 0], radius) : circle([low, 0], radius);
  kit
    .body(bodies[0])
    .add(
      framed(plate(finish(bodies[0]), around(3.2 * r), -1.3 * r, 1.3 * r, [around(1.7 * r)]), at, [cross(y, z), y, z]),
    );
  kit.body(bodies[1]).add(peg(kit.materials.steel, at, axis, 3.2 * r, 1.6 * r));
}

export function drawJoint(style: Style, joint: PlacedJoint): void {
  const { kit, r, finish } = style;
  const { at, bodies } = joint;
  const { steel } = kit.materials;
  const [first, second] = bodies.map((name) => kit.body(name));
  if (!('axis' in joint)) second.add(ball(joint.type === 'fixed' ? finish(bodies[1]) : steel, at, 2.2 * r));
  else if (joint.type === 'universal') {
    first.add(peg(finish(bodies[0]), at, joint.axis, 3 * r, r));
    second.add(peg(finish(bodies[1]), at, joint.axis2, 3 * r, r));
  } else if (joint.type === 'revolute') {
    first.add(peg(steel, at, joint.axis, 3.2 * r, 0.9 * r));
    second.add(peg(finish(bodies[1]), at, joint.axis, 1.8 * r, 2 * r));
  } else if (joint.type === 'slot') drawSlot(style, joint);
  else if (joint.type === 'planar') {
    const off = (side: number): Vec3 => add(at, scale(unit(joint.axis), side * 0.5 * r));
    first.add(peg(steel, off(-1), joint.axis, 0.5 * r, 8 * r, 4));
    second.add(peg(finish(bodies[1]), off(1), joint.axis, 0.5 * r, 3.5 * r));
  } else {
    const [low, high] = kit.range(`${joint.name}.travel`);
    const end = (travel: number): Vec3 => add(at, scale(unit(joint.axis), travel));
    first.add(bar(steel, end(low - 6 * r), end(high + 6 * r), 0.9 * r));
    const sides = { screw: 6, prismatic: 4, cylindrical: undefined }[joint.type];
    second.add(peg(finish(bodies[1]), at, joint.axis, 4 * r, 2.8 * r, sides));
  }
}

/** The shaft between its two bearings, which the joint's first body holds. */
export function drawShaft({ kit, r }: Style, { bodies }: PlacedJoint, [a, b]: readonly [Vec3, Vec3]): void {
  const [holder, shaft] = bodies[1] === GROUND ? bodies.toReversed() : bodies;
  kit.body(shaft).add(bar(kit.materials.steel, a, b, 2 * r));
  for (const at of [a, b]) kit.body(holder).add(peg(kit.materials.frame, at, subtract(b, a), 1.5 * r, 4 * r));
}

/** A latch, a torsion spring or a loose pin's bush. */
export function drawOnJoint({ kit, r }: Style, joint: PlacedJoint, type: string, turning: boolean): void {
  const { steel, bronze } = kit.materials;
  const own = 'axis' in joint ? joint.axis : ([0, 0, 1] as const);
  const axis = unit(!turning && joint.type === 'slot' ? joint.direction : own);
  const out = (share: number, along = 0): Vec3 =>
    add(joint.at, add(scale(perpendicular(axis), share * r), scale(axis, along * r)));
  const [first, second] = joint.bodies.map((name) => kit.body(name));
  if (type === 'loose-pin') second.add(peg(bronze, joint.at, axis, 2.4 * r, 2.9 * r));
  if (type === 'torsion-spring') {
    second.add(aim(coil(steel, 4 * r, 0.35 * r, 6, 7 * r), out(0, -3.5), axis));
    if (turning)
      second.add(bar(steel, out(4, 3.5), out(9, 3.5), 0.35 * r), bar(steel, out(-4, -3.5), out(-9, -3.5), 0.35 * r));
  }
  if (type !== 'latch') return;
  // Half on each body, so that the halves part when it lets go.
  [first, second].forEach((body, side) => {
    const along = side === 0 ? 3 : -3;
    body.add(bar(bronze, out(5), out(5, along), 0.7 * r), bar(steel, out(0, along), out(5, along), 0.7 * r));
  });
}
