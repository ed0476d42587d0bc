// Finds where a guard falls below zero within a step, and switches the modes there. A step keeps its modes throughout,
// so it integrates a smooth law, and is then cut short rather than rejected.
import { dipBelowZero, fallingRoot, type Sample } from '../../geometry/search.js';
import type { Dynamics } from '../dynamics.js';
import type { RunEvent } from '../history.js';

/** Share of the step to which a crossing is located. */
const LOCATED = 1e-12;
/** A guard that comes within this share of its swing of zero may dip below it between the solver's stages. */
const CLOSE = 0.25;
/** Looks along a step for such a dip. */
const SCAN = 8;
/** Rounds of switching at one instant, as when one mode leads straight to the next. */
const MOST_ROUNDS = 8;
/** Entries of one kind from one part that the log keeps. */
const MOST_LOGGED = 1000;

/** A guard may graze zero between two looks, as a crank's pin that only just reaches a stop. */
function firstBelowZero(clearanceAt: (time: number) => number, scan: readonly Sample[]): Sample | undefined {
  for (let k = 0; k < scan.length; k++) {
    const value = scan[k][1];
    if (value < 0) return scan[k];
    if (scan.length < 3 || scan[k - 1]?.[1] < value || scan[k + 1]?.[1] <= value) continue;
    const middle = Math.min(Math.max(k, 1), scan.length - 2);
    const dip = dipBelowZero(clearanceAt, scan.slice(middle - 1, middle + 2));
    if (dip) return dip;
  }
  return undefined;
}

export interface EventSource {
  readonly name: string;
  readonly guards: Readonly<Float64Array>;
  /** Returns a word for the log, if the user should hear of it. */
  cross(guard: number, time: number): string | undefined;
}

export class Events {
  log: RunEvent[] = [];
  /** The guard that ended the last step and has yet to be acted on; −1 if there is none. */
  due = -1;
  private readonly logged = new Map<string, number>();
  private readonly all: readonly (readonly [EventSource, number])[];
  /** Each guard as the step began, and its extremes over the states tried since. */
  private readonly start: Float64Array;
  private readonly least: Float64Array;
  private readonly most: Float64Array;

  constructor({ elements, friction }: Dynamics) {
    const sources: EventSource[] = [...elements, friction];
    this.all = sources.flatMap((source) => Array.from(source.guards, (_, i) => [source, i] as const));
    this.start = new Float64Array(this.all.length);
    this.least = this.start.slice();
    this.most = this.start.slice();
  }

  get present(): boolean {
    return this.all.length > 0;
  }

  private guard(i: number): number {
    return this.all[i][0].guards[this.all[i][1]];
  }

  forget(): void {
    this.due = -1;
    this.log = [];
    this.logged.clear();
  }

  /** Call with the mechanism derived where the next step begins. */
  keep(): void {
    for (let i = 0; i < this.all.length; i++) this.start[i] = this.guard(i);
  }

  /** Call before each try at a step. */
  begin(): void {
    this.least.set(this.start);
    this.most.set(this.start);
  }

  /** Call with the mechanism derived at any state that the step tries. */
  note(): void {
    for (let i = 0; i < this.all.length; i++) {
      this.least[i] = Math.min(this.least[i], this.guard(i));
      this.most[i] = Math.max(this.most[i], this.guard(i));
    }
  }

  private readonly isSuspect = (least: number, i: number): boolean => least < CLOSE * (this.most[i] - least);

  /** A guard that rounding left below zero at the last event must fall further to count. */
  private clearance(i: number): number {
    return this.guard(i) - Math.min(this.start[i], 0);
  }

  /**
   * s: the first crossing in a step, if there is one. The mechanism must be derived at its end, and `deriveAt` derives it
   * at a time within.
   */
  locate(from: number, to: number, deriveAt: (time: number) => void): number | undefined {
    const { start, least } = this;
    if (!least.some(this.isSuspect)) return undefined;
    const ends = this.all.map((_, i) => this.clearance(i));
    const suspects = ends.flatMap((_, i) => (this.isSuspect(least[i], i) ? i : []));
    // A guard that is least at one end of the step has not dipped on the way.
    const dips = suspects.some((i) => least[i] < Math.min(start[i], this.guard(i)) || ends[i] >= 0);
    const scans = suspects.map((i): Sample[] => [[from, Math.max(start[i], 0)]]);
    for (let k = 1; dips && k < SCAN && scans.every((scan) => scan[k - 1][1] >= 0); k++) {
      const time = from + ((to - from) * k) / SCAN;
      deriveAt(time);
      for (const [n, i] of suspects.entries()) scans[n].push([time, this.clearance(i)]);
    }
    if (scans.every((scan) => scan[scan.length - 1][1] >= 0))
      for (const [n, i] of suspects.entries()) scans[n].push([to, ends[i]]);

    let first: number | undefined;
    for (const [n, i] of suspects.entries()) {
      const clearanceAt = (time: number): number => {
        deriveAt(time);
        return this.clearance(i);
      };
      let below = firstBelowZero(clearanceAt, scans[n]);
      if (below && first !== undefined && first < below[0]) below = [first, clearanceAt(first)];
      if (!below || !(below[1] < 0)) continue;
      const [time] = below;
      const clear = scans[n].findLast(([t]) => t < time) ?? scans[n][0];
      first = fallingRoot(clearanceAt, clear, below, Math.max(LOCATED * (to - from), 4 * Number.EPSILON * to));
      this.due = i;
    }
    return first;
  }

  /** Acts on the guard that is due, and on any other that is then below zero. `derive` leaves the mechanism at `time`. */
  settle(time: number, derive: () => void): void {
    const { due } = this;
    this.due = -1;
    if (due >= 0) this.fire(due, time);
    for (let round = 0; round < MOST_ROUNDS; round++) {
      derive();
      const fallen = this.all.flatMap((_, i) => (i !== due && this.guard(i) < 0 ? i : []));
      if (fallen.length === 0) return;
      for (const i of fallen) this.fire(i, time);
    }
    derive();
  }

  private fire(i: number, time: number): void {
    const [source, guard] = this.all[i];
    const kind = source.cross(guard, time);
    if (kind === undefined) return;
    const count = this.logged.get(`${source.name} ${kind}`) ?? 0;
    this.logged.set(`${source.name} ${kind}`, count + 1);
    if (count < MOST_LOGGED) this.log.push({ time, source: source.name, kind });
  }
}
