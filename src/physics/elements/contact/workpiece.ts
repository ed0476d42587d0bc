// An elastic part that a slide presses as its travel q grows. A part of the right size pushes back with `force`
// at `travel`, so the contact law acts at the depth
//   δ = q − travel + force/k + oversize
import { defineElement } from '../../element.js';
import { contactForce, contacts } from './contact.js';

export const workpiece = defineElement({
  help: 'An elastic part that a slide presses, placed by the force wanted at a given travel; it never pulls',
  fields: {
    joint: { kind: 'joint', help: 'The prismatic joint whose positive travel presses it' },
    stiffness: { kind: 'number', unit: 'N/m', range: 'positive', help: 'Of the part and the frame together' },
    travel: { kind: 'number', unit: 'm', help: 'Where it pushes back with `force`, from as drawn' },
    force: { kind: 'number', unit: 'N', range: 'non-negative', default: 0, help: 'Its force at that travel' },
    oversize: { kind: 'number', unit: 'm', default: 0, help: 'How much thicker it is than that; negative if thinner' },
    dissipation: {
      kind: 'number',
      unit: 's/m',
      range: 'non-negative',
      default: 0,
      help: 'Share that its force gains for each unit of pressing speed',
    },
  },
  create({ joint, stiffness, travel, force, oversize, dissipation }, rig) {
    const q = rig.coordinate(joint);
    if (q.turning) rig.refuse('joint', `joint "${joint}" turns. Name a prismatic joint, or use an end-stop.`);
    const touch = travel - force / stiffness - oversize;
    return {
      channels: { force: 'N', depth: 'm' },
      switching: contacts(1),
      apply(ledger) {
        const depth = q.position - touch;
        const F = contactForce(stiffness, dissipation, depth, q.speed, ledger);
        q.drive(-F);
        ledger.values[0] = F;
        ledger.values[1] = depth;
      },
    };
  },
});
