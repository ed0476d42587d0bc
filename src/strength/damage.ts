// Equivalent range  R_eq = (Σ n·R^m / N_ref)^(1/m).   Miner damage  D = Σ n/N,  N = N_knee·(S_knee/S)^m.
// R and S are ranges, never amplitudes.
import type { Cycle } from './rainflow.js';

export interface SnCurve {
  /** Pa, the fully reversed stress range that lasts `kneeCycles`. */
  readonly kneeRange: number;
  readonly kneeCycles: number;
  readonly slope: number;
  /** For ranges below the knee. Infinity makes the knee an endurance limit. */
  readonly secondSlope: number;
}

/** The range that does the damage of `cycles` in `referenceCount` cycles. Means play no part. */
export function equivalentRange(cycles: readonly Cycle[], slope: number, referenceCount: number): number {
  // Dividing by the largest range keeps high powers finite.
  const largest = cycles.reduce((most, { range }) => Math.max(most, range), 0);
  if (largest === 0) return 0;
  const sum = cycles.reduce((total, { range, count }) => total + count * (range / largest) ** slope, 0);
  return largest * (sum / referenceCount) ** (1 / slope);
}

/** The fully reversed range as harmful as a stress cycle, by Goodman's line. Compression earns no credit. */
export function goodmanRange({ range, mean }: Cycle, tensileStrength: number): number {
  return range / Math.max(0, 1 - Math.max(0, mean) / tensileStrength);
}

/** Of stress cycles, in Pa. A tensile strength turns on Goodman's correction. Failure is expected at 1. */
export function minerDamage(cycles: readonly Cycle[], curve: SnCurve, tensileStrength?: number): number {
  let damage = 0;
  for (const cycle of cycles) {
    const range = tensileStrength === undefined ? cycle.range : goodmanRange(cycle, tensileStrength);
    const ratio = range / curve.kneeRange;
    damage += (cycle.count * ratio ** (ratio >= 1 ? curve.slope : curve.secondSlope)) / curve.kneeCycles;
  }
  return damage;
}
