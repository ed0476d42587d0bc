// The single toggle is a four-bar: main bearing, eccentric, seat, block. x points to the rear, y up,
// and the origin is the main bearing. The crank's angle runs anticlockwise from x.

import { angleOf, apexRightOf, distance, heading, ORIGIN, type Point, step } from '../../geometry/plane.js';
import { ModelError } from '../../physics/errors.js';
import { formatQuantity } from '../../units/index.js';
import { type Chamber, crankPosition, layOutChamber } from '../toggle-crushers/chamber.js';
import { jawFrame, type OnJaw } from '../toggle-crushers/links.js';
import type { JawCrusherValues } from './parameters.js';

export interface JawPose {
  readonly eccentric: Point;
  readonly seat: Point;
  readonly onJaw: OnJaw;
}

export interface JawGeometry {
  /** The toggle's fixed end. */
  readonly block: Point;
  readonly chamber: Chamber;
  poseAt(crank: number): JawPose;
}

/** Throws a ModelError if the shaft cannot turn right round, or the jaws collide. */
export function jawGeometry(values: JawCrusherValues): JawGeometry {
  const { eccentricity, nipAngle, toggleAngle, toggleLength, seatDistance, footDistance, faceOffset } = values;
  const restingSeat = step(ORIGIN, heading(Math.PI / 2 - nipAngle), -seatDistance);
  const block = step(restingSeat, heading(Math.PI / 2 - nipAngle - toggleAngle), toggleLength);
  requireFullTurn(values, block);
  const poseAt = (crank: number): JawPose => {
    const eccentric = step(ORIGIN, heading(crank), eccentricity);
    const seat = apexRightOf(eccentric, seatDistance, block, toggleLength);
    return { eccentric, seat, onJaw: jawFrame(eccentric, seat) };
  };
  const chamber = layOutChamber(values, (crank, height) => poseAt(crank).onJaw(footDistance - height, faceOffset));
  return { block, chamber, poseAt };
}

/** Jaw and toggle span from the eccentric to the block only between the difference and the sum of their lengths. */
function requireFullTurn({ eccentricity: e, seatDistance, toggleLength }: JawCrusherValues, block: Point): void {
  const frame = distance(ORIGIN, block);
  const folded = Math.abs(seatDistance - toggleLength);
  const straight = seatDistance + toggleLength;
  const largest = Math.min(frame - folded, straight - frame);
  if (e < largest) return;
  const folds = frame - folded < straight - frame;
  const cosine = (frame ** 2 + e ** 2 - (folds ? folded : straight) ** 2) / (2 * frame * e);
  const position = crankPosition(angleOf(block) + Math.acos(Math.max(-1, Math.min(1, cosine))));
  const fault =
    cosine > 1
      ? `The linkage cannot drive the jaw: with the eccentric ${position} it has passed joint "block", and the jaw whirls about joint "seat".`
      : `The linkage locks at joint "seat" with the eccentric ${position}: the toggle falls in line with the jaw, and beyond there it cannot assemble.`;
  throw new ModelError(
    `${fault} Reduce eccentricity from ${formatQuantity(e, 'mm')} to under ${formatQuantity(largest, 'mm')}, lengthen the toggle, or ${folds ? 'raise' : 'lower'} toggleAngle.`,
    ['parameters', 'eccentricity'],
  );
}
