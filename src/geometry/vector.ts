// Small immutable vectors for building a model. The stepping code works on flat arrays instead.

export type Vec3 = readonly [number, number, number];

/** A reusable vector in world axes. */
export interface Xyz {
  x: number;
  y: number;
  z: number;
}

export const add = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: Vec3, s: number): Vec3 => [a[0] * s, a[1] * s, a[2] * s];
export const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length = (a: Vec3): number => Math.hypot(a[0], a[1], a[2]);
export const unit = (a: Vec3): Vec3 => scale(a, 1 / length(a));

export function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** Some unit vector at right angles to a unit vector. */
export function perpendicular(a: Vec3): Vec3 {
  return unit(cross(a, Math.abs(a[0]) < 0.7 ? [1, 0, 0] : [0, 1, 0]));
}

/** The component of a live vector along a unit vector. */
export const along = (v: Readonly<Xyz>, u: Vec3): number => v.x * u[0] + v.y * u[1] + v.z * u[2];

/** A vector turned by the unit quaternion x, y, z, w. */
export function rotate([x, y, z, w]: ArrayLike<number> & Iterable<number>, v: Vec3): Vec3 {
  const twice = scale(cross([x, y, z], v), 2);
  return add(v, add(scale(twice, w), cross([x, y, z], twice)));
}
