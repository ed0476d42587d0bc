// One-sided contact at depth δ, after Hunt and Crossley:
//   F = k·δ·(1 + d·δ̇)   while that and δ are positive
// A parallel dashpot would make the force jump at first touch and pull at release.

import type { Ledger, Switching } from '../../element.js';
import type { Fields } from '../../fields.js';

/** m or rad past touching at which the mode changes. With none, rounding would switch a contact that rests unloaded. */
const BAND = 1e-13;

export const contactFields = {
  stiffness: { kind: 'number', unit: 'N/m', range: 'positive', help: 'Contact stiffness' },
  dissipation: {
    kind: 'number',
    unit: 's/m',
    range: 'non-negative',
    default: 0,
    help: 'Restitution is about 1 − ⅔ × this × the impact speed',
  },
} as const satisfies Fields;

/** For an element of so many contacts. Each has a mode, 1 while it is pressed, and a guard. */
export function contacts(count: number): Switching {
  return {
    modes: Array.from({ length: count }, () => 0),
    guards: count,
    cross(guard, modes) {
      modes[guard] = 1 - modes[guard];
      return modes[guard] ? 'touch' : 'release';
    },
  };
}

/** Returns the force of the element's contact number `index`, and adds its energy to the ledger. `d` is in s/m or s/rad. */
export function contactForce(
  k: number,
  d: number,
  depth: number,
  depthRate: number,
  ledger: Ledger,
  index = 0,
): number {
  const pressed = ledger.modes[index] === 1;
  ledger.guards[index] = BAND + (pressed ? depth : -depth);
  // A trial step may run on past the release, but what is reported never pulls.
  if (!pressed || (ledger.observed && depth < 0)) return 0;
  const elastic = k * depth;
  const F = elastic * Math.max(0, 1 + d * depthRate);
  ledger.stored += 0.5 * elastic * depth;
  ledger.lossRate += (F - elastic) * depthRate;
  return F;
}

/** A dashpot's load held within ± the elastic load beside it, so that their sum starts from zero and never pulls. */
export function boundedDamping(viscous: number, elastic: number): number {
  return Math.max(-Math.abs(elastic), Math.min(Math.abs(elastic), viscous));
}
