// A drive that follows a motion profile r(t) as far as its limit lets it. With the error e = r − q it asks for
//   u = J·(r̈ + 3ω·ė + 3ω²·e) + I        İ = J·ω³·e + (ω/3)·(τ − u)
// and gives τ, which is u cut to ±limit. On the inertia J all three poles lie at −ω, so a steady load leaves no error.
// The term in τ − u keeps I from winding up in a stall. Without a limit the joint follows r exactly.
import {
  type CoordinateHandle,
  defineElement,
  type Element,
  effortChannel,
  type Ledger,
  type MotionTarget,
} from '../../element.js';
import { MotionProfile } from './motion-profile.js';

function report(ledger: Ledger, q: CoordinateHandle, effort: number, error: number): void {
  ledger.inputRate = effort * q.speed;
  ledger.values[0] = effort;
  ledger.values[1] = ledger.inputRate;
  ledger.values[2] = error;
}

export const servo = defineElement({
  help: 'A drive that follows a profile of moves and rests, within a limit of torque or force',
  fields: {
    joint: { kind: 'joint', help: 'The joint that it drives' },
    moves: {
      kind: 'table',
      units: ['rad', 's'],
      slidingUnits: ['m', 's'],
      help: 'Rows of a position to reach, from as drawn, and the time to rest there',
    },
    speed: { kind: 'number', unit: 'rad/s', slidingUnit: 'm/s', range: 'positive', help: 'Top speed of a move' },
    acceleration: {
      kind: 'number',
      unit: 'rad/s²',
      slidingUnit: 'm/s²',
      range: 'positive',
      help: 'On the ramps of a move',
    },
    limit: {
      kind: 'number',
      unit: 'N·m',
      slidingUnit: 'N',
      range: 'positive',
      optional: true,
      help: 'The most that it gives; without one it follows the profile exactly',
    },
    inertia: {
      kind: 'number',
      unit: 'kg·m²',
      slidingUnit: 'kg',
      range: 'positive',
      optional: true,
      help: 'The inertia that it is tuned for, with a limit; it adds none',
    },
    bandwidth: { kind: 'number', unit: 'Hz', range: 'positive', default: 50, help: 'How fast it corrects an error' },
  },
  create({ joint, moves, speed, acceleration, limit, inertia, bandwidth }, rig): Element {
    for (const [, dwell] of moves) {
      if (dwell < 0) rig.refuse('moves', `a rest of ${dwell} s is negative. Give zero or more.`);
    }
    const q = rig.coordinate(joint);
    const profile = new MotionProfile(moves, speed, acceleration);
    const { breakpoints } = profile;
    const channels = { ...effortChannel(q), power: 'W', error: q.turning ? 'rad' : 'm' };
    if (limit === undefined) {
      const drive = rig.prescribe(joint, (time, target) => profile.at(time, target));
      return { channels, breakpoints, measure: (ledger) => report(ledger, q, drive.effort, 0) };
    }
    const J =
      inertia ??
      rig.refuse('inertia', `a limit of ${limit} needs a tuned controller. Give the inertia that the joint drives.`);
    const w = 2 * Math.PI * bandwidth;
    const target: MotionTarget = { position: 0, speed: 0, acceleration: 0 };
    return {
      channels,
      breakpoints,
      states: [{ initial: 0, scale: limit }],
      apply(ledger) {
        profile.at(ledger.time, target);
        const error = target.position - q.position;
        const asked = J * (target.acceleration + 3 * w * (target.speed - q.speed + w * error)) + ledger.states[0];
        const effort = Math.max(-limit, Math.min(limit, asked));
        ledger.rates[0] = J * w * w * w * error + (w / 3) * (effort - asked);
        q.drive(effort);
        report(ledger, q, effort, error);
      },
    };
  },
});
