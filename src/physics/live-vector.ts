import type { Vec3, Xyz } from '../geometry/vector.js';

/** A vector that the stepping code overwrites, where a new one at each call would keep the collector busy. */
export class Vector implements Xyz {
  // Fractions make V8 lay these fields out as doubles from the start.
  x = 0.5;
  y = 0.5;
  z = 0.5;

  constructor([x, y, z]: Vec3 = [0, 0, 0]) {
    this.set(x, y, z);
  }

  set(x: number, y: number, z: number): void {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  /** Sets this to s·v. */
  scaled(v: Readonly<Xyz>, s: number): this {
    this.set(s * v.x, s * v.y, s * v.z);
    return this;
  }

  /** Adds s·v. */
  add(v: Readonly<Xyz>, s = 1): this {
    this.set(this.x + s * v.x, this.y + s * v.y, this.z + s * v.z);
    return this;
  }

  /** Sets this to the vector from a to b. */
  between(a: Readonly<Xyz>, b: Readonly<Xyz>): this {
    this.set(b.x - a.x, b.y - a.y, b.z - a.z);
    return this;
  }

  /** Sets this to a × b. Either may be this. */
  crossed(a: Readonly<Xyz>, b: Readonly<Xyz>): this {
    this.set(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
    return this;
  }

  writeTo(values: Float64Array, at: number): void {
    values[at] = this.x;
    values[at + 1] = this.y;
    values[at + 2] = this.z;
  }

  get size(): number {
    return Math.sqrt(this.dot(this));
  }

  /** Sets this to R·v, for a row-major R. */
  rotated(R: Float64Array, v: Vector): void {
    this.x = R[0] * v.x + R[1] * v.y + R[2] * v.z;
    this.y = R[3] * v.x + R[4] * v.y + R[5] * v.z;
    this.z = R[6] * v.x + R[7] * v.y + R[8] * v.z;
  }

  /** Sets this to S·(x, y, z), for a symmetric S stored from `at` as xx, yy, zz, xy, xz, yz. */
  transformed(S: Float64Array, at: number, x: number, y: number, z: number): void {
    this.x = S[at] * x + S[at + 3] * y + S[at + 4] * z;
    this.y = S[at + 3] * x + S[at + 1] * y + S[at + 5] * z;
    this.z = S[at + 4] * x + S[at + 5] * y + S[at + 2] * z;
  }

  dot(v: Readonly<Xyz>): number {
    return this.x * v.x + this.y * v.y + this.z * v.z;
  }
}
