import { cross, dot, unit } from '../../geometry/vector.js';
import { defineJoint, frameAbout, SQUARE_ROUNDING, turningAndSliding } from './kind.js';
import { ANGLE, OFFSET_0, OFFSET_1, TILT_0, TILT_1, TRAVEL } from './measures.js';

export const slot = defineJoint({
  help: 'A pin of the second body that turns and slides in a straight slot of the first',
  fields: { ...turningAndSliding, direction: { kind: 'direction', help: 'Direction of the slot, square to the axis' } },
  held: [OFFSET_1, TRAVEL, TILT_0, TILT_1],
  coordinates: { angle: ANGLE, travel: OFFSET_0 },
  planar: { held: [OFFSET_1], hinge: ({ axis }) => axis },
  frame: ({ axis, direction }) => frameAbout(axis, unit(cross(axis, direction))),
  check({ axis, direction }, refuse) {
    if (Math.abs(dot(unit(axis), unit(direction))) > SQUARE_ROUNDING)
      refuse('direction', `axis [${axis}] and direction [${direction}] must be at right angles. Correct one.`);
  },
});
