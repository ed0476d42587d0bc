// One hydraulic motor and the line that feeds it the flow Q. With D the displacement in one radian, C the line's
// compliance, L the leakage, and p₀ the pressure that the oil's compression alone would give,
//   q = C·ṗ₀ = Q − D·ω − L·p − (flow over the relief valve)      p = p₀ + R·q,   R = dampingTime / C
//   τ = D·p·(1 − (1 − η)·s),   s = 1 while the oil drives or holds the shaft, and −1 while the shaft pumps it
// s changes over the first BACKDRIVE of pumping, where friction may give back up to (1 − η)·D·|p|·BACKDRIVE/8.
// The relief valve is ideal: it passes whatever holds |p| to its setting. R damps without slowing the motor.
import type { CoordinateHandle, Ledger, Rig } from '../../element.js';
import type { Fields, Resolved } from '../../fields.js';

/** rad/s. Fading friction about zero speed instead would let a stalled motor give its lossless torque. */
const BACKDRIVE = 2;

export const hydraulicFields = {
  flow: { kind: 'number', unit: 'm³/s', help: 'Flow from the pump; negative to run backward' },
  displacement: { kind: 'number', unit: 'm³', range: 'positive', help: 'Oil that a motor takes in one turn' },
  compliance: { kind: 'number', unit: 'm³/Pa', range: 'positive', help: "Of a motor's oil and hose: volume ÷ modulus" },
  reliefPressure: { kind: 'number', unit: 'Pa', range: 'positive', help: 'Most pressure across a motor, either way' },
  efficiency: { kind: 'number', unit: '1', range: 'positive', default: 1, help: 'Shaft torque over ideal torque' },
  leakage: { kind: 'number', unit: 'm³/(s·Pa)', range: 'non-negative', default: 0, help: 'Flow lost past a motor' },
  dampingTime: { kind: 'number', unit: 's', range: 'positive', default: 0.01, help: "Lag of the line's compression" },
  startingPressure: { kind: 'number', unit: 'Pa', default: 0, help: 'Pressure at time zero' },
  rampTime: {
    kind: 'number',
    unit: 's',
    range: 'non-negative',
    default: 0,
    help: 'Time for the flow to rise from zero',
  },
  reverseAt: {
    kind: 'number',
    unit: 's',
    range: 'non-negative',
    optional: true,
    help: 'When the flow starts to reverse',
  },
  reverseTime: { kind: 'number', unit: 's', range: 'non-negative', default: 0, help: 'Time that reversing takes' },
} as const satisfies Fields;

type Hydraulics = Resolved<typeof hydraulicFields>;
type Valve = Pick<Hydraulics, 'rampTime' | 'reverseAt' | 'reverseTime'>;

const progress = (time: number, start: number, span: number): number =>
  time >= start + span ? 1 : time <= start ? 0 : (time - start) / span;

/** m³/s. */
export function pumpFlow(
  { flow, rampTime, reverseAt, reverseTime }: Valve & { readonly flow: number },
  time: number,
): number {
  const reversed = reverseAt === undefined ? 0 : progress(time, reverseAt, reverseTime);
  return flow * progress(time, 0, rampTime) * (1 - 2 * reversed);
}

export function valveEvents({ rampTime, reverseAt, reverseTime }: Valve): number[] {
  return [rampTime, ...(reverseAt === undefined ? [] : [reverseAt, reverseAt + reverseTime])].filter(
    (time) => time > 0,
  );
}

export const BRANCH_CHANNELS = { torque: 'N·m', pressure: 'Pa', reliefFlow: 'm³/s' };
const CHANNEL_COUNT = Object.keys(BRANCH_CHANNELS).length;

/** Uses its element's state number `index`, and that group of channels. Its element accounts for the supply, p·Q. */
export class HydraulicBranch {
  /** Pa, as last applied. */
  pressure = 0;
  readonly state: { readonly initial: number; readonly scale: number };
  private readonly shaft: CoordinateHandle;
  private readonly D: number;

  constructor(
    private readonly spec: Hydraulics,
    rig: Rig,
    field: string,
    joint: string,
    private readonly index: number,
  ) {
    const { efficiency, startingPressure, reliefPressure } = spec;
    this.shaft = rig.coordinate(joint);
    if (!this.shaft.turning) rig.refuse(field, `joint "${joint}" slides, and a motor turns. Name a revolute joint.`);
    if (efficiency > 1) rig.refuse('efficiency', `an efficiency of ${efficiency} would make energy. Give 1 or less.`);
    if (Math.abs(startingPressure) > reliefPressure) {
      rig.refuse(
        'startingPressure',
        `${startingPressure} Pa would open the relief valve. Give ${reliefPressure} Pa or less.`,
      );
    }
    this.D = spec.displacement / (2 * Math.PI);
    this.state = { initial: startingPressure, scale: reliefPressure };
  }

  apply(ledger: Ledger, Q: number): void {
    const { compliance: C, leakage: L, reliefPressure, dampingTime, efficiency } = this.spec;
    const R = dampingTime / C;
    const p0 = ledger.states[this.index];
    const surplus = Q - this.D * this.shaft.speed;
    const unrelieved = (p0 + R * surplus) / (1 + R * L);
    const p = Math.max(-reliefPressure, Math.min(reliefPressure, unrelieved));
    const q = (p - p0) / R;
    const relieved = (unrelieved - p) * (1 / R + L);
    const s = Math.max(-1, Math.min(1, 1 + (2 * Math.sign(p) * this.shaft.speed) / BACKDRIVE));
    const friction = (1 - efficiency) * s * this.D * p;
    const torque = this.D * p - friction;
    this.pressure = p;
    this.shaft.drive(torque);
    ledger.rates[this.index] = q / C;
    ledger.stored += 0.5 * C * p0 * p0;
    ledger.lossRate += R * q * q + p * (L * p + relieved) + friction * this.shaft.speed;
    ledger.values[CHANNEL_COUNT * this.index] = torque;
    ledger.values[CHANNEL_COUNT * this.index + 1] = p;
    ledger.values[CHANNEL_COUNT * this.index + 2] = relieved;
  }
}
