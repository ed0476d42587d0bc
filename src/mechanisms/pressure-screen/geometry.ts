// The origin is bearing A, z runs up the shaft, and the motor stands toward x.
import { TURN } from '../../geometry/plane.js';
import { beltLayout } from '../../physics/elements/transmissions/v-belt.js';
import { ModelError } from '../../physics/errors.js';
import { formatQuantity } from '../../units/index.js';
import type { ScreenValues } from './parameters.js';

/** Each of Newton's steps doubles the digits of the centres; the first guess is within a factor of two. */
const NEWTON_STEPS = 8;

/** m, rad and m. */
export interface BeltRun {
  readonly centres: number;
  readonly wrap: number;
  readonly span: number;
}

/** Where a belt of the given length puts the motor. */
export function beltRun({ motorPulley, shaftPulley, beltLength }: ScreenValues): BeltRun {
  const [small, large] = [Math.min(motorPulley, shaftPulley), Math.max(motorPulley, shaftPulley)];
  const at = (centres: number): BeltRun => ({ centres, ...beltLayout(small, large, centres) });
  const lengthOf = ({ wrap, span }: BeltRun): number => 2 * span + (wrap * small + (TURN - wrap) * large) / 2;
  const shortest = lengthOf(at((small + large) / 2));
  if (beltLength <= shortest) {
    throw new ModelError(
      `A belt of ${formatQuantity(beltLength, 'mm')} makes the pulleys overlap. Make beltLength at least ${Math.floor(shortest * 1000) + 1} mm, or use smaller pulleys.`,
      ['parameters', 'beltLength'],
    );
  }
  let run = at(beltLength / 2);
  for (let i = 0; i < NEWTON_STEPS; i++) {
    run = at(run.centres - ((lengthOf(run) - beltLength) * run.centres) / (2 * run.span));
  }
  return run;
}

/** Heights along the shaft, m. */
export function stations(v: ScreenValues): Record<'pulley' | 'shoulder' | 'A' | 'B' | 'rotor', number> {
  const toB = v.pulleyOverhang + v.bearingSpan;
  if (v.shoulderDistance > toB) {
    throw new ModelError(
      `A shoulder ${formatQuantity(v.shoulderDistance, 'mm')} from the pulley lies beyond bearing B. Keep shoulderDistance within ${formatQuantity(toB, 'mm')}.`,
      ['parameters', 'shoulderDistance'],
    );
  }
  return {
    pulley: -v.pulleyOverhang,
    shoulder: v.shoulderDistance - v.pulleyOverhang,
    A: 0,
    B: v.bearingSpan,
    rotor: v.bearingSpan + v.rotorOverhang,
  };
}
