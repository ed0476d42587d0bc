// Elastic limits on a joint's angle or travel q. Past either one, the contact law pushes the joint back.
import { defineElement, effortChannel } from '../../element.js';
import { contactFields, contactForce, contacts } from './contact.js';

export const endStop = defineElement({
  help: "Elastic limits on a joint's angle or travel",
  fields: {
    joint: { kind: 'joint', help: 'The joint that it limits' },
    min: { kind: 'number', unit: 'rad', slidingUnit: 'm', optional: true, help: 'Lower limit, from as drawn' },
    max: { kind: 'number', unit: 'rad', slidingUnit: 'm', optional: true, help: 'Upper limit, from as drawn' },
    stiffness: { ...contactFields.stiffness, unit: 'N·m/rad', slidingUnit: 'N/m' },
    dissipation: { ...contactFields.dissipation, unit: 's/rad', slidingUnit: 's/m' },
  },
  create({ joint, min = -Infinity, max = Infinity, stiffness: k, dissipation: d }, rig) {
    if (min === -Infinity && max === Infinity) rig.refuse('max', 'it has no limit. Give min, max or both.');
    if (min > max) rig.refuse('min', `min (${min}) lies above max (${max}). Swap them.`);
    const q = rig.coordinate(joint);
    return {
      channels: effortChannel(q),
      switching: contacts(2),
      apply(ledger) {
        const effort =
          contactForce(k, d, min - q.position, -q.speed, ledger) -
          contactForce(k, d, q.position - max, q.speed, ledger, 1);
        q.drive(effort);
        ledger.values[0] = effort;
      },
    };
  },
});
