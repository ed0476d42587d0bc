// An induction motor that turns a shaft through V-belts.

import type { PlotChoice } from '../../charts/history/recording.js';
import { TURN } from '../../geometry/plane.js';
import type { Vec3 } from '../../geometry/vector.js';
import { breakdownSlip } from '../../physics/elements/drives/induction-motor.js';
import type { ElementSpec } from '../../physics/elements/index.js';
import { beltLayout } from '../../physics/elements/transmissions/v-belt.js';
import { ModelError } from '../../physics/errors.js';
import { formatQuantity } from '../../units/index.js';
import type { Vibration } from '../machine.js';

type MotorName = 'motorPower' | 'motorSpeed' | 'motorPoles' | 'supplyFrequency' | 'breakdownRatio' | 'startingRatio';
type BeltName =
  'motorPulley' | 'shaftPulley' | 'belts' | 'beltMass' | 'beltPretension' | 'beltRigidity' | 'beltFriction';

/** The parameters that every belt-driven machine declares, in SI. */
export type DriveValues = Readonly<Record<MotorName | BeltName, number>>;

/** rad/s of the shaft at the motor's rated speed, without creep. */
export const nominalSpeed = (v: DriveValues): number => (v.motorSpeed * v.motorPulley) / v.shaftPulley;

export const synchronousSpeed = (v: DriveValues): number => (2 * TURN * v.supplyFrequency) / v.motorPoles;

export const stallingSlip = (v: DriveValues): number =>
  breakdownSlip(1 - v.motorSpeed / synchronousSpeed(v), v.breakdownRatio);

/** N: the effective pull at which the belts slip. */
export function beltGrip(v: DriveValues, centres: number): number {
  const { wrap } = beltLayout(v.motorPulley, v.shaftPulley, centres);
  return 2 * v.belts * v.beltPretension * Math.tanh((v.beltFriction * wrap) / 2);
}

export function requireWorkingMotor(v: DriveValues): void {
  if (v.motorPoles % 2 !== 0) {
    throw new ModelError(`A motor cannot have ${v.motorPoles} poles. Give an even number.`, [
      'parameters',
      'motorPoles',
    ]);
  }
  if (v.motorSpeed >= synchronousSpeed(v) || stallingSlip(v) >= 1) {
    throw new ModelError(
      `A rated speed of ${formatQuantity(v.motorSpeed, 'rpm')} does not suit ${v.motorPoles} poles at ${formatQuantity(v.supplyFrequency, 'Hz')}. Set motorSpeed a little under ${formatQuantity(synchronousSpeed(v), 'rpm')}, or change motorPoles, supplyFrequency or the pulleys.`,
      ['parameters', 'motorSpeed'],
    );
  }
}

/** The element `motor`, on the joint `motorBearing`. */
export function motorElement(v: DriveValues): ElementSpec {
  return {
    type: 'induction-motor',
    name: 'motor',
    joint: 'motorBearing',
    ratedPower: v.motorPower,
    ratedSpeed: v.motorSpeed,
    synchronousSpeed: synchronousSpeed(v),
    breakdownRatio: v.breakdownRatio,
    startingRatio: v.startingRatio,
  };
}

interface BeltMounting {
  readonly bodies: readonly [string, string];
  readonly points: readonly [Vec3, Vec3];
  readonly axis: Vec3;
  /** N. */
  readonly startingPull: number;
}

/** The element `belt`. */
export function beltElement(v: DriveValues, mounting: BeltMounting): ElementSpec {
  return {
    type: 'v-belt',
    name: 'belt',
    ...mounting,
    driverDiameter: v.motorPulley,
    drivenDiameter: v.shaftPulley,
    belts: v.belts,
    pretension: v.beltPretension,
    rigidity: v.beltRigidity,
    friction: v.beltFriction,
    massPerLength: v.beltMass,
  };
}

/**
 * A running machine's motor and belts, with its bodies as their inertia. Loads that come and go within a turn are left out.
 * Belts are as stiff under any pull, so they are given none. `orders` are those of the machine's own work.
 */
export function beltVibration(
  v: DriveValues,
  { scenario, model: running }: NonNullable<Vibration['drive']>,
  shaft: string,
  orders: Vibration['orders'],
): Vibration {
  const forces = running.forces.flatMap((force): ElementSpec[] => {
    if (force.type === 'v-belt') return [{ ...force, startingPull: 0 }];
    return force.type === 'induction-motor' || force.type === 'drag' ? [force] : [];
  });
  return {
    drive: { scenario, model: { ...running, gravity: [0, 0, 0], forces } },
    shaft,
    speed: nominalSpeed(v),
    orders: { [`the ${shaft}'s speed`]: 1, ...orders, "the motor's speed": v.shaftPulley / v.motorPulley },
  };
}

export const BELT_PLOT: PlotChoice = ['Belt tension', 'kN', { 'belt.tight': 'Tight side', 'belt.slack': 'Slack side' }];
