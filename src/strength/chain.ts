// A roller chain under the tension F of its tight strand.
import { safetyFactor } from './safety.js';

/** Breaking load over F times a shock factor; undefined for a slack chain. */
export function chainSafety(breakingLoad: number, tension: number, shockFactor = 1): number | undefined {
  return safetyFactor(breakingLoad, shockFactor * tension);
}

/** Pa between pin and bush, on their projected area. */
export const jointPressure = (tension: number, jointArea: number): number => Math.abs(tension) / jointArea;
