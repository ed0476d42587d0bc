// What a check can read of a run.
import { TURN } from '../../geometry/plane.js';
import { type Channel, type History, peakOf } from '../../physics/history.js';
import { combine, smoothExtremes, traceOf } from '../../physics/trace.js';
import { type Duty, LIFE_EXPONENT, type RollingElement } from '../../strength/bearing.js';
import type { LoadedBy, Rating } from '../../strength/checks.js';
import { formatQuantity } from '../../units/index.js';

/** Share of a turn by which a run may fall short and still count as whole. */
const SHORTFALL = 1e-3;

/** The run lacks what a check reads, as a static analysis lacks a motor's torque. */
export class NotInThisRun extends Error {}

export interface Peak {
  readonly value: number;
  readonly loadedBy: LoadedBy;
}

/** Rates a part under a peak, and names that as its load. */
export const under = ({ value, loadedBy }: Peak, rate: (load: number) => Rating): Rating => ({
  ...rate(value),
  loadedBy,
});

export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly display: string;
}

export class Loads {
  constructor(
    readonly history: History,
    readonly metrics: readonly Figure[] = [],
    /** The run is one event, which counts whole however far its joints turn. */
    readonly event = false,
  ) {}

  get atRest(): boolean {
    return this.history.measured === 0;
  }

  channel(name: string): Channel {
    const found = this.history.channels.find((channel) => channel.name === name);
    if (!found) throw new NotInThisRun(`this analysis has no channel ${name}`);
    return found;
  }

  /** The greatest value times `sign`, or the greatest size. */
  peak(name: string, sign?: 1 | -1): Peak {
    const { min, max, timeOfMin, timeOfMax } = this.channel(name);
    const upper = sign === undefined ? max >= -min : sign > 0;
    return { value: upper ? max : -min, loadedBy: { channel: name, time: upper ? timeOfMax : timeOfMin } };
  }

  /** The greatest of several channels' peaks. */
  highest(names: readonly string[], sign?: 1 | -1): Peak {
    return names.map((name) => this.peak(name, sign)).reduce((a, b) => (b.value > a.value ? b : a));
  }

  /** Of a function of traced channels. The first is named as its load. */
  extremes(names: readonly string[], of: (...values: number[]) => number): Peak & { readonly least: number } {
    const [channel] = names;
    if (this.atRest) {
      const value = of(...names.map((name) => this.channel(name).first));
      return { value, least: value, loadedBy: { channel, time: 0 } };
    }
    const values = combine(this.history, names, of);
    const { min, max } = smoothExtremes(this.history, values);
    const highest = values.reduce((best, value, k) => (value > values[best] ? k : best), 0);
    const { time, peaks = [] } = traceOf(this.history);
    const found = { value: max, least: min, loadedBy: { channel, time: time[highest] } };
    // The channels' own peaks were searched out between the looks, which may have missed a blow.
    for (const peak of peaks) {
      const value = of(...names.map((name) => peak.values[name]));
      if (value > found.value) Object.assign(found, { value, loadedBy: { channel, time: peak.time } });
      if (value < found.least) found.least = value;
    }
    return found;
  }

  /** Why what repeats with a joint's turns cannot be judged from this run, if it cannot. */
  partTurn(speed: string): string | false {
    const { min, max, mean } = this.channel(speed);
    const turned = Math.abs(mean) * this.history.measured;
    return (
      !this.event &&
      this.history.period === undefined &&
      min * max > 0 &&
      turned < TURN * (1 - SHORTFALL) &&
      `its joint turns only ${formatQuantity(turned, '°')} in this run. Run for longer`
    );
  }

  /**
   * The steady load and speed that wear a part as its run does. `load` is a function of traced channels, of which the last is
   * its speed. A joint that goes round is read over its whole turns, unless the run has cycles of its own.
   */
  duty(names: readonly string[], load: (...values: number[]) => number, element: RollingElement): Duty {
    const { history } = this;
    const { time, weights } = traceOf(history);
    const p = LIFE_EXPONENT[element];
    const turning = combine(history, names.slice(-1), Math.abs);
    const wearing = combine(history, names, load).map((force, k) => Math.abs(force) ** p * turning[k]);
    const total = (rates: Float64Array): number => weights.reduce((sum, weight, k) => sum + weight * rates[k], 0);
    let [angle, wear, span] = [total(turning), total(wearing), history.measured];
    const speed = this.channel(names[names.length - 1]);
    const turns = Math.floor(angle / TURN + SHORTFALL);
    if (!this.event && history.period === undefined && speed.min * speed.max >= 0 && turns > 0) {
      for (let k = time.length - 1; k > 0 && angle > turns * TURN * (1 + 1e-12); k--) {
        const step = time[k] - time[k - 1];
        const share = Math.min(1, (angle - turns * TURN) / ((step * (turning[k] + turning[k - 1])) / 2) || 0);
        angle -= (share * step * (turning[k] + turning[k - 1])) / 2;
        wear -= share * step * (wearing[k] + (share * (wearing[k - 1] - wearing[k])) / 2);
        span -= share * step;
      }
    }
    return peakOf(speed) > 0 ? { load: (wear / angle) ** (1 / p), speed: angle / span } : { load: 0, speed: 0 };
  }
}
