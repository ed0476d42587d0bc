// A pin that is sheared in n planes, each of which takes its share of the force F.
//   τ = F/(n·A)     σ = (F/n)·arm/W
import { sectionArea, sectionModulus } from './round-bar.js';

/** Pa: the mean over the sheared sections. */
export const pinShear = (force: number, diameter: number, planes = 2): number =>
  Math.abs(force) / (planes * sectionArea(diameter));

/** Pa. `arm` runs from a cheek's reaction to the load, m. */
export function pinBending(force: number, diameter: number, arm: number, planes = 2): number {
  return ((Math.abs(force) / planes) * arm) / sectionModulus(diameter);
}
