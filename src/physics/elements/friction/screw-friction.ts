// Friction in a screw's thread under the axial load F. At the mean radius r, with the lead angle λ and the
// friction angle ρ = atan(μ / cos flankAngle), the torque that turns the screw is
//   F·r·tan(ρ + λ) to raise the load,   F·r·tan(ρ − λ) to lower it
// The joint itself carries ±F·r·tan λ, and this element the rest. An efficiency η gives the friction
// F·lead/2π·(1/η − 1) both ways, so the load drives the screw back at 2 − 1/η, and not at all below η = ½.
import { defineElement, type Rig } from '../../element.js';

interface Thread {
  readonly efficiency?: number;
  readonly coefficient?: number;
  readonly diameter?: number;
  readonly flankAngle: number;
}

/** m: friction torque over axial load, raising and lowering. `advance` is the travel in one radian. */
function frictionArms({ efficiency, coefficient, diameter, flankAngle }: Thread, advance: number, rig: Rig): number[] {
  if (efficiency !== undefined) {
    if (coefficient !== undefined || diameter !== undefined || flankAngle !== 0) {
      rig.refuse(
        'efficiency',
        'an efficiency already covers the thread. Remove it, or coefficient, diameter and flankAngle.',
      );
    }
    if (efficiency > 1) rig.refuse('efficiency', `an efficiency of ${efficiency} would make energy. Give 1 or less.`);
    const arm = advance * (1 / efficiency - 1);
    return [arm, arm];
  }
  if (coefficient === undefined)
    rig.refuse('coefficient', 'it has no friction. Give efficiency, or coefficient and diameter.');
  if (diameter === undefined) {
    rig.refuse(
      'diameter',
      `a coefficient of ${coefficient} gives no torque without a diameter. Give the thread's mean diameter.`,
    );
  }
  if (flankAngle >= Math.PI / 2) {
    rig.refuse(
      'flankAngle',
      `a flank at ${flankAngle} rad carries no axial load. Give half the thread angle, under 90°.`,
    );
  }
  const r = diameter / 2;
  const lambda = Math.atan(advance / r);
  const rho = Math.atan(coefficient / Math.cos(flankAngle));
  if (rho + lambda >= Math.PI / 2) {
    rig.refuse(
      'coefficient',
      `at ${coefficient}, friction and lead angle reach 90°, so no torque raises a load. Reduce it or the lead.`,
    );
  }
  return [r * Math.tan(rho + lambda) - advance, r * Math.tan(rho - lambda) + advance];
}

export const screwFriction = defineElement({
  help: "Friction in a screw's thread, from an efficiency or a coefficient; it grows with the axial load and can stick",
  fields: {
    joint: { kind: 'joint', help: 'The screw joint' },
    efficiency: {
      kind: 'number',
      unit: '1',
      range: 'positive',
      optional: true,
      help: 'Efficiency when driving the load',
    },
    coefficient: {
      kind: 'number',
      unit: '1',
      range: 'non-negative',
      optional: true,
      help: 'Or the coefficient of friction',
    },
    diameter: {
      kind: 'number',
      unit: 'm',
      range: 'positive',
      optional: true,
      help: 'Mean diameter, with a coefficient',
    },
    flankAngle: {
      kind: 'number',
      unit: 'rad',
      range: 'non-negative',
      default: 0,
      help: 'Half the thread angle, square to the thread; 0 for a square one',
    },
  },
  create(spec, rig) {
    const q = rig.coordinate(spec.joint);
    if (q.lead === 0) rig.refuse('joint', `joint "${spec.joint}" has no thread. Name a screw joint, or use friction.`);
    const [raising, lowering] = frictionArms(spec, Math.abs(q.lead) / (2 * Math.PI), rig);
    const dry = rig.friction(
      spec.joint,
      (_, axial, direction) => Math.abs(axial) * (axial * q.lead * direction > 0 ? raising : lowering),
    );
    return {
      channels: { torque: 'N·m' },
      measure(ledger) {
        ledger.lossRate = -dry.effort * q.speed;
        ledger.values[0] = dry.effort;
      },
    };
  },
});
