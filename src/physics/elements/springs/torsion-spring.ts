// A spring and damper on a joint's angle or travel q. The effort on the second body is
//   τ = −rate(q − angle) − c·q̇
import { describeAngle, describeLength } from '../../../geometry/describe.js';
import { defineElement, effortChannel } from '../../element.js';
import { rateOf } from './rate.js';

export const torsionSpring = defineElement({
  help: "A spring and damper on a joint's angle, or on its travel",
  fields: {
    joint: { kind: 'joint', help: 'The joint that it acts on' },
    stiffness: {
      kind: 'number',
      unit: 'N·m/rad',
      slidingUnit: 'N/m',
      range: 'non-negative',
      optional: true,
      help: 'Spring rate',
    },
    table: {
      kind: 'table',
      units: ['rad', 'N·m'],
      slidingUnits: ['m', 'N'],
      optional: true,
      help: 'In its place: deflection and load; one side of zero serves both',
    },
    damping: {
      kind: 'number',
      unit: 'N·m·s/rad',
      slidingUnit: 'N·s/m',
      range: 'non-negative',
      default: 0,
      help: 'Damper rate',
    },
    angle: {
      kind: 'number',
      unit: 'rad',
      slidingUnit: 'm',
      default: 0,
      help: 'Where the spring is free, from as drawn',
    },
  },
  create(spec, rig) {
    const { damping: c, angle: free } = spec;
    const rate = rateOf(spec, rig.refuse);
    const q = rig.coordinate(spec.joint);
    return {
      channels: { ...effortChannel(q), deflection: q.turning ? 'rad' : 'm' },
      apply(ledger) {
        const deflection = q.position - free;
        const effort = -rate.load(deflection) - c * q.speed;
        q.drive(effort);
        ledger.stored = rate.energy(deflection);
        ledger.lossRate = c * q.speed * q.speed;
        ledger.values[0] = effort;
        ledger.values[1] = deflection;
      },
      warnings({ channel }) {
        const { min, max } = channel('deflection');
        return [rate.beyond(min, max, q.turning ? describeAngle : describeLength)];
      },
    };
  },
});
