// One step of an explicit Runge–Kutta pair.
import { addScaled, norm } from '../../../geometry/matrix.js';
import type { Dynamics } from '../../dynamics.js';
import { RINGING } from '../../tuning.js';
import type { ErrorScale } from '../error-scale.js';
import { isFasterThan } from '../fastest-motion.js';
import { interpolateCubic, type Span } from '../stepper.js';
import type { Method } from './method.js';
import type { Pair, Weights } from './pairs.js';

/** The weight of the rough estimate against the finer one, as the pair's authors give it. */
const ROUGH_SHARE = 0.1;
/** A rate counts as stiff at this many times the accelerations' own, if h times it is at least so much. */
const FAR_ABOVE = { factor: 30, least: 0.02 };
/** Evaluations for the looks at one panel. */
const LOOKING = 4;

/** The weights that are not zero, three at a time, so that one pass over the state takes in three slopes. */
interface Blend {
  readonly weights: Float64Array;
  readonly slopes: readonly Float64Array[];
}

function combine(base: Float64Array, h: number, { weights, slopes }: Blend, out: Float64Array): void {
  for (let k = 0; k < weights.length; k += 3) {
    const from = k === 0 ? base : out;
    const a = h * weights[k];
    const b = h * weights[k + 1];
    const c = h * weights[k + 2];
    const x = slopes[k];
    const y = slopes[k + 1];
    const z = slopes[k + 2];
    for (let i = 0; i < out.length; i++) out[i] = from[i] + (a * x[i] + b * y[i] + c * z[i]);
  }
}

export class ExplicitMethod implements Method {
  readonly errorOrder: number;
  readonly panels: number;
  work = 0;
  private readonly slopes: Float64Array[];
  private readonly stages: readonly Blend[];
  private readonly denseStages: readonly Blend[];
  private readonly result: Blend;
  private readonly errors: readonly Blend[];
  private readonly dense: readonly Blend[];
  private readonly terms: Float64Array[];
  private readonly zero: Float64Array;
  private readonly scratch: Float64Array;
  /** A run-in reads few of its steps' dense output. */
  private hasTerms = false;

  constructor(
    private readonly dynamics: Dynamics,
    private readonly tolerance: number,
    private readonly pair: Pair,
  ) {
    const vector = (): Float64Array => new Float64Array(dynamics.stateSize);
    this.errorOrder = pair.errorOrder;
    this.panels = pair.panels;
    this.slopes = pair.dense[0].map(vector);
    this.terms = pair.dense.map(vector);
    this.zero = vector();
    this.scratch = vector();
    const blend = (weights: Weights): Blend => {
      const used = weights.flatMap((weight, k) => (weight === 0 ? [] : k));
      const places = Array.from({ length: 3 * Math.ceil(used.length / 3) }, (_, n) => used[n]);
      return {
        weights: Float64Array.from(places, (k) => weights[k] ?? 0),
        slopes: places.map((k) => this.slopes[k] ?? this.zero),
      };
    };
    this.stages = pair.stages.map(blend);
    this.denseStages = pair.denseStages.map(blend);
    this.result = blend(pair.result);
    this.errors = [pair.error, ...(pair.roughError ? [pair.roughError] : [])].map(blend);
    this.dense = pair.dense.map(blend);
  }

  advance(span: Span): void {
    const { stages, pair } = this;
    this.hasTerms = false;
    this.slopes[0].set(span.dy0);
    for (let k = 0; k < stages.length; k++) this.evaluate(span, pair.nodes[k], stages[k], k + 1);
    combine(span.y0, span.h, this.result, span.y1);
    this.work += this.slopes.length - 1 + LOOKING * this.panels;
  }

  private evaluate({ time, h, y0 }: Span, node: number, stage: Blend, slope: number): void {
    const { dynamics, scratch } = this;
    combine(y0, h, stage, scratch);
    dynamics.placeWithin(time + node * h, scratch, false);
    dynamics.derive(time + node * h, scratch, this.slopes[slope], false);
  }

  judge({ h, dy1 }: Span, scale: ErrorScale): number {
    this.slopes[this.stages.length + 1].set(dy1);
    const sizeOf = (estimate: Blend): number => {
      combine(this.zero, h, estimate, this.scratch);
      return scale.judge(this.scratch, this.tolerance, RINGING.reference * this.tolerance);
    };
    const rough = this.errors.length > 1 ? ROUGH_SHARE * sizeOf(this.errors[1]) : 0;
    const error = sizeOf(this.errors[0]);
    if (!Number.isFinite(error + rough)) return Infinity;
    return error > 0 ? error / Math.sqrt(1 + (rough / error) ** 2) : 0;
  }

  /**
   * Whether the step just judged was near the edge of stability, or met a rate far above any at which the motion changes.
   * A stage's own error stretches a stiff part, and that alone may hold the step well short of the edge.
   */
  seemsStiff({ h, y0, dy0, y1, dy1 }: Span): boolean {
    const { scratch, stages } = this;
    const { velocitiesAt, anglesAt } = this.dynamics.linkage;
    const [before, after] = [dy0, dy1].map((rates) => rates.slice(velocitiesAt, anglesAt));
    const change = norm(addScaled(before, after, -1)) / norm(after);
    const limit = Math.min(this.pair.stiffFrom, Math.max(FAR_ABOVE.least, FAR_ABOVE.factor * change) || Infinity);
    combine(y0, h, stages[stages.length - 1], scratch);
    const rates = addScaled(this.slopes[stages.length].slice(), dy1, -1);
    return isFasterThan(limit, this.dynamics, h, addScaled(scratch, y1, -1), rates);
  }

  interpolate(span: Span, s: number, out: Float64Array): void {
    if (!this.hasTerms) this.findTerms(span);
    interpolateCubic(span, s, out);
    const { terms } = this;
    const a = s * s * (1 - s) * (1 - s);
    const w = terms[0];
    if (terms.length === 1) {
      for (let i = 0; i < out.length; i++) out[i] += a * w[i];
      return;
    }
    const x = terms[1];
    const y = terms[2];
    const z = terms[3];
    for (let i = 0; i < out.length; i++) out[i] += a * (w[i] + s * (x[i] + (1 - s) * (y[i] + s * z[i])));
  }

  private findTerms(span: Span): void {
    const { denseStages, dense, pair } = this;
    for (let k = 0; k < denseStages.length; k++)
      this.evaluate(span, pair.denseNodes[k], denseStages[k], this.stages.length + 2 + k);
    for (let k = 0; k < dense.length; k++) combine(this.zero, span.h, dense[k], this.terms[k]);
    this.hasTerms = true;
  }
}
