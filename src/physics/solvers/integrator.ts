// Chooses each step, has a stepper take it, closes the joints, and accepts it or tries again. An event cuts it short.

import type { Dynamics } from '../dynamics.js';
import { RunStopped } from '../errors.js';
import { MAX_CORRECTION, MAX_STEPS, MAX_TURN, MIN_STEPS, SHORTEST_STEP } from '../tuning.js';
import { collapse, tooStiff, wedged } from './diagnosis.js';
import { ErrorScale } from './error-scale.js';
import { Events } from './events.js';
import { CREEPING, Leap } from './leap.js';
import { interpolateCubic, type Span, type Stepper } from './stepper.js';

/** The usual limits on how one step's error sets the next step. */
const SAFETY = 0.85;
const MAX_GROWTH = 4;
const MAX_SHRINK = 0.2;
/** Fraction of the run tried as the first step. */
const FIRST_STEP = 1e-4;
/** Fraction of the run under which a shorter step excuses no more error of speed as rounding. Else any error would pass. */
const NOISY_STEP = 1e-6;
/** Tries over which progress is measured, long enough to see past an impact. */
const PACE_WINDOW = 20_000;

function allFinite(values: Float64Array): boolean {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return Number.isFinite(sum);
}

/** Gives the elements their inputs at fixed times, on which the steps land. */
export interface Ticker {
  /** s: the next such time. */
  readonly due: number;
  /** With the state there, and its rates under the old inputs. It may throw a RunStopped. */
  tick(state: Readonly<Float64Array>, rates: Readonly<Float64Array>): void;
}

export class Integrator {
  /** After `step`, the step just taken. */
  readonly span: Span;
  readonly scale: ErrorScale;
  readonly events: Events;
  /** s: the end of that step, and the state and its rates there. They are the span's unless an event cut it short. */
  time = 0;
  readonly state: Float64Array;
  private readonly rates: Float64Array;
  steps = 0;
  /** m. */
  widestGap = 0;
  /** Whether that step began at a breakpoint or an event, where the loads may have jumped. */
  beganAtBreakpoint = false;
  /** Whether that step leapt over a dead centre. */
  leapt = false;
  private nextStep: number;
  /** s: the longest next step. It is found where a step lands, as observing moves the mechanism elsewhere. */
  private longest = 0;
  private tries = 0;
  private paceTime = 0;
  private atBreakpoint = false;
  /** Whether the mechanism still has the rows chosen at the end of the last step. */
  private rowsChosen = true;
  /** s: the step that suited each guard's new mode last time, by the guard and the direction of its change. */
  private readonly stepAfter = new Map<string, number>();
  /** The factorisation at which the last step landed. While it is the latest, the mechanism is still placed there. */
  private landing = -1;
  private readonly leap: Leap;
  private readonly breakpoints: number[];
  private readonly correction: Float64Array;
  private readonly scratch: Float64Array;

  constructor(
    readonly dynamics: Dynamics,
    readonly stepper: Stepper,
    state: Float64Array,
    /** s: about how long the run is, or one of its cycles. */
    public extent: number,
    private readonly ticker?: Ticker,
  ) {
    const vector = (): Float64Array => new Float64Array(state.length);
    this.span = { time: 0, h: 0, y0: vector(), dy0: vector(), y1: vector(), dy1: vector() };
    this.correction = vector();
    this.scratch = vector();
    this.state = vector();
    this.rates = vector();
    this.events = new Events(dynamics);
    if (this.events.present) dynamics.onDerived = () => this.events.note();
    this.leap = new Leap(dynamics);
    this.scale = new ErrorScale(dynamics, stepper.noise * dynamics.linkage.size);
    this.nextStep = FIRST_STEP * extent;
    this.breakpoints = dynamics.elements.flatMap(({ element }) => element.breakpoints ?? []).sort((a, b) => a - b);
    dynamics.friction.settlingTime = this.nextStep;
    this.restart(0, state, extent);
  }

  /** Continues from a state, and leaves the mechanism observed there. */
  restart(time: number, state: Float64Array, extent: number): void {
    const { dynamics, span } = this;
    this.time = time;
    this.paceTime = time;
    this.extent = extent;
    this.state.set(state);
    this.events.forget();
    dynamics.friction.unlock();
    this.settle(true);
    span.time = time;
    span.h = 0;
    span.y0.set(this.state);
    span.dy0.set(this.rates);
    dynamics.gauge.survey();
    this.leapt = false;
    this.longest = this.longestStep();
    this.scale.include(this.state);
    this.scale.accept();
  }

  /** Takes one step, no further than `end`, and leaves the mechanism derived where it lands. */
  step(end: number): void {
    const { span, dynamics, breakpoints, events, ticker } = this;
    const rounding = SHORTEST_STEP * Math.max(this.extent, this.time);
    while (breakpoints[0] <= this.time + rounding) breakpoints.shift();
    if (ticker && ticker.due <= this.time + rounding) {
      ticker.tick(this.state, this.rates);
      this.atBreakpoint = true;
    }
    const breakpoint = Math.min(breakpoints[0] ?? Infinity, ticker?.due ?? Infinity);
    // A breakpoint that only rounding separates from the end would leave a step of no length.
    const stop = breakpoint < end - rounding ? breakpoint : end;
    dynamics.horizon = breakpoint * (1 - 2 * Number.EPSILON);
    const switched = this.beginStep();
    this.leapt = this.tryLeap(stop);
    if (!this.leapt) this.takeStep(stop, end);
    if (switched) this.stepAfter.set(switched, this.nextStep);
    this.state.set(span.y1);
    this.rates.set(span.dy1);
    if (dynamics.friction.wedged) throw new RunStopped(wedged(dynamics, dynamics.friction.wedged, this.time));
    dynamics.idleSpins?.check(this.time);
    this.widestGap = Math.max(this.widestGap, dynamics.projection.gap);
    if (events.present) this.endAtEvent();
    this.atBreakpoint = this.time === breakpoint || events.due >= 0;
    dynamics.friction.survey();
    this.longest = this.longestStep();
    dynamics.gauge.survey();
    this.leap.plan(this.time - span.time);
    this.scale.accept();
    this.landing = dynamics.gauge.near || this.leapt ? -1 : dynamics.system.factorings;
    this.steps++;
  }

  /** Switches modes only now, as the last step had to be observed in its own. Returns a name for what switched. */
  private beginStep(): string | undefined {
    const { span, dynamics, events } = this;
    const { due } = events;
    this.beganAtBreakpoint = this.atBreakpoint;
    dynamics.friction.lock();
    if (this.atBreakpoint && events.present) this.settle(false);
    const switched = due < 0 ? undefined : `${due} ${dynamics.elements.map(({ modes }) => modes)}`;
    if (switched) this.longest = this.longestStep();
    this.nextStep = Math.min(this.stepAfter.get(switched ?? '') ?? this.nextStep, this.longest);
    span.time = this.time;
    span.y0.set(this.state);
    span.dy0.set(this.rates);
    return switched;
  }

  /** Puts the state on its constraints, in the modes that its guards call for, and leaves the mechanism derived there. */
  private settle(observed: boolean): void {
    const { dynamics, time, state } = this;
    this.events.settle(time, () => {
      dynamics.assemble(time, state);
      dynamics.derive(time, state, this.rates, observed);
    });
    this.events.keep();
    this.rowsChosen = true;
  }

  private endAtEvent(): void {
    const { dynamics, span, events, correction: state } = this;
    let moved = false;
    const crossing = events.locate(span.time, this.time, (time) => {
      moved = true;
      this.stateAt(time, state);
      dynamics.placeWithin(time, state, false);
      dynamics.derive(time, state, this.scratch, false);
    });
    if (crossing !== undefined) {
      this.stateAt(crossing, state);
      this.state.set(state);
      this.time = crossing;
    }
    if (moved) {
      dynamics.assemble(this.time, this.state);
      dynamics.derive(this.time, this.state, this.rates, false);
    }
    events.keep();
  }

  private tryLeap(stop: number): boolean {
    const { span, leap } = this;
    if (CREEPING * leap.length <= this.nextStep || this.time + leap.length >= stop || leap.length > this.longest)
      return false;
    span.h = leap.length;
    this.events.begin();
    this.rowsChosen = leap.take(span);
    if (this.rowsChosen) this.time += span.h;
    return this.rowsChosen;
  }

  private takeStep(stop: number, end: number): void {
    const { span } = this;
    for (let growth = MAX_GROWTH; ; growth = 1) {
      // Two equal steps reach a stop better than a full one and a sliver.
      const left = stop - this.time;
      const lands = left <= this.nextStep * 1.01;
      span.h = lands ? left : Math.min(this.nextStep, left / 2);
      const error = this.attempt();
      const factor = Math.max(MAX_SHRINK, Math.min(growth, SAFETY * error ** (-1 / this.stepper.errorOrder)));
      this.nextStep = lands && error <= 1 ? Math.max(this.nextStep, span.h * factor) : span.h * factor;
      this.checkPace(end);
      if (error <= 1) {
        this.time = lands ? stop : this.time + span.h;
        return;
      }
      this.rowsChosen = false;
      if (this.nextStep < SHORTEST_STEP * Math.max(this.extent, this.time)) this.giveUp();
    }
  }

  private longestStep(): number {
    const { linkage, elements } = this.dynamics;
    let longest = Math.min(this.extent / MIN_STEPS, MAX_TURN / linkage.fastestSpin(this.state));
    for (const { element } of elements) longest = Math.min(longest, element.longestStep?.() ?? Infinity);
    return longest;
  }

  /** Tries the step in `span`, and returns its error as a multiple of what is allowed. */
  private attempt(): number {
    const { span, dynamics, stepper, scale, correction } = this;
    const { time, h, y0, y1 } = span;
    // Any shorter, and trial states overshoot rest; a stuck joint can then hover there in tiny steps for ever.
    dynamics.friction.settlingTime = h;
    const stale = !dynamics.friction.unchanged || this.atBreakpoint;
    const isMoved = stepper.startsPlaced && this.landing !== dynamics.system.factorings;
    if (stale || isMoved || !this.rowsChosen) dynamics.place(time, y0, true);
    if (stale) dynamics.derive(time, y0, span.dy0, false);
    if (stale) this.events.keep();
    this.events.begin();
    scale.step = Math.max(h, NOISY_STEP * this.extent);
    stepper.advance(span, scale);

    correction.set(y1);
    dynamics.assemble(time + h, y1);
    this.rowsChosen = true;
    if (!dynamics.projection.closed) return Infinity;
    dynamics.derive(time + h, y1, span.dy1, false);
    scale.include(y1);
    for (let i = 0; i < y1.length; i++) correction[i] -= y1[i];
    const jump = scale.judge(correction, Math.max(MAX_CORRECTION, stepper.tolerance));
    const error = stepper.judge(span, scale);
    return allFinite(span.dy1) ? Math.max(jump, error) : Infinity;
  }

  private checkPace(end: number): void {
    if (++this.tries % PACE_WINDOW !== 0) return;
    const pace = (this.time - this.paceTime) / PACE_WINDOW;
    this.paceTime = this.time;
    if (this.tries + Math.min(end - this.time, this.extent) / pace <= MAX_STEPS) return;
    throw new RunStopped(tooStiff(this.scale.worst, this.time, pace));
  }

  private giveUp(): never {
    const { dynamics, span } = this;
    throw new RunStopped(collapse(dynamics, span, this.extent, this.scale.worst));
  }

  /** The state at a time within the last step, or a little beyond it. */
  stateAt(time: number, out: Float64Array): void {
    const { span } = this;
    if (time <= span.time || time >= this.time) {
      const [y, dy, from] = time <= span.time ? [span.y0, span.dy0, span.time] : [this.state, this.rates, this.time];
      for (let i = 0; i < out.length; i++) out[i] = y[i] + (time - from) * dy[i];
    } else if (this.leapt) interpolateCubic(span, (time - span.time) / span.h, out);
    else this.stepper.interpolate(span, (time - span.time) / span.h, out);
  }

  /** Leaves the mechanism at its pose at such a time, without closing the joints. */
  glimpse(time: number): void {
    this.landing = -1;
    this.stateAt(time, this.correction);
    this.dynamics.linkage.place(time, this.correction);
  }

  /** Leaves the mechanism observed at such a time, and returns the state there. */
  observe(time: number, closing = true): Float64Array {
    const { dynamics, scratch } = this;
    const { horizon } = dynamics;
    const state = this.correction;
    this.stateAt(time, state);
    if (time > this.time + SHORTEST_STEP * this.extent) dynamics.horizon = Infinity;
    const placed =
      this.landing === dynamics.system.factorings && Math.abs(time - this.time) <= 2 * Number.EPSILON * time;
    if (this.leapt || !closing) dynamics.place(time, state, false);
    // A spatial linkage is redundant only exactly on its constraints, and its load sharing depends on that.
    else if (!placed) dynamics.placeWithin(time, state, dynamics.system.matrix.dropped > 0 && !dynamics.linkage.normal);
    dynamics.derive(time, state, scratch, true);
    dynamics.horizon = horizon;
    return state;
  }
}
