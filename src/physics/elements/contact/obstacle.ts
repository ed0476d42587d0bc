// A fixed, frictionless wall that a point meets after travelling `gap` along n. At the travel x,
// the contact law pushes back along n at the depth δ = x − gap.
import { defineElement } from '../../element.js';
import { Approach } from './approach.js';
import { contactFields, contactForce, contacts } from './contact.js';

export const obstacle = defineElement({
  help: 'A fixed elastic wall in the way of a point',
  fields: {
    body: { kind: 'body', help: 'The body that strikes it' },
    at: { kind: 'vector', unit: 'm', help: 'The point that strikes it' },
    direction: { kind: 'direction', help: 'From the point toward the wall, square to the wall' },
    gap: { kind: 'number', unit: 'm', default: 0, help: 'Clearance as drawn; negative if pressed in' },
    ...contactFields,
  },
  create({ body, at, direction, gap, stiffness, dissipation }, rig) {
    const face = new Approach(rig, body, at, direction);
    return {
      channels: { force: 'N', depth: 'm' },
      switching: contacts(1),
      apply(ledger) {
        const depth = face.travel() - gap;
        const F = contactForce(stiffness, dissipation, depth, face.speed(), ledger);
        face.point.push(-F * face.nx, -F * face.ny, -F * face.nz);
        ledger.values[0] = F;
        ledger.values[1] = depth;
      },
    };
  },
});
