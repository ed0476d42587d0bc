// The reference solver: the Dormand–Prince 5(4) Runge–Kutta pair with its fourth-order dense output, in double precision.
import type { Dynamics } from '../dynamics.js';
import { REFERENCE_NOISE } from '../tuning.js';
import { interpolateCubic, type Span, type Stepper } from './stepper.js';

const NODES = [1 / 5, 3 / 10, 4 / 5, 8 / 9, 1];
const STAGES = [
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
];
const RESULT = [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84];
const ERROR = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40];
/** The dense output is the cubic between the ends plus s²·(1 − s)² times this combination. */
const QUARTIC = [
  -12715105075 / 11282082432,
  0,
  87487479700 / 32700410799,
  -10690763975 / 1880347072,
  701980252875 / 199316789632,
  -1453857185 / 822651844,
  69997945 / 29380423,
];

export class ReferenceStepper implements Stepper {
  readonly noise = REFERENCE_NOISE;
  readonly errorOrder = 5;
  readonly looks = 3;
  readonly startsPlaced = false;
  private readonly slopes: Float64Array[];
  private readonly zero: Float64Array;
  private readonly error: Float64Array;
  private readonly quartic: Float64Array;

  constructor(
    private readonly dynamics: Dynamics,
    readonly tolerance: number,
  ) {
    const vector = (): Float64Array => new Float64Array(dynamics.stateSize);
    this.slopes = ERROR.map(vector);
    this.zero = vector();
    this.error = vector();
    this.quartic = vector();
  }

  advance({ time, h, y0, dy0, y1 }: Span): void {
    this.slopes[0] = dy0;
    for (let stage = 0; stage < STAGES.length; stage++) {
      const stageTime = time + NODES[stage] * h;
      this.combine(y0, h, STAGES[stage], y1);
      this.dynamics.placeWithin(stageTime, y1, false);
      this.dynamics.derive(stageTime, y1, this.slopes[stage + 1], false);
    }
    this.combine(y0, h, RESULT, y1);
  }

  estimateError({ h, dy1 }: Span): Float64Array {
    this.slopes[6] = dy1;
    this.combine(this.zero, h, ERROR, this.error);
    this.combine(this.zero, h, QUARTIC, this.quartic);
    return this.error;
  }

  interpolate(span: Span, s: number, out: Float64Array): void {
    interpolateCubic(span, s, out);
    const weight = s * s * (1 - s) * (1 - s);
    for (let i = 0; i < out.length; i++) out[i] += weight * this.quartic[i];
  }

  dispose(): void {}

  private combine(base: Float64Array, h: number, weights: readonly number[], out: Float64Array): void {
    for (let k = 0; k < weights.length; k++) {
      const weight = h * weights[k];
      if (k > 0 && weight === 0) continue;
      const from = k === 0 ? base : out;
      const slope = this.slopes[k];
      for (let i = 0; i < out.length; i++) out[i] = from[i] + weight * slope[i];
    }
  }
}
