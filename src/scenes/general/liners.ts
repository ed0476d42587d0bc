// The liners of a user's mechanism. One that stands between the eye and the rock is drawn as glass.
import { BoxGeometry, Mesh } from 'three';
import { leftOf, type Point, step, toward } from '../../geometry/plane.js';
import { add, cross, dot, length, perpendicular, scale, subtract, unit, type Vec3 } from '../../geometry/vector.js';
import type { ElementSpec } from '../../physics/elements/index.js';
import { GROUND, type SceneKit } from '../scene.js';
import { bar, framed, turned } from '../solids.js';

type Liner<Type> = Extract<ElementSpec, { type: Type }>;

/** Share of its face's shorter side that a plate is drawn thick, at most. The model's is far thicker than real steel. */
const PLATE = 0.06;

function plateMesh(
  { materials }: SceneKit,
  { points: [from, to], normal, width, thickness, body }: Liner<'plate-liner'>,
  front: Vec3,
): Mesh {
  const line = subtract(to, from);
  const across = unit(cross(normal, line));
  const facing = cross(unit(line), across);
  const depth = Math.min(thickness, PLATE * Math.min(width, length(line)));
  const material = dot(facing, front) < -0.7 ? materials.glass : body === GROUND ? materials.frame : materials.iron;
  const middle = add(add(from, scale(line, 0.5)), scale(facing, -depth / 2));
  return framed(new Mesh(new BoxGeometry(length(line), width, depth), material), middle, [unit(line), across, facing]);
}

function roundMeshes({ materials }: SceneKit, { at, axis, profile, thickness }: Liner<'round-liner'>): Mesh[] {
  const face = profile.map(([radius, height]): Point => [radius, height]);
  const [first, last] = [face[0], face[face.length - 1]];
  if (thickness !== undefined) {
    const back = face.map((point) => step(point, leftOf(toward(first, last)), -thickness));
    return [turned(materials.glass, [...back, ...face.toReversed()], at, axis)];
  }
  // Without marks on its ends, nothing would show that a roll turns.
  const marks = [-1, 1].map((side) => {
    const out = scale(perpendicular(unit(axis)), 0.6 * side * Math.min(first[0], last[0]));
    const [from, to] = [first[1] - 0.02 * first[0], last[1] + 0.02 * last[0]].map((height) =>
      add(add(at, out), scale(unit(axis), height)),
    );
    return bar(materials.paint, from, to, 0.12 * Math.min(first[0], last[0]));
  });
  return [turned(materials.iron, [[0, first[1]], ...face, [0, last[1]]], at, axis), ...marks];
}

export function addLiners(kit: SceneKit, front: Vec3): void {
  for (const force of kit.model.forces) {
    if (force.type === 'plate-liner') kit.body(force.body).add(plateMesh(kit, force, front));
    if (force.type === 'round-liner') kit.body(force.body).add(...roundMeshes(kit, force));
  }
}
