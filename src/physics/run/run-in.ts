// Runs a cyclic machine, unrecorded, until one cycle ends as the last one did.

import { describeTime } from '../../geometry/describe.js';
import { bisect } from '../../geometry/search.js';
import { ModelError, RunStopped } from '../errors.js';
import type { CyclePlan } from '../model.js';
import type { SimulateOptions } from '../options.js';
import type { Integrator } from '../solvers/integrator.js';
import { LEAST_THROUGHPUT, MAX_RUN_IN_CYCLES, REPEAT_TOLERANCE, STALL_SPEED, STORED_TOLERANCE } from '../tuning.js';
import { STEPS_A_REPORT } from './recorder.js';

export interface RunIn {
  /** s: the last cycle's length, and when it ended. */
  readonly period: number;
  readonly time: number;
  readonly state: Float64Array;
  readonly warning?: string;
}

/** When, within the last step, an entry of the state reached a value. Leaves the state there in `out`. */
function locate(integrator: Integrator, entry: number, value: number, out: Float64Array): number {
  const rising = integrator.state[entry] > integrator.span.y0[entry];
  const hasReached = (time: number): boolean => {
    integrator.stateAt(time, out);
    return out[entry] >= value === rising;
  };
  return bisect(hasReached, integrator.span.time, integrator.time);
}

/** How much two states one cycle apart differ. Angles are left out: a belt's pulleys never line up again. */
function difference({ dynamics, scale }: Integrator, a: Float64Array, b: Float64Array): number {
  const ofBodies = dynamics.linkage.bodies.map(
    (_, i) => Math.abs(scale.speed(a, i) - scale.speed(b, i)) / (scale.speedScale(i) || 1),
  );
  const ofElements = dynamics.elements.flatMap(({ element, workAt }) =>
    (element.states ?? []).map((state, k) => Math.abs(a[workAt + 2 + k] - b[workAt + 2 + k]) / state.scale),
  );
  return Math.max(...ofBodies, ...ofElements);
}

/** J: what the mechanism holds, and what its elements have put in and taken out, with it observed at `state`. */
function accounts({ dynamics }: Integrator, state: Float64Array): { kinetic: number; held: number; passed: number } {
  const kinetic = dynamics.kineticEnergy();
  const passed = dynamics.elements.reduce((sum, { workAt }) => sum + state[workAt] + state[workAt + 1], 0) / 2;
  return { kinetic, held: kinetic + dynamics.potentialEnergy(), passed };
}

/** The mechanism must be observed at the integrator's state. */
export function runIn(integrator: Integrator, plan: CyclePlan, options: SimulateOptions): RunIn {
  const { linkage } = integrator.dynamics;
  const crank = linkage.coordinate(plan.joint);
  const { joint, speed: nominal } = crank;
  const entry = linkage.anglesAt + joint.index;
  const angle = 2 * Math.PI * plan.turns * Math.sign(nominal);
  let previous = integrator.state.slice();
  let before = accounts(integrator, previous);
  let time = 0;
  let period = 0;
  let lastChange = 0;
  let unsteady = 0;
  for (let cycle = 1; cycle <= MAX_RUN_IN_CYCLES; cycle++) {
    while (integrator.state[entry] / angle < cycle) {
      integrator.step(Infinity);
      if (integrator.steps % STEPS_A_REPORT === 0) options.onProgress?.({ phase: 'run-in', time: integrator.time });
      if (crank.speed / nominal > STALL_SPEED) continue;
      const message = `The machine stalls at ${describeTime(integrator.time)}, at ${linkage.describe(joint)}: its drive cannot carry the load. Lower the load, or strengthen the drive.`;
      throw new RunStopped({ kind: 'locked', time: integrator.time, message });
    }
    const state = new Float64Array(previous.length);
    const end = locate(integrator, entry, cycle * angle, state);
    const change = Math.max(
      difference(integrator, previous, state),
      cycle > 1 ? Math.abs(period / (end - time) - 1) : 0,
    );
    // A flywheel whose speed seems steady may still be taking much of an idle motor's power.
    const now = accounts(integrator, integrator.observe(end));
    const passed = Math.max(Math.abs(now.passed - before.passed), LEAST_THROUGHPUT * now.kinetic);
    const stored = Math.abs(now.held - before.held) / passed;
    before = now;
    period = end - time;
    time = end;
    previous = state;
    // Changes that shrink by a ratio r each cycle still have r/(1 − r) of the last one to come. The period is
    // the last cycle's, so that cycle itself must be close to steady too.
    const ratio = change / lastChange;
    const toCome = ratio < 1 ? (change * Math.max(ratio, 0.1)) / (1 - ratio) : Infinity;
    const repeats = toCome < REPEAT_TOLERANCE || Math.max(change, lastChange) < REPEAT_TOLERANCE;
    if (cycle > 1 && repeats && stored < STORED_TOLERANCE) return { period, time, state };
    lastChange = change;
    unsteady = repeats ? stored : change;
  }
  const warning = `The motion had not repeated after ${MAX_RUN_IN_CYCLES} cycles: it still changed by ${(100 * unsteady).toPrecision(2)}% a cycle. Means and peaks cover the cycles after those, and may not be steady.`;
  return { period, time, state: previous, warning };
}

/** s: one cycle at the starting speed, at which the linkage must have been moved. */
export function nominalPeriod(speed: number, plan: CyclePlan): number {
  if (speed !== 0 && plan.turns > 0 && plan.count > 0) return (2 * Math.PI * plan.turns) / Math.abs(speed);
  throw new ModelError(
    `A cyclic run needs joint "${plan.joint}" to start turning, and turns and a count above zero. Give them.`,
    ['run'],
  );
}
