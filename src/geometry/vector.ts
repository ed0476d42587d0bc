// Small immutable vectors for building a model. The stepping code works on flat arrays instead.
import { mat3, quat, vec3 } from 'gl-matrix';

export type Vec3 = readonly [number, number, number];

/** A reusable vector in world axes. */
export interface Xyz {
  x: number;
  y: number;
  z: number;
}

/** x, y, z and w. */
export type Quaternion = readonly [number, number, number, number];

/** gl-matrix writes into the array that it is given, and a plain one keeps double precision. */
const fresh = (): [number, number, number] => [0, 0, 0];

export const add = (a: Vec3, b: Vec3): Vec3 => vec3.add(fresh(), a, b) as Vec3;
export const subtract = (a: Vec3, b: Vec3): Vec3 => vec3.subtract(fresh(), a, b) as Vec3;
export const scale = (a: Vec3, s: number): Vec3 => vec3.scale(fresh(), a, s) as Vec3;
export const cross = (a: Vec3, b: Vec3): Vec3 => vec3.cross(fresh(), a, b) as Vec3;
export const dot: (a: Vec3, b: Vec3) => number = vec3.dot;
/** Unlike gl-matrix's, it neither overflows nor underflows on a direction of any length. */
export const length = (a: Vec3): number => Math.hypot(a[0], a[1], a[2]);
export const unit = (a: Vec3): Vec3 => scale(a, 1 / length(a));
export const rotate = (q: Quaternion, v: Vec3): Vec3 => vec3.transformQuat(fresh(), v, q) as Vec3;
/** By the right-hand rule about a unit axis. */
export const turnAbout = (axis: Vec3, angle: number, v: Vec3): Vec3 =>
  rotate(quat.setAxisAngle([0, 0, 0, 1], axis, angle) as Quaternion, v);
/** Rᵀ·v, for a row-major R. */
export const turnBack = (R: Float64Array, v: Vec3): Vec3 => vec3.transformMat3(fresh(), v, R) as Vec3;

/** The rotation that takes the world's axes to a right-handed frame. */
export function frameRotation(frame: readonly [Vec3, Vec3, Vec3]): Quaternion {
  return quat.fromMat3([0, 0, 0, 1], frame.flat()) as Quaternion;
}

/** Of a symmetric tensor stored as xx, yy, zz, xy, xz, yz. */
export function invertTensor([xx, yy, zz, xy, xz, yz]: Float64Array): Float64Array {
  const inverse = new Float64Array(9);
  mat3.invert(inverse, [xx, xy, xz, xy, yy, yz, xz, yz, zz]);
  return Float64Array.from([0, 4, 8, 1, 2, 5], (at) => inverse[at]);
}

/** Some unit vector at right angles to a unit vector. */
export function perpendicular(a: Vec3): Vec3 {
  return unit(cross(a, Math.abs(a[0]) < 0.7 ? [1, 0, 0] : [0, 1, 0]));
}

/** What is left of a vector without its part along a unit vector. */
export const across = (v: Vec3, u: Vec3): Vec3 => subtract(v, scale(u, dot(v, u)));

/** The component of a live vector along a unit vector. */
export const along = (v: Readonly<Xyz>, u: Vec3): number => v.x * u[0] + v.y * u[1] + v.z * u[2];

export const fromXyz = ({ x, y, z }: Readonly<Xyz>): Vec3 => [x, y, z];
export const toXyz = ([x, y, z]: Vec3): Xyz => ({ x, y, z });
export const toXyzw = ([x, y, z, w]: Quaternion): Xyz & { w: number } => ({ x, y, z, w });

export const unitQuaternion = (q: Quaternion): Quaternion => quat.normalize([0, 0, 0, 1], q) as Quaternion;

/** The least rotation that takes one unit vector to another. */
export function rotationBetween(from: Vec3, to: Vec3): Quaternion {
  const cosine = dot(from, to);
  return unitQuaternion(cosine > -1 + 1e-12 ? [...cross(from, to), 1 + cosine] : [...perpendicular(from), 0]);
}
