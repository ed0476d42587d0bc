import { defineJoint, turning } from './kind.js';
import { ANGLE, OFFSET_0, OFFSET_1, TILT_0, TILT_1, TRAVEL } from './measures.js';

export const revolute = defineJoint({
  help: 'A hinge',
  fields: turning,
  held: [OFFSET_0, OFFSET_1, TRAVEL, TILT_0, TILT_1],
  coordinates: { angle: ANGLE },
  planar: { held: [OFFSET_0, OFFSET_1], hinge: ({ axis }) => axis },
});
