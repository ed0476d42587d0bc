// Reads R·d: a joint's reaction R, first body on second, along a unit direction d that turns with a body.
// Unlike the joint's `force` it has a sign, so it tells a strut's compression from tension. It applies nothing.
import { defineElement } from '../../element.js';

export const loadCell = defineElement({
  help: "Reads a joint's force along a direction that turns with a body",
  fields: {
    joint: { kind: 'joint', help: 'The joint that it reads: the force of its first body on its second' },
    body: { kind: 'body', help: 'The body that the direction turns with' },
    direction: { kind: 'direction', help: 'The direction that counts as positive' },
  },
  create({ joint, body, direction }, rig) {
    const reaction = rig.reaction(joint);
    const d = rig.direction(body, direction);
    return {
      channels: { force: 'N' },
      measure(ledger) {
        const R = reaction.force;
        ledger.values[0] = R.x * d.x + R.y * d.y + R.z * d.z;
      },
    };
  },
});
