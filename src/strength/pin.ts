// A pin in double shear: each of two cheeks takes half of the force F.
//   τ = F/(2A)     σ = (F/2)·arm/W
import { sectionArea, sectionModulus } from './round-bar.js';

/** Pa: the mean over both sheared sections. */
export const pinShear = (force: number, diameter: number): number => Math.abs(force) / (2 * sectionArea(diameter));

/** Pa. `arm` runs from a cheek's reaction to the load, m. */
export function pinBending(force: number, diameter: number, arm: number): number {
  return ((Math.abs(force) / 2) * arm) / sectionModulus(diameter);
}
