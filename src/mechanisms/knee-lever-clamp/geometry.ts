// The clamp in the plane z = 0: y up, the origin at the top pin, the motor toward +x.
// The links' angle α from the vertical is positive with the knee on the motor's side.

import { distance, dot, leftOf, offset, type Point, toward } from '../../geometry/plane.js';
import { ModelError } from '../../physics/errors.js';
import { mm } from '../../strength/figures.js';
import { formatQuantity } from '../../units/index.js';
import type { ClampValues } from './parameters.js';

/** The screw's least lever about the jaw pin, in link lengths, beyond what pin friction takes up. */
const LEAST_LEVER = 0.2;

export interface ClampPose {
  readonly knee: Point;
  readonly jawPin: Point;
  readonly motorPin: Point;
}

export interface ClampGeometry {
  poseAt(angle: number): ClampPose;
  readonly open: ClampPose;
  readonly clamped: ClampPose;
  /** m from open to clamped: of the jaw, and of the nut along the screw. */
  readonly jawTravel: number;
  readonly nutTravel: number;
  /** rad: within this of straight, a link's thrust cannot clear the friction circles of its pins. */
  readonly lockingAngle: number;
}

/** m: the arm of the screw's thrust about the jaw pin. */
export function screwLever({ knee, jawPin, motorPin }: ClampPose): number {
  return dot(leftOf(toward(knee, motorPin)), offset(jawPin, knee));
}

/** The jaw's speed over the nut's, which is also screw force over jaw force without friction. Zero at the dead centre. */
export function jawRate(pose: ClampPose): number {
  return (2 * pose.knee[0]) / screwLever(pose);
}

export function refuse(parameter: keyof ClampValues, message: string): never {
  throw new ModelError(message, ['parameters', parameter]);
}

const deg = (angle: number): string => formatQuantity(angle, 'deg');

/** Throws a ModelError if the screw cannot take the links from open to clamped. */
export function clampGeometry(values: ClampValues): ClampGeometry {
  const { linkLength: L, openAngle, clampedAngle, motorDistance } = values;
  if (openAngle <= Math.abs(clampedAngle)) {
    refuse(
      'openAngle',
      `At an openAngle of ${deg(openAngle)} the jaw stands no higher than at the clampedAngle of ${deg(clampedAngle)}, so it never opens. Raise openAngle above ${deg(Math.abs(clampedAngle))}.`,
    );
  }
  const pinRadii = (values.endPinDiameter + values.kneePinDiameter) / 2;
  if (pinRadii >= L) {
    refuse(
      'linkLength',
      `The pins overlap in a link of ${mm(L)}. Raise linkLength above ${mm(pinRadii)}, or use thinner pins.`,
    );
  }
  const poseAt = (angle: number): ClampPose => {
    const drop = L * Math.cos(angle);
    return {
      knee: [L * Math.sin(angle), -drop],
      jawPin: [0, -2 * drop],
      motorPin: [L * Math.sin(clampedAngle) + motorDistance, L * Math.cos(clampedAngle) - 2 * drop],
    };
  };
  const open = poseAt(openAngle);
  const clamped = poseAt(clampedAngle);
  const room = open.motorPin[0] - open.knee[0] - values.kneePinDiameter;
  if (room <= 0) {
    refuse(
      'motorDistance',
      `The knee runs into the motor as it opens to ${deg(openAngle)}. Raise motorDistance from ${mm(motorDistance)} to over ${mm(motorDistance - room)}, or reduce openAngle.`,
    );
  }
  const frictionCircles = values.pinFriction * pinRadii;
  if (screwLever(open) < LEAST_LEVER * L + 2 * frictionCircles) {
    refuse(
      'openAngle',
      `At an openAngle of ${deg(openAngle)} the screw lies too nearly along the lower link to turn it. Reduce openAngle, or raise motorDistance from ${mm(motorDistance)}.`,
    );
  }
  return {
    poseAt,
    open,
    clamped,
    jawTravel: open.jawPin[1] - clamped.jawPin[1],
    nutTravel: motorDistance - distance(open.knee, open.motorPin),
    lockingAngle: Math.asin(frictionCircles / L),
  };
}
