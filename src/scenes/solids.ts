// The simple solids that scenes are built from. Lengths are in metres.

import {
  BufferGeometry,
  CatmullRomCurve3,
  CylinderGeometry,
  ExtrudeGeometry,
  LatheGeometry,
  type Material,
  Matrix4,
  Mesh,
  type Object3D,
  Path,
  Shape,
  SphereGeometry,
  TubeGeometry,
  Vector2,
  Vector3,
} from 'three';
import { RoundedBoxGeometry } from 'three/addons/geometries/RoundedBoxGeometry.js';
import { toCreasedNormals } from 'three/addons/utils/BufferGeometryUtils.js';
import { angleOf, distance, heading, offset, type Point, step, TURN } from '../geometry/plane.js';
import { add, scale, subtract, unit, type Vec3 } from '../geometry/vector.js';

export type Outline = readonly Point[];

const Y = new Vector3(0, 1, 0);
const ROUND = 48;
/** rad: faces that meet at more than this keep a sharp edge. */
const CREASE = 0.5;

/** three.js welds vertices within a hundredth of a unit, so normals are found in tenths of a millimetre. */
export function creased(geometry: BufferGeometry): BufferGeometry {
  return toCreasedNormals(geometry.scale(1e4, 1e4, 1e4), CREASE).scale(1e-4, 1e-4, 1e-4);
}

/** Puts an object's origin at a point, with its own y along a direction. */
export function aim<T extends Object3D>(object: T, at: Vec3, along: Vec3): T {
  object.position.set(...at);
  object.quaternion.setFromUnitVectors(Y, new Vector3(...along).normalize());
  return object;
}

/** Stretches an object that is one unit long in y, from its origin, between two points. */
export function span<T extends Object3D>(object: T, from: Vector3, to: Vector3): T {
  const along = to.clone().sub(from);
  object.scale.y = Math.max(along.length(), 1e-9);
  return aim(object, from.toArray(), along.toArray());
}

/** A block between two opposite corners, with eased edges. */
export function block(material: Material, from: Vec3, to: Vec3): Mesh {
  const [x, y, z] = from.map((value, i) => Math.abs(to[i] - value));
  const mesh = new Mesh(new RoundedBoxGeometry(x, y, z, 1, 0.06 * Math.min(x, y, z)), material);
  mesh.position.set(...from).lerp(new Vector3(...to), 0.5);
  return mesh;
}

/** A round bar between two points; six `sides` make a nut. */
export function bar(material: Material, from: Vec3, to: Vec3, radius: number, sides = 32): Mesh {
  const along = new Vector3(...to).sub(new Vector3(...from));
  const geometry = new CylinderGeometry(radius, radius, along.length(), sides).translate(0, along.length() / 2, 0);
  return aim(new Mesh(sides > 8 ? geometry : creased(geometry), material), from, along.toArray());
}

/** An outline of [radius, height] turned about an axis. It faces outward when it runs anticlockwise. */
export function turned(material: Material, outline: Outline, at: Vec3, axis: Vec3, start = 0, sweep = TURN): Mesh {
  const points = [...outline, outline[0]].map(([radius, height]) => new Vector2(radius, height));
  return aim(new Mesh(creased(new LatheGeometry(points, ROUND, start, sweep)), material), at, axis);
}

/** An outline in x and y, with holes, between two depths z. */
export function plate(
  material: Material,
  outline: Outline,
  z0: number,
  z1: number,
  holes: readonly Outline[] = [],
): Mesh {
  const points = (list: Outline): Vector2[] => list.map(([x, y]) => new Vector2(x, y));
  const shape = new Shape(points(outline));
  shape.holes = holes.map((hole) => new Path(points(hole)));
  const geometry = new ExtrudeGeometry(shape, { depth: Math.abs(z1 - z0), bevelEnabled: false });
  return new Mesh(creased(geometry.translate(0, 0, Math.min(z0, z1))), material);
}

/** Puts an object's origin at a point, with its axes along a right-handed frame. */
export function framed<T extends Object3D>(mesh: T, at: Vec3, frame: readonly Vec3[]): T {
  const [x, y, z] = frame.map((axis) => new Vector3(...axis));
  mesh.quaternion.setFromRotationMatrix(new Matrix4().makeBasis(x, y, z));
  mesh.position.set(...at);
  return mesh;
}

/** The closed skin over rows of as many points each. It joins the last row to the first, and each row's two ends. */
export function skin(material: Material, rows: readonly (readonly Vec3[])[]): Mesh {
  const count = rows[0].length;
  const [origin] = rows[0];
  const points = rows.flat().map((point) => new Vector3(...subtract(point, origin)));
  const at = (row: number, i: number): number => (row % rows.length) * count + (i % count);
  const faces = rows.flatMap((row, r) =>
    row.flatMap((_, i) => [
      [at(r, i), at(r, i + 1), at(r + 1, i + 1)],
      [at(r, i), at(r + 1, i + 1), at(r + 1, i)],
    ]),
  );
  const volume = faces.reduce((sum, [a, b, c]) => sum + points[a].dot(points[b].clone().cross(points[c])), 0);
  const geometry = new BufferGeometry()
    .setFromPoints(points)
    .setIndex(faces.flatMap((face) => (volume < 0 ? face.toReversed() : face)));
  const mesh = new Mesh(creased(geometry), material);
  mesh.position.set(...origin);
  return mesh;
}

export function ball(material: Material, at: Vec3, radius: number): Mesh {
  return aim(new Mesh(new SphereGeometry(radius, 24, 16), material), at, [0, 1, 0]);
}

/** A round bar whose middle is at a point. */
export function peg(material: Material, at: Vec3, axis: Vec3, half: number, radius: number, sides?: number): Mesh {
  return bar(material, add(at, scale(unit(axis), -half)), add(at, scale(unit(axis), half)), radius, sides);
}

export function arc(centre: Point, radius: number, from: number, to: number, pieces = 24): Outline {
  return Array.from({ length: pieces + 1 }, (_, i) => step(centre, heading(from + ((to - from) * i) / pieces), radius));
}

export const circle = (centre: Point, radius: number): Outline => arc(centre, radius, 0, TURN, ROUND).slice(1);

/** The outline round two circles: a link, or a belt on its pulleys. */
export function hull(a: Point, radiusA: number, b: Point, radiusB: number): Outline {
  const toward = angleOf(offset(a, b));
  const spread = Math.acos(Math.max(-1, Math.min(1, (radiusA - radiusB) / distance(a, b))));
  return [
    ...arc(a, radiusA, toward + spread, toward + TURN - spread, 40),
    ...arc(b, radiusB, toward - spread, toward + spread, 40),
  ];
}

/** A coil of that length along y; negative turns wind it left-handed. */
export function coil(material: Material, radius: number, wire: number, turns: number, length: number): Mesh {
  const pieces = Math.ceil(16 * Math.abs(turns));
  const points = Array.from({ length: pieces + 1 }, (_, i) => {
    const angle = (TURN * turns * i) / pieces;
    return new Vector3(radius * Math.sin(angle), (length * i) / pieces, radius * Math.cos(angle));
  });
  return new Mesh(new TubeGeometry(new CatmullRomCurve3(points), 2 * pieces, wire, 8), material);
}

/** A right-handed coil for `span`, whose wire is round when it is that long. */
export function spring(material: Material, radius: number, wire: number, turns: number, length: number): Mesh {
  const mesh = coil(material, radius, wire, turns, length);
  mesh.geometry.scale(1, 1 / length, 1);
  return mesh;
}
