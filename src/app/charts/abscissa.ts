// What a chart runs along: time, or the crank's angle.
import { crankAngleChannel } from '../../formats/report/plots.js';
import { findChannel } from '../../physics/history.js';
import type { RunResult } from '../../studies/run/index.js';

export type Along = 'time' | 'angle';

export interface Abscissa {
  /** s or degrees, one for each row of the history; never falling. */
  readonly values: Float64Array;
  at(time: number): number;
  timeAt(x: number): number;
}

/** Degrees. A shaft at rest may tremble backwards by this much and still count as turning one way. */
const TREMBLE = 0.01;

/** Linear between rows, and level beyond the ends. `xs` never falls. */
export function interpolate(xs: ArrayLike<number>, ys: ArrayLike<number>, x: number): number {
  let [low, high] = [0, xs.length - 1];
  if (x <= xs[low]) return ys[low];
  if (x >= xs[high]) return ys[high];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (xs[middle] <= x) low = middle;
    else high = middle;
  }
  return ys[low] + ((ys[high] - ys[low]) * (x - xs[low])) / (xs[high] - xs[low]);
}

/** Undefined where there is no crank, or it stands or turns back, so that an angle names no one instant. */
export function abscissaOf(result: RunResult, along: Along): Abscissa | undefined {
  const { time } = result.history;
  const values = time.length < 2 ? undefined : along === 'time' ? time : crankDegrees(result);
  return values && { values, at: (t) => interpolate(time, values, t), timeAt: (x) => interpolate(values, time, x) };
}

/** From the pose as drawn, in the direction of running, so that two runs line up whatever their speeds. */
function crankDegrees(result: RunResult): Float64Array | undefined {
  const name = crankAngleChannel(result);
  if (name === undefined) return undefined;
  const angle = findChannel(result.history, name).values;
  const factor = (Math.sign(angle[angle.length - 1] - angle[0]) * 180) / Math.PI;
  const start = 360 * Math.round((factor * angle[0]) / 360);
  const degrees = angle.map((value) => factor * value - start);
  for (let row = 1; row < degrees.length; row++) {
    if (degrees[row] < degrees[row - 1] - TREMBLE) return undefined;
    degrees[row] = Math.max(degrees[row], degrees[row - 1]);
  }
  return degrees[degrees.length - 1] - degrees[0] > 1 ? degrees : undefined;
}
