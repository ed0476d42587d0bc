// A spring and damper between two points a distance d apart. Tension is positive:
//   T = rate(d − length) + c·ḋ
import { describeLength } from '../../../geometry/describe.js';
import { defineElement } from '../../element.js';
import { rateOf } from './rate.js';

export const spring = defineElement({
  help: 'A spring and damper between two points',
  fields: {
    bodies: { kind: 'bodies', help: 'The bodies at its two ends' },
    points: { kind: 'points', help: 'Its two ends' },
    stiffness: { kind: 'number', unit: 'N/m', range: 'non-negative', optional: true, help: 'Spring rate' },
    table: {
      kind: 'table',
      units: ['m', 'N'],
      optional: true,
      help: 'In its place: extension and tension; one side of zero serves both',
    },
    length: {
      kind: 'number',
      unit: 'm',
      range: 'non-negative',
      optional: true,
      help: 'Free length; as drawn if left out',
    },
    damping: { kind: 'number', unit: 'N·s/m', range: 'non-negative', default: 0, help: 'Damper rate' },
  },
  create({ bodies, points: [from, to], stiffness, table, length, damping: c }, rig) {
    const rate = rateOf({ stiffness, table }, rig.refuse);
    const drawn = Math.hypot(to[0] - from[0], to[1] - from[1], to[2] - from[2]);
    const free = length ?? drawn;
    if (drawn === 0 && free > 0) rig.refuse('points', 'its ends coincide, so it has no direction. Move one of them.');
    const a = rig.point(bodies[0], from);
    const b = rig.point(bodies[1], to);
    return {
      channels: { force: 'N', length: 'm' },
      apply(ledger) {
        const x = b.position.x - a.position.x;
        const y = b.position.y - a.position.y;
        const z = b.position.z - a.position.z;
        const d = Math.sqrt(x * x + y * y + z * z);
        const invD = d > 0 ? 1 / d : 0;
        const dDot =
          invD *
          (x * (b.velocity.x - a.velocity.x) + y * (b.velocity.y - a.velocity.y) + z * (b.velocity.z - a.velocity.z));
        const T = rate.load(d - free) + c * dDot;
        const pull = T * invD;
        a.push(pull * x, pull * y, pull * z);
        b.push(-pull * x, -pull * y, -pull * z);
        ledger.stored = rate.energy(d - free);
        ledger.lossRate = c * dDot * dDot;
        ledger.values[0] = T;
        ledger.values[1] = d;
      },
      warnings: ({ channel }) => [
        rate.beyond(channel('length').min - free, channel('length').max - free, describeLength),
      ],
    };
  },
});
