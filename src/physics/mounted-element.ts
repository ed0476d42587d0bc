// Ties one element of a model to the linkage, and keeps its ledger.

import { unit } from '../geometry/vector.js';
import type { DryFriction } from './constraints/dry-friction.js';
import type { Linkage } from './constraints/linkage.js';
import type { Element, ElementKind, Ledger, Rig } from './element.js';
import { type ElementSpec, elementKinds } from './elements/index.js';
import type { Fields, Resolved } from './fields.js';
import { refusePart } from './validate.js';

export interface Mounting {
  readonly linkage: Linkage;
  readonly friction: DryFriction;
  multiplier(id: number): number;
}

function rigFor(name: string, mounting: Mounting): Rig {
  const { linkage, friction } = mounting;
  return {
    body: (body) => linkage.body(body),
    point: (body, at) => linkage.body(body).attach(at),
    direction: (body, along) => linkage.body(body).attachDirection(unit(along)),
    coordinate: (joint) => linkage.joint(joint),
    reaction: (joint) => linkage.joint(joint),
    loadsOn: (body) => linkage.tallyOf(body),
    centreOf: (body) => linkage.body(body).drawn,
    prescribe(joint, law) {
      const { id } = linkage.prescribe(name, linkage.joint(joint), law);
      return {
        get effort() {
          return mounting.multiplier(id);
        },
      };
    },
    friction: (joint, limit) => friction.add(name, linkage.joint(joint), limit),
    refuse: (field, message) => refusePart('forces', name, field, message),
  };
}

function withDefaults(spec: ElementSpec, fields: Fields): Resolved<Fields> {
  const values: Record<string, unknown> = { ...spec };
  for (const [key, field] of Object.entries(fields)) if ('default' in field) values[key] ??= field.default;
  return values as Resolved<Fields>;
}

export class MountedElement implements Ledger {
  readonly name: string;
  readonly element: Element;
  readonly states: Float64Array;
  readonly rates: Float64Array;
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

  constructor(spec: ElementSpec, stateAt: number, mounting: Mounting) {
    const kind = elementKinds[spec.type] as unknown as ElementKind;
    this.name = spec.name;
    this.element = kind.create(withDefaults(spec, kind.fields), rigFor(spec.name, mounting));
    this.states = Float64Array.from(this.element.states ?? [], ({ initial }) => initial);
    this.rates = new Float64Array(this.states.length);
    this.channelCount = Object.keys(this.element.channels).length;
    this.values = new Float64Array(this.channelCount + Object.keys(this.element.supplements ?? {}).length);
    this.workAt = stateAt;
    this.stateEnd = stateAt + 2 + this.states.length;
  }

  apply(time: number, state: Float64Array): void {
    this.time = time;
    this.stored = 0;
    this.inputRate = 0;
    this.lossRate = 0;
    for (let i = 0; i < this.states.length; i++) this.states[i] = state[this.workAt + 2 + i];
    this.element.apply?.(this);
  }

  measure(derivative: Float64Array, observed: boolean): void {
    this.observed = observed;
    this.element.measure?.(this);
    derivative[this.workAt] = this.inputRate;
    derivative[this.workAt + 1] = this.lossRate;
    for (let i = 0; i < this.rates.length; i++) derivative[this.workAt + 2 + i] = this.rates[i];
  }
}
