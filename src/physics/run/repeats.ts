// Judges from the ends of a run-in's cycles whether its motion repeats.
import { TWIST } from '../constraints/body.js';
import type { Integrator } from '../solvers/integrator.js';
import { LEAST_THROUGHPUT, REPEAT_TOLERANCE, STORED_TOLERANCE } from '../tuning.js';

/** A motion that repeats only after several cycles must differ by this much after fewer, or that is only a fading ring. */
const DISTINCT = 30 * REPEAT_TOLERANCE;

/** The mechanism where a cycle ends. */
export interface Mark {
  readonly time: number;
  readonly state: Float64Array;
  /** The sign of the turn that led here. */
  readonly direction: number;
  /** J: its kinetic energy, and all that it holds. */
  readonly kinetic: number;
  readonly held: number;
  readonly phases: readonly number[];
  /** How it differs from the marks one, two and more cycles back, and whether that is a repeat. */
  readonly changes: number[];
  readonly repeats: boolean[];
}

export class Repeats {
  /** The latest come first. */
  readonly marks: Mark[] = [];
  /** How far the last cycle is from repeating: as a share, and as a multiple of what is allowed. */
  unsteady = { share: 0, excess: Infinity };

  /** With a `mostLag` over one, a motion may repeat after up to that many cycles, and where its parts are counts too. */
  constructor(
    private readonly integrator: Integrator,
    private readonly mostLag: number,
  ) {}

  /** The mechanism must be observed at that time. Returns the cycles after which it now repeats, if it does. */
  add(time: number, state: Float64Array, direction: number): number | undefined {
    const { marks, mostLag } = this;
    const { dynamics } = this.integrator;
    const kinetic = dynamics.kineticEnergy();
    marks.unshift({
      time,
      state,
      direction,
      kinetic,
      held: kinetic + dynamics.potentialEnergy(),
      phases: mostLag > 1 ? dynamics.elements.flatMap(({ element }) => element.phase?.() ?? []) : [],
      changes: [],
      repeats: [],
    });
    marks.length = Math.min(marks.length, 2 * mostLag + 1);
    this.unsteady = { share: 0, excess: Infinity };
    for (let lag = 1; lag <= mostLag && lag < marks.length; lag++) {
      this.compare(lag);
      const recent = marks.slice(0, lag);
      const differsAfter = (fewer: number): boolean => recent.some(({ changes }) => changes[fewer] > DISTINCT);
      if (recent.every(({ repeats }) => repeats[lag]) && recent.every((_, fewer) => fewer === 0 || differsAfter(fewer)))
        return lag;
    }
    return undefined;
  }

  private compare(lag: number): void {
    const { marks } = this;
    const [now, before, earlier] = [marks[0], marks[lag], marks[2 * lag]];
    const ofPeriod = earlier ? Math.abs((before.time - earlier.time) / (now.time - before.time) - 1) : 0;
    const oneWay = marks.slice(0, lag).every(({ direction }) => direction === (before.direction || now.direction));
    const change = Math.max(this.difference(before, now), ofPeriod, oneWay ? 0 : 1);
    const lastChange = before.changes[lag] ?? 0;
    // A load that is a constant torque takes its energy as negative work.
    const gained = (at: number): number => Math.abs(now.state[at] - before.state[at]);
    const passed =
      this.integrator.dynamics.elements.reduce((sum, { workAt }) => sum + gained(workAt) + gained(workAt + 1), 0) / 2;
    // A flywheel whose speed seems steady may still be taking much of an idle motor's power.
    const stored = Math.abs(now.held - before.held) / Math.max(passed, LEAST_THROUGHPUT * now.kinetic);
    // Changes that shrink by a ratio r each cycle still have r/(1 − r) of the last one to come. The period is
    // the last cycle's, so that cycle itself must be close to steady too.
    const ratio = change / lastChange;
    const toCome = ratio < 1 ? (change * Math.max(ratio, 0.1)) / (1 - ratio) : Infinity;
    const alike = toCome < REPEAT_TOLERANCE || Math.max(change, lastChange) < REPEAT_TOLERANCE;
    // Where nothing passes, as in a frictionless linkage, all that is stored is the solver's noise, which has no one sign.
    const wavers =
      this.mostLag > 1 && earlier !== undefined && (now.held - before.held) * (before.held - earlier.held) < 0;
    now.changes[lag] = change;
    now.repeats[lag] = earlier !== undefined && alike && (stored < STORED_TOLERANCE || wavers);
    const excess = Math.max(change / REPEAT_TOLERANCE, stored / STORED_TOLERANCE);
    if (excess < this.unsteady.excess) this.unsteady = { share: alike ? stored : change, excess };
  }

  /** Angles are left out: a belt's pulleys never line up again. An unbalanced one shows in its centre's velocity. */
  private difference({ state: a, phases }: Mark, { state: b, phases: later }: Mark): number {
    const { dynamics, scale } = this.integrator;
    const { bodies, velocitiesAt } = dynamics.linkage;
    const ofBodies = bodies.map((_, i) => {
      const ofCentre = [0, 1, 2].map((k) => a[velocitiesAt + TWIST * i + k] - b[velocitiesAt + TWIST * i + k]);
      const change = Math.max(
        Math.abs(scale.speed(a, i) - scale.speed(b, i)),
        this.mostLag > 1 ? Math.hypot(...ofCentre) : 0,
      );
      return change / (scale.speedScale(i) || 1);
    });
    const ofElements = dynamics.elements.flatMap(({ element, workAt }) =>
      (element.states ?? []).map((state, k) => Math.abs(a[workAt + 2 + k] - b[workAt + 2 + k]) / state.scale),
    );
    const ofProgrammes = phases.map((phase, k) => Math.abs(later[k] - phase - Math.round(later[k] - phase)));
    return Math.max(...ofBodies, ...ofElements, ...ofProgrammes);
  }
}
