// The pieces that either linkage is made of.

import { distance, inSpace, leftOf, midpoint, type Point, step, toward } from '../../geometry/plane.js';
import type { ElementSpec } from '../../physics/elements/index.js';
import { ModelError } from '../../physics/errors.js';
import type { JointSpec } from '../../physics/joints/index.js';
import type { BodySpec } from '../../physics/parts.js';
import { formatQuantity } from '../../units/index.js';
import { loosePins } from '../parts/clearance.js';
import { planarBody } from '../parts/planar-body.js';
import { hingeAxis } from './drive.js';
import type { CrusherValues } from './parameters.js';

/** The point of the jaw `down` its axis from its top joint, and `ahead` of the axis toward the rock. */
export type OnJaw = (down: number, ahead: number) => Point;

/** The jaw's axis runs from its top joint through the toggle's seat. */
export function jawFrame(top: Point, seat: Point): OnJaw {
  const axis = toward(top, seat);
  return (down, ahead) => step(step(top, axis, down), leftOf(axis), -ahead);
}

export function pin(values: CrusherValues, name: string, bodies: [string, string], at: Point): JointSpec {
  return { type: 'revolute', name, bodies, at: inSpace(at), axis: hingeAxis(values) };
}

/** A uniform plate between two joints. */
export function plate({ width }: CrusherValues, name: string, mass: number, from: Point, to: Point): BodySpec {
  return planarBody(name, mass, midpoint(from, to), (mass * distance(from, to) ** 2) / 12, width);
}

/** The toggles' ends, if their seats have clearance. */
export function looseSeats(values: CrusherValues, ...joints: string[]): ElementSpec[] {
  const { seatClearance: clearance, seatStiffness: stiffness, seatFriction: friction, seatDiameter } = values;
  if (clearance > seatDiameter / 2) {
    throw new ModelError(
      `A seatClearance of ${formatQuantity(clearance, 'mm')} is over half the seatDiameter of ${formatQuantity(seatDiameter, 'mm')}. Reduce it.`,
      ['parameters', 'seatClearance'],
    );
  }
  return loosePins(Object.fromEntries(joints.map((joint) => [joint, seatDiameter])), {
    clearance,
    stiffness,
    friction,
  });
}

/** Reads the compression of `body`, the second body of the `joint` at its end `from`. */
export function thrustCell(name: string, joint: string, body: string, from: Point, to: Point): ElementSpec {
  return { type: 'load-cell', name, joint, body, direction: inSpace(toward(from, to)) };
}
