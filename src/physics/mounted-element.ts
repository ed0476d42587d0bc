// Ties one element of a model to the linkage, and keeps its ledger.

import type { DryFriction } from './constraints/dry-friction.js';
import type { Linkage } from './constraints/linkage.js';
import type { Row } from './constraints/rows.js';
import type { EffortHandle, Element, ElementKind, Holding, Ledger, Rig } from './element.js';
import { type ElementSpec, elementKinds } from './elements/index.js';
import { withDefaults } from './fields.js';
import { refusePart } from './validate.js';

export interface Mounting {
  readonly linkage: Linkage;
  readonly friction: DryFriction;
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
  /** Where its work and its loss, and after them its own states, sit in the state. */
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
    this.stateEnd = stateAt + 2 + this.states.length;
  }

  private rig(): Rig {
    const { name, mounting } = this;
    const { linkage, friction } = mounting;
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
      prescribe: (joint, law, holding) => effortOf(linkage.prescribe(name, linkage.coordinate(joint), law), holding),
      constrain: (row, holding) => effortOf(linkage.constrain(name, row), holding),
      friction: (joint, limit) => friction.add(name, linkage.coordinate(joint), limit),
      refuse: (field, message) => refusePart('forces', name, field, message),
    };
  }

  resetModes(): void {
    this.modes.set(this.element.switching?.modes ?? []);
    this.switchRows();
  }

  /** Returns the word for the log, if there is one. */
  cross(guard: number): string | undefined {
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
