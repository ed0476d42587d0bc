// Steps a run to its end and observes it: at every sample for the history, and between them for the peaks.
// Samples are read from the steps' dense output, so they never decide the step.
import { ModelError, RunStopped } from '../errors.js';
import type { History } from '../history.js';
import type { StopCondition } from '../model.js';
import type { SimulateOptions } from '../options.js';
import { describeTime } from '../solvers/diagnosis.js';
import type { Integrator } from '../solvers/integrator.js';
import { MAX_KEPT_VALUES, MAX_SAMPLES } from '../tuning.js';
import type { Channels } from './channels.js';
import { DeadCentreWatch } from './dead-centres.js';
import type { LoadCaseWatch } from './load-cases.js';
import { KeptRows } from './rows-kept.js';
import { Statistics } from './statistics.js';

export const STEPS_A_REPORT = 256;
/** Fraction of a sample within which two times are the same. */
const SAME_TIME = 1e-6;
const BISECTIONS = 40;

/** All in s, from the start of the record. */
export interface Schedule {
  readonly sample: number;
  /** The rows end here. */
  readonly duration: number;
  /** The averages end here: whole cycles of a cyclic run, even if the duration is shorter than one. */
  readonly measured: number;
  readonly period?: number;
  readonly until?: StopCondition;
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
  readonly watch: DeadCentreWatch;
  /** s: when the stop condition was met. */
  endedAt: number | undefined;
  private readonly statistics: Statistics;
  private readonly rows: KeptRows;
  /** s on the integrator's clock at which the record starts. */
  private readonly start: number;
  private readonly values: Float64Array;
  private readonly poses: Float64Array | undefined;
  private readonly stopChannel: number;
  private nextSample = 0;
  private lastRow = -Infinity;
  private seen = 0;

  constructor(
    private readonly integrator: Integrator,
    private readonly channels: Channels,
    private readonly schedule: Schedule,
    private readonly options: SimulateOptions,
    private readonly loadCases: LoadCaseWatch | undefined,
  ) {
    const count = channels.names.length;
    const { dynamics } = integrator;
    this.poses = options.poses ? new Float64Array(dynamics.linkage.velocitiesAt) : undefined;
    this.rows = new KeptRows(rowCount(schedule, count, options.keepRows ?? true), count, this.poses?.length);
    this.statistics = new Statistics(count, schedule.measured + SAME_TIME * schedule.sample, channels.markerChannels);
    this.watch = new DeadCentreWatch(dynamics);
    this.start = integrator.time;
    this.values = new Float64Array(count);
    this.stopChannel = schedule.until ? channels.indexOf(schedule.until.channel) : -1;
  }

  /** The mechanism must be observed at the integrator's state. */
  run(): void {
    const { integrator, schedule, options, start } = this;
    const end = Math.max(schedule.duration, schedule.measured);
    const { duration, sample, period, until } = schedule;
    const rows = Math.ceil(duration / sample - SAME_TIME) + 1;
    options.sink?.begin(this.channels.names, { rows, sample, period, mayStop: until !== undefined });
    this.channels.openAccounts(integrator.span.y1);
    this.take(0, integrator.span.y1);
    for (const stop of [Math.min(schedule.duration, schedule.measured), end]) {
      while (integrator.time < start + stop && this.endedAt === undefined) {
        integrator.step(start + stop);
        this.observeStep(integrator.time === start + stop ? stop : integrator.time - start);
        if (integrator.steps % STEPS_A_REPORT === 0)
          options.onProgress?.({ phase: 'record', time: this.seen, fraction: this.seen / end });
      }
    }
  }

  private observeStep(end: number): void {
    const { integrator, schedule } = this;
    const gap = (integrator.span.h / integrator.stepper.looks) * (1 + SAME_TIME);
    const same = SAME_TIME * Math.min(schedule.sample, integrator.span.h);
    if (integrator.beganAtBreakpoint) this.look(this.seen);
    while (this.seen < end && this.endedAt === undefined) {
      const sample = this.nextSample * schedule.sample;
      const target = sample < end - same && sample <= schedule.duration ? sample : end;
      const looks = Math.ceil((target - this.seen) / gap);
      const between = this.seen + (target - this.seen) / looks;
      this.look(looks > 1 && between > this.seen ? between : target);
    }
  }

  private look(time: number): void {
    this.take(time, this.integrator.observe(this.start + time));
  }

  private take(time: number, state: Float64Array): void {
    const { values, schedule } = this;
    this.channels.read(state, values);
    if (this.stopChannel >= 0 && this.endedAt === undefined && this.hasStopped()) {
      this.endedAt = time > this.seen ? this.locateStop(time) : time;
      if (time > this.seen) {
        this.look(this.endedAt);
        return;
      }
    }
    let sum = 0;
    for (let i = 0; i < values.length; i++) sum += values[i] * values[i];
    if (!Number.isFinite(sum)) this.overflow(time);
    this.statistics.add(time, values);
    this.options.onLook?.(time, values);
    this.loadCases?.look(time);
    this.watch.look(time);
    this.seen = time;
    const sample = this.nextSample * schedule.sample;
    const same = SAME_TIME * schedule.sample;
    if (time > schedule.duration + same) return;
    if (time >= sample - same) {
      this.nextSample++;
      this.addRow(sample, state);
    } else if ((time >= schedule.duration || this.endedAt !== undefined) && time > this.lastRow + same)
      this.addRow(time, state);
  }

  private addRow(time: number, state: Float64Array): void {
    this.lastRow = time;
    this.statistics.addSample(this.values);
    if (this.poses) this.integrator.dynamics.linkage.readPoses(state, this.poses);
    this.rows.add(time, this.values, this.poses);
    this.options.sink?.row(time, this.values, this.poses);
  }

  private hasStopped(): boolean {
    const { until } = this.schedule;
    const value = this.values[this.stopChannel];
    return until !== undefined && (until.falling ? value <= until.reaches : value >= until.reaches);
  }

  private locateStop(after: number): number {
    let low = this.seen;
    let high = after;
    for (let i = 0; i < BISECTIONS; i++) {
      const middle = (low + high) / 2;
      this.channels.read(this.integrator.observe(this.start + middle), this.values);
      if (this.hasStopped()) high = middle;
      else low = middle;
    }
    return high;
  }

  private overflow(time: number): never {
    const { name } =
      this.channels.names[
        Math.max(
          0,
          this.values.findIndex((value) => !(Math.abs(value) < 1e150)),
        )
      ];
    const message = `The run diverged at ${describeTime(time)}: "${name}" is too large to hold. Check the masses, speeds and loads.`;
    throw new RunStopped({ kind: 'diverged', time, message });
  }

  history(): History {
    const { rows, statistics, schedule } = this;
    return {
      time: rows.time,
      sample: schedule.sample,
      channels: this.channels.names.map(({ name, unit }, i) => statistics.channel(i, name, unit, rows.column(i))),
      measured: statistics.covered,
      ...(schedule.period === undefined ? {} : { period: schedule.period }),
      ...(rows.poses ? { poses: rows.poses } : {}),
    };
  }
}
