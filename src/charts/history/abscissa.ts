// What a chart runs along: time, or the crank's angle.
import { type Axis, exactAxis, roundStep } from '../axes.js';
import { crankOf } from './plots.js';
import { between, type Column, cell, columnOf, type Recording, STRETCH, valueAtTime } from './recording.js';

export type Along = 'time' | 'angle';

/** In s or degrees. */
export interface Abscissa {
  readonly along: Along;
  readonly start: number;
  readonly end: number;
  at(time: number): number;
  timeAt(x: number): number;
}

/** Degrees. A shaft at rest may tremble backwards by this much and still count as turning one way. */
const TREMBLE = 0.01;
/** Outside these, degrees are harder to read than seconds. */
const FEWEST_DEGREES = 180;
const MOST_DEGREES = 1500;
/** s. A shorter run is labelled in milliseconds. */
const BRIEF = 0.2;

/** Undefined where there is no history, no crank, or one that stands or turns back, so that an angle names no one instant. */
export function abscissaOf(run: Recording, along: Along): Abscissa | undefined {
  const { count, time } = run.rows;
  const column = count < 2 ? undefined : along === 'time' ? time : crankDegrees(run);
  if (!column) return undefined;
  const [start, end] = [cell(column, 0), cell(column, count - 1)];
  return {
    along,
    start,
    end,
    at: (t) => (along === 'time' ? Math.min(Math.max(t, start), end) : valueAtTime(run, column, t)),
    timeAt(x) {
      let [low, high] = [0, count - 1];
      while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (cell(column, middle) <= x) low = middle;
        else high = middle;
      }
      return between(column(low, low + 2), time(low, low + 2), x);
    },
  };
}

/** The crank's angle for a motion that repeats within a few turns, and otherwise time. */
export function usualAbscissa(run: Recording): Abscissa | undefined {
  const repeats = run.history.period !== undefined || run.summary.analysis === 'kinematic';
  const angle = repeats ? abscissaOf(run, 'angle') : undefined;
  const turned = angle ? Math.round(angle.end - angle.start) : 0;
  return turned >= FEWEST_DEGREES && turned <= MOST_DEGREES ? angle : abscissaOf(run, 'time');
}

/** From the pose as drawn, in the direction of running, so that two runs line up whatever their speeds. */
function crankDegrees(run: Recording): Column | undefined {
  const crank = crankOf(run);
  if (!crank) return undefined;
  const { count } = run.rows;
  const angle = columnOf(run, crank);
  const factor = (Math.sign(cell(angle, count - 1) - cell(angle, 0)) * 180) / Math.PI;
  const wholeTurns = 360 * Math.round((factor * cell(angle, 0)) / 360);
  const degrees: Column = (from, to) => angle(from, to).map((value) => factor * value - wholeTurns);
  let farthest = -Infinity;
  for (let from = 0; from < count; from += STRETCH) {
    for (const value of degrees(from, Math.min(count, from + STRETCH))) {
      if (value < farthest - TREMBLE) return undefined;
      farthest = Math.max(farthest, value);
    }
  }
  return farthest - cell(degrees, 0) > 1 ? degrees : undefined;
}

/** Cut into about `count` parts. Its values are s or degrees; its title is the unit of its labels. */
export function abscissaAxis(along: Along, min: number, max: number, count = 10): Axis {
  const [unit, factor] = along === 'angle' ? ['°', 1] : max < BRIEF ? ['ms', 1000] : ['s', 1];
  const span = factor * (max - min);
  const eighthsOfTurns = along === 'angle' && Math.round(span) >= FEWEST_DEGREES;
  const step = eighthsOfTurns
    ? 45 * Math.max(1, 2 ** Math.ceil(Math.log2(span / count / 45.1)))
    : roundStep(span, count);
  // A run that ends a hair short of a tick still gets it.
  const { ticks } = exactAxis(unit, factor * min - 1e-3 * span, factor * max + 1e-3 * span, step);
  return { title: unit, min, max, ticks: ticks.map(({ value, label }) => ({ value: value / factor, label })) };
}
