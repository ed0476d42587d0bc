import { defineJoint, turningAndSliding } from './kind.js';
import { ANGLE, OFFSET_0, OFFSET_1, TILT_0, TILT_1, TRAVEL } from './measures.js';

export const cylindrical = defineJoint({
  help: 'A sleeve that turns about an axis and slides along it',
  fields: turningAndSliding,
  held: [OFFSET_0, OFFSET_1, TILT_0, TILT_1],
  coordinates: { angle: ANGLE, travel: TRAVEL },
});
