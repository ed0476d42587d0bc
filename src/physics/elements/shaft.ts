// Reports the force on a shaft from each of its two bearings; see bearings.ts. It applies no load.
import { defineElement } from '../element.js';
import { add, length, scale } from '../vector.js';
import { bearingFields, mountBearings } from './bearings.js';

export const shaft = defineElement({
  help: "Splits a revolute joint's reaction between two bearings",
  fields: {
    ...bearingFields,
    thrust: { kind: 'choice', options: ['A', 'B'], default: 'A', help: 'The bearing that takes the axial load' },
  },
  create({ joint, points, thrust }, rig) {
    const bearings = mountBearings(rig, joint, points);
    const names = ['A.radial', 'B.radial', 'axial', 'A.fx', 'A.fy', 'A.fz', 'B.fx', 'B.fy', 'B.fz'];
    return {
      channels: Object.fromEntries(names.map((name) => [name, 'N'])),
      measure({ observed, values }) {
        if (!observed) return;
        const { e, A, B, axial } = bearings.loads();
        values[0] = length(A);
        values[1] = length(B);
        values[2] = axial;
        values.set(thrust === 'A' ? add(A, scale(e, axial)) : A, 3);
        values.set(thrust === 'B' ? add(B, scale(e, axial)) : B, 6);
      },
    };
  },
});
