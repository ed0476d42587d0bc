// Grooved pulleys and the V-belts that run in them. Add each pulley to the body that turns it, and the belts to the ground.

import { Group, type Material, Matrix4, Vector3 } from 'three';
import { TURN } from '../../geometry/plane.js';
import type { Vec3 } from '../../geometry/vector.js';
import { arc, circle, hull, type Outline, plate, turned } from '../solids.js';
import { merged } from './merge.js';

export interface BeltSet {
  /** The direction of both shafts. */
  readonly axis: Vec3;
  readonly grooves: number;
  /** m, across the whole face of a pulley. */
  readonly width: number;
}

export interface Pulley {
  /** The middle of the face. */
  readonly at: Vec3;
  /** m, over the rim. */
  readonly radius: number;
  /** m; the hub's outer radius. */
  readonly hub?: number;
  /** m; the rim's radial depth, which is great on a flywheel. */
  readonly rim?: number;
  readonly spokes?: number;
}

/** A groove is never so deep that it would cut through a small pulley. */
const grooveDepth = ({ grooves, width }: BeltSet, radius: number): number =>
  Math.min((0.6 * width) / Math.max(grooves, 1), 0.15 * radius);

/** With no grooves it is a plain spoked wheel. */
export function pulley(material: Material, set: BeltSet, wheel: Pulley): Group {
  const { grooves, width, axis } = set;
  const { at, radius, hub = 0.25 * radius, spokes = 6 } = wheel;
  const depth = grooves ? grooveDepth(set, radius) : 0;
  const inner = radius - Math.max(wheel.rim ?? 0.1 * radius, depth + 0.06 * radius);
  const half = width / 2;
  const ease = 0.012 * Math.min(radius, 4 * width);
  const face = Array.from({ length: grooves }, (_, i) =>
    [0.12, 0.34, 0.66, 0.88].map(
      (share, k) => [radius - (k % 3 ? depth : 0), -half + (width * (i + share)) / grooves] as const,
    ),
  ).flat();
  const rim: Outline = [
    [inner, -0.7 * half],
    [inner + 2 * ease, -half],
    [radius, -half],
    ...face,
    [radius, half],
    [inner + 2 * ease, half],
    [inner, 0.7 * half],
  ];
  const boss: Outline = [
    [0, -half],
    [0.9 * hub, -half],
    [hub, -0.7 * half],
    [hub, 0.7 * half],
    [0.9 * hub, half],
    [0, half],
  ];
  const [near, far] = [hub + 0.12 * (inner - hub), inner - 0.06 * (inner - hub)];
  const windows = Array.from({ length: far > near ? spokes : 0 }, (_, i) => {
    const [from, to] = [i, i + 1].map((k) => (TURN * k) / spokes);
    const [tip, root] = [0.07, 0.27].map((share) => share * (to - from));
    return [...arc([0, 0], far, from + tip, to - tip, 10), ...arc([0, 0], near, to - root, from + root, 3)];
  });
  const web = Math.min(0.45 * half, 0.045 * radius);
  const group = new Group().add(
    ...merged([
      turned(material, rim, [0, 0, 0], [0, 0, 1]),
      turned(material, boss, [0, 0, 0], [0, 0, 1]),
      plate(material, circle([0, 0], inner + ease), -web, web, windows),
    ]),
  );
  group.quaternion.setFromUnitVectors(new Vector3(0, 0, 1), new Vector3(...axis).normalize());
  group.position.set(...at);
  return group;
}

/** One belt in each groove of two pulleys that lie in one plane. */
export function belts(material: Material, set: BeltSet, a: Pulley, b: Pulley): Group {
  const { grooves, width, axis } = set;
  const z = new Vector3(...axis).normalize();
  const x = new Vector3(...b.at).sub(new Vector3(...a.at)).projectOnPlane(z);
  const depth = grooveDepth(set, Math.min(a.radius, b.radius));
  const loop = (lift: number): Outline => hull([0, 0], a.radius + lift, [x.length(), 0], b.radius + lift);
  const strands = Array.from({ length: grooves }, (_, i) => {
    const [from, to] = [0.17, 0.83].map((share) => width * ((i + share) / grooves - 0.5));
    return plate(material, loop(0.2 * depth), from, to, [loop(-0.7 * depth)]);
  });
  const group = new Group().add(...merged(strands));
  x.normalize();
  group.quaternion.setFromRotationMatrix(new Matrix4().makeBasis(x, z.clone().cross(x), z));
  group.position.set(...a.at);
  return group;
}
