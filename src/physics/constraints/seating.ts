// Starts stiff elements under the loads that they would carry if they were rigid. Left unloaded, a pin would first
// cross its clearance and a tooth ring to twice its load, and that blow would be reported as the peak.

import type { RowSystem } from './algebra/row-system.js';
import type { DryFriction } from './dry-friction.js';
import type { Gauge } from './gauge.js';
import type { Linkage } from './linkage.js';
import { shiftPoses } from './projection.js';
import { type Block, type Row, RowList, rowAcceleration, rowValue } from './rows.js';
import { aimAtSpeeds, findStartingSpeeds } from './starting-speeds.js';

/** Rows yield by this much in each pass, so that seats share a load by their stiffness, and joints hardly yield. */
const SOFTNESS = { seat: 1e-6, joint: 1e-10 };
const PASSES = 6;
/** Rounds in which the friction follows the reactions. */
const ROUNDS = 4;
/** A last pass that still changes an effort by this share shows that no effort would hold the seat. */
const UNSETTLED = 1e-3;
/** Share of the largest load under which a seat is unloaded. */
const UNLOADED = 1e-9;

export interface MountedSeat {
  readonly gauges: readonly Gauge[];
  readonly stiffness: number;
  readonly drives?: true;
  readonly rest: ((efforts: readonly number[]) => readonly number[]) | undefined;
}

export class Seating {
  readonly seats: MountedSeat[] = [];
  private readonly taken = new Map<Block, MountedSeat>();

  constructor(
    private readonly linkage: Linkage,
    private readonly friction: DryFriction,
  ) {}

  /** Writes the starting speeds, with the linkage placed as drawn. Returns whether `load` has anything to do. */
  start(state: Float64Array): boolean {
    const { linkage, taken } = this;
    const list = new RowList(linkage.size);
    for (const seat of this.seats)
      taken.set(
        seat.gauges.map((gauge) => list.sum('', undefined, false, gauge.placed())),
        seat,
      );
    const granted = new Set(findStartingSpeeds(linkage, state, [...taken.keys()]));
    for (const block of taken.keys()) if (!granted.has(block)) taken.delete(block);
    return [...taken.values()].some(({ rest }) => rest);
  }

  /** Moves the state onto the seats. The elements' loads must have been applied at it. `energy` is the kinetic one. */
  load(state: Float64Array, energy: number): void {
    const { linkage } = this;
    const seats = [...this.taken].filter(([, { rest }]) => rest);
    const stiffest = Math.max(...seats.map(([, { stiffness }]) => stiffness));
    const softness = new Map(
      seats.flatMap(([block, { stiffness }]) => block.map((row) => [row, (SOFTNESS.seat * stiffest) / stiffness])),
    );
    const blocks = seats.map(([block]) => block);
    const system = linkage.motionSystem(blocks, (row) => softness.get(row) ?? SOFTNESS.joint);
    const gauges = seats.flatMap(([, seat]) => seat.gauges);
    if (!gauges.every(({ bias }) => Number.isFinite(bias))) return;
    system.factor(false);
    const efforts = this.efforts(system, energy);
    if (!efforts) return;
    for (const [block, { rest }] of seats)
      rest?.(block.map((row) => efforts.get(row) ?? 0)).forEach((value, i) => {
        block[i].target.position = value;
      });

    const shift = new Float64Array(linkage.loads.length);
    for (let pass = 0; pass < PASSES; pass++) {
      system.unknowns.set(system.rows.map((row) => -rowValue(row)));
      system.correct(shift.fill(0));
      shiftPoses(state, shift, linkage.bodies.length);
      linkage.place(0, state);
      for (const gauge of gauges) gauge.placed();
      system.factor(false);
      aimAtSpeeds(system);
      system.correct(state, linkage.velocitiesAt);
    }
  }

  /** Every row's multiplier with the seats rigid; undefined if the drives would tear them apart. */
  private efforts(system: RowSystem, energy: number): Map<Row, number> | undefined {
    const { linkage, friction } = this;
    const { rows, unknowns } = system;
    const sums = new Map<Row, number>();
    const accelerations = new Float64Array(linkage.loads.length);
    for (let round = 0; round < (friction.present ? ROUNDS : 1); round++) {
      const loads = linkage.loads.slice();
      friction.addSliding(
        Float64Array.from(linkage.rows.all, (row) => sums.get(row) ?? 0),
        loads,
      );
      linkage.accelerate(loads, accelerations);
      sums.clear();
      for (let pass = 0; pass < PASSES; pass++) {
        unknowns.set(rows.map(rowAcceleration));
        system.correct(accelerations);
        for (const [i, row] of rows.entries()) sums.set(row, (sums.get(row) ?? 0) + unknowns[i]);
      }
    }
    const own = rows.filter((row) => linkage.rows.all[row.id] !== row);
    const largest = Math.max(energy / linkage.size, ...own.map((row) => Math.abs(sums.get(row) ?? 0)));
    if (own.some((row) => Math.abs(unknowns[rows.indexOf(row)]) > UNSETTLED * largest)) return undefined;
    const floor = UNLOADED * Math.max(largest, ...linkage.loads.map(Math.abs));
    return new Map([...sums].filter(([, effort]) => Math.abs(effort) > floor));
  }
}
