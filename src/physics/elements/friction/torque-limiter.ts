// A friction clutch across a joint, which sticks exactly until it must pass more than its setting:
//   |τ| ≤ torque,   and τ = −torque·sign(ω) while it slips at ω
// τ acts on the joint's second body, so it is positive when the first drives the second forward.
import { defineElement } from '../../element.js';

export const torqueLimiter = defineElement({
  help: 'A friction torque limiter: rigid below its setting, slipping at it',
  fields: {
    joint: { kind: 'joint', help: 'The joint between its driving and driven halves' },
    torque: { kind: 'number', unit: 'N·m', range: 'positive', help: 'Torque at which it slips' },
  },
  create({ joint, torque }, rig) {
    const slip = rig.coordinate(joint);
    if (!slip.turning) rig.refuse('joint', `joint "${joint}" slides. Name a revolute joint, or use friction.`);
    const linings = rig.friction(joint, () => torque, true);
    return {
      channels: { torque: 'N·m', heat: 'W' },
      measure(ledger) {
        ledger.lossRate = -linings.effort * slip.speed;
        ledger.values[0] = linings.effort;
        ledger.values[1] = ledger.lossRate;
      },
    };
  },
});
