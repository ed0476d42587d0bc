// Random numbers that a seed decides.
import { length, type Quaternion, unit, unitQuaternion, type Vec3 } from './vector.js';

/** 32 well-mixed bits from a few whole numbers. */
export function hash(...keys: readonly number[]): number {
  let bits = 0;
  for (const key of keys) {
    bits = (bits ^ key) + 0x9e3779b9;
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    bits ^= bits >>> 16;
  }
  return bits >>> 0;
}

/** Gives numbers between 0 and 1, and never either. */
export type Random = () => number;

export function seededRandom(seed: number): Random {
  let draw = 0;
  return () => (hash(seed, draw++) + 0.5) / 2 ** 32;
}

/** Each as likely as any other. */
export function randomDirection(random: Random): Vec3 {
  for (;;) {
    const point: Vec3 = [2 * random() - 1, 2 * random() - 1, 2 * random() - 1];
    if (length(point) < 1) return unit(point);
  }
}

export function randomRotation(random: Random): Quaternion {
  for (;;) {
    const q: Quaternion = [2 * random() - 1, 2 * random() - 1, 2 * random() - 1, 2 * random() - 1];
    if (Math.hypot(...q) < 1) return unitQuaternion(q);
  }
}
