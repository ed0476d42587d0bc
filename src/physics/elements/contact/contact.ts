// One-sided contact at depth δ, after Hunt and Crossley:
//   F = k·δ·(1 + d·δ̇)   while that and δ are positive
// A parallel dashpot would make the force jump at first touch and pull at release.

import type { Ledger, Switching } from '../../element.js';
import type { Field, Fields } from '../../fields.js';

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

/** Of critical damping, for a contact that is given none. */
const DAMPING_RATIO = 0.1;

export const dampingField = {
  kind: 'number',
  unit: 'N·s/m',
  range: 'non-negative',
  optional: true,
  help: 'Damper rate; if left out, a tenth of critical for the two bodies alone',
} as const satisfies Field;

export const usualDamping = (stiffness: number, mass: number): number =>
  2 * DAMPING_RATIO * Math.sqrt(stiffness * mass);

/** Share of its depth by which a contact may move in a step, or else of a radian of its vibration. */
const BLOW_SHARE = 0.1;

/**
 * The longest step of a contact. The error control judges by the fastest motion of the run, and would cross a light
 * blow, and the kinks of its bounded damping, in two or three steps.
 */
export function blowStep(stiffness: number, mass: number, depth: number, depthRate: number): number {
  if (depth < -2 * BAND || depthRate === 0) return Infinity;
  return BLOW_SHARE * Math.max(Math.sqrt(mass / stiffness), depth / Math.abs(depthRate));
}

/** For an element of so many contacts. Each has a mode, 1 while it is pressed, and a guard. */
export function contacts(count: number): Switching {
  return {
    modes: Array.from({ length: count }, () => 0),
    guards: count,
    contacts: count,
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
  if (!isPressed(depth, ledger, index)) return 0;
  return booked(k * depth * Math.max(0, 1 + d * depthRate), k, depth, depthRate, ledger);
}

/** Also writes the contact's guard. */
export function isPressed(depth: number, ledger: Ledger, index = 0): boolean {
  const pressed = ledger.modes[index] === 1;
  ledger.guards[index] = BAND + (pressed ? depth : -depth);
  // A trial step may run on past the release, but what is reported never pulls.
  return pressed && !(ledger.observed && depth < 0);
}

/** The force of a pressed contact with a dashpot c. Unlike Hunt and Crossley's law, it damps small vibrations too. */
export function dampedForce(k: number, c: number, depth: number, depthRate: number, ledger: Ledger): number {
  return booked(k * depth + boundedDamping(c * depthRate, k * depth), k, depth, depthRate, ledger);
}

function booked(F: number, k: number, depth: number, depthRate: number, ledger: Ledger): number {
  ledger.stored += 0.5 * k * depth * depth;
  ledger.lossRate += (F - k * depth) * depthRate;
  return F;
}

/** A dashpot's load held within ± the elastic load beside it, so that their sum starts from zero and never pulls. */
export function boundedDamping(viscous: number, elastic: number): number {
  return Math.max(-Math.abs(elastic), Math.min(Math.abs(elastic), viscous));
}
