// Coulomb friction in a joint that carries the load R across its axis and A along it:
//   |τ| ≤ breakaway + μ·(radius·R + thrustRadius·|A|)   in a turning joint
//   |f| ≤ breakaway + μ·R                               in a slide
// Below the limit the joint sticks. A viscous part −viscous·q̇ acts beside it.
import { defineElement, effortChannel } from '../../element.js';

export const friction = defineElement({
  help: 'Dry and viscous friction in a joint; it grows with the load and can stick',
  fields: {
    joint: { kind: 'joint', help: 'The joint that rubs' },
    coefficient: { kind: 'number', unit: '1', range: 'non-negative', default: 0, help: 'Coefficient of friction' },
    radius: { kind: 'number', unit: 'm', range: 'non-negative', optional: true, help: 'Pin radius of a turning joint' },
    thrustRadius: {
      kind: 'number',
      unit: 'm',
      range: 'non-negative',
      default: 0,
      help: 'Mean radius of its thrust face',
    },
    breakaway: {
      kind: 'number',
      unit: 'N·m',
      slidingUnit: 'N',
      range: 'non-negative',
      default: 0,
      help: 'Dry friction at no load',
    },
    viscous: {
      kind: 'number',
      unit: 'N·m·s/rad',
      slidingUnit: 'N·s/m',
      range: 'non-negative',
      default: 0,
      help: 'Drag for each unit of speed',
    },
  },
  create({ joint, coefficient: mu, radius, thrustRadius, breakaway, viscous }, rig) {
    const q = rig.coordinate(joint);
    if (q.turning && mu > 0 && radius === undefined && thrustRadius === 0) {
      rig.refuse('radius', `a coefficient of ${mu} gives no torque without a radius. Give the pin's radius.`);
    }
    if (!q.turning && (radius !== undefined || thrustRadius > 0)) {
      rig.refuse('radius', `joint "${joint}" slides, so a radius has no meaning. Remove it.`);
    }
    const arm = q.turning ? (radius ?? 0) : 1;
    const dry =
      mu > 0 || breakaway > 0
        ? rig.friction(joint, (R, A) => breakaway + mu * (arm * R + thrustRadius * Math.abs(A)))
        : { effort: 0 };
    return {
      channels: effortChannel(q),
      apply: () => q.drive(-viscous * q.speed),
      measure(ledger) {
        const effort = dry.effort - viscous * q.speed;
        ledger.lossRate = -effort * q.speed;
        ledger.values[0] = effort;
      },
    };
  },
});
