// Rating life of rolling bearings (ISO 281) and ball screws (ISO 3408-5), and static safety (ISO 76).
//   P = (∫ |F|^p·|ω| dt / ∫ |ω| dt)^(1/p)     L10 = a·(C/P)^p million turns     s0 = C0/P0
import { safetyFactor } from './safety.js';

export const LIFE_EXPONENT = { ball: 3, roller: 10 / 3 } as const;
export type RollingElement = keyof typeof LIFE_EXPONENT;

/** ISO 76, for a deep-groove ball bearing. */
export const STATIC_FACTORS = { X: 0.6, Y: 0.5 };

/** rad: the million turns for which a rating C holds. */
const RATED_ANGLE = 2e6 * Math.PI;

/** s, N and rad/s, one value a sample. Signs do not matter. */
export interface DutyHistory {
  readonly time: ArrayLike<number>;
  readonly load: ArrayLike<number>;
  readonly speed: ArrayLike<number>;
  /** s that each sample stands for; by the trapezoidal rule if left out. */
  readonly weights?: ArrayLike<number>;
}

/** The steady load, N, and speed, rad/s, that wear a part as fast as its history does. */
export interface Duty {
  readonly load: number;
  readonly speed: number;
}

/** Weighted by revolutions, so a load at rest counts for nothing. Both are zero if nothing turns. */
export function equivalentDuty({ time, load, speed, weights }: DutyHistory, element: RollingElement): Duty {
  const p = LIFE_EXPONENT[element];
  const last = time.length - 1;
  let [angle, wear] = [0, 0];
  for (let i = 0; i <= last; i++) {
    const span = weights?.[i] ?? (time[Math.min(i + 1, last)] - time[Math.max(i - 1, 0)]) / 2;
    const turned = Math.abs(speed[i]) * span;
    angle += turned;
    wear += turned * Math.abs(load[i]) ** p;
  }
  if (angle === 0) return { load: 0, speed: 0 };
  return { load: (wear / angle) ** (1 / p), speed: angle / (time[last] - time[0]) };
}

/** s that nine in ten survive, for the rating C in N; undefined without load or speed. `factor` is a. */
export function ratingLife(rating: number, duty: Duty, element: RollingElement, factor = 1): number | undefined {
  return safetyFactor(factor * RATED_ANGLE, Math.abs(duty.load / rating) ** LIFE_EXPONENT[element] * duty.speed);
}

/** s, for a ball screw without preload. Loads of both signs count against one flank, which errs on the safe side. */
export const ballScrewLife = (rating: number, duty: Duty): number | undefined => ratingLife(rating, duty, 'ball');

/** N: X·Fr + Y·Fa, and never less than Fr. */
export function combinedLoad(radial: number, axial: number, { X, Y }: { X: number; Y: number }): number {
  return Math.max(Math.abs(radial), X * Math.abs(radial) + Y * Math.abs(axial));
}
