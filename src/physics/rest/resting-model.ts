// A mechanism as it stands before anything is switched on.
import type { ElementSpec } from '../elements/index.js';
import { withoutSpeed } from '../joints/index.js';
import type { Model } from '../model.js';

/** What takes an element's place, if anything does, and what the user should hear of that. */
type Resting = readonly [spec: ElementSpec | undefined, note?: string];

const SHUT = 'has its valves shut, and holds by its oil alone.';

function atRest(spec: ElementSpec, supplied: boolean): Resting {
  switch (spec.type) {
    case 'motion':
      return [{ type: 'motion', name: spec.name, joint: spec.joint, position: spec.position }];
    case 'servo':
      return [{ type: 'motion', name: spec.name, joint: spec.joint }];
    case 'induction-motor':
      return [undefined, `is switched off, and leaves joint "${spec.joint}" free. A motion element would hold it.`];
    case 'hydraulic-motor':
    case 'flow-divider':
      return [{ ...spec, flow: 0, leakage: 0 }, SHUT];
    case 'hydraulic-cylinder':
      if (spec.pressure === undefined) return [{ ...spec, flow: 0 }, spec.flow ? SHUT : undefined];
      return [supplied ? { ...spec, rampTime: 0, reverseAt: undefined } : spec];
    case 'load-table':
      if (spec.sense === 'resisting') return [spec, 'resists motion, so it gives no load at rest.'];
      return [spec, spec.against === undefined ? 'gives its load of time zero.' : undefined];
    case 'feed':
      return [undefined, 'feeds no rock at rest.'];
    case 'plate-liner':
    case 'round-liner':
      return [undefined];
    default:
      return [spec];
  }
}

/** With `supplied`, a pressure that a run would ramp up is there in full. */
export function restingModel(model: Model, supplied: boolean): { model: Model; notes: string[] } {
  const all = model.forces.map((spec) => atRest(spec, supplied));
  return {
    model: {
      ...model,
      joints: model.joints.map(withoutSpeed),
      forces: all.flatMap(([spec]) => spec ?? []),
      run: { sample: model.run.sample },
    },
    notes: all.flatMap(([, note], i) => (note ? `"${model.forces[i].name}" ${note}` : [])),
  };
}

/** With a plain hinge that rubs as much in each loose pin's place; undefined if there is no such pin. */
export function withTightPins(model: Model): Model | undefined {
  if (!model.forces.some(({ type }) => type === 'loose-pin')) return undefined;
  const tight = (spec: ElementSpec): ElementSpec =>
    spec.type === 'loose-pin'
      ? { type: 'friction', name: spec.name, joint: spec.joint, coefficient: spec.friction, radius: spec.diameter / 2 }
      : spec;
  return { ...model, forces: model.forces.map(tight) };
}
