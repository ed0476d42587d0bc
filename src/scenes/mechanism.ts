// A user's mechanism, of which only points and axes are known: each body is a set of bars from its centre to its
// joints, in a colour of its own.
import { type Material, Mesh, SphereGeometry } from 'three';
import { add, cross, dot, length, perpendicular, scale, subtract, unit, type Vec3 } from '../geometry/vector.js';
import type { JointSpec } from '../physics/joints/index.js';
import type { Model } from '../physics/model.js';
import { addLiners } from './liners.js';
import { GROUND, type SceneBuilder, type SceneKit } from './scene.js';
import { aim, bar, block, span, spring } from './solids.js';

type PlacedJoint = Extract<JointSpec, { at: unknown }>;

const MOST_ARROWS = 6;
/** Of the largest joint force: anything less is rounding, and gets no arrow. */
const UNLOADED = 1e-9;
const MOST_TRACES = 8;
/** A bar's radius, as a share of the mechanism's size and at most of its typical link. */
const SLENDERNESS = 0.011;
const STOUTEST = 0.09;

const placedJoints = ({ joints }: Model): PlacedJoint[] => joints.filter((joint) => 'at' in joint);

/** The points at which something meets a body. */
function pointsOn(model: Model, body: string): Vec3[] {
  return [...model.joints, ...model.forces, ...model.markers].flatMap((part): Vec3[] => {
    if ('body' in part && 'points' in part) return part.body === body && body !== GROUND ? [...part.points] : [];
    if ('bodies' in part && 'points' in part) return part.points.filter((_, i) => part.bodies[i] === body);
    const bodies: readonly (string | undefined)[] = 'bodies' in part ? part.bodies : 'body' in part ? [part.body] : [];
    return bodies.includes(body) && 'at' in part && part.at ? [part.at] : [];
  });
}

function barRadius(model: Model): number {
  const arms = model.bodies.flatMap(({ name, centre }) =>
    pointsOn(model, name).map((at) => length(subtract(at, centre))),
  );
  const points = [GROUND, ...model.bodies.map(({ name }) => name)].flatMap((name) => pointsOn(model, name));
  const gyration = Math.max(...model.bodies.map(({ inertia, mass }) => Math.sqrt(inertia[0] / mass)));
  const size = Math.max(gyration, ...arms, ...points.map((at) => length(subtract(at, points[0]))));
  return Math.min(SLENDERNESS * size, STOUTEST * Math.max(gyration, ...arms));
}

function ball(material: Material, at: Vec3, radius: number): Mesh {
  return aim(new Mesh(new SphereGeometry(radius, 24, 16), material), at, [0, 1, 0]);
}

function drawJoint(kit: SceneKit, joint: PlacedJoint, r: number, finish: (body: string) => Material): void {
  const { at, bodies } = joint;
  const [first, second] = bodies.map((name) => kit.body(name));
  const along = (axis: Vec3, material: Material, half: number, radius: number, sides?: number): Mesh =>
    bar(material, add(at, scale(unit(axis), -half)), add(at, scale(unit(axis), half)), radius, sides);
  if (!('axis' in joint))
    second.add(ball(joint.type === 'fixed' ? finish(bodies[1]) : kit.materials.steel, at, 2.2 * r));
  else if (joint.type === 'universal') {
    first.add(along(joint.axis, finish(bodies[0]), 3 * r, r));
    second.add(along(joint.axis2, finish(bodies[1]), 3 * r, r));
  } else if (joint.type === 'revolute') {
    first.add(along(joint.axis, kit.materials.steel, 3.2 * r, 0.9 * r));
    second.add(along(joint.axis, finish(bodies[1]), 1.8 * r, 2 * r));
  } else {
    const [low, high] = kit.range(`${joint.name}.travel`);
    const end = (travel: number): Vec3 => add(at, scale(unit(joint.axis), travel));
    first.add(bar(kit.materials.steel, end(low - 6 * r), end(high + 6 * r), 0.9 * r));
    second.add(along(joint.axis, finish(bodies[1]), 4 * r, 2.8 * r, joint.type === 'screw' ? 6 : 4));
  }
}

/** Half on each body, so that the halves part when it lets go. */
function drawLatch(kit: SceneKit, joint: PlacedJoint, r: number): void {
  const axis: Vec3 = 'axis' in joint ? unit(joint.axis) : [0, 0, 1];
  const out = (share: number, along = 0): Vec3 =>
    add(joint.at, add(scale(perpendicular(axis), share * r), scale(axis, along * r)));
  joint.bodies.forEach((body, side) => {
    const end = out(5, side === 0 ? 3 : -3);
    kit
      .body(body)
      .add(
        bar(kit.materials.bronze, out(5), end, 0.7 * r),
        bar(kit.materials.steel, out(0, side === 0 ? 3 : -3), end, 0.7 * r),
      );
  });
}

function orientation({ gravity }: Model, joints: readonly PlacedJoint[]): { up: Vec3; front: Vec3 } {
  const hinge = joints.flatMap((joint) => (joint.type === 'revolute' ? [unit(joint.axis)] : []))[0] ?? [0, 0, 1];
  const square: Vec3 = Math.abs(hinge[1]) < 0.9 ? [0, 1, 0] : [0, 0, 1];
  const up = length(gravity) > 0 ? unit(scale(gravity, -1)) : square;
  const level = subtract(hinge, scale(up, dot(hinge, up)));
  return { up, front: length(level) > 0.3 ? unit(level) : perpendicular(up) };
}

export const mechanismScene: SceneBuilder = (kit) => {
  const { model, materials } = kit;
  const joints = placedJoints(model);
  const r = barRadius(model);
  const { up, front } = orientation(model, joints);
  const palette = [materials.accent, materials.paint, materials.iron, materials.bronze, materials.blackSteel];
  const finishes = new Map(model.bodies.map(({ name }, i) => [name, palette[i % palette.length]]));
  const finish = (body: string): Material => finishes.get(body) ?? materials.frame;

  for (const { name, centre } of model.bodies) {
    const arms = pointsOn(model, name).filter((at) => length(subtract(at, centre)) > r);
    kit.body(name).add(ball(finish(name), centre, 1.7 * r));
    for (const at of arms) kit.body(name).add(bar(finish(name), centre, at, r), ball(finish(name), at, r));
    // A wheel has no arms to show that it turns.
    const axle = joints.find((joint) => joint.type === 'revolute' && joint.bodies[1] === name);
    if (arms.length > 0 || axle?.type !== 'revolute') continue;
    const [axis, side] = [unit(axle.axis), scale(perpendicular(unit(axle.axis)), 6 * r)];
    const disc = (material: Material, at: Vec3, half: number, radius: number): Mesh =>
      bar(material, add(at, scale(axis, -half)), add(at, scale(axis, half)), radius);
    kit.body(name).add(disc(finish(name), centre, 0.6 * r, 8 * r), disc(materials.steel, add(centre, side), r, r));
  }
  const latched = model.forces.flatMap((force) => (force.type === 'latch' ? force.joint : []));
  for (const joint of joints) {
    drawJoint(kit, joint, r, finish);
    if (latched.some((name) => name.replace(/\.(angle|travel)$/, '') === joint.name)) drawLatch(kit, joint, r);
  }
  for (const at of pointsOn(model, GROUND)) {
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

  const ties = [...model.joints, ...model.forces].flatMap((force) => {
    if (!('bodies' in force && 'points' in force)) return [];
    const drawn = Math.max(length(subtract(force.points[1], force.points[0])), r);
    const mesh =
      force.type === 'spring'
        ? spring(materials.steel, 1.6 * r, 0.3 * r, 12, drawn)
        : bar(materials.rubber, [0, 0, 0], [0, 1, 0], 0.4 * r);
    kit.body(GROUND).add(mesh);
    return [{ mesh, ends: force.bodies.map((body, i) => () => kit.locate(body, force.points[i])) }];
  });

  const peak = ({ name }: PlacedJoint): number => kit.range(`${name}.force`)[1];
  const ranked = joints.toSorted((a, b) => peak(b) - peak(a));
  const loaded = ranked.filter((joint) => peak(joint) >= UNLOADED * peak(ranked[0]));
  return {
    up,
    front,
    opening: add(add(front, scale(up, 0.3)), scale(cross(up, front), 0.35)),
    arrows: loaded
      .slice(0, MOST_ARROWS)
      .map(({ name, bodies, at }) => ({ label: name, body: bodies[1], at, force: name })),
    traces: model.markers.slice(0, MOST_TRACES).map(({ name }) => ({ marker: name })),
    update() {
      for (const { mesh, ends } of ties) span(mesh, ends[0](), ends[1]());
    },
  };
};
