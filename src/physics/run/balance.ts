// Newton's and Euler's laws for each body, from the loads as they are reported:
//   ΣF + m·g − m·a = 0        ΣM − I·α − ω×Iω = 0
// Both solvers share the code that finds the reactions, so agreeing with each other would not show a fault in it.

import { add, cross, length, subtract, type Vec3 } from '../../geometry/vector.js';
import type { Dynamics } from '../dynamics.js';
import { BodyLoads } from './body-loads.js';
import type { Watch } from './recorder.js';

export class BalanceWatch implements Watch {
  readonly looks = 0;
  private readonly bodies: readonly BodyLoads[];
  /** N, with moments over the mechanism's size. */
  private largestLoad = 0;
  private largestMiss = 0;

  constructor(private readonly dynamics: Dynamics) {
    this.bodies = dynamics.linkage.bodies.map(({ name }) => new BodyLoads(dynamics, name));
  }

  look(time: number): void {
    const { size } = this.dynamics.linkage;
    // A spin's own ω×Iω is rounding on this scale, even where nothing else is loaded.
    this.largestLoad = Math.max(this.largestLoad, (1e-6 * this.dynamics.kineticEnergy()) / size);
    for (const body of this.bodies) {
      const { loads, centre } = body.capture(time);
      let force: Vec3 = [0, 0, 0];
      let moment: Vec3 = [0, 0, 0];
      for (const load of loads) {
        force = add(force, load.force);
        moment = add(moment, add(load.couple, cross(subtract(load.at, centre), load.force)));
        this.largestLoad = Math.max(this.largestLoad, length(load.force), length(load.couple) / size);
      }
      this.largestMiss = Math.max(this.largestMiss, length(force), length(moment) / size);
    }
  }

  get imbalance(): number {
    return this.largestLoad > 0 ? this.largestMiss / this.largestLoad : 0;
  }
}
