// Runs a cyclic mechanism, unrecorded, until one cycle ends as the last one did.

import { describeAngle, describeTime } from '../../geometry/describe.js';
import { TURN } from '../../geometry/plane.js';
import { bisect } from '../../geometry/search.js';
import { ModelError, RunStopped } from '../errors.js';
import type { CyclePlan } from '../model.js';
import type { SimulateOptions } from '../options.js';
import type { Integrator } from '../solvers/integrator.js';
import { MAX_CYCLES_A_REPEAT, MAX_RUN_IN_CYCLES, SLOW_RUN_IN, STALL_SPEED } from '../tuning.js';
import { STEPS_A_REPORT } from './recorder.js';
import { Repeats } from './repeats.js';

/** s that stand for a cycle until a joint that starts at rest has made one. */
const FIRST_GUESS = 1;
/** A joint that gets no further by this share of a turn, in this many cycles' time, has stopped turning. */
const HEADWAY = { turns: 1e-3, cycles: 5 };
/** What a steady speed may still gain in a cycle: a share of its swing, or else of itself. */
const DRIFT = { swing: 5e-4, speed: 1e-8 };
/** Whether a run-in is getting anywhere is judged over so many cycles, or over a few that take so many steps, as a rattle's do. */
const WINDOW = { cycles: 100, steps: 50_000, fewest: 5 };
/** Cycles that are recorded of an open motion that never repeats. */
const UNSTEADY_CYCLES = 20;

export type RunIn =
  /** The record goes on from this time and state. `period` is the length of the last so many turns, in s. */
  | {
      readonly kind: 'cyclic' | 'unsteady';
      readonly time: number;
      readonly state: Float64Array;
      readonly period: number;
      readonly turns: number;
      readonly warning?: string;
    }
  /** The joint had stopped turning by this time. */
  | { readonly kind: 'stopped'; readonly time: number; readonly warning: string };

/** When, within the last step, an entry of the state reached a value. Leaves the state there in `out`. */
function locate(integrator: Integrator, entry: number, value: number, out: Float64Array): number {
  const rising = integrator.state[entry] > integrator.span.y0[entry];
  const hasReached = (time: number): boolean => {
    integrator.stateAt(time, out);
    return out[entry] >= value === rising;
  };
  return bisect(hasReached, integrator.span.time, integrator.time);
}

/** Whether the worst excess of each window so far falls fast enough to reach 1 within the limits. */
function isSettling(windows: readonly number[], cycles: number, steps: number): boolean {
  const [before, last] = windows.slice(-2);
  const needed = windows.length + Math.max(0, Math.log(last)) / Math.log(before / last);
  return last < before && (needed * cycles) / windows.length <= SLOW_RUN_IN.cycles && steps <= SLOW_RUN_IN.steps;
}

/** Whether the joint's speed still creeps one way, by enough to show in a fluctuation as small as a heavy wheel's. */
function isDrifting(speeds: readonly number[], lag: number, swing: number): boolean {
  const [now, before, earlier] = [0, 1, 2].map((back) => speeds[speeds.length - 1 - back * lag]);
  return (
    (now - before) * (before - earlier) > 0 &&
    Math.abs(now - before) > Math.max(DRIFT.swing * swing, DRIFT.speed * Math.abs(now))
  );
}

/** The mechanism must be observed at the integrator's state. */
export function runIn(integrator: Integrator, plan: CyclePlan, options: SimulateOptions): RunIn {
  const { linkage, elements } = integrator.dynamics;
  const crank = linkage.coordinate(plan.joint);
  const { joint, speed: nominal } = crank;
  const entry = linkage.anglesAt + joint.index;
  const angle = TURN * plan.turns;
  const lastJump = elements.flatMap(({ element }) => element.breakpoints ?? []).reduce((a, b) => Math.max(a, b), 0);
  const repeats = new Repeats(integrator, plan.open ? MAX_CYCLES_A_REPEAT : 1);
  const { marks } = repeats;
  repeats.add(0, integrator.state.slice(), 0);

  const speeds = { min: Infinity, max: -Infinity };
  const atMarks = [nominal];

  /** Steps until the joint has turned a cycle from `from`. Returns its direction, or zero if it gets no further. */
  function turnOnce(from: number): number {
    let [furthest, since] = [0, integrator.time];
    while (Math.abs(integrator.state[entry] - from) < angle) {
      integrator.step(Infinity);
      const { time, steps, state, extent } = integrator;
      speeds.min = Math.min(speeds.min, crank.speed);
      speeds.max = Math.max(speeds.max, crank.speed);
      if (steps % STEPS_A_REPORT === 0) options.onProgress?.({ phase: 'run-in', time });
      if (!plan.open && !(crank.speed / nominal > STALL_SPEED)) {
        const message = `The machine stalls at ${describeTime(time)}, at ${linkage.describe(joint)}: its drive cannot carry the load. Lower the load, or strengthen the drive.`;
        throw new RunStopped({ kind: 'locked', time, message });
      }
      if (Math.abs(state[entry] - from) > furthest + HEADWAY.turns * TURN)
        [furthest, since] = [Math.abs(state[entry] - from), time];
      if (time - Math.max(since, lastJump) > Math.max(HEADWAY.cycles * extent, since - marks[0].time)) return 0;
    }
    return Math.sign(integrator.state[entry] - from);
  }

  const start = integrator.state[entry];
  const windows = [0];
  let opened = { cycle: 0, steps: 0 };
  for (let cycle = 1, made = 0; ; cycle++) {
    Object.assign(speeds, { min: Infinity, max: -Infinity });
    const direction = turnOnce(start + made * angle);
    if (direction === 0) {
      const warning = `The motion never repeats: joint "${plan.joint}" stops making whole turns, and by ${describeTime(integrator.time)} has turned ${describeAngle(integrator.state[entry] - start)}. The history covers that time from the start, and there are no figures of a steady cycle. Name a joint that goes round, or strengthen the drive.`;
      return { kind: 'stopped', time: integrator.time, warning };
    }
    made += direction;
    const state = new Float64Array(integrator.state.length);
    const time = locate(integrator, entry, start + made * angle, state);
    integrator.observe(time);
    atMarks.push(crank.speed);
    const lag = repeats.add(time, state, direction);
    const last = (cycles: number) => ({ time, state, period: time - marks[cycles].time, turns: cycles * plan.turns });
    if (lag && marks[lag].time >= lastJump) {
      if (plan.open && cycle < SLOW_RUN_IN.cycles && isDrifting(atMarks, lag, speeds.max - speeds.min)) continue;
      return { kind: 'cyclic', ...last(lag) };
    }
    if (plan.open) integrator.extent = time - marks[1].time;
    const { steps } = integrator;
    windows[windows.length - 1] = Math.max(windows[windows.length - 1], repeats.unsteady.excess);
    if (cycle - opened.cycle < (steps - opened.steps < WINDOW.steps ? WINDOW.cycles : WINDOW.fewest)) continue;
    opened = { cycle, steps };
    if (windows.length < MAX_RUN_IN_CYCLES / WINDOW.cycles || isSettling(windows, cycle, steps)) {
      windows.push(0);
      continue;
    }

    const found = `The motion had not repeated after ${cycle} cycles: it still changed by ${Number((100 * repeats.unsteady.share).toPrecision(2))}% a cycle.`;
    if (!plan.open) {
      const warning = `${found} Means and peaks cover the cycles after those, and may not be steady.`;
      return { kind: 'cyclic', ...last(1), warning };
    }
    const warning = `${found} The history covers the next ${UNSTEADY_CYCLES} or so turns of joint "${plan.joint}", and there are no figures of a steady cycle. Add a load or a damper that grows with speed, start nearer to the running speed, or name the slowest joint.`;
    return { kind: 'unsteady', ...last(UNSTEADY_CYCLES), warning };
  }
}

/** s: one cycle at the starting speed, at which the linkage must have been moved. */
export function nominalPeriod(speed: number, plan: CyclePlan): number {
  if (plan.turns > 0 && plan.count > 0) {
    if (speed !== 0 && !plan.open) return (TURN * plan.turns) / Math.abs(speed);
    if (plan.open) return Math.abs(speed) > 1e-3 ? (TURN * plan.turns) / Math.abs(speed) : FIRST_GUESS;
  }
  throw new ModelError(
    `A cyclic run needs joint "${plan.joint}" to start turning, and turns and a count above zero. Give them.`,
    ['run'],
  );
}
