// The bodies and joints. The screw's torque loads the linkage out of its plane, so the end pins sit in
// self-aligning seats and the motor in a gimbal: with plain hinges, five reactions would be indeterminate.

import { inSpace, leftOf, midpoint, ORIGIN, type Point, toward } from '../../geometry/plane.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { JointSpec } from '../../physics/joints/index.js';
import type { Model } from '../../physics/model.js';
import { type BodySpec, GROUND } from '../../physics/parts.js';
import { planarBody } from '../parts/planar-body.js';
import type { ClampPose } from './geometry.js';
import type { ClampValues } from './parameters.js';

/** Shares of the moving mass. All of it travels with the jaw, so they matter only to the motor's slight tilt. */
const SHARE = { jaw: 0.74, motor: 0.2, screw: 0.05, seat: 0.01 };
const X: Vec3 = [1, 0, 0];
const Y: Vec3 = [0, 1, 0];
const Z: Vec3 = [0, 0, 1];

function lump(name: string, mass: number, centre: Point, gyration: number): BodySpec {
  const inertia = mass * gyration ** 2;
  return { name, mass, centre: inSpace(centre), inertia: [inertia, inertia, inertia] };
}

function hinge(name: string, first: string, second: string, at: Point, axis: Vec3 = Z): JointSpec {
  return { type: 'revolute', name, bodies: [first, second], at: inSpace(at), axis };
}

function gimbal(name: string, first: string, second: string, at: Point, axis: Vec3, axis2: Vec3): JointSpec {
  return { type: 'universal', name, bodies: [first, second], at: inSpace(at), axis, axis2 };
}

export function clampLinkage(
  values: ClampValues,
  { knee, jawPin, motorPin }: ClampPose,
): Pick<Model, 'bodies' | 'joints' | 'markers'> {
  const { linkLength: L, linkMass, movingMass, screwDiameter, rotorInertia } = values;
  const link = (name: string, end: Point): BodySpec =>
    planarBody(name, linkMass, midpoint(end, knee), (linkMass * L ** 2) / 12, L);
  const along = toward(knee, motorPin);
  const screwMass = SHARE.screw * movingMass;
  return {
    bodies: [
      lump('topSeat', SHARE.seat * movingMass, ORIGIN, screwDiameter),
      link('upperLink', ORIGIN),
      lump('nut', values.nutMass, knee, screwDiameter),
      link('lowerLink', jawPin),
      lump('jawSeat', SHARE.seat * movingMass, jawPin, screwDiameter),
      lump('jaw', SHARE.jaw * movingMass, jawPin, L),
      lump('motor', SHARE.motor * movingMass, motorPin, screwDiameter),
      lump('screw', screwMass, motorPin, Math.sqrt(rotorInertia / screwMass)),
    ],
    joints: [
      gimbal('topMount', GROUND, 'topSeat', ORIGIN, X, Y),
      hinge('topPin', 'topSeat', 'upperLink', ORIGIN),
      hinge('nutPin', 'upperLink', 'nut', knee),
      hinge('kneePin', 'upperLink', 'lowerLink', knee),
      hinge('jawPin', 'lowerLink', 'jawSeat', jawPin),
      gimbal('jawMount', 'jawSeat', 'jaw', jawPin, X, Y),
      { type: 'prismatic', name: 'guide', bodies: [GROUND, 'jaw'], at: inSpace(jawPin), axis: [0, -1, 0] },
      gimbal('motorPin', 'jaw', 'motor', motorPin, Z, inSpace(leftOf(along))),
      hinge('thrustBearing', 'motor', 'screw', motorPin, inSpace(along)),
      {
        type: 'screw',
        name: 'thread',
        bodies: ['nut', 'screw'],
        at: inSpace(knee),
        axis: inSpace(along),
        lead: values.screwLead,
      },
    ],
    markers: [
      { name: 'knee', body: 'nut', at: inSpace(knee) },
      { name: 'foot', body: 'jaw', at: inSpace(jawPin) },
      { name: 'pivot', body: 'jaw', at: inSpace(motorPin) },
    ],
  };
}
