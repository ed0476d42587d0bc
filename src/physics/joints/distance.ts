//   C = d₀ − d
// so that its multiplier is the tension.
import { distanceRow } from '../own-rows.js';
import { defineJoint, placed } from './kind.js';

export const distance = defineJoint({
  help: 'A massless rod with a ball joint at each end. Its channel `tension` is negative in compression',
  fields: { bodies: placed.bodies, points: { kind: 'points', help: 'Its two ends' } },
  held: [],
  rows: ({ bodies, points }, rig) => rig.constrain(distanceRow(rig, bodies, points, -1), 'tension'),
  check({ points: [from, to] }, refuse) {
    if (from.every((value, k) => value === to[k]))
      refuse('points', 'its ends coincide, so it has no direction. Move one, or use a spherical joint.');
  },
});
