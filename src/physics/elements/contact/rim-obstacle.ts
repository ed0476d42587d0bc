// A frictionless lump that stays with the outer body, and that a spinning rim meets after the travel `gap`.
// At the travel x, the contact law pushes the bodies apart at the depth δ = x − gap.
import { defineElement } from '../../element.js';
import { contactFields, contactForce, contacts } from './contact.js';
import { RimContact, rimFields } from './rim.js';

export const rimObstacle = defineElement({
  help: 'An elastic lump caught between a gyrating, spinning rim and the body around it',
  fields: {
    ...rimFields,
    gap: { kind: 'number', unit: 'm', help: 'Travel from the centred rim at which it touches' },
    ...contactFields,
  },
  create(spec, rig) {
    const contact = new RimContact(rig, spec);
    return {
      channels: { force: 'N', depth: 'm' },
      switching: contacts(1),
      apply(ledger) {
        contact.locate(1, 0);
        const depth = contact.travel - spec.gap;
        const F = contactForce(spec.stiffness, spec.dissipation, depth, contact.closing, ledger);
        contact.press(F, 0);
        ledger.values[0] = F;
        ledger.values[1] = depth;
      },
    };
  },
});
