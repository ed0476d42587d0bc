import { defineJoint, placed } from './kind.js';
import { OFFSET_0, OFFSET_1, TILT_0, TILT_1, TILT_2, TRAVEL } from './measures.js';

export const fixed = defineJoint({
  help: 'A weld that reports its load',
  fields: placed,
  held: [OFFSET_0, OFFSET_1, TILT_2, TRAVEL, TILT_0, TILT_1],
  planar: { held: [OFFSET_0, OFFSET_1, TILT_2] },
});
