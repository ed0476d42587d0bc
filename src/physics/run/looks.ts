// The observations of one step: a few evenly spaced, then more wherever a channel may peak between them.
import { vertexOf } from '../../geometry/search.js';
import type { ChannelName } from '../history.js';
import { OF_POSE } from './channels.js';
import type { Extremes } from './statistics.js';

/** A peak is searched out until it stands to gain less than this share of its size, or of its channel's swing. */
const PEAK_TOLERANCE = 2e-5;
/** An extreme near zero is judged against this share of its channel's swing. */
const NEAR_ZERO = 1e-2;
/** Share of the largest value of its unit under which a channel's changes are the solver's noise; less for a pose. */
const NOISE = 1e-8;
const POSE_NOISE = 1e-11;
/** Share of a speed's square under which an angular acceleration is noise, though it be the largest of its unit. */
const STEADY_SPIN = 1e-8;
/** Share of the step under which two looks are too close to give a slope. */
const CROWDED = 1e-6;

/** A climb may grow this much steeper from one look to the next. */
const STEEPENING = 8;
/** Share of its promised rise under which a climb may have turned. */
const SHORTFALL = 0.8;
/** Looks of the last step that are kept, to show which way a channel was heading. */
const REMEMBERED = 2;

export class Looks {
  count = 0;
  /** s, in order. The first `count` of these and of `rows` are the step's. */
  readonly times: number[] = [];
  readonly rows: Float64Array[] = [];
  /** Looks −1 and −2. */
  private readonly earlierTimes = [Number.NaN, Number.NaN];
  private readonly earlierRows: Float64Array[];
  private readonly postponed: (readonly [time: number, row: Float64Array])[] = [];
  private likeliest = Number.NaN;
  private bestGain = PEAK_TOLERANCE;
  /** The extreme that is being weighed: a peak gains by sign·(its value − record) − floor, over size. */
  private readonly goal = { sign: 1, record: 0.5, floor: 0.5, size: 0.5 };
  private readonly promising: Uint8Array;
  private readonly channelCount: number;
  /** The channels whose peaks are searched out, by unit. */
  private readonly groups: readonly {
    readonly noise: number;
    readonly members: readonly number[];
    readonly speeds: readonly number[];
  }[];

  constructor(names: readonly ChannelName[]) {
    const channelCount = names.length;
    this.channelCount = channelCount;
    this.promising = new Uint8Array(channelCount);
    this.groups = [...new Set(names.map(({ unit }) => unit))].map((unit) => ({
      noise: OF_POSE.includes(unit) ? POSE_NOISE : NOISE,
      // The residual is all noise.
      members: names.flatMap((each, i) => (each.unit === unit && each.name !== 'energy.residual' ? i : [])),
      speeds: names.flatMap((each, i) => (unit === 'rad/s²' && each.unit === 'rad/s' ? i : [])),
    }));
    this.earlierRows = this.earlierTimes.map(() => new Float64Array(channelCount));
  }

  /** Starts the next step, with the last look of this one. */
  carryOver(): void {
    const { times, rows, earlierTimes, earlierRows } = this;
    const last = this.count - 1;
    for (let k = 0; k < REMEMBERED && k < last; k++) {
      earlierTimes[k] = times[last - 1 - k];
      [earlierRows[k], rows[last - 1 - k]] = [rows[last - 1 - k], earlierRows[k]];
    }
    times[0] = times[last];
    [rows[0], rows[last]] = [rows[last], rows[0]];
    this.count = 1;
  }

  /** Makes room for a look, and returns the row for its values. */
  insert(time: number): Float64Array {
    const { times, rows } = this;
    const row = rows[this.count] ?? new Float64Array(this.channelCount);
    let at = this.count++;
    for (; at > 0 && times[at - 1] > time; at--) {
      times[at] = times[at - 1];
      rows[at] = rows[at - 1];
    }
    times[at] = time;
    rows[at] = row;
    return row;
  }

  /** Keeps a look for later. It must be earlier than any that is kept, and `row` must stay as it is until then. */
  keep(time: number, row: Float64Array): void {
    this.postponed.push([time, row]);
  }

  /** Puts all looks but the first aside. Each will end a shorter stretch. */
  postpone(): void {
    const { times, rows } = this;
    for (; this.count > 1; this.count--) this.keep(times[this.count - 1], rows[this.count - 1].slice());
  }

  /** s: the earliest look that was put aside. */
  get nextPostponed(): number | undefined {
    return this.postponed.at(-1)?.[0];
  }

  /** Takes that look up again, if it is at this time. */
  resume(time: number): boolean {
    const look = this.nextPostponed === time ? this.postponed.pop() : undefined;
    if (look) this.insert(time).set(look[1]);
    return look !== undefined;
  }

  /** Of three or four even looks at channel i: what a line, or a parabola, through the others leaves unexplained. */
  highestDifference(i: number): number {
    const { rows } = this;
    const bend = rows[0][i] - 2 * rows[1][i] + rows[2][i];
    return Math.abs(this.count === 3 ? bend : bend - (rows[1][i] - 2 * rows[2][i] + rows[3][i]));
  }

  /**
   * s: where a channel promises to pass its extreme so far by the most; undefined if none does. After a search at
   * `searched`, only the channels that promised something, or that it surprised, are asked again.
   */
  likeliestPeak({ min, max, timeOfMin, timeOfMax }: Extremes, searched?: number): number | undefined {
    const { rows, count } = this;
    this.likeliest = Number.NaN;
    this.bestGain = PEAK_TOLERANCE;
    for (const { noise, members, speeds } of this.groups) {
      let largest = 0;
      for (let n = 0; n < members.length; n++) largest = Math.max(largest, max[members[n]], -min[members[n]]);
      let spin = 0;
      for (let n = 0; n < speeds.length; n++) spin = Math.max(spin, max[speeds[n]], -min[speeds[n]]);
      const floor = Math.max(noise * largest, STEADY_SPIN * spin * spin);
      for (let n = 0; n < members.length; n++) {
        const i = members[n];
        if (searched !== undefined && !this.promising[i] && timeOfMin[i] !== searched && timeOfMax[i] !== searched)
          continue;
        this.promising[i] = 0;
        if (max[i] - min[i] <= floor) continue;
        let low = 0;
        let high = 0;
        let least = rows[0][i];
        let most = least;
        for (let k = 1; k < count; k++) {
          const value = rows[k][i];
          if (value < least) {
            low = k;
            least = value;
          } else if (value > most) {
            high = k;
            most = value;
          }
        }
        // No peak between looks rises by more than they differ.
        const reach = most - least - floor;
        if (least - min[i] < reach) this.weighPeak(i, low, -1, min[i], max[i] - min[i], floor);
        if (max[i] - most < reach) this.weighPeak(i, high, 1, max[i], max[i] - min[i], floor);
      }
    }
    return Number.isNaN(this.likeliest) ? undefined : this.likeliest;
  }

  /** Weighs each way in which channel i may peak next to look k. */
  private weighPeak(i: number, k: number, sign: number, record: number, swing: number, floor: number): void {
    const { goal } = this;
    goal.sign = sign;
    goal.record = record;
    goal.floor = floor;
    goal.size = Math.min(swing, Math.max(Math.abs(record), NEAR_ZERO * swing));
    this.roundPeak(i, k, sign);
    this.sharpPeak(i, k, -1);
    this.sharpPeak(i, k, 1);
    this.passedPeak(i, k);
  }

  /** Keeps a peak, if it promises more than any other. */
  private offer(i: number, time: number, value: number): void {
    const { sign, record, floor, size } = this.goal;
    const gain = (sign * (value - record) - floor) / size;
    if (gain > PEAK_TOLERANCE) this.promising[i] = 1;
    if (!(gain > this.bestGain)) return;
    this.likeliest = time;
    this.bestGain = gain;
  }

  private get crowded(): number {
    return CROWDED * (this.times[this.count - 1] - this.times[0]);
  }

  /** Where a parabola has channel i turn, next to look k. */
  private roundPeak(i: number, k: number, sign: number): void {
    const { times, rows, count } = this;
    const middle = Math.min(Math.max(k, 1), count - 2);
    const t0 = times[middle - 1];
    const t1 = times[middle];
    const t2 = times[middle + 1];
    const y0 = rows[middle - 1][i];
    const y1 = rows[middle][i];
    const y2 = rows[middle + 1][i];
    // A magnitude that passes close to zero has a sharp notch, but its square is smooth.
    const squared = sign < 0 && rows[k][i] >= 0;
    const peak = vertexOf(t0, squared ? y0 * y0 : y0, t1, squared ? y1 * y1 : y1, t2, squared ? y2 * y2 : y2);
    if (!(Math.min(peak[0] - t0, t2 - peak[0], Math.abs(peak[0] - t1)) > this.crowded)) return;
    this.offer(i, peak[0], squared ? Math.sign(peak[1]) * Math.sqrt(Math.abs(peak[1])) : peak[1]);
  }

  /** A load may climb to a sudden release. This follows its climb to look k on, half way to the next on that side. */
  private sharpPeak(i: number, k: number, side: number): void {
    const { times, rows, count } = this;
    if (k + side < 0 || k + side >= count || k - 2 * side >= count) return;
    const ahead = (times[k + side] - times[k]) / 2;
    if (Math.abs(ahead) <= this.crowded) return;
    this.offer(i, times[k] + ahead, rows[k][i] + this.climb(i, k, side, ahead));
  }

  /** A climb that falls well short at look k may have turned at a kink just before it. */
  private passedPeak(i: number, k: number): void {
    const { times, rows } = this;
    const gap = times[k] - times[k - 1];
    if (!(gap > this.crowded)) return;
    const promised = this.climb(i, k - 1, 1, gap);
    if (!((rows[k][i] - rows[k - 1][i]) / promised < SHORTFALL)) return;
    this.offer(i, times[k] - gap / 2, rows[k - 1][i] + promised);
  }

  /** How channel i would change beyond look k, going by the two looks behind it. */
  private climb(i: number, k: number, side: number, ahead: number): number {
    const { times, rows } = this;
    const near = this.timeAt(k - side) - times[k];
    const far = this.timeAt(k - 2 * side) - times[k];
    const nearSlope = (this.valueAt(k - side, i) - rows[k][i]) / near;
    const farSlope = (this.valueAt(k - 2 * side, i) - rows[k][i]) / far;
    const slope = nearSlope + ((farSlope - nearSlope) * (ahead - near)) / (far - near);
    // Straight after a jump, the slope behind says nothing of a climb.
    const steepest = STEEPENING * Math.abs((farSlope * far - nearSlope * near) / (far - near));
    return Math.max(-steepest, Math.min(steepest, slope)) * ahead;
  }

  private timeAt(k: number): number {
    return k < 0 ? this.earlierTimes[-1 - k] : this.times[k];
  }

  private valueAt(k: number, i: number): number {
    return (k < 0 ? this.earlierRows[-1 - k] : this.rows[k])[i];
  }
}
