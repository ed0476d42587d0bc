import type { ElementSpec } from '../../physics/elements/index.js';

/** Loosens each of the joints, given with its pin's diameter. With no clearance they stay rigid. */
export function loosePins(
  pins: Readonly<Record<string, number>>,
  contact: { clearance: number; stiffness: number; friction?: number },
): ElementSpec[] {
  if (contact.clearance === 0) return [];
  return Object.entries(pins).map(([joint, diameter]) => ({
    type: 'loose-pin',
    name: `${joint}Play`,
    joint,
    diameter,
    ...contact,
  }));
}
