// Two four-bars in series: main bearing, eccentric, knee, block; then block, knee, seat, hinge. x points to the rear,
// y up, and the origin is the main bearing. The crank's angle runs anticlockwise from x.

import {
  apexRightOf,
  distance,
  dot,
  heading,
  leftOf,
  ORIGIN,
  type Point,
  peakOverTurn,
  step,
  toward,
} from '../../geometry/plane.js';
import { ModelError } from '../../physics/errors.js';
import { mm } from '../../strength/figures.js';
import { formatQuantity } from '../../units/index.js';
import { type Chamber, crankPosition, layOutChamber } from '../toggle-crushers/chamber.js';
import { jawFrame, type OnJaw } from '../toggle-crushers/links.js';
import type { DoubleToggleValues } from './parameters.js';

export interface DoubleTogglePose {
  readonly eccentric: Point;
  readonly knee: Point;
  readonly seat: Point;
  readonly onJaw: OnJaw;
}

export interface DoubleToggleGeometry {
  /** The jaw's fixed pivot. */
  readonly hinge: Point;
  /** The rear toggle's fixed end. */
  readonly block: Point;
  readonly chamber: Chamber;
  poseAt(crank: number): DoubleTogglePose;
}

/** Throws a ModelError if the shaft cannot turn right round, the toggles snap through, or parts collide. */
export function doubleToggleGeometry(values: DoubleToggleValues): DoubleToggleGeometry {
  const { eccentricity, pitmanLength, toggleDroop, toggleLength, rearToggleLength, seatDistance } = values;
  const restingKnee: Point = [0, -pitmanLength];
  const block = step(restingKnee, heading(toggleDroop), rearToggleLength);
  const restingSeat = step(restingKnee, heading(Math.PI - toggleDroop), toggleLength);
  const hinge = step(restingSeat, heading(Math.PI / 2 - values.nipAngle), seatDistance);

  const eccentricAt = (crank: number): Point => step(ORIGIN, heading(crank), eccentricity);
  requireReach(values, 'knee', (crank) => distance(eccentricAt(crank), block), pitmanLength, rearToggleLength);
  const kneeAt = (crank: number): Point => apexRightOf(eccentricAt(crank), pitmanLength, block, rearToggleLength);
  requireReach(values, 'seat', (crank) => distance(hinge, kneeAt(crank)), seatDistance, toggleLength);
  const poseAt = (crank: number): DoubleTogglePose => {
    const knee = kneeAt(crank);
    const seat = apexRightOf(hinge, seatDistance, knee, toggleLength);
    return { eccentric: eccentricAt(crank), knee, seat, onJaw: jawFrame(hinge, seat) };
  };
  requireBentKnee(values, poseAt, block);
  requireShaftBehindJaw(values, poseAt, hinge);
  const chamber = layOutChamber(values, (crank, height) =>
    poseAt(crank).onJaw(values.footDistance - height, values.faceOffset),
  );
  return { hinge, block, chamber, poseAt };
}

const LINKS_AT = {
  knee: { links: 'the pitman falls in line with the rear toggle', lengths: 'pitmanLength and rearToggleLength' },
  seat: { links: 'the front toggle falls in line with the jaw', lengths: 'toggleLength and seatDistance' },
};

/** Two links a and b that meet at a joint span only between the difference and the sum of their lengths. */
function requireReach(
  { eccentricity }: DoubleToggleValues,
  joint: keyof typeof LINKS_AT,
  span: (crank: number) => number,
  a: number,
  b: number,
): void {
  const shortfall = peakOverTurn((crank) => Math.max(span(crank) - (a + b), Math.abs(a - b) - span(crank)));
  if (shortfall.value < 0) return;
  const { links, lengths } = LINKS_AT[joint];
  throw new ModelError(
    `The linkage locks at joint "${joint}": ${links}, and with the eccentric ${crankPosition(shortfall.angle)} it cannot assemble, by ${mm(shortfall.value)}. Reduce eccentricity from ${mm(eccentricity)}, or raise ${lengths}.`,
    ['parameters', 'eccentricity'],
  );
}

/** Past straight, the jaw would close twice a turn and the rock would drive the pitman up. */
function requireBentKnee(values: DoubleToggleValues, poseAt: DoubleToggleGeometry['poseAt'], block: Point): void {
  const rise = peakOverTurn((crank) => {
    const { knee, seat } = poseAt(crank);
    return distance(seat, knee) * dot(toward(seat, knee), leftOf(toward(seat, block)));
  });
  if (rise.value < 0) return;
  throw new ModelError(
    `The toggles pass their dead centre: with the eccentric ${crankPosition(rise.angle)}, joint "knee" is ${mm(rise.value)} beyond the line from seat to block. Raise toggleDroop from ${formatQuantity(values.toggleDroop, '°')}, lengthen the toggles, or reduce eccentricity.`,
    ['parameters', 'toggleDroop'],
  );
}

function requireShaftBehindJaw(values: DoubleToggleValues, poseAt: DoubleToggleGeometry['poseAt'], hinge: Point): void {
  const overlap = peakOverTurn((crank) => {
    const { eccentric, seat } = poseAt(crank);
    return distance(hinge, eccentric) * dot(toward(hinge, eccentric), leftOf(toward(seat, hinge)));
  });
  if (overlap.value < 0) return;
  throw new ModelError(
    `The pitman crosses the jaw: joint "eccentric" ${crankPosition(overlap.angle)} lies ${mm(overlap.value)} ahead of the jaw's axis. Raise toggleLength from ${mm(values.toggleLength)}, or reduce pitmanLength.`,
    ['parameters', 'toggleLength'],
  );
}
