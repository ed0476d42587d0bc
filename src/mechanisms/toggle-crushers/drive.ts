// Motor, belts and the shaft with its two flywheels.

import { inSpace, ORIGIN, type Point, TURN } from '../../geometry/plane.js';
import type { Vec3 } from '../../geometry/vector.js';
import { ModelError } from '../../physics/errors.js';
import type { Model } from '../../physics/model.js';
import { type BodySpec, GROUND } from '../../physics/parts.js';
import { formatQuantity } from '../../units/index.js';
import { beltElement, beltGrip, motorElement, requireWorkingMotor, synchronousSpeed } from '../parts/belt-drive.js';
import { planarBody } from '../parts/planar-body.js';
import type { CrusherValues } from './parameters.js';

export { nominalSpeed, stallingSlip } from '../parts/belt-drive.js';

export type Parts = Pick<Model, 'bodies' | 'joints' | 'forces'>;

/** kg. It loads only the motor's own bearing, which no metric reads. */
const ROTOR_MASS = 500;

/** Every hinge has this axis, so the shaft's speed is positive in either direction of rotation. */
export const hingeAxis = ({ rotation }: CrusherValues): Vec3 => [0, 0, rotation === 'anticlockwise' ? 1 : -1];

/** Both flywheels, kg and kg·m², with each rim's mass at its mean radius. */
export function flywheels(v: CrusherValues): { mass: number; inertia: number } {
  const radius = (v.flywheelDiameter - v.rimThickness) / 2;
  const mass = 2 * TURN * radius * v.rimThickness * v.rimWidth * v.rimDensity * (1 + v.hubAllowance);
  return { mass, inertia: mass * radius ** 2 };
}

export function shaftBody(v: CrusherValues): BodySpec {
  if (2 * v.rimThickness > v.flywheelDiameter) {
    throw new ModelError(
      `A rim ${formatQuantity(v.rimThickness, 'mm')} thick does not fit a flywheel of ${formatQuantity(v.flywheelDiameter, 'mm')}. Keep rimThickness within half of flywheelDiameter.`,
      ['parameters', 'rimThickness'],
    );
  }
  const { mass, inertia } = flywheels(v);
  return planarBody('shaft', mass + v.shaftMass, ORIGIN, inertia, v.width);
}

function requireWorkingDrive(v: CrusherValues): void {
  requireWorkingMotor(v);
  const touching = (v.motorPulley + v.shaftPulley) / 2;
  if (v.beltCentres <= touching) {
    throw new ModelError(
      `The pulleys overlap at ${formatQuantity(v.beltCentres, 'mm')} centres. Make beltCentres more than ${formatQuantity(touching, 'mm')}.`,
      ['parameters', 'beltCentres'],
    );
  }
}

/** How the drive stands at time zero. `tripped` is `loaded` with the supply cut. */
export type DriveState = 'at rest' | 'idling' | 'loaded' | 'tripped';

/** Motor and belts, and the shaft's starting speed, rad/s. They start near their steady state, to shorten a run-in. */
export function beltDrive(v: CrusherValues, state: DriveState): Parts & { shaftSpeed: number } {
  requireWorkingDrive(v);
  const loaded = state === 'loaded' || state === 'tripped';
  const rotorSpeed = loaded ? v.motorSpeed : state === 'idling' ? synchronousSpeed(v) : 0;
  const grip = beltGrip(v, v.beltCentres);
  const ratedPull = (2 * v.motorPower) / (v.motorSpeed * v.motorPulley);
  const startingPull = loaded ? Math.min(ratedPull, grip) / 2 : 0;
  const creep = startingPull / (v.belts * v.beltRigidity);
  const motorAt: Point = [v.beltCentres, 0];
  const axis = hingeAxis(v);
  return {
    shaftSpeed: (rotorSpeed * (1 - creep) * v.motorPulley) / v.shaftPulley,
    bodies: [planarBody('rotor', ROTOR_MASS, motorAt, v.motorInertia, v.motorPulley)],
    joints: [
      {
        type: 'revolute',
        name: 'motorBearing',
        bodies: [GROUND, 'rotor'],
        at: inSpace(motorAt),
        axis,
        speed: rotorSpeed,
      },
    ],
    forces: [
      ...(state === 'tripped' ? [] : [motorElement(v)]),
      beltElement(v, { bodies: ['rotor', 'shaft'], points: [inSpace(motorAt), inSpace(ORIGIN)], axis, startingPull }),
    ],
  };
}
