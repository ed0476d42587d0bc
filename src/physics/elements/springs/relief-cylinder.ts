// A cylinder that clamps a slide on its seat, and gives way above its preload. At the travel q it pushes back with
//   F = seatStiffness·q + damping·q̇                   up to q₀ = preload/seatStiffness
//   F = preload + stiffness·(q − q₀) + damping·q̇      beyond, where the seat has opened
// F is the net of cylinder and seat, so it is zero as drawn. The gas spring is linear, and the oil's throttle viscous.
import { defineElement } from '../../element.js';

export const reliefCylinder = defineElement({
  help: 'A preloaded cylinder that holds a slide on its seat, and yields to an overload',
  fields: {
    joint: { kind: 'joint', help: 'The slide; positive travel lifts it off its seat' },
    preload: { kind: 'number', unit: 'N', range: 'positive', help: 'Force at which the seat opens' },
    seatStiffness: { kind: 'number', unit: 'N/m', range: 'positive', help: 'Stiffness while clamped' },
    stiffness: { kind: 'number', unit: 'N/m', range: 'non-negative', default: 0, help: 'Rate of the gas spring' },
    damping: { kind: 'number', unit: 'N·s/m', range: 'non-negative', default: 0, help: 'Throttling of the oil' },
  },
  create({ joint, preload, seatStiffness, stiffness, damping }, rig) {
    const q = rig.coordinate(joint);
    if (q.turning) rig.refuse('joint', `joint "${joint}" turns. Put the cylinder on a prismatic joint.`);
    const opening = preload / seatStiffness;
    return {
      channels: { force: 'N', lift: 'm' },
      apply(ledger) {
        const clamped = Math.min(q.position, opening);
        const lift = q.position - clamped;
        const F = seatStiffness * clamped + stiffness * lift + damping * q.speed;
        q.drive(-F);
        ledger.stored = 0.5 * seatStiffness * clamped * clamped + (preload + 0.5 * stiffness * lift) * lift;
        ledger.lossRate = damping * q.speed * q.speed;
        ledger.values[0] = F;
        ledger.values[1] = lift;
      },
    };
  },
});
