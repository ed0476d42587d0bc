// Finds where a run passes a dead centre. The distance to it falls to zero and rises again, usually between two
// looks, so a parabola through the squares of three distances tells where and how low.

import { describeTime } from '../../geometry/describe.js';
import { bisect, vertexOf } from '../../geometry/search.js';
import type { Integrator } from '../solvers/integrator.js';
import type { Channels } from './channels.js';

/** rad: about a degree, within which a run is warned of. */
const PASSING = 0.02;
/** rad within which rounding decides the loads, so that they are taken from either side. The error is its square. */
const BLIND = 2e-3;
const PROBES = 4;
const SEARCHES = 5;
const BISECTIONS = 16;

/** The stretch of time around a dead centre, on the integrator's clock, and every channel at its two ends. */
export interface Passage {
  readonly times: readonly [number, number];
  readonly rows: readonly [Float64Array, Float64Array];
}

export class DeadCentreWatch {
  warning: string | undefined;
  /** The last one found. */
  passage: Passage | undefined;
  /** rad from the dead centre at the time that the warning names. */
  private warnedAt = Infinity;

  constructor(
    private readonly integrator: Integrator,
    private readonly channels: Channels,
    /** s on the integrator's clock at which the record starts. */
    private readonly start: number,
  ) {}

  covers(time: number): boolean {
    return this.passage !== undefined && time > this.passage.times[0] && time < this.passage.times[1];
  }

  /** Searches the last step. */
  survey(): void {
    const { integrator } = this;
    const { span, dynamics } = integrator;
    if (!dynamics.gauge.near) return;
    const [time, distance] = this.nearest();
    if (distance > PASSING) return;
    if (distance < this.warnedAt && this.warnedAt > BLIND) this.warn(time);
    if (integrator.leapt) this.keep(span.time, integrator.time);
    else if (distance < BLIND && !this.covers(time)) {
      const [before, after] = [this.edge(time, -1), this.edge(time, 1)];
      if (before !== undefined && after !== undefined) this.keep(before, after);
    }
  }

  /** The time within the last step that is nearest to a dead centre, and the distance then. */
  private nearest(): [number, number] {
    const from = this.integrator.span.time;
    const h = this.integrator.time - from;
    const probe = (time: number): [number, number] => [time, this.distanceAt(time) ** 2];
    const points = Array.from({ length: h > 0 ? PROBES : 1 }, (_, k) => probe(from + (h * k) / (PROBES - 1)));
    const lowest = (): number => points.reduce((best, [, y], k) => (y < points[best][1] ? k : best), 0);
    for (let search = 0; search < SEARCHES && h > 0; search++) {
      const middle = Math.min(Math.max(lowest(), 1), points.length - 2);
      const [time, square] = vertexOf(...points[middle - 1], ...points[middle], ...points[middle + 1]);
      if (!(time > from && time < from + h && square < Math.min(points[lowest()][1], (2 * PASSING) ** 2))) break;
      points.push(probe(time));
      points.sort(([a], [b]) => a - b);
    }
    const [time, square] = points[lowest()];
    return [time, Math.sqrt(square)];
  }

  private distanceAt(time: number): number {
    this.integrator.glimpse(time);
    return this.integrator.dynamics.gauge.distance();
  }

  /** When the mechanism is BLIND from the dead centre again; undefined if it lingers there. */
  private edge(time: number, direction: number): number | undefined {
    const { span, dynamics } = this.integrator;
    const longest = Math.max(2 * span.h, PASSING / dynamics.linkage.fastestSpin(this.integrator.state));
    let near = 0;
    let far = longest / 1024;
    for (; this.distanceAt(time + direction * far) < BLIND; far *= 2) {
      if (!(far < longest)) return undefined;
      near = far;
    }
    far = bisect((gap) => this.distanceAt(time + direction * gap) >= BLIND, near, far, BISECTIONS);
    return Number.isFinite(far) ? time + direction * far : undefined;
  }

  private keep(from: number, to: number): void {
    const read = (time: number): Float64Array => {
      const row = new Float64Array(this.channels.names.length);
      this.channels.read(this.integrator.observe(time), row);
      return row;
    };
    this.passage = { times: [from, to], rows: [read(from), read(to)] };
  }

  private warn(time: number): void {
    const { gauge, linkage } = this.integrator.dynamics;
    this.warnedAt = this.distanceAt(time);
    if (!gauge.weakest) return;
    this.warning = `Near ${describeTime(Number((time - this.start).toPrecision(4)))} the loop through ${linkage.describe(gauge.weakest)} passes a dead centre, where the least error in a link's length decides which assembly it goes on in. Check the path that it takes. Rigid links have no bound on their reactions there, so do not size parts from peaks at that pose.`;
  }
}
