// How near the linkage is to a pose where its constraints lose rank. Two assemblies cross there,
// a state slightly off the constraints belongs to neither, and the reactions have no bound.

import type { RowSystem } from './algebra/row-system.js';
import type { Joint } from './joint.js';
import type { Linkage } from './linkage.js';

/** A pivot under this share of its own best may be within about a quarter radian of a dead centre. */
const NEAR = 0.06;
/** A row's best relative pivot is taken as at least this, in case the run starts at a dead centre. */
const WEAK_PIVOT = 1e-2;

export class DeadCentreGauge {
  /** A cheap suspicion, from the last survey or the one before. Very unequal masses raise it too. */
  near = false;
  /** The joint of the weakest row in the last `distance`. */
  weakest: Joint | undefined;
  private leastDropped = Infinity;
  private nearLast = false;
  private readonly strongest: Float64Array;
  private geometry: RowSystem | undefined;
  private weights: Float64Array | undefined;

  constructor(
    private readonly linkage: Linkage,
    private readonly motion: RowSystem,
  ) {
    this.strongest = new Float64Array(motion.rows.length).fill(WEAK_PIVOT);
  }

  /** Call it with the motion factored where a step ends. */
  survey(): void {
    const { matrix } = this.motion;
    let near = false;
    for (let i = 0; i < this.strongest.length; i++) {
      if (matrix.invPivots[i] === 0) continue;
      const strength = matrix.strength(i);
      this.strongest[i] = Math.max(this.strongest[i], strength);
      near ||= strength < NEAR * this.strongest[i];
    }
    this.near = near || this.nearLast;
    this.nearLast = near;
  }

  /** rad, roughly, from the placed pose to a dead centre: the least angle between a row and those before it. */
  distance(): number {
    const { linkage } = this;
    // A small linkage in a large machine is judged by its own links.
    this.weights = linkage.geometricWeights(linkage.reaches(), this.weights);
    this.geometry ??= linkage.geometricSystem(linkage.blocks('moving'), undefined, this.weights);
    this.geometry.factor(true);
    const { matrix, rows } = this.geometry;
    let least = 1;
    for (let i = 0; i < rows.length; i++) {
      if (matrix.strength(i) >= least) continue;
      least = matrix.strength(i);
      this.weakest = rows[i].joint ?? this.weakest;
    }
    this.leastDropped = Math.min(this.leastDropped, matrix.dropped);
    return matrix.dropped > this.leastDropped ? 0 : Math.sqrt(least);
  }
}
