// A mechanism in its equilibrium: the first step of statics, of modes, and of a run that starts there.
import { Dynamics } from '../dynamics.js';
import { ModelError } from '../errors.js';
import type { RunEvent } from '../history.js';
import type { Model } from '../model.js';
import { MAX_RESTING_BODIES } from '../tuning.js';
import { findEquilibrium } from './equilibrium.js';
import { frictionFindings, indifference, instability } from './findings.js';
import { findModes, type Vibrations } from './modes.js';
import { Probe } from './probe.js';
import { restingModel, withTightPins } from './resting-model.js';

export interface Remarks {
  readonly warnings: string[];
  readonly notes: string[];
}

export class Resting {
  readonly dynamics: Dynamics;
  readonly probe: Probe;
  readonly state: Float64Array;
  private events: readonly RunEvent[] = [];

  /** A `running` model is taken as it starts, at its speeds and loads. Any other must be a `restingModel`. */
  constructor(
    readonly model: Model,
    private readonly running = false,
  ) {
    if (model.bodies.length > MAX_RESTING_BODIES)
      throw new ModelError(
        `The mechanism has ${model.bodies.length} bodies, and the limit at rest is ${MAX_RESTING_BODIES}. Merge parts that move as one, or split the mechanism.`,
        ['bodies'],
      );
    this.dynamics = Dynamics.of(model);
    this.probe = new Probe(this.dynamics, running);
    this.state = new Float64Array(this.dynamics.stateSize);
  }

  /** Throws a RunStopped if there is no equilibrium. */
  settle(): void {
    const { dynamics, probe, state } = this;
    // A pin's bore is too tight a curve for long steps, so the way is first made with the pins tight.
    const tight = this.running ? undefined : withTightPins(this.model);
    const first = tight && new Resting(tight);
    first?.settle();
    dynamics.linkage.driven = first ? 1 : 0;
    state.set(first ? first.handOver(dynamics) : dynamics.initialState());
    if (!this.running) this.events = [...(first?.events ?? []), ...findEquilibrium(probe, state)];
    this.observe();
  }

  /** The first state of the same mechanism with other elements, taken from here. */
  handOver(dynamics: Dynamics): Float64Array {
    return dynamics.initialState((out) => {
      out.set(this.state.subarray(0, dynamics.linkage.stateSize));
      for (const element of dynamics.elements) {
        const twin = this.dynamics.elements.find(({ name }) => name === element.name);
        if (!twin) continue;
        if (twin.modes.length > 0) element.setModes(twin.modes);
        out.set(this.state.subarray(twin.workAt, twin.stateEnd), element.workAt);
        // A servo was held rigidly, and its controller now takes over that effort.
        if (element.states.length > twin.states.length) out[element.workAt + 2] = twin.values[0];
      }
    });
  }

  /** Leaves the mechanism derived there, with its reactions. */
  observe(): void {
    const { dynamics, probe, state } = this;
    dynamics.place(0, state, true);
    probe.respondInPlace(state);
    probe.settleContacts(true);
    dynamics.derive(0, state, probe.rates, true);
  }

  /** Dry friction holds what it can, or with `slipping` only where that is its purpose. */
  async vibrations(slipping: boolean): Promise<Vibrations> {
    const { friction, multipliers, idleSpins } = this.dynamics;
    this.observe();
    const bounds = friction.bounds(multipliers);
    const stuck = friction.contacts.filter(({ grips }, j) => bounds[j][1] > bounds[j][0] && (grips || !slipping));
    friction.imposed ??= Float64Array.from(friction.contacts, ({ effort }) => effort);
    this.probe.respond(this.state);
    // A rod's idle spin has no inertia, and so no frequency.
    const held = [...stuck.map(({ coordinate }) => coordinate), ...(idleSpins?.couples ?? [])];
    const found = await findModes(this.probe, this.state, held, slipping);
    this.observe();
    return found;
  }

  /** What let go, or could not hold, on the way to rest. `given` is the model before it was put to rest. */
  overloads(given: Model): string[] {
    const released = this.events.map(
      ({ source }) =>
        `"${source}" lets go under the load at rest, so this is the equilibrium without it. Raise its limit.`,
    );
    const stalled = given.forces.flatMap((force) => {
      const needed = Math.abs(this.dynamics.elements.find(({ name }) => name === force.name)?.values[0] ?? 0);
      return force.type === 'servo' && needed > (force.limit ?? Infinity)
        ? `"${force.name}" cannot hold its joint: that takes ${Number((needed / (force.limit ?? 1)).toPrecision(3))} times its limit. Raise the limit, or lower the load.`
        : [];
    });
    return [...released, ...stalled];
  }

  /** Whether the equilibrium is stable, and the only one nearby. */
  async standing(): Promise<Remarks> {
    const { modes } = await this.vibrations(false);
    return { warnings: instability(modes), notes: indifference(modes) };
  }
}

/** A run's first state, in the equilibrium of its model. The speeds that the model gives are then added. */
export async function startAtRest(model: Model, dynamics: Dynamics): Promise<Remarks & { state: Float64Array }> {
  const resting = new Resting(restingModel(model, false).model);
  resting.settle();
  const { warnings, notes } = await resting.standing();
  const state = resting.handOver(dynamics);
  return {
    state,
    warnings: [...resting.overloads(model), ...warnings],
    notes: [...frictionFindings(resting.dynamics), ...notes],
  };
}
