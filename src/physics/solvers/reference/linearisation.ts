// The equations' Jacobian J at one state, in the mechanism's own freedoms: with twists N that the joints allow, a small change
// of the state is a move N·ξ, a change of velocity N·η, and a change of the elements' states. J acts on w = (ξ, η, states).
// An implicit step has the fixed-point correction Δ₀ for each stage, and Newton's is Δ₀ + w, where
//   (A⁻¹/h − J)·w = J·Δ₀        so, for each of A⁻¹/h's eigenvalues σ,   w = σ·(σ − J)⁻¹·Δ₀ − Δ₀
import { addScaled, type Matrix, transposed, zeros } from '../../../geometry/matrix.js';
import { ShiftedSolver } from '../../../geometry/shifted-solver.js';
import { POSE, TWIST } from '../../constraints/body.js';
import type { Dynamics } from '../../dynamics.js';
import { Freedoms } from '../../rest/freedoms.js';
import { type ErrorScale, movementOf } from '../error-scale.js';
import { NODES, STAGE_MODES } from './radau.js';

/** Shares of the mechanism's size, of its speed and of a state's scale by which each is nudged. Rounding costs 1e-16 over it. */
const NUDGE = { pose: 1e-8, speed: 1e-6, state: 1e-7 };

/** Writes the rates of a state, after a copy of it has been put on the constraints. */
export type Rates = (state: Float64Array, rates: Float64Array) => void;

export class Linearisation {
  readonly size: number;
  /** 1/s²: of the stiffest freedom. And 1/s: the fastest rate of any, stiffness and damping alike. */
  readonly stiffest: number;
  readonly fastest: number;
  /** s: the step that the solvers are for. */
  h = 0;
  private readonly freedoms: Freedoms;
  private readonly states: readonly (readonly [at: number, scale: number])[];
  private readonly J: Matrix;
  private solvers: ShiftedSolver[] = [];
  private readonly twists: Float64Array;
  /** For each stage; and the real and imaginary parts of one mode's right side and answer. */
  private readonly given: Matrix;
  private readonly found: Matrix;
  private readonly parts: Matrix;

  constructor(
    private readonly dynamics: Dynamics,
    state: Float64Array,
    ratesAt: Rates,
    scale: ErrorScale,
  ) {
    const { linkage, elements } = dynamics;
    const [here, there, nudged] = zeros(3, state.length);
    ratesAt(state, here);
    this.freedoms = new Freedoms(dynamics);
    this.states = elements.flatMap(({ element, workAt }) =>
      (element.states ?? []).map((own, k) => [workAt + 2 + k, own.scale] as const),
    );
    const { count, shapes } = this.freedoms;
    this.size = 2 * count + this.states.length;
    this.twists = new Float64Array(linkage.loads.length);
    this.given = zeros(NODES.length, this.size);
    this.found = zeros(NODES.length, this.size);
    this.parts = zeros(4, this.size);

    const speed = Math.max(linkage.size, ...linkage.bodies.map(({ index }) => scale.speedScale(index)));
    const reaches = shapes.map((shape) =>
      Math.max(...linkage.bodies.map(({ index }) => movementOf(shape, TWIST * index, linkage.size))),
    );
    const nudges = [
      ...reaches.map((reach) => (NUDGE.pose * linkage.size) / reach),
      ...reaches.map((reach) => (NUDGE.speed * speed) / reach),
      ...this.states.map(([, size]) => NUDGE.state * size),
    ];
    const columns = nudges.map((nudge, k) => {
      const column = new Float64Array(this.size);
      column[k] = nudge;
      nudged.set(state);
      this.expand(column, state, nudged);
      ratesAt(nudged, there);
      this.reduce(addScaled(there, here, -1), state, column);
      // A move changes no velocity, though it turns the rate of a quaternion.
      column.fill(0, 0, count);
      if (k >= count && k < 2 * count) column[k - count] = nudge;
      return column.map((change) => change / nudge);
    });
    this.J = transposed(columns);
    this.stiffest = Math.max(0, ...shapes.map((_, k) => Math.abs(this.J[count + k][k])));
    this.fastest = Math.sqrt(Math.max(0, ...this.J.map((row, k) => this.squareAt(row, k))));
  }

  /** A bound on entry k of J²'s diagonal, which no choice of units changes. */
  private squareAt(row: Float64Array, k: number): number {
    return row.reduce((sum, entry, j) => sum + Math.abs(entry * this.J[j][k]), 0);
  }

  factor(h: number): void {
    this.h = h;
    this.solvers = STAGE_MODES.map(({ rate }) => new ShiftedSolver(this.J, rate[0] / h, rate[1] / h));
  }

  /** Turns the stages' fixed-point corrections into Newton's. */
  improveStages(changes: readonly Float64Array[], stages: readonly Float64Array[]): void {
    const { given, found } = this;
    const [x, y] = this.parts;
    for (let i = 0; i < changes.length; i++) {
      this.reduce(changes[i], stages[i], given[i]);
      found[i].fill(0);
    }
    STAGE_MODES.forEach(({ into, back }, mode) => {
      x.fill(0);
      y.fill(0);
      for (let i = 0; i < changes.length; i++) {
        addScaled(x, given[i], into[0][i]);
        addScaled(y, given[i], into[1][i]);
      }
      this.respond(mode);
      for (let i = 0; i < changes.length; i++) addScaled(addScaled(found[i], x, back[0][i]), y, -back[1][i]);
    });
    for (let i = 0; i < changes.length; i++) this.expand(found[i], stages[i], changes[i]);
  }

  /** The same for a backward Euler step of h/μ, where μ is the real eigenvalue of A⁻¹. */
  improve(change: Float64Array, state: Float64Array): void {
    const [x, y] = this.parts;
    this.reduce(change, state, x);
    y.fill(0);
    this.respond(0);
    this.expand(x, state, change);
  }

  /** Replaces the Δ₀ in the first two `parts` by w. */
  private respond(mode: number): void {
    const [x, y, u, v] = this.parts;
    const [re, im] = STAGE_MODES[mode].rate;
    for (let k = 0; k < x.length; k++) {
      u[k] = (re * x[k] - im * y[k]) / this.h;
      v[k] = (re * y[k] + im * x[k]) / this.h;
    }
    this.solvers[mode].solve(u, v);
    for (let k = 0; k < x.length; k++) {
      x[k] = u[k] - x[k];
      y[k] = v[k] - y[k];
    }
  }

  /** A change of a state, as w. A quaternion q changes by ½·δθ·q. */
  private reduce(change: Float64Array, state: Float64Array, w: Float64Array): void {
    const { twists, freedoms, states } = this;
    const { bodies, velocitiesAt } = this.dynamics.linkage;
    for (let i = 0, from = 0, to = 0; i < bodies.length; i++, from += POSE, to += TWIST) {
      const q = from + 3;
      for (let a = 0; a < 3; a++) {
        const b = q + ((a + 1) % 3);
        const c = q + ((a + 2) % 3);
        twists[to + a] = change[from + a];
        twists[to + 3 + a] =
          2 *
          (state[q + 3] * change[q + a] - change[q + 3] * state[q + a] + state[b] * change[c] - state[c] * change[b]);
      }
    }
    freedoms.project(twists, 0, w, 0);
    freedoms.project(change, velocitiesAt, w, freedoms.count);
    for (let k = 0; k < states.length; k++) w[2 * freedoms.count + k] = change[states[k][0]];
  }

  /** Adds w to a change of a state. */
  private expand(w: Float64Array, state: Float64Array, change: Float64Array): void {
    const { twists, freedoms, states } = this;
    const { bodies, velocitiesAt } = this.dynamics.linkage;
    freedoms.spread(w, 0, twists.fill(0), 0);
    for (let i = 0, from = 0, to = 0; i < bodies.length; i++, from += TWIST, to += POSE) {
      const q = to + 3;
      for (let a = 0; a < 3; a++) {
        const b = (a + 1) % 3;
        const c = (a + 2) % 3;
        const turn = from + 3;
        change[to + a] += twists[from + a];
        change[q + a] +=
          0.5 * (twists[turn + a] * state[q + 3] + twists[turn + b] * state[q + c] - twists[turn + c] * state[q + b]);
        change[q + 3] -= 0.5 * twists[turn + a] * state[q + a];
      }
    }
    freedoms.spread(w, freedoms.count, change, velocitiesAt);
    for (let k = 0; k < states.length; k++) change[states[k][0]] += w[2 * freedoms.count + k];
  }
}
