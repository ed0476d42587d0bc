// One step of the Radau method on the constrained equations, ẏ = f(Π·y), where Π puts a state on its constraints.
// Without Π, a stage's small drift off the joints would stretch a stiff part, and show as a load.
import { addScaled, zeros } from '../../../geometry/matrix.js';
import type { Dynamics } from '../../dynamics.js';
import { MAX_CORRECTION } from '../../tuning.js';
import type { ErrorScale } from '../error-scale.js';
import type { Span } from '../stepper.js';
import { Linearisation } from './linearisation.js';
import { LoadScale } from './load-scale.js';
import type { Method } from './method.js';
import { Collocation, NODES, STAGE_MODES, STAGES } from './radau.js';

/** Newton's passes in a step, and the shares of the allowed errors that they may leave. */
const NEWTON = { passes: 8, motion: 0.03, loads: 0.1 };
/** Each pass is taken to leave at least this share of the last one's error, as the Jacobian leaves out the bodies' spin. */
const CONTRACTION = 0.1;
/** Passes after which the Jacobian is found afresh. */
const SLOW = 5;
/** Share by which a step may differ from the one that was factored for. */
const NEARLY = 0.15;
/**
 * If a shorter try keeps this share of a miss, the step before left it. Up to `most` it stands, since steps short enough
 * to follow it would make it ring, with a larger error of load.
 */
const INHERITED = { share: 0.8, most: 4 };
/** An error that halves the step. */
const FAILED = 14;
/** The least error after so many passes. The first lets the step double, as far as a polynomial predicts; the last shortens it. */
const LEAST = [0.014, 0.014, 0.014, 0.05, 0.2, 0.44, 0.8, 1];
/** In evaluations: one on the constraints, and the looks at a step. One takes about this many operations for each entry of the state. */
const COST = { closed: 1.7, looks: 12, operations: 100 };

export class ImplicitMethod implements Method {
  readonly errorOrder = 5;
  readonly panels = 1;
  work = 0;
  private linear: Linearisation | undefined;
  /** s: where that was found. */
  private linearAt = Number.NaN;
  /** s: the last step that was good enough. */
  private lastStep = Infinity;
  /** The last try's miss at its start, if the try was refused. */
  private refusedMiss = Infinity;
  private passes = 0;
  private converged = false;
  /** Of the last try whose stages were found, and of the present one. */
  private curve: Collocation;
  private trial: Collocation;
  private readonly loads: LoadScale;
  private readonly slopes: Float64Array[];
  private readonly changes: Float64Array[];
  private readonly closed: Float64Array;
  private readonly scratch: Float64Array[];

  constructor(
    private readonly dynamics: Dynamics,
    private readonly tolerance: number,
  ) {
    const size = dynamics.stateSize;
    this.curve = new Collocation(size);
    this.trial = new Collocation(size);
    this.loads = new LoadScale(dynamics, tolerance);
    this.slopes = zeros(NODES.length, size);
    this.changes = zeros(NODES.length, size);
    this.closed = new Float64Array(size);
    this.scratch = zeros(3, size);
  }

  /** 1/s: the fastest rate of the motion, as last found. */
  get fastest(): number {
    return this.linear?.fastest ?? Infinity;
  }

  /** Call before the first of a spell of steps. */
  begin(): void {
    this.linear = undefined;
    this.curve.h = 0;
    this.lastStep = Infinity;
    this.refusedMiss = Infinity;
    this.loads.forget();
  }

  advance(span: Span, scale: ErrorScale): void {
    const { time, h, y0, y1 } = span;
    this.loads.prepare(scale);
    const isOld = this.linearAt !== time;
    const kept = this.linear && !(this.passes >= SLOW && isOld) ? this.linear : undefined;
    this.converged = this.solve(span, kept ?? this.linearise(span, scale), scale);
    if (!this.converged && kept && isOld) this.converged = this.solve(span, this.linearise(span, scale), scale);
    this.work += COST.looks;
    if (!this.converged) {
      y1.set(y0);
      return;
    }
    [this.curve, this.trial] = [this.trial, this.curve];
    y1.set(this.curve.values[NODES.length]);
    this.dynamics.placeExactly(time + h, y1);
  }

  private evaluate(time: number, state: Float64Array, rates: Float64Array): void {
    this.closed.set(state);
    this.dynamics.placeExactly(time, this.closed);
    this.dynamics.derive(time, this.closed, rates, false);
  }

  private charge(evaluations: number, operations: number): void {
    const { stateSize, system } = this.dynamics;
    this.work += evaluations * (system.rows.length > 0 ? COST.closed : 1) + operations / (COST.operations * stateSize);
  }

  private linearise({ time, y0 }: Span, scale: ErrorScale): Linearisation {
    this.linear = new Linearisation(this.dynamics, y0, (state, rates) => this.evaluate(time, state, rates), scale);
    this.linearAt = time;
    this.loads.include(y0, this.linear.stiffest);
    this.charge(2 * this.linear.size, 0);
    return this.linear;
  }

  /** From the last polynomial, if this step starts within it. */
  private predict({ time, h, y0, dy0 }: Span): void {
    const { curve, trial } = this;
    const [offset] = this.scratch;
    const from = (time - curve.time) / curve.h;
    const follows = from >= 0 && from < 1.001 && h < 3 * curve.h;
    if (follows) curve.read(from, offset);
    trial.time = time;
    trial.h = h;
    trial.values[0].set(y0);
    NODES.forEach((node, k) => {
      const stage = trial.values[k + 1];
      if (follows) curve.read(from + (node * h) / curve.h, stage);
      for (let i = 0; i < stage.length; i++) stage[i] = y0[i] + (follows ? stage[i] - offset[i] : node * h * dy0[i]);
    });
  }

  /** Finds the stages by Newton's method, and says whether it did. */
  private solve(span: Span, linear: Linearisation, scale: ErrorScale): boolean {
    const { time, h, y0 } = span;
    const { slopes, changes } = this;
    const stages = this.trial.values.slice(1);
    if (!(Math.abs(h / linear.h - 1) < NEARLY)) {
      linear.factor(h);
      this.charge(0, 4 * linear.size ** 3);
    }
    this.predict(span);
    let last = { motion: 0, loads: 0 };
    for (let pass = 1; pass <= NEWTON.passes; pass++) {
      const now = { motion: 0, loads: 0 };
      for (let k = 0; k < stages.length; k++) this.evaluate(time + NODES[k] * h, stages[k], slopes[k]);
      for (let k = 0; k < stages.length; k++) {
        for (let i = 0; i < y0.length; i++) changes[k][i] = y0[i] - stages[k][i];
        for (let j = 0; j < stages.length; j++) addScaled(changes[k], slopes[j], h * STAGES[k][j]);
        now.loads = Math.max(now.loads, this.loads.judge(changes[k]) / (NODES[k] * h * NEWTON.loads));
      }
      linear.improveStages(changes, stages);
      for (let k = 0; k < stages.length; k++) {
        addScaled(stages[k], changes[k], 1);
        now.motion = Math.max(now.motion, scale.judge(this.withoutSums(changes[k]), this.tolerance) / NEWTON.motion);
      }
      this.charge(stages.length, 15 * linear.size * (linear.size + y0.length));
      const left = Math.max(remainder(now.motion, last.motion), remainder(now.loads, last.loads));
      this.passes = pass;
      if (left <= 1) return true;
      if (!Number.isFinite(left) || (pass > 2 && now.motion > last.motion && now.loads > last.loads)) break;
      last = now;
    }
    this.passes = NEWTON.passes;
    return false;
  }

  /** Clears the entries that only sum up the motion. The work is as exact as the loads, which are judged apart. */
  private withoutSums(change: Float64Array): Float64Array {
    for (const { workAt } of this.dynamics.elements) change.fill(0, workAt, workAt + 2);
    return change;
  }

  /** At the start of the step the polynomial's slope is not made to fit, so its miss there measures its error. */
  judge({ h, y0, dy0, y1, dy1 }: Span, scale: ErrorScale): number {
    const { curve, linear, loads } = this;
    if (!this.converged || !linear) return FAILED;
    const [value, miss] = this.scratch;
    curve.read(1, value, miss);
    const atEnd = loads.judge(addScaled(miss, dy1, -1));
    const drift = scale.judge(addScaled(value, y1, -1), Math.max(MAX_CORRECTION, this.tolerance));
    curve.read(0, value, miss);
    const atStart = loads.judge(addScaled(miss, dy0, -1));
    for (let i = 0; i < miss.length; i++) miss[i] *= h / STAGE_MODES[0].rate[0];
    linear.improve(this.withoutSums(miss), y0);
    // Most of the miss at the start is left by the step before. So growth heeds what this one will leave.
    const ahead = Math.min(1, atStart * (h / this.lastStep) ** 4);
    const own =
      atStart > INHERITED.share * this.refusedMiss && atStart <= INHERITED.most ? Math.min(1, atStart) : atStart;
    const error = Math.max(LEAST[this.passes - 1], own, ahead, atEnd, drift, scale.judge(miss, this.tolerance));
    this.refusedMiss = error > 1 ? atStart : Infinity;
    if (error > 1) return error;
    this.lastStep = h;
    loads.include(y1, linear.stiffest);
    return error;
  }

  /**
   * Between the nodes the polynomial p misses a stiff part's deflection by far more than its load allows. So the state is the y of
   *   y − τ·f(y) = p − τ·ṗ
   * a backward Euler step that p would fit exactly. It leaves slow motion as it is, and gives a stiff part the load that ṗ needs.
   */
  interpolate({ time, h }: Span, s: number, out: Float64Array): void {
    const { linear, loads } = this;
    const [p, slope, change] = this.scratch;
    this.curve.read(s, p, slope);
    out.set(p);
    if (!linear) return;
    const tau = linear.h / STAGE_MODES[0].rate[0];
    for (let pass = 0, last = 0; pass < NEWTON.passes; pass++) {
      this.evaluate(time + s * h, out, change);
      for (let i = 0; i < out.length; i++) change[i] = tau * (change[i] - slope[i]) - (out[i] - p[i]);
      const miss = loads.judge(change) / (tau * NEWTON.loads);
      if (miss <= 1 || !Number.isFinite(miss)) break;
      linear.improve(this.withoutSums(change), out);
      addScaled(out, change, 1);
      if (remainder(miss, last) <= 1) break;
      last = miss;
    }
    this.dynamics.placeExactly(time + s * h, out);
  }
}

/** The error that is left after a pass which corrected `now`, where the pass before corrected `last`. */
function remainder(now: number, last: number): number {
  const ratio = Math.max(CONTRACTION, now / last);
  return ratio < 0.5 ? (now * ratio) / (1 - ratio) : now;
}
