// A constant effort τ on a joint's second body, reacting on its first. It supplies the power τ·q̇.
import { defineElement, effortChannel } from '../../element.js';

export const torque = defineElement({
  help: 'A constant torque on a joint, or a constant force on a prismatic one',
  fields: {
    joint: { kind: 'joint', help: 'The joint that it drives' },
    value: { kind: 'number', unit: 'N·m', slidingUnit: 'N', help: 'On the second body' },
  },
  create({ joint, value }, rig) {
    const q = rig.coordinate(joint);
    return {
      channels: { ...effortChannel(q), power: 'W' },
      apply(ledger) {
        q.drive(value);
        ledger.inputRate = value * q.speed;
        ledger.values[0] = value;
        ledger.values[1] = ledger.inputRate;
      },
    };
  },
});
