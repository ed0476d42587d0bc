// Reports the force on a shaft from each of its two bearings; see bearings.ts. It applies no load.
import { defineElement } from '../../element.js';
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
        const onA = thrust === 'A' ? axial : 0;
        values[0] = Math.sqrt(A.dot(A));
        values[1] = Math.sqrt(B.dot(B));
        values[2] = axial;
        values[3] = A.x + onA * e.x;
        values[4] = A.y + onA * e.y;
        values[5] = A.z + onA * e.z;
        values[6] = B.x + (axial - onA) * e.x;
        values[7] = B.y + (axial - onA) * e.y;
        values[8] = B.z + (axial - onA) * e.z;
      },
    };
  },
});
