import { defineJoint, turning } from './kind.js';
import { ANGLE, TILT_0, TILT_1, TRAVEL } from './measures.js';

export const planar = defineJoint({
  help: 'Two faces that slide and turn on each other, and never part',
  fields: { ...turning, axis: { kind: 'direction', help: "The plane's normal" } },
  held: [TRAVEL, TILT_0, TILT_1],
  coordinates: { angle: ANGLE },
  planar: { held: [], hinge: ({ axis }) => axis },
});
