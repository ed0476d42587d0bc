// What can go wrong with rock, each with its remedy.

import { describeTime } from '../../geometry/describe.js';
import { RunStopped } from '../errors.js';
import type { Bed } from './bed/bed.js';
import type { RockRecord } from './record.js';
import { describeSize } from './sizes.js';
import { sum } from './statistics.js';
import { LONGEST_FILL, MAX_ROCKS } from './tuning.js';

/** Share of the product that may leave as fines, which take no room, before a real chamber would pack. */
const PACKING = 0.75;
/** Share of its rocks that are fragments if a chamber is blocked at its foot, and not at its mouth. */
const GRIPPED = 0.3;
/** Share of the product by which the chamber's content may change in a steady record. */
const DRIFT = 0.3;
/** By which rocks may be loaded beyond their strength before they are found to break. */
const OVERSHOOT = 2;
/** Inertial mass over true mass from which it matters. */
const HEAVIEST = 12;
/** Share of the record for which a full chamber shows rock resting at its inlet. */
const CHOKED = 0.5;
/** Share of its most rocks under which a choked chamber has run empty below a bridge. */
const STARVED = 0.25;
/** Share of a rate that may be missed. */
const BACKLOG = 0.1;

const percent = (share: number): string => `${Number((100 * share).toPrecision(2))}%`;
const kilograms = (mass: number): string => `${Number(mass.toPrecision(3))} kg`;

const locked = (time: number, message: string): RunStopped => new RunStopped({ kind: 'locked', time, message });

export function stalled(time: number, joint: string): RunStopped {
  return locked(
    time,
    `The drive stalls at ${describeTime(time)}: the rock has all but stopped joint "${joint}". Strengthen the motor, the belts or the flywheel, or open the setting, or feed at a lower rate.`,
  );
}

export function crowded(time: number): RunStopped {
  const message = `There are too many rocks at ${describeTime(time)}: the limit is ${MAX_ROCKS} at once. Give a coarser feed, a wider setting or coarser fines, or model a narrower chamber.`;
  return new RunStopped({ kind: 'diverged', time, message });
}

/** No piece has left for `wait` s. */
export function blocked(time: number, wait: number, { world, feeder }: Bed): RunStopped {
  const since = `for ${Number(wait.toPrecision(2))} s up to ${describeTime(time)}`;
  const rocks = [...world.rocks.values()];
  const size = describeSize(Math.max(feeder.waiting?.size ?? 0, ...rocks.map(({ size }) => size)));
  if (rocks.length === 0)
    return locked(
      time,
      `The feed cannot enter: a piece of ${size} has found no room at the inlet ${since}. Give a finer feed, or a wider mouth.`,
    );
  return locked(
    time,
    rocks.filter(({ fragment }) => fragment).length > GRIPPED * rocks.length
      ? `The chamber packs: it is full of broken rock, but no piece has left ${since}. Open the setting, lower the speed, or make the fines smaller.`
      : `The feed cannot enter: hardly a rock has been nipped ${since}, so pieces of up to ${size} bridge the mouth or ride on the liners. Give a finer feed, a smaller nip angle or more friction, and see that the liners close.`,
  );
}

/** What only the run knows of its record. Masses are in kg. */
export interface Conditions {
  readonly gaveUpFilling: boolean;
  readonly fewestRocks: number;
  readonly heaviness: number;
  /** What the chamber gained, and what a rate asked to be fed. */
  readonly gained: number;
  readonly asked: number | undefined;
  /** Share of the time with rock resting at the inlet. */
  readonly brimful: number;
  readonly steel: Bed['steelFate'];
}

export function rockWarnings(record: RockRecord, conditions: Conditions): string[] {
  const { books, spans, overshoot, exitSpeed, possibleSpeed } = record;
  const { gaveUpFilling, fewestRocks, heaviness, gained, asked, brimful, steel } = conditions;
  const continuous = !record.batch;
  const [fed, left, fines] = [
    spans.flatMap(({ feed }) => feed),
    spans.flatMap(({ product }) => product),
    spans.map(({ fines }) => fines),
  ].map(sum);
  const ownFines = sum(spans.flatMap(({ feed }) => feed.filter((_, i) => record.sizes[i] <= record.finesSize)));
  const ground = (fines - ownFines) / (left - ownFines);
  return [
    gaveUpFilling &&
      `The chamber was not yet full and flowing after ${LONGEST_FILL} s, so the record may not be steady. Give a longer time for filling.`,
    continuous &&
      Math.abs(gained) > DRIFT * left &&
      `The chamber ${gained > 0 ? 'gained' : 'lost'} ${kilograms(Math.abs(gained))} while ${kilograms(left)} left it, so the record is not steady. Run for longer.`,
    continuous &&
      ground > PACKING &&
      `The chamber packs: ${percent(ground)} of the rock stays until it is ground to fines. Here those take no room, so real loads would be far higher, and the capacity lower. Open the setting, or lower the speed.`,
    continuous &&
      ownFines > DRIFT * fed &&
      `${percent(ownFines / fed)} of the feed is fines, which pass at once and take no room, so the capacity is too high. Screen them out of the feed.`,
    continuous &&
      asked === undefined &&
      brimful < CHOKED &&
      'The chamber does not fill: the feed falls through faster than the inlet lets it in, so the capacity is only a lower bound. Give a coarser feed, or a rate.',
    continuous &&
      asked !== undefined &&
      brimful >= CHOKED &&
      fed < (1 - BACKLOG) * asked &&
      `The chamber is choked, and takes only ${percent(fed / asked)} of the rate. Lower the rate, or open the setting.`,
    continuous &&
      brimful >= CHOKED &&
      record.filling > 0 &&
      fewestRocks < STARVED * record.mostRocks &&
      `The feed bridges the mouth for a time: the chamber held as few as ${fewestRocks} rocks, and as many as ${record.mostRocks}. That lowers the capacity and the power. Give a finer feed, or a wider mouth.`,
    steel === 'passed' && 'The steel passed without bearing more than a rock can. Make it larger than the setting.',
    steel === 'waiting' &&
      'The steel has not yet borne more than a rock can, so its loads are still to come. Run for longer.',
    steel === 'unplaced' &&
      'No rock in the chamber was large enough for the steel to take its place, so there is none. Give a smaller piece of steel.',
    continuous &&
      heaviness > HEAVIEST &&
      `The rocks have about ${Number(heaviness.toPrecision(2))} times their true inertia, so the power and the loads may be too high. Raise the contacts' frequency ${Number(Math.sqrt(heaviness / HEAVIEST).toPrecision(2))} times or more, which takes longer.`,
    overshoot > OVERSHOOT &&
      `Rocks are loaded ${percent(overshoot)} beyond their strength before a step finds them broken, so the power is not reliable. Shorten the rock's step.`,
    books.spilled > 0 &&
      `${kilograms(books.spilled)} of rock fell beside the outlet, and is not counted as product. Close the chamber with liners, or widen the outlet.`,
    books.sunk > 0 &&
      `${kilograms(books.sunk)} of rock, ${percent(books.sunk / books.fed)} of the feed, sank into a liner and was taken out. The results lack that share. If it matters, shorten the rock's step.`,
    exitSpeed > possibleSpeed &&
      `A piece left at ${Number(exitSpeed.toPrecision(2))} m/s, faster than its fall and the liners explain, so these results are not reliable. Shorten the rock's step.`,
  ].filter((warning) => warning !== false);
}
