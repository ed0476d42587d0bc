// Reads every channel at a time within the last step.

import { describeTime } from '../../geometry/describe.js';
import { RunStopped } from '../errors.js';
import type { Integrator } from '../solvers/integrator.js';
import { type Channels, OF_POSE } from './channels.js';
import { DeadCentreWatch, type Passage } from './dead-centres.js';

export class Observer {
  readonly deadCentres: DeadCentreWatch;
  /** s on the integrator's clock at which the record starts. Times here count from it. */
  readonly start: number;

  constructor(
    private readonly integrator: Integrator,
    private readonly channels: Channels,
  ) {
    this.start = integrator.time;
    this.deadCentres = new DeadCentreWatch(integrator, channels, this.start);
  }

  /** Returns the state at that time. */
  read(time: number, out: Float64Array): Float64Array {
    const { integrator, deadCentres } = this;
    const clock = this.start + time;
    const passage = deadCentres.covers(clock) ? deadCentres.passage : undefined;
    const state = integrator.observe(clock, passage === undefined);
    this.channels.read(state, out);
    if (passage) this.bridge(clock, passage, out);
    let sum = 0;
    for (let i = 0; i < out.length; i++) sum += out[i] * out[i];
    if (!Number.isFinite(sum)) this.overflow(time, out);
    return state;
  }

  /** Leaves the mechanism observed, unless it is then on a dead centre. */
  visit(time: number): boolean {
    const clear = !this.deadCentres.covers(this.start + time);
    if (clear) this.integrator.observe(this.start + time);
    return clear;
  }

  /** A dead centre leaves the pose well known, and nothing else. */
  private bridge(clock: number, { times: [from, to], rows: [before, after] }: Passage, out: Float64Array): void {
    const share = (clock - from) / (to - from);
    this.channels.names.forEach(({ unit }, i) => {
      if (!OF_POSE.includes(unit)) out[i] = before[i] + share * (after[i] - before[i]);
    });
  }

  private overflow(time: number, values: Float64Array): never {
    const first = values.findIndex((value) => !(Math.abs(value) < 1e150));
    const { name } = this.channels.names[Math.max(0, first)];
    const message = `The run diverged at ${describeTime(time)}: "${name}" is too large to hold. Check the masses, speeds and loads.`;
    throw new RunStopped({ kind: 'diverged', time, message });
  }
}
