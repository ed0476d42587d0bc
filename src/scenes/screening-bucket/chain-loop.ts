// Where a chain's rollers are, and the teeth that seat them. Angles are in the world's xy plane.

import { type ChainSize, pitchRadius, Strand } from '../../geometry/chain-layout.js';
import { angleOf, distance, heading, type Point, step, TURN, toward } from '../../geometry/plane.js';
import { arc, type Outline } from '../solids.js';

/** A seat's radius over its roller's diameter. */
const SEAT = 0.505;
/** rad that a roller swings about its neighbour to clear a tooth's tip. */
const FLANK = 0.47;

/** A sprocket with a seat at `phase`. Each flank is the path of a roller swinging in about its seated neighbour. */
export function sprocketOutline({ pitch, roller }: ChainSize, teeth: number, centre: Point, phase: number): Outline {
  const half = Math.PI / teeth;
  const seat = SEAT * roller;
  const apothem = pitch / (2 * Math.tan(half));
  // Half a tooth, with x along the chord between two rollers and y outward.
  const rising = [
    ...arc([-pitch / 2, 0], seat, half - TURN / 4, 0, 4),
    ...arc([pitch / 2, 0], pitch - seat, Math.PI, Math.PI - FLANK, 2).slice(1),
  ];
  const tooth = [...rising, ...rising.map(([x, y]): Point => [-x, y]).reverse()].slice(1);
  return Array.from({ length: teeth }, (_, i) => phase + (2 * i + 1) * half).flatMap((angle) =>
    tooth.map(([x, y]) => step(step(centre, heading(angle), apothem + y), heading(angle + TURN / 4), x)),
  );
}

export interface Loop {
  readonly pitch: number;
  readonly teeth: number;
  readonly links: number;
  /** m of free play. */
  readonly slack: number;
  readonly centres: readonly [Point, Point];
}

/** Every roller, in an order that stays with the chain. `seats` are the angles of a seat on each sprocket, whole turns included. */
export function rollerPlaces({ pitch, teeth, links, slack, centres }: Loop, seats: readonly number[]): Point[] {
  const line = angleOf(toward(...centres));
  const tooth = TURN / teeth;
  const [out, back] = ([1, -1] as const).map((side) => {
    const strand = new Strand(pitch, teeth, teeth, side);
    strand.place(seats[0] - line, seats[1] - line, distance(...centres), 0);
    return { length: strand.length, ends: [Math.atan2(strand.y1, strand.x1), Math.atan2(strand.y2, strand.x2)] };
  });
  const wrap = (sprocket: number, from: number, to: number): Point[] =>
    Array.from({ length: Math.round((to - from) / tooth) + 1 }, (_, i) =>
      step(centres[sprocket], heading(line + from + i * tooth), pitchRadius(pitch, teeth)),
    );
  const between = (before: Point[], after: Point[], pitches: number): Point[] => {
    const [from, to] = [before[before.length - 1], after[0]];
    // The end links keep their pitch, to clear the teeth; those between share the slack.
    const shared = (distance(from, to) - 2 * pitch) / Math.max(1, pitches - 2);
    return Array.from({ length: pitches - 1 }, (_, i) => step(from, toward(from, to), pitch + i * shared));
  };
  const driver = wrap(0, out.ends[0], back.ends[0] + TURN);
  const driven = wrap(1, back.ends[1], out.ends[1]);
  // A strand falls short of its whole pitches by anything from none of the slack to all of it.
  const outPitches = Math.round((out.length + slack / 2) / pitch);
  const backPitches = links - outPitches - (driver.length - 1) - (driven.length - 1);
  const loop = [...driver, ...between(driver, driven, backPitches), ...driven, ...between(driven, driver, outPitches)];
  const first = Math.round((line + out.ends[0] - seats[0]) / tooth);
  return loop.map((_, i) => loop[(((i - first) % links) + links) % links]);
}
