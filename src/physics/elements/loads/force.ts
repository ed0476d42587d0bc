// A force F of fixed size and world direction at a point of a body. It supplies the power F·v.
import { defineElement } from '../../element.js';

export const force = defineElement({
  help: 'A constant force at a point, fixed in direction',
  fields: {
    body: { kind: 'body', help: 'The body that it pushes' },
    at: { kind: 'vector', unit: 'm', help: 'The point that it pushes' },
    value: { kind: 'vector', unit: 'N', help: 'The force' },
  },
  create({ body, at, value: [fx, fy, fz] }, rig) {
    const point = rig.point(body, at);
    return {
      channels: { power: 'W' },
      apply(ledger) {
        point.push(fx, fy, fz);
        ledger.inputRate = fx * point.velocity.x + fy * point.velocity.y + fz * point.velocity.z;
        ledger.values[0] = ledger.inputRate;
      },
    };
  },
});
