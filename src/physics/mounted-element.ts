// Ties one element of a model to the linkage, and keeps its ledger.

import { describeTime } from '../geometry/describe.js';
import { unit } from '../geometry/vector.js';
import type { DryFriction } from './constraints/dry-friction.js';
import { ForcePath } from './constraints/force-path.js';
import type { Gauge } from './constraints/gauge.js';
import type { Linkage } from './constraints/linkage.js';
import type { Row } from './constraints/rows.js';
import type { Seating } from './constraints/seating.js';
import { Winding } from './constraints/winding.js';
import type { EffortHandle, Element, ElementKind, Holding, Ledger, Rig } from './element.js';
import { type ElementSpec, elementKinds } from './elements/index.js';
import { RunStopped } from './errors.js';
import { withDefaults } from './fields.js';
import { GROUND } from './parts.js';
import { refusePart } from './validate.js';

export interface Mounting {
  readonly linkage: Linkage;
  readonly friction: DryFriction;
  readonly seating: Seating;
  multiplier(id: number): number;
}

export class MountedElement implements Ledger {
  readonly name: string;
  readonly element: Element;
  readonly states: Float64Array;
  readonly rates: Float64Array;
  readonly modes: Float64Array;
  readonly inputs: Float64Array;
  readonly guards: Float64Array;
  readonly values: Float64Array;
  /** Of the values, those before the supplements. */
  readonly channelCount: number;
  /** Where its work and its loss, and after them its own states and its windings, sit in the state. */
  readonly workAt: number;
  readonly stateEnd: number;
  time = 0;
  observed = false;
  stored = 0;
  inputRate = 0;
  lossRate = 0;
  /** Its rows that hold in some modes only. */
  readonly releasable: (readonly [Row, Holding])[] = [];

  constructor(
    spec: ElementSpec,
    stateAt: number,
    private readonly mounting: Mounting,
  ) {
    const kind = elementKinds[spec.type] as unknown as ElementKind;
    const { windings } = mounting.linkage;
    const before = windings.length;
    this.name = spec.name;
    this.element = kind.create(withDefaults(spec, kind.fields), this.rig());
    this.modes = Float64Array.from(this.element.switching?.modes ?? []);
    this.inputs = new Float64Array(this.element.inputs ?? 0);
    this.guards = new Float64Array(this.element.switching?.guards ?? 0);
    this.states = Float64Array.from(this.element.states ?? [], ({ initial }) => initial);
    this.rates = new Float64Array(this.states.length);
    this.channelCount = Object.keys(this.element.channels).length;
    this.values = new Float64Array(this.channelCount + Object.keys(this.element.supplements ?? {}).length);
    this.workAt = stateAt;
    let end = stateAt + 2 + this.states.length;
    for (const winding of windings.slice(before)) winding.at = end++;
    this.stateEnd = end;
  }

  private rig(): Rig {
    const { name, mounting } = this;
    const { linkage, friction, seating } = mounting;
    const effortOf = (row: Row, holding: Holding | undefined): EffortHandle => {
      if (holding) this.releasable.push([row, holding]);
      return {
        get effort() {
          return mounting.multiplier(row.id);
        },
      };
    };
    return {
      ...linkage.handles(),
      coordinate: (joint) => linkage.coordinate(joint),
      reaction: (joint) => linkage.coordinate(joint).joint,
      loadsOn: (body) => linkage.tallyOf(body),
      centreOf: (body) => linkage.body(body).drawn,
      prescribe: (joint, law, holding) =>
        effortOf(linkage.prescribe(name, linkage.coordinate(joint), law, holding !== undefined), holding),
      constrain: (row, holding) => effortOf(linkage.constrain(name, [row]), holding),
      wedge(rows, gauge, share) {
        const row = linkage.constrain(name, rows);
        linkage.wedges.push({ row, gauge: gauge as Gauge, share });
        return effortOf(row, undefined);
      },
      gauge: (...rows) => linkage.gauge(rows),
      winding([first, second], axis) {
        const winding = new Winding(linkage.body(first), linkage.body(second), axis);
        linkage.windings.push(winding);
        return winding;
      },
      seat: ({ gauges, rest, ...seat }) =>
        seating.seats.push({ ...seat, gauges: gauges as Gauge[], rest: rest && ((efforts) => rest(efforts, this)) }),
      carry: (joint, force) => {
        const loose = linkage.coordinate(joint).joint;
        if (loose.carried)
          refusePart('forces', name, 'joint', `joint "${joint}" is loose already. Remove one of the two.`);
        loose.carried = force;
      },
      massBetween: (bodies, at, direction) =>
        1 /
        bodies.reduce((sum, body) => sum + (body === GROUND ? 0 : linkage.body(body).mobility(at, unit(direction))), 0),
      rub: (row, limit) => friction.add(name, linkage.gauge([row]), limit),
      forcePath: (input, output) =>
        new ForcePath(linkage, seating, linkage.coordinate(input), linkage.coordinate(output)),
      halt: (message) => {
        const { time } = this;
        throw new RunStopped({ kind: 'locked', time, message: `At ${describeTime(time)}, "${name}" ${message}` });
      },
      friction: (joint, limit, grips) => friction.add(name, linkage.coordinate(joint), limit, grips),
      refuse: (field, message) => refusePart('forces', name, field, message),
    };
  }

  /** Those of time zero, unless given. */
  setModes(modes: ArrayLike<number> = this.element.switching?.modes ?? []): void {
    this.modes.set(modes);
    this.switchRows();
  }

  /** Returns the word for the log, if there is one. */
  cross(guard: number, time: number): string | undefined {
    this.time = time;
    const word = this.element.switching?.cross(guard, this.modes);
    this.switchRows();
    return word;
  }

  private switchRows(): void {
    for (const [row, holding] of this.releasable) this.mounting.linkage.rows.release(row, !holding(this.modes));
  }

  apply(time: number, state: Float64Array, observed: boolean): void {
    this.time = time;
    this.observed = observed;
    this.stored = 0;
    this.inputRate = 0;
    this.lossRate = 0;
    for (let i = 0; i < this.states.length; i++) this.states[i] = state[this.workAt + 2 + i];
    this.element.apply?.(this);
  }

  measure(derivative: Float64Array): void {
    this.element.measure?.(this);
    derivative[this.workAt] = this.inputRate;
    derivative[this.workAt + 1] = this.lossRate;
    for (let i = 0; i < this.rates.length; i++) derivative[this.workAt + 2 + i] = this.rates[i];
  }
}
