// Where a ring of rock presses on a rim: at fixed sectors, or all along the arc that is closing.
import { TURN } from '../../../geometry/plane.js';
import type { RimContact } from '../contact/rim.js';

/** Gauss–Legendre points on 0 to 1, and their weights. */
const NODES = [
  0.033765242898424, 0.169395306766868, 0.380690406958402, 0.619309593041598, 0.830604693233132, 0.966234757101576,
];
const WEIGHTS = [
  0.085662246189585, 0.180380786524069, 0.233956967286346, 0.233956967286346, 0.180380786524069, 0.085662246189585,
];
/** Three stretches of the arc: the sliding reverses at most twice round the rim. */
const MOST_POINTS = 3 * NODES.length;
/** Each gains two digits on an end of the arc, as the closing speed is a sinusoid to about 1%. */
const NEWTON_STEPS = 2;

/** A quantity round the rim, as mean + amplitude·cos(azimuth − phase), from four azimuths a quarter turn apart. */
class Harmonic {
  private readonly quarters = new Float64Array(4);
  mean = 0;
  amplitude = 0;
  phase = 0;
  /** rad either side of the phase within which it is positive. */
  half = 0;

  set(quarter: number, value: number): void {
    const q = this.quarters;
    q[quarter] = value;
    if (quarter < 3) return;
    this.mean = (q[0] + q[1] + q[2] + q[3]) / 4;
    this.amplitude = Math.sqrt((q[0] - q[2]) ** 2 + (q[1] - q[3]) ** 2) / 2;
    this.phase = Math.atan2(q[1] - q[3], q[0] - q[2]);
    this.half = Math.acos(this.amplitude > Math.abs(this.mean) ? -this.mean / this.amplitude : this.mean > 0 ? -1 : 1);
  }
}

/** The first `count` entries are the points: the cosine and sine of each one's azimuth, and its worth in sectors. */
export abstract class RingPoints {
  count = 0;
  readonly cos: Float64Array;
  readonly sin: Float64Array;
  readonly worth: Float64Array;
  /** m: the most that the rock is squeezed anywhere between the points, if that is more than at them. */
  deepest = -Infinity;

  constructor(capacity: number) {
    this.cos = new Float64Array(capacity);
    this.sin = new Float64Array(capacity);
    this.worth = new Float64Array(capacity);
  }

  protected add(azimuth: number, worth: number): void {
    this.cos[this.count] = Math.cos(azimuth);
    this.sin[this.count] = Math.sin(azimuth);
    this.worth[this.count++] = worth;
  }

  /** Places the points for the present state. */
  place(): void {}
}

export class Sectors extends RingPoints {
  constructor(count: number) {
    super(count);
    for (let i = 0; i < count; i++) this.add((TURN * i) / count, 1);
  }
}

/** The limit of many sectors. The points turn with the closing arc, which is cut wherever its friction reverses. */
export class ClosingArc extends RingPoints {
  private readonly closing = new Harmonic();
  private readonly sliding = new Harmonic();

  constructor(
    private readonly contact: RimContact,
    private readonly sectors: number,
  ) {
    super(MOST_POINTS);
  }

  override place(): void {
    const { contact, closing, sliding } = this;
    for (let quarter = 0; quarter < 4; quarter++) {
      contact.locate(quarter % 2 ? 0 : 1 - quarter, quarter % 2 ? 2 - quarter : 0);
      closing.set(quarter, contact.closing);
      sliding.set(quarter, contact.sliding);
    }
    this.count = 0;
    this.deepest = -Infinity;
    if (closing.half === 0) return;
    const from = this.endOfArc(-1);
    const to = this.endOfArc(1);
    const cut = (azimuth: number): number => Math.min(to, azimuth - TURN * Math.floor((azimuth - from) / TURN));
    const first = cut(sliding.phase - sliding.half);
    const second = cut(sliding.phase + sliding.half);
    this.cover(from, Math.min(first, second));
    this.cover(Math.min(first, second), Math.max(first, second));
    this.cover(Math.max(first, second), to);
  }

  private endOfArc(side: number): number {
    const { contact, closing } = this;
    const slope = -side * closing.amplitude * Math.sin(closing.half);
    let azimuth = closing.phase + side * closing.half;
    for (let step = 0; step < NEWTON_STEPS; step++) {
      contact.locate(Math.cos(azimuth), Math.sin(azimuth));
      // Damped, as the slope vanishes where the arc shrinks to nothing or takes in the whole ring.
      azimuth -= (contact.closing * slope) / (slope * slope + 0.01 * closing.amplitude ** 2 || 1);
    }
    this.deepest = Math.max(this.deepest, contact.travel);
    return azimuth;
  }

  private cover(from: number, to: number): void {
    for (let k = 0; to > from && k < NODES.length; k++)
      this.add(from + NODES[k] * (to - from), (WEIGHTS[k] * (to - from) * this.sectors) / TURN);
  }
}
