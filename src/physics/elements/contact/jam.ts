// From `time` on, an obstacle wedges a revolute joint in both directions. With the angle δ turned since then,
//   T = stiffness·δ + damping·δ̇,   with the damping held within ±stiffness·δ, so that T starts from zero
// opposes the second body. It acts as the tangential force T/r at a point of the ground, or else of the first body, r from the axis,
// so the bearings feel it; at r = 0 it is a couple. Omits any radial force of the obstacle.

import { cross, length, subtract, unit } from '../../../geometry/vector.js';
import { defineElement } from '../../element.js';
import { GROUND } from '../../parts.js';
import { boundedDamping } from './contact.js';

/** m from the axis within which the obstacle is on it. */
const ON_AXIS = 1e-6;
/** rad: a typical δ. */
const TYPICAL_TWIST = 0.01;

export const jam = defineElement({
  help: 'An elastic obstacle that blocks a turning body from a given time on',
  fields: {
    joint: { kind: 'joint', help: 'The revolute joint whose second body it blocks' },
    time: { kind: 'number', unit: 's', range: 'non-negative', default: 0, help: 'When it catches' },
    at: {
      kind: 'vector',
      unit: 'm',
      optional: true,
      help: 'Where it meets the rim; this point does not turn. On the axis, or left out, it is a couple',
    },
    stiffness: { kind: 'number', unit: 'N·m/rad', range: 'positive', help: 'Torque over the angle turned since' },
    damping: {
      kind: 'number',
      unit: 'N·m·s/rad',
      range: 'non-negative',
      default: 0,
      help: 'Torque over speed; it gives no more than the stiffness does',
    },
  },
  create({ joint, time, at, stiffness, damping }, rig) {
    const q = rig.coordinate(joint);
    if (!q.turning || q.lead !== 0) rig.refuse('joint', `joint "${joint}" is not revolute. Name a revolute joint.`);
    const [frame, blocked] = q.bodies.map((name) => rig.body(name));
    const holder = q.bodies[1] === GROUND ? GROUND : q.bodies[0];
    const { position } = rig.point(holder, at ?? q.at);
    const tangent = cross(q.axis, subtract(at ?? q.at, q.at));
    const r = length(tangent);
    const onAxis = r < ON_AXIS;
    const d = rig.direction(holder, onAxis ? q.axis : unit(tangent));
    return {
      channels: { torque: 'N·m', force: 'N' },
      states: [{ initial: 0, scale: TYPICAL_TWIST }],
      ...(onAxis && { note: 'is a pure couple, which loads no bearing: give it a point `at` on the rim.' }),
      breakpoints: time > 0 ? [time] : [],
      apply(ledger) {
        const twist = ledger.states[0];
        const rate = ledger.time >= time ? q.speed : 0;
        const viscous = boundedDamping(damping * rate, stiffness * twist);
        const T = stiffness * twist + viscous;
        const F = onAxis ? 0 : T / r;
        if (onAxis) {
          blocked.twist(-T * d.x, -T * d.y, -T * d.z, position);
          frame.twist(T * d.x, T * d.y, T * d.z, position);
        } else {
          blocked.pushAt(position, -F * d.x, -F * d.y, -F * d.z);
          frame.pushAt(position, F * d.x, F * d.y, F * d.z);
        }
        ledger.rates[0] = rate;
        ledger.stored = 0.5 * stiffness * twist * twist;
        ledger.lossRate = viscous * rate;
        ledger.values[0] = T;
        ledger.values[1] = F;
      },
    };
  },
});
