// An induction motor's steady torque T at the slip s = 1 − ω/synchronousSpeed. Up to the breakdown slip b it is Kloss's
//   T = T_b·K(s),   K(s) = 2·s·b/(s² + b²),   b = s_rated·(λ + √(λ² − 1)),   λ = T_b/T_rated
// Kloss alone gives a cage motor far too little torque at rest, so beyond b the curve is rescaled to end at T_start:
//   T = T_start + (T_b − T_start)·(K(s) − K(1))/(1 − K(1))
// T is odd in s, so the motor generates above synchronous speed. It supplies the shaft power T·ω.
// Omits electrical transients and losses. For the other direction, reverse the joint's axis.
import { defineElement } from '../../element.js';

export const inductionMotor = defineElement({
  help: 'An induction motor on line: torque follows speed through the starting, breakdown and rated points',
  fields: {
    joint: { kind: 'joint', help: 'The joint that it turns, in the positive direction' },
    ratedPower: { kind: 'number', unit: 'W', range: 'positive', help: 'Shaft power on the nameplate' },
    ratedSpeed: { kind: 'number', unit: 'rad/s', range: 'positive', help: 'Speed at that power' },
    synchronousSpeed: { kind: 'number', unit: 'rad/s', range: 'positive', help: 'Speed at no load' },
    breakdownRatio: { kind: 'number', unit: '1', range: 'positive', default: 2.5, help: 'Breakdown over rated torque' },
    startingRatio: { kind: 'number', unit: '1', range: 'positive', default: 2, help: 'Starting over rated torque' },
  },
  create({ joint, ratedPower, ratedSpeed, synchronousSpeed, breakdownRatio: lambda, startingRatio }, rig) {
    const q = rig.coordinate(joint);
    if (!q.turning) rig.refuse('joint', `joint "${joint}" slides. Put the motor on a joint that turns.`);
    if (ratedSpeed >= synchronousSpeed) {
      rig.refuse('ratedSpeed', `${ratedSpeed} rad/s leaves no slip. Keep it under ${synchronousSpeed} rad/s.`);
    }
    if (lambda <= 1) rig.refuse('breakdownRatio', `at ${lambda} it cannot carry its rated torque. Give more than 1.`);
    const b = breakdownSlip(1 - ratedSpeed / synchronousSpeed, lambda);
    if (b >= 1) {
      rig.refuse(
        'ratedSpeed',
        `${ratedSpeed} rad/s puts breakdown below standstill. Raise it, or lower breakdownRatio.`,
      );
    }
    const breakdown = (lambda * ratedPower) / ratedSpeed;
    const starting = (startingRatio * ratedPower) / ratedSpeed;
    const kloss = (s: number): number => (2 * s * b) / (s * s + b * b);
    const atRest = kloss(1);
    return {
      channels: { torque: 'N·m', power: 'W', slip: '1' },
      apply(ledger) {
        const slip = 1 - q.speed / synchronousSpeed;
        const s = Math.min(Math.abs(slip), 1);
        const size =
          s <= b ? breakdown * kloss(s) : starting + ((breakdown - starting) * (kloss(s) - atRest)) / (1 - atRest);
        const T = slip < 0 ? -size : size;
        q.drive(T);
        ledger.inputRate = T * q.speed;
        ledger.values[0] = T;
        ledger.values[1] = ledger.inputRate;
        ledger.values[2] = slip;
      },
    };
  },
});

/** The slip at which the torque peaks. Past it, a motor under load stalls. */
export function breakdownSlip(ratedSlip: number, breakdownRatio: number): number {
  return ratedSlip * (breakdownRatio + Math.sqrt(breakdownRatio * breakdownRatio - 1));
}
