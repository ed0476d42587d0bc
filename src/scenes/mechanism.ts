// A user's mechanism, each body in a colour of its own. One without a shape is a set of bars from its centre to its joints.
import type { Material } from 'three';
import { add, cross, dot, length, perpendicular, scale, subtract, unit, type Vec3 } from '../geometry/vector.js';
import { pointsOn } from '../mechanisms/parts/points.js';
import type { Model } from '../physics/model.js';
import { drawJoint, drawOnJoint, drawShaft, type PlacedJoint } from './general/joints.js';
import { addLiners } from './general/liners.js';
import { addProfiles } from './general/profiles.js';
import { addShapes } from './general/shapes.js';
import { addTies } from './general/ties.js';
import { GROUND, type SceneBuilder } from './scene.js';
import { ball, bar, block, peg } from './solids.js';

const MOST_ARROWS = 6;
/** Of the largest joint force: anything less is rounding, and gets no arrow. */
const UNLOADED = 1e-6;
const MOST_TRACES = 8;
/** A bar's radius, as a share of the mechanism's size and at most of its typical link. */
const SLENDERNESS = 0.011;
const STOUTEST = 0.09;

const placedJoints = ({ joints }: Model): PlacedJoint[] => joints.filter((joint) => 'at' in joint);

function barRadius(model: Model): number {
  const arms = model.bodies.flatMap(({ name, centre }) =>
    pointsOn(model, name).map((at) => length(subtract(at, centre))),
  );
  const points = [GROUND, ...model.bodies.map(({ name }) => name)].flatMap((name) => pointsOn(model, name));
  const gyration = Math.max(
    ...model.bodies.map(({ inertia, mass }) => Math.sqrt(Math.max(...inertia.slice(0, 3)) / mass)),
  );
  const size = Math.max(gyration, ...arms, ...points.map((at) => length(subtract(at, points[0]))));
  return Math.min(SLENDERNESS * size, STOUTEST * Math.max(gyration, ...arms));
}

function orientation({ gravity }: Model, joints: readonly PlacedJoint[]): { up: Vec3; front: Vec3 } {
  const axis = joints.flatMap((joint) => (joint.type === 'revolute' ? [unit(joint.axis)] : []))[0] ?? [0, 0, 1];
  // From the positive side, whichever way the hinge counts its angle.
  const hinge = scale(axis, Math.sign(axis.reduce((most, part) => (Math.abs(part) > Math.abs(most) ? part : most))));
  const square: Vec3 = Math.abs(hinge[1]) < 0.9 ? [0, 1, 0] : [0, 0, 1];
  const up = length(gravity) > 0 ? unit(scale(gravity, -1)) : square;
  const level = subtract(hinge, scale(up, dot(hinge, up)));
  return { up, front: length(level) > 0.3 ? unit(level) : perpendicular(up) };
}

/** A long shaft is seen more from its side than a flat linkage is. Rock is seen along the gap that it falls through. */
function openingOf(model: Model, up: Vec3, front: Vec3): Vec3 {
  const right = cross(up, front);
  const points = model.bodies.flatMap(({ name, centre }) => [centre, ...pointsOn(model, name)]);
  const [depth, ...others] = [front, right, up].map((axis) => {
    const reaches = points.map((point) => dot(point, axis));
    return Math.max(...reaches) - Math.min(...reaches);
  });
  const lengthwise = model.forces.some(({ type }) => type === 'feed') ? 0 : depth / (depth + Math.max(...others)) || 0;
  return add(add(front, scale(up, 0.3 + 0.4 * lengthwise)), scale(right, 0.35 + 2 * lengthwise ** 2));
}

export const mechanismScene: SceneBuilder = (kit) => {
  const { model, materials } = kit;
  const joints = placedJoints(model);
  const r = barRadius(model);
  const { up, front } = orientation(model, joints);
  const palette = [materials.accent, materials.paint, materials.iron, materials.bronze, materials.blackSteel];
  const finishes = new Map(model.bodies.map(({ name }, i) => [name, palette[i % palette.length]]));
  const finish = (body: string): Material => finishes.get(body) ?? materials.frame;
  const style = { kit, r, finish };
  const profiled = addProfiles(style);
  const shapes = addShapes(style);

  for (const { name, centre } of model.bodies.filter(({ name }) => !shapes.bodies.has(name))) {
    const arms = pointsOn(model, name).filter((at) => length(subtract(at, centre)) > r);
    kit.body(name).add(ball(finish(name), centre, 1.7 * r));
    for (const at of arms) kit.body(name).add(bar(finish(name), centre, at, r), ball(finish(name), at, r));
    // A wheel has no arms to show that it turns.
    const axle = joints.find((joint) => joint.type === 'revolute' && joint.bodies[1] === name);
    const slides = joints.some(({ type, bodies }) => type === 'prismatic' && bodies[1] === name);
    if (arms.length > 0 || slides || profiled.has(name) || axle?.type !== 'revolute') continue;
    const [axis, side] = [unit(axle.axis), scale(perpendicular(unit(axle.axis)), 6 * r)];
    kit
      .body(name)
      .add(peg(finish(name), centre, axis, 0.6 * r, 8 * r), peg(materials.steel, add(centre, side), axis, r, r));
  }
  const held: Vec3[] = [];
  for (const joint of joints) {
    const [first, second] = joint.bodies.map((name) => shapes.bodies.has(name));
    if (joint.type === 'revolute' && shapes.pin(joint, up)) held.push(joint.at);
    else if (joint.type === 'prismatic' && second && !first && joint.bodies[1] !== GROUND) {
      shapes.way(joint, up, front);
      held.push(joint.at);
    } else if (!first || !second) drawJoint(style, joint);
  }
  for (const force of model.forces) {
    const [, name, part] = /^(.*?)(?:\.(angle|travel))?$/.exec(('joint' in force && force.joint) || '') ?? [];
    const joint = joints.find((each) => each.name === name);
    if (joint && force.type === 'shaft' && !joint.bodies.every((body) => shapes.bodies.has(body)))
      drawShaft(style, joint, force.points);
    else if (joint) drawOnJoint(style, joint, force.type, part ? part === 'angle' : joint.type !== 'prismatic');
  }
  for (const at of shapes.bodies.has(GROUND) ? [] : pointsOn(model, GROUND).filter((point) => !held.includes(point))) {
    const behind = add(at, scale(front, -3.5 * r));
    const corner: Vec3 = [2 * r, 2 * r, 2 * r];
    kit
      .body(GROUND)
      .add(
        block(materials.frame, subtract(behind, corner), add(behind, corner)),
        bar(materials.steel, behind, at, 0.6 * r),
      );
  }

  addLiners(kit, front);
  const rollers = model.forces.flatMap((force) =>
    force.type === 'cam' && !force.pivot ? { ...force, at: force.point } : [],
  );
  const peak = ({ name }: { name: string }): number => kit.range(`${name}.force`)[1];
  const ranked = [...joints, ...rollers].sort((a, b) => peak(b) - peak(a));
  const loaded = ranked.filter((joint) => peak(joint) >= UNLOADED * peak(ranked[0]));
  return {
    up,
    front,
    opening: openingOf(model, up, front),
    arrows: loaded
      .slice(0, MOST_ARROWS)
      .map(({ name, bodies, at }) => ({ label: name, body: bodies[1], at, force: name })),
    traces: model.markers.slice(0, MOST_TRACES).map(({ name }) => ({ marker: name })),
    update: addTies(style),
  };
};
