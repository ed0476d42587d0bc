// Holds a joint where it is drawn, as a shear pin or a breakaway catch does. The effort λ is the row's multiplier:
//   q = 0 while |λ| < limit,   and λ = 0 for good once it has reached that
// It is rigid, so it stores nothing, and letting go takes no energy.
import { defineElement, effortChannel } from '../../element.js';

export const latch = defineElement({
  help: 'Holds a joint rigidly as drawn, and lets go for good at a set force or torque, as a shear pin does',
  fields: {
    joint: { kind: 'joint', help: 'The joint that it holds' },
    limit: {
      kind: 'number',
      unit: 'N·m',
      slidingUnit: 'N',
      range: 'positive',
      help: 'Load at which it lets go, either way',
    },
  },
  create({ joint, limit }, rig) {
    const hold = rig.prescribe(
      joint,
      () => undefined,
      ([holding]) => holding === 1,
    );
    return {
      channels: effortChannel(rig.coordinate(joint)),
      switching: {
        modes: [1],
        guards: 1,
        cross(_, modes) {
          modes[0] = 0;
          return 'release';
        },
      },
      measure({ guards, values }) {
        guards[0] = limit - Math.abs(hold.effort);
        values[0] = hold.effort;
      },
    };
  },
});
