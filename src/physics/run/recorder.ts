// Steps a run to its end and observes it. Statistics come from looks that the steps alone place, and the history's
// rows from the steps' dense output, so the sampling decides neither a step nor a metric.
import { bisect } from '../../geometry/search.js';
import { ModelError, RunStopped } from '../errors.js';
import type { History } from '../history.js';
import type { StopCondition } from '../model.js';
import type { Progress, SimulateOptions } from '../options.js';
import type { Integrator } from '../solvers/integrator.js';
import { MAX_KEPT_VALUES, MAX_SAMPLES } from '../tuning.js';
import type { Channels } from './channels.js';
import { Looks } from './looks.js';
import { Observer } from './observer.js';
import { KeptRows } from './rows-kept.js';
import { Statistics } from './statistics.js';
import { KeptTrace } from './trace-kept.js';

export const STEPS_A_REPORT = 256;
/** Fraction of a sample within which two times are the same. */
const SAME_TIME = 1e-6;
const BISECTIONS = 40;
/** Simpson's rule and the three-eighths rule, by the number of intervals in a step. */
const QUADRATURE: Readonly<Record<number, readonly number[]>> = {
  2: [1 / 6, 4 / 6, 1 / 6],
  3: [1 / 8, 3 / 8, 3 / 8, 1 / 8],
};
/** Share of a traced load's peak, times a share of the cycle, that one panel may miss. A life errs by about as much. */
const ROUGHNESS = 5e-5;
/** Share of the largest traced load under which another's roughness is only rounding. */
const ROUNDING = 1e-6;
const MOST_PANELS = 16;
/** Further looks for peaks in one step. Only a load that jumps uses them all. */
const MOST_SEARCHES = 16;

/** Reads more of the mechanism than its channels. */
export interface Watch {
  /** Evenly spaced looks that it wants in each step, besides those that the channels get. */
  readonly looks: number;
  /** Called with the mechanism observed at `time`, but not in order of time. */
  look(time: number): void;
}

/** All in s, from the start of the record. */
export interface Schedule {
  readonly sample: number;
  /** The rows end here. */
  readonly duration: number;
  /** The averages end here: whole cycles of a cyclic run, even if the duration is shorter than one. */
  readonly measured: number;
  readonly period?: number;
  readonly until?: StopCondition;
  readonly trace?: readonly string[];
}

export function rowCount({ duration, sample }: Schedule, channelCount: number, kept: boolean): number {
  const rows = Math.ceil(duration / sample) + 2;
  const limit = Math.floor(kept ? Math.min(MAX_SAMPLES, MAX_KEPT_VALUES / channelCount) : MAX_SAMPLES);
  if (rows <= limit) return kept ? rows : 0;
  throw new ModelError(
    `A duration of ${duration} s sampled every ${sample} s gives ${rows - 1} rows, and the limit is ${limit}. Sample less often, or shorten the run.`,
    ['run', 'sample'],
  );
}

export class Recorder {
  readonly observer: Observer;
  /** s: when the stop condition was met. */
  endedAt: number | undefined;
  /** Set it to end the record with the next step. */
  interrupted = false;
  private readonly statistics: Statistics;
  private readonly looks: Looks;
  private readonly rows: KeptRows;
  private readonly trace: KeptTrace | undefined;
  private readonly tracedLoads: readonly number[];
  private readonly values: Float64Array;
  private readonly panelEnds: Float64Array[] = [];
  private readonly poses: Float64Array | undefined;
  private readonly stopChannel: number;
  private nextSample = 0;
  private lastRow = -Infinity;
  private seen = 0;
  /** Whether the loads may have jumped at `seen`. */
  private afterJump = false;

  constructor(
    private readonly integrator: Integrator,
    private readonly channels: Channels,
    private readonly schedule: Schedule,
    private readonly options: SimulateOptions,
    private readonly watches: readonly Watch[],
  ) {
    const count = channels.names.length;
    const { trace, until } = schedule;
    this.observer = new Observer(integrator, channels);
    this.statistics = new Statistics(count);
    this.looks = new Looks(channels.names);
    this.poses = options.poses ? new Float64Array(integrator.dynamics.linkage.velocitiesAt) : undefined;
    this.rows = new KeptRows(rowCount(schedule, count, options.keepRows ?? true), count, this.poses?.length);
    this.trace =
      trace &&
      new KeptTrace(
        trace,
        trace.map((name) => channels.indexOf(name)),
      );
    this.tracedLoads = (trace ?? [])
      .map((name) => channels.indexOf(name))
      .filter((i) => channels.names[i].unit === 'N');
    this.values = new Float64Array(count);
    this.stopChannel = until ? channels.indexOf(until.channel) : -1;
  }

  /** The mechanism must be observed at the integrator's state. Yields its progress now and then. */
  *run(): Generator<Progress> {
    const { integrator, options } = this;
    const { start } = this.observer;
    const { duration, measured, sample, period, until } = this.schedule;
    const end = Math.max(duration, measured);
    const rows = Math.ceil(duration / sample - SAME_TIME) + 1;
    options.sink?.begin(this.channels.names, { rows, sample, period, mayStop: until !== undefined });
    this.observeStart();
    for (const stop of [measured, end]) {
      while (integrator.time < start + stop && this.endedAt === undefined) {
        integrator.step(start + stop);
        this.observeStep(integrator.time === start + stop ? stop : integrator.time - start);
        this.requireHeadway();
        if (integrator.steps % STEPS_A_REPORT === 0)
          yield { phase: 'record', time: this.seen, fraction: this.seen / end };
      }
    }
  }

  private requireHeadway(): void {
    const stall = this.schedule.until?.stall;
    if (!stall || this.seen < stall.within || this.endedAt !== undefined) return;
    const { min, max } = this.statistics.looked;
    const i = this.channels.indexOf(stall.channel);
    if (max[i] - min[i] < stall.least)
      throw new RunStopped({ kind: 'locked', time: this.seen, message: stall.message });
  }

  private observeStart(): void {
    this.channels.openAccounts(this.integrator.state);
    this.observer.deadCentres.survey();
    const values = this.look(0);
    if (this.hasStopped(values)) this.endedAt = 0;
    this.statistics.begin(values);
    this.trace?.add(0, values);
    this.showWatches();
    this.writeRows(0);
  }

  private observeStep(stepEnd: number): void {
    const shortest = (stepEnd - this.seen) / MOST_PANELS;
    this.observer.deadCentres.survey();
    this.afterJump = this.integrator.beganAtBreakpoint;
    // The end comes first, while the mechanism is still placed there.
    const { panels } = this.integrator.stepper;
    for (let k = 0; k < panels; k++) {
      const time = stepEnd - ((stepEnd - this.seen) * k) / panels;
      this.panelEnds[k] ??= new Float64Array(this.values.length);
      this.observer.read(time, this.panelEnds[k]);
      this.looks.keep(time, this.panelEnds[k]);
    }
    do {
      let end: number;
      this.looks.carryOver();
      if (this.afterJump) this.observer.read(this.seen, this.looks.rows[0]);
      for (;;) {
        end = this.looks.nextPostponed ?? stepEnd;
        this.lookEvenly(end);
        if (end - this.seen <= shortest || !this.isRough(end)) break;
        this.looks.postpone();
      }
      this.takePanel(end);
      this.afterJump = false;
    } while (this.seen < stepEnd && this.endedAt === undefined);
  }

  /** Whether a traced load bends too sharply between the looks for them to give its integral. */
  private isRough(end: number): boolean {
    const { period, measured } = this.schedule;
    const { min, max } = this.statistics.looked;
    const allowed = (ROUGHNESS * (period ?? measured)) / (end - this.seen);
    const least = ROUNDING * this.tracedLoads.reduce((most, i) => Math.max(most, max[i], -min[i]), 0);
    return this.tracedLoads.some((i) => this.looks.highestDifference(i) > allowed * Math.max(max[i], -min[i], least));
  }

  /** Takes in a stretch of a step that has been looked at evenly. */
  private takePanel(panelEnd: number): void {
    const { looks, statistics } = this;
    this.endedAt = this.interrupted ? panelEnd : this.findStop();
    const end = this.endedAt ?? panelEnd;
    if (end < panelEnd) this.lookEvenly(end);
    for (let k = this.afterJump ? 0 : 1; k < looks.count; k++) {
      statistics.looked.add(looks.times[k], looks.rows[k]);
      this.trace?.add(looks.times[k], looks.rows[k]);
    }
    if (end <= this.schedule.measured) {
      const shares = QUADRATURE[this.integrator.stepper.looks];
      statistics.integrate(end, looks.rows, shares);
      this.trace?.weigh(end - this.seen, shares);
    }
    this.searchPeaks(end);
    this.showWatches();
    this.writeRows(end);
    this.seen = end;
  }

  private look(time: number): Float64Array {
    const values = this.looks.insert(time);
    this.observer.read(time, values);
    return values;
  }

  private lookEvenly(end: number): void {
    const intervals = this.integrator.stepper.looks;
    this.looks.count = 1;
    for (let k = 1; k < intervals; k++) this.look(this.seen + ((end - this.seen) * k) / intervals);
    if (!this.looks.resume(end)) this.look(end);
  }

  private searchPeaks(end: number): void {
    const { looked } = this.statistics;
    const { deadCentres, start } = this.observer;
    // Loads that have no bound at a dead centre are greatest where they are last known.
    for (const edge of deadCentres.passage?.times ?? [])
      if (edge - start > this.seen && edge - start < end) this.search(edge - start);
    let time: number | undefined;
    for (let search = 0; search < MOST_SEARCHES; search++) {
      time = this.looks.likeliestPeak(looked, time);
      if (time === undefined) return;
      this.search(time);
    }
  }

  private search(time: number): void {
    const values = this.look(time);
    this.statistics.looked.add(time, values);
    this.trace?.notice(time, values);
  }

  private showWatches(): void {
    const { times, count } = this.looks;
    const span = times[count - 1] - times[0];
    for (const watch of this.watches) {
      const own = Array.from(
        { length: span > 0 ? watch.looks : 0 },
        (_, k) => times[0] + (span * (k + 0.5)) / watch.looks,
      );
      for (const time of [...times.slice(0, count), ...own]) if (this.observer.visit(time)) watch.look(time);
    }
  }

  /** Writes the rows up to `end`, and passes on the step's looks between them. */
  private writeRows(end: number): void {
    const { times, rows, count } = this.looks;
    const { sample, duration } = this.schedule;
    const same = SAME_TIME * sample;
    const last = Math.min(end, duration);
    let passed = this.afterJump ? 0 : 1;
    const passUntil = (time: number): void => {
      for (; passed < count && times[passed] <= time; passed++) this.options.onLook?.(times[passed], rows[passed]);
    };
    for (; this.nextSample * sample <= last + same; this.nextSample++) {
      const time = this.nextSample * sample;
      passUntil(time);
      this.addRow(time, Math.min(time, end));
    }
    if ((end >= duration || this.endedAt !== undefined) && last > this.lastRow + same) {
      passUntil(last);
      this.addRow(last, last);
    }
    passUntil(end);
  }

  /** `seenAt` differs from `time` by rounding at most. */
  private addRow(time: number, seenAt: number): void {
    const { values, poses, options } = this;
    const state = this.observer.read(seenAt, values);
    this.lastRow = time;
    this.statistics.sampled.add(seenAt, values);
    if (poses) this.integrator.dynamics.linkage.readPoses(state, poses);
    this.rows.add(time, values, poses);
    options.onLook?.(seenAt, values);
    options.sink?.row(time, values, poses);
  }

  private hasStopped(values: Float64Array): boolean {
    const { until } = this.schedule;
    const value = values[this.stopChannel];
    return until !== undefined && (until.falling ? value <= until.reaches : value >= until.reaches);
  }

  /** s: when the step's looks first meet the stop condition, if they do. */
  private findStop(): number | undefined {
    const { times, rows, count } = this.looks;
    if (this.stopChannel < 0) return undefined;
    let k = 0;
    while (k < count && !this.hasStopped(rows[k])) k++;
    if (k === count) return undefined;
    const hasStoppedAt = (time: number): boolean => {
      this.observer.read(time, this.values);
      return this.hasStopped(this.values);
    };
    return bisect(hasStoppedAt, times[Math.max(k - 1, 0)], times[k], BISECTIONS);
  }

  history(): History {
    const { rows, statistics, schedule, trace } = this;
    return {
      time: rows.time,
      sample: schedule.sample,
      channels: this.channels.names.map((name, i) => Object.assign(statistics.of(i), name, { values: rows.column(i) })),
      measured: statistics.covered,
      ...(schedule.period === undefined ? {} : { period: schedule.period }),
      ...(rows.poses ? { poses: rows.poses } : {}),
      ...(trace ? { trace: trace.trace } : {}),
    };
  }
}
