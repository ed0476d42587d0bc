// A ring of rock between a gyrating rim and the body around it, in sectors that stay with the outer body.
// A sector has travelled x, closes at the speed u, and the rim slides round past it at w:
//   N = force·(x − open)/stroke     while u > 0, and zero while opening
//   f = μ·N·w/√(w² + creepSpeed²)   round the rim, against the sliding
// All the work is lost. N fades out below `fadeSpeed`, as in `crushing`. The push has a given angle, which includes
// any friction up the face, so f acts round the rim only. It is f that makes a free rim roll.
import { defineElement } from '../element.js';
import { RimContact, rimFields } from './rim.js';

export const crushingRing = defineElement({
  help: 'Rock round a gyrating, spinning rim: each sector pushes while it closes, and drags on the moving surface',
  fields: {
    ...rimFields,
    sectors: { kind: 'number', unit: '1', range: 'count', help: 'Sectors in the whole ring; at least three' },
    open: { kind: 'number', unit: 'm', help: 'Travel from the centred rim at which a sector grips' },
    stroke: { kind: 'number', unit: 'm', range: 'positive', help: 'Further travel to full force' },
    force: { kind: 'number', unit: 'N', range: 'non-negative', help: "A sector's force at full stroke" },
    friction: { kind: 'number', unit: '1', range: 'non-negative', default: 0, help: 'Between rock and rim' },
    fadeSpeed: { kind: 'number', unit: 'm/s', range: 'positive', help: 'The push fades below this closing speed' },
    creepSpeed: { kind: 'number', unit: 'm/s', range: 'positive', help: 'Friction fades below this sliding speed' },
  },
  create(spec, rig) {
    const { sectors: count, open, stroke, force, friction: mu, fadeSpeed, creepSpeed, angle } = spec;
    if (count < 3) rig.refuse('sectors', `${count} cannot surround a rim. Give at least 3.`);
    const sectors = Array.from({ length: count }, (_, i) => {
      const azimuth = (2 * Math.PI * i) / count;
      return { contact: new RimContact(rig, spec, azimuth), cos: Math.cos(azimuth), sin: Math.sin(azimuth) };
    });
    const z = rig.direction(spec.bodies[0], spec.axis);
    return {
      // `axial` and `radial` sum the pushes alone, and `lead` is their angle from the closed side. `side` adds friction.
      channels: { axial: 'N', radial: 'N', lead: 'rad', side: 'N', sector: 'N', power: 'W', rubbing: 'W' },
      apply(ledger) {
        let sum = 0;
        let largest = 0;
        let pushX = 0;
        let pushY = 0;
        let closedX = 0;
        let closedY = 0;
        let Fx = 0;
        let Fy = 0;
        let Fz = 0;
        let crushing = 0;
        let rubbing = 0;
        for (let i = 0; i < count; i++) {
          const { contact, cos, sin } = sectors[i];
          contact.locate();
          const { travel: x, closing: u, sliding: w } = contact;
          closedX += x * cos;
          closedY += x * sin;
          if (u <= 0 || x <= open) continue;
          const fade = Math.min(u / fadeSpeed, 1);
          const N = ((force * (x - open)) / stroke) * fade * fade * (3 - 2 * fade);
          const f = (mu * N * w) / Math.sqrt(w * w + creepSpeed * creepSpeed);
          contact.press(N, f);
          sum += N;
          largest = Math.max(largest, N);
          pushX += N * cos;
          pushY += N * sin;
          Fx += contact.force.x;
          Fy += contact.force.y;
          Fz += contact.force.z;
          crushing += N * u;
          rubbing += f * w;
        }
        const lift = Fx * z.x + Fy * z.y + Fz * z.z;
        const { values } = ledger;
        ledger.lossRate = crushing + rubbing;
        values[0] = sum * Math.sin(angle);
        values[1] = Math.sqrt(pushX * pushX + pushY * pushY) * Math.cos(angle);
        values[2] =
          sum > 0 ? Math.atan2(Math.abs(closedX * pushY - closedY * pushX), closedX * pushX + closedY * pushY) : 0;
        values[3] = Math.sqrt(Math.max(Fx * Fx + Fy * Fy + Fz * Fz - lift * lift, 0));
        values[4] = largest;
        values[5] = ledger.lossRate;
        values[6] = rubbing;
      },
    };
  },
});
