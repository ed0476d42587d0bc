// Keeps all the loads on one body at the instants when each of them peaks, and when it is furthest the other way:
// a rod's tension sizes its eye, but its smaller thrust buckles it.

import { add, dot, length, scale, type Vec3 } from '../../geometry/vector.js';
import type { Dynamics } from '../dynamics.js';
import type { LoadCase } from '../history.js';
import { BodyLoads, type Instant } from './body-loads.js';
import type { Watch } from './recorder.js';

/** A load under this share of the body's largest is rounding, and its peak gets no case. */
const NEGLIGIBLE = 1e-6;
/** A load that falls from its peak by less than this share is steady, and has no other extreme. */
const STEADY = 0.01;
/** Instants held before those that can no longer be an extreme are dropped. */
const MOST_HELD = 4000;
const NONE: Vec3 = [0, 0, 0];
/** A later peak may point anywhere, so the extremes along these are held too. None is over 18° from a neighbour. */
const DIRECTIONS = Array.from(
  { length: 125 },
  (_, i): Vec3 => [(i % 5) - 2, (Math.floor(i / 5) % 5) - 2, Math.floor(i / 25) - 2],
);

interface Candidate {
  readonly instant: Instant;
  /** Each source's force, and its moment over the mechanism's size, N. */
  readonly sums: ReadonlyMap<string, Vec3>;
}

export class LoadCaseWatch implements Watch {
  /** With a step of half a radian, they miss an extreme by under 0.03%. */
  readonly looks = 12;
  private readonly body: BodyLoads;
  private readonly loads = new Set<string>();
  private held: Candidate[] = [];
  private room = MOST_HELD;

  constructor(
    private readonly dynamics: Dynamics,
    name: string,
  ) {
    this.body = new BodyLoads(dynamics, name);
  }

  look(time: number): void {
    const instant = this.body.capture(time);
    const sums = new Map<string, Vec3>();
    const include = (what: string, load: Vec3): void => {
      sums.set(what, add(sums.get(what) ?? NONE, load));
      this.loads.add(what);
    };
    for (const { kind, source, force, couple } of instant.loads) {
      if (kind === 'weight') continue;
      include(`${source} force`, force);
      include(`${source} moment`, scale(couple, 1 / this.dynamics.linkage.size));
    }
    if (this.held.push({ instant, sums }) > this.room) this.thin();
  }

  private greatest(what: string, measure: (load: Vec3) => number): { candidate: Candidate; load: Vec3 } {
    let best = { candidate: this.held[0], load: NONE, value: -Infinity };
    for (const candidate of this.held) {
      const load = candidate.sums.get(what) ?? NONE;
      const value = measure(load);
      if (value > best.value) best = { candidate, load, value };
    }
    return best;
  }

  private extremes(what: string) {
    const peak = this.greatest(what, (load) => dot(load, load));
    return { peak, opposite: this.greatest(what, (load) => -dot(load, peak.load)) };
  }

  private thin(): void {
    const kept = [...this.loads].flatMap((what) => [
      ...Object.values(this.extremes(what)),
      ...DIRECTIONS.map((direction) => this.greatest(what, (load) => dot(load, direction))),
    ]);
    this.held = [...new Set(kept.map(({ candidate }) => candidate))];
    this.room = this.held.length + MOST_HELD;
  }

  cases(): LoadCase[] {
    const found = [...this.loads].map((what) => ({ what, ...this.extremes(what) }));
    const largest = Math.max(...found.map(({ peak }) => length(peak.load)));
    const named = new Map<Instant, string[]>();
    const name = ({ instant }: Candidate, what: string): void => {
      named.set(instant, [...(named.get(instant) ?? []), what]);
    };
    const loaded = found.filter(({ peak }) => length(peak.load) > NEGLIGIBLE * largest);
    for (const { what, peak } of loaded) name(peak.candidate, what);
    for (const { what, peak, opposite } of loaded) {
      if (dot(opposite.load, peak.load) < (1 - STEADY) * dot(peak.load, peak.load))
        name(opposite.candidate, `opposite ${what}`);
    }
    return [...named].map(([instant, peaks]) => ({ ...instant, peaks })).sort((a, b) => a.time - b.time);
  }
}
