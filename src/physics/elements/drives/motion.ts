// A joint made to follow, from where it is drawn,
//   q(t) = position + speed·t + ½·acceleration·t² + amplitude·(sin(2π·frequency·t + phase) − sin phase)
// The effort is the constraint's multiplier, and supplies the power effort·q̇.
import { describeAngle } from '../../../geometry/describe.js';
import { TURN } from '../../../geometry/plane.js';
import { defineElement, effortChannel } from '../../element.js';

/** Steps in one period of the harmonic part, at least; a longer step could miss a whole swing. */
const STEPS_A_PERIOD = 12;
const MOST_TURNS = 100;

export const motion = defineElement({
  help: 'Prescribed motion of a joint: held, steady, accelerating, harmonic or their sum',
  fields: {
    joint: { kind: 'joint', help: 'The joint that it moves' },
    position: {
      kind: 'number',
      unit: 'rad',
      slidingUnit: 'm',
      default: 0,
      help: 'Where it holds the joint at rest, from as drawn. A run starts from the equilibrium there',
    },
    speed: { kind: 'number', unit: 'rad/s', slidingUnit: 'm/s', default: 0, help: 'Steady speed' },
    acceleration: { kind: 'number', unit: 'rad/s²', slidingUnit: 'm/s²', default: 0, help: 'Steady acceleration' },
    amplitude: { kind: 'number', unit: 'rad', slidingUnit: 'm', default: 0, help: 'Amplitude of the harmonic part' },
    frequency: { kind: 'number', unit: 'Hz', range: 'non-negative', default: 0, help: 'Its frequency' },
    phase: { kind: 'number', unit: 'rad', default: 0, help: 'Its phase: 0 starts in mid-swing, −90° at the near end' },
  },
  create({ joint, position, speed, acceleration, amplitude, frequency, phase }, rig) {
    if (amplitude !== 0 && frequency === 0) rig.refuse('frequency', 'an amplitude needs a frequency. Give one.');
    const q = rig.coordinate(joint);
    if (q.turning && Math.abs(position) > MOST_TURNS * TURN)
      rig.refuse(
        'position',
        `a position of ${describeAngle(position)} is over the limit of ${MOST_TURNS} turns. Check its unit, or hold a slower joint.`,
      );
    const w = 2 * Math.PI * frequency;
    const start = amplitude * Math.sin(phase);
    const drive = rig.prescribe(joint, (t, target) => {
      const swing = amplitude * Math.sin(w * t + phase);
      target.position = position + speed * t + 0.5 * acceleration * t * t + swing - start;
      target.speed = speed + acceleration * t + w * amplitude * Math.cos(w * t + phase);
      target.acceleration = acceleration - w * w * swing;
    });
    return {
      channels: { ...effortChannel(q), power: 'W' },
      longestStep: () => 1 / (STEPS_A_PERIOD * frequency),
      measure(ledger) {
        ledger.inputRate = drive.effort * q.speed;
        ledger.values[0] = drive.effort;
        ledger.values[1] = ledger.inputRate;
      },
    };
  },
});
