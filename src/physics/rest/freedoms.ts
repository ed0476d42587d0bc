// The ways in which a mechanism can move at one pose: twists N with G·N = 0 and Nᵀ·M·N = I.
// The accelerations that loads f give are A·f, where A = N·Nᵀ. So N is a Cholesky factor of A, found a column at a time.
import { addScaled, inner, type Matrix, spanOf, zeros } from '../../geometry/matrix.js';
import { TWIST, WEIGHT } from '../constraints/body.js';
import type { Dynamics } from '../dynamics.js';
import { ModelError } from '../errors.js';
import { Vector } from '../live-vector.js';
import { MAX_RESTING_FREEDOMS } from '../tuning.js';

/** Share of its bodies' own mobility under which the joints hold a coordinate already. */
const HELD = 1e-11;

/** A joint's coordinate, or a gauge. */
export interface Loadable {
  spread(effort: number, loads: Float64Array): void;
}

export class Freedoms {
  /** N's columns. */
  readonly shapes: Matrix = [];
  private readonly momenta: Matrix;
  /** Where each has its entries: a body on springs moves alone. */
  private readonly spans: (readonly [from: number, to: number])[];

  /** The mechanism must be placed and factored. Whatever is `stuck` is held too. */
  constructor(
    private readonly dynamics: Dynamics,
    stuck: readonly Loadable[] = [],
  ) {
    const { linkage, system } = dynamics;
    const held = system.rows.filter(({ released }) => !released).length - system.matrix.dropped;
    const count = (linkage.normal ? 3 : TWIST) * linkage.bodies.length - held;
    if (count > MAX_RESTING_FREEDOMS)
      throw new ModelError(
        `The mechanism has ${count} freedoms, and the limit at rest is ${MAX_RESTING_FREEDOMS}. Merge parts that move as one, or split the mechanism.`,
        ['bodies'],
      );
    for (const each of stuck) {
      const load = new Float64Array(linkage.loads.length);
      each.spread(1, load);
      const response = this.beyondShapes(load);
      if (inner(load, response) > HELD * inner(load, this.unconstrained(load))) this.add(load, response);
    }
    const lost = this.shapes.length;
    if (lost < count) this.complete(count);
    this.shapes.splice(0, lost);
    this.momenta = this.shapes.map((shape) => this.momentumOf(shape));
    this.spans = this.shapes.map((shape, k) => {
      const [[a, b], [c, d]] = [shape, this.momenta[k]].map(spanOf);
      return [Math.min(a, c), Math.max(b, d)];
    });
  }

  get count(): number {
    return this.shapes.length;
  }

  /** Nᵀ·M·a: how much of each shape the twists a hold. */
  components(twists: Float64Array): Float64Array {
    const { momenta, spans } = this;
    const [from, to] = spanOf(twists);
    const parts = new Float64Array(momenta.length);
    for (let k = 0; k < parts.length; k++)
      parts[k] = inner(momenta[k], twists, Math.max(from, spans[k][0]), Math.min(to, spans[k][1]));
    return parts;
  }

  /** The same without a new array: from the twists at `at` in `source`, to `out` from `to`. */
  project(source: Float64Array, at: number, out: Float64Array, to: number): void {
    const { momenta, spans } = this;
    for (let k = 0; k < momenta.length; k++) {
      const momentum = momenta[k];
      let sum = 0;
      for (let i = spans[k][0]; i < spans[k][1]; i++) sum += momentum[i] * source[at + i];
      out[to + k] = sum;
    }
  }

  /** How much the freedoms' accelerations fall from `here` to `there`, for each unit of a step. Overwrites `there`. */
  slope(here: Float64Array, there: Float64Array, step: number): Float64Array {
    return addScaled(new Float64Array(this.count), this.components(addScaled(there, here, -1)), -1 / step);
  }

  /** N·x. */
  twists(x: Float64Array): Float64Array {
    const sum = new Float64Array(this.dynamics.linkage.loads.length);
    this.spread(x, 0, sum, 0);
    return sum;
  }

  /** Adds N·x, for the x at `at` in `source`, to `out` from `to`. */
  spread(source: Float64Array, at: number, out: Float64Array, to: number): void {
    const { shapes, spans } = this;
    for (let k = 0; k < shapes.length; k++) {
      const shape = shapes[k];
      const x = source[at + k];
      if (x !== 0) for (let i = spans[k][0]; i < spans[k][1]; i++) out[to + i] += x * shape[i];
    }
  }

  private unconstrained(load: Float64Array): Float64Array {
    const response = new Float64Array(load.length);
    this.dynamics.linkage.accelerate(load, response);
    return response;
  }

  private responseTo(load: Float64Array): Float64Array {
    const response = this.unconstrained(load);
    this.dynamics.system.project(response);
    return response;
  }

  /** What is left of A·load without the shapes so far. */
  private beyondShapes(load: Float64Array, only?: number): Float64Array {
    const response = this.responseTo(load);
    for (const shape of this.shapes)
      addScaled(response, shape, only === undefined ? -inner(shape, load) : -shape[only]);
    return response;
  }

  private add(load: Float64Array, response: Float64Array): Float64Array {
    const shape = addScaled(new Float64Array(load.length), response, inner(load, response) ** -0.5);
    this.shapes.push(shape);
    return shape;
  }

  /** Pushes next on the first lane that is still about as free as any, which keeps neighbours together. */
  private complete(count: number): void {
    const { bodies, loads, weights, normal } = this.dynamics.linkage;
    const [own, left] = zeros(2, TWIST * bodies.length);
    const unitLoad = new Float64Array(loads.length);
    const push = (lane: number): Float64Array => {
      unitLoad.fill(0)[lane] = 1;
      return unitLoad;
    };
    for (let lane = 0; lane < own.length; lane++) {
      own[lane] = weights[WEIGHT * Math.floor(lane / TWIST) + Math.max(0, (lane % TWIST) - 2)];
      // No body leaves the plane of a planar mechanism.
      if (lane % TWIST < 3 && Math.abs(normal?.[lane % TWIST] ?? 0) === 1) own[lane] = 0;
      if (own[lane] > 0) left[lane] = this.responseTo(push(lane))[lane] / own[lane];
    }
    const takeOut = (shape: Float64Array): void => {
      for (let lane = 0; lane < own.length; lane++) if (own[lane] > 0) left[lane] -= shape[lane] ** 2 / own[lane];
    };
    this.shapes.forEach(takeOut);
    while (this.count < count) {
      let [most, lane] = [0, 0];
      for (let i = 0; i < left.length; i++) most = Math.max(most, left[i]);
      if (!(most > HELD)) return;
      while (left[lane] < most / 2) lane++;
      takeOut(this.add(push(lane), this.beyondShapes(unitLoad, lane)));
    }
  }

  private momentumOf(twists: Float64Array): Float64Array {
    const { bodies, normal } = this.dynamics.linkage;
    const momentum = new Float64Array(twists.length);
    const h = new Vector();
    for (const { index, mass, planarInertia, I_W } of bodies) {
      const at = TWIST * index;
      addScaled(momentum, twists, mass, at, at + 3);
      if (normal) addScaled(momentum, twists, planarInertia, at + 3, at + TWIST);
      else {
        h.transformed(I_W, 0, twists[at + 3], twists[at + 4], twists[at + 5]);
        h.writeTo(momentum, at + 3);
      }
    }
    return momentum;
  }
}
