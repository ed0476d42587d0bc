import { defineJoint, frameAbout, turning } from './kind.js';
import { OFFSET_0, OFFSET_1, TILT_0, TILT_1, TILT_2, TRAVEL } from './measures.js';

export const prismatic = defineJoint({
  help: 'A slide',
  fields: {
    ...turning,
    axis: { kind: 'direction', help: 'Direction of travel' },
    speed: { ...turning.speed, unit: 'm/s' },
  },
  held: [OFFSET_0, TILT_0, OFFSET_1, TILT_1, TILT_2],
  coordinates: { travel: TRAVEL },
  planar: { held: [OFFSET_0, TILT_0], slide: ({ axis }) => axis },
  frame: ({ axis }, normal) => frameAbout(axis, normal),
});
