// One-sided contact at depth δ, after Hunt and Crossley:
//   F = k·δ·(1 + d·δ̇)   while that and δ are positive
// A parallel dashpot would make the force jump at first touch and pull at release.
import type { Ledger } from '../../element.js';

/** Returns the contact force and adds its energy to the ledger. `d` is in s/m or s/rad. */
export function contactForce(k: number, d: number, depth: number, depthRate: number, ledger: Ledger): number {
  if (depth <= 0) return 0;
  const elastic = k * depth;
  const F = Math.max(0, elastic * (1 + d * depthRate));
  ledger.stored += 0.5 * elastic * depth;
  ledger.lossRate += (F - elastic) * depthRate;
  return F;
}

/** A dashpot's load held within ± the elastic load beside it, so that their sum starts from zero and never pulls. */
export function boundedDamping(viscous: number, elastic: number): number {
  return Math.max(-Math.abs(elastic), Math.min(Math.abs(elastic), viscous));
}
