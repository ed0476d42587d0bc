import { cross, dot, unit } from '../../geometry/vector.js';
import { defineJoint, placed, SQUARE_ROUNDING } from './kind.js';
import { OFFSET_0, OFFSET_1, TILT_2, TRAVEL } from './measures.js';

export const universal = defineJoint({
  help: 'A Cardan joint: two hinges at right angles',
  fields: {
    ...placed,
    axis: { kind: 'direction', help: 'The arm of the cross that the first body holds' },
    axis2: { kind: 'direction', help: 'The arm that the second body holds' },
  },
  held: [OFFSET_0, OFFSET_1, TRAVEL, TILT_2],
  frame({ axis, axis2 }) {
    const e2 = unit(cross(axis, axis2));
    return [unit(axis), cross(e2, unit(axis)), e2];
  },
  check({ axis, axis2 }, refuse) {
    if (Math.abs(dot(unit(axis), unit(axis2))) > SQUARE_ROUNDING)
      refuse('axis2', `axis [${axis}] and axis2 [${axis2}] must be at right angles. Correct one.`);
  },
});
