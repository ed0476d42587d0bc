// A ring of rock between a gyrating rim and the body around it, in sectors that stay with the outer body.
// A sector has travelled x, closes at the speed u, and the rim slides round past it at w:
//   N = force·(x − open)/stroke     while u > 0, and zero while opening
//   f = μ·N·w/√(w² + creepSpeed²)   round the rim, against the sliding
// A `continuous` ring is the limit of many sectors with the same force in all: it has no sawtooth.
// All the work is lost. N fades out below `fadeSpeed`, as in `crushing`. The push has a given angle, which includes
// any friction up the face, so f acts round the rim only. It is f that makes a free rim roll.

import { defineElement } from '../../element.js';
import { Vector } from '../../live-vector.js';
import { RimContact, rimFields } from '../contact/rim.js';
import { ClosingArc, Sectors } from './ring-points.js';

/** Sectors in a ring. More cost time in every step, and a continuous ring gives their limit. */
const MOST_SECTORS = 3600;

export const crushingRing = defineElement({
  help: 'Rock round a gyrating, spinning rim: each sector pushes while it closes, and drags on the moving surface',
  fields: {
    ...rimFields,
    sectors: { kind: 'number', unit: '1', range: 'count', help: 'Sectors in the whole ring; at least three' },
    ring: {
      kind: 'choice',
      options: ['sectors', 'continuous'],
      default: 'sectors',
      help: 'Whether each sector pushes at one point, or their force is spread round the ring',
    },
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
    if (count > MOST_SECTORS)
      rig.refuse('sectors', `${count} are too many. Give at most ${MOST_SECTORS}, or make the ring continuous.`);
    const contact = new RimContact(rig, spec);
    const points = spec.ring === 'continuous' ? new ClosingArc(contact, count) : new Sectors(count);
    const travelToward = (cos: number, sin: number): number => {
      contact.locate(cos, sin);
      return contact.travel;
    };
    const push = new Vector();
    const z = rig.direction(spec.bodies[0], spec.axis);
    return {
      // `axial` and `radial` sum the pushes alone, and `lead` is their angle from the closed side. `side` adds friction.
      channels: { axial: 'N', radial: 'N', lead: 'rad', side: 'N', sector: 'N', power: 'W', rubbing: 'W' },
      apply(ledger) {
        let sum = 0;
        let largest = 0;
        let pushX = 0;
        let pushY = 0;
        let Fx = 0;
        let Fy = 0;
        let Fz = 0;
        let crushing = 0;
        let rubbing = 0;
        let fullest = 0;
        points.place();
        for (let i = 0; i < points.count; i++) {
          const cos = points.cos[i];
          const sin = points.sin[i];
          contact.locate(cos, sin);
          const { travel: x, closing: u, sliding: w } = contact;
          if (u <= 0 || x <= open) continue;
          const fade = Math.min(u / fadeSpeed, 1);
          const rate = (force / stroke) * fade * fade * (3 - 2 * fade);
          const N = points.worth[i] * rate * (x - open);
          fullest = Math.max(fullest, rate);
          largest = Math.max(largest, rate * (x - open));
          const f = (mu * N * w) / Math.sqrt(w * w + creepSpeed * creepSpeed);
          contact.press(N, f);
          sum += N;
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
        values[3] = Math.sqrt(Math.max(Fx * Fx + Fy * Fy + Fz * Fz - lift * lift, 0));
        values[4] = Math.max(largest, fullest * (points.deepest - open) || 0);
        values[5] = ledger.lossRate;
        values[6] = rubbing;
        push.set(pushX, pushY, 0);
      },
      measure({ observed, values }) {
        if (!observed) return;
        const closedX = travelToward(1, 0) - travelToward(-1, 0);
        const closedY = travelToward(0, 1) - travelToward(0, -1);
        const { x, y } = push;
        values[2] = x === 0 && y === 0 ? 0 : Math.atan2(Math.abs(closedX * y - closedY * x), closedX * x + closedY * y);
      },
    };
  },
});
