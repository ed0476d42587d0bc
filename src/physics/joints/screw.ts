//   C = travel − lead·angle/2π
// Its multiplier is the axial force.
import { defineJoint, turning } from './kind.js';
import { ANGLE, OFFSET_0, OFFSET_1, TILT_0, TILT_1, TRAVEL } from './measures.js';

export const screw = defineJoint({
  help: 'A screw and nut',
  fields: {
    ...turning,
    lead: { kind: 'number', unit: 'm', range: 'non-zero', help: 'Travel in one turn; negative for a left hand' },
  },
  held: [OFFSET_0, OFFSET_1, TILT_0, TILT_1],
  coordinates: { angle: ANGLE },
  rows: ({ lead }, rig) => rig.couple([TRAVEL, 1], [ANGLE, -lead / (2 * Math.PI)]),
});
