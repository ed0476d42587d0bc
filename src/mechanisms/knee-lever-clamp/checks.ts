import { findChannel, peakOf, type Simulation } from '../../physics/history.js';
import { traced } from '../../physics/trace.js';
import { bentPin, lifeCheck, loadCheck, type Rating, shearedPin, stressCheck } from '../../strength/checks.js';
import type { Ratings } from '../machine.js';
import { life, NOT_CYCLIC, wholeCycles } from '../parts/checks.js';
import { clampGeometry } from './geometry.js';
import { timing } from './model.js';
import type { ClampCase } from './parameters.js';

export const checks = {
  'endPin.shear': stressCheck('Double shear of the top or jaw pin, under one link pair'),
  'kneePin.shear': stressCheck('Double shear of the knee pin, under one link pair'),
  'kneePin.bending': stressCheck('Bending of the knee pin'),
  'motorPin.shear': stressCheck("Shear of the motor's pins, with the whole load on two sections"),
  'screw.load': loadCheck('Peak axial force, against the load that the screw was sized for'),
  'screw.life': lifeCheck('Life of the ball screw, cycling without pause; `cycle` only'),
  'thrustBearing.life': lifeCheck('Life of its ball thrust bearing; `cycle` only'),
};

/** The channels hold the load of both together. */
const LINK_PAIRS = 2;

export function checkClamp({ values: v, scenario }: ClampCase, { history }: Simulation): Ratings<keyof typeof checks> {
  const peak = (name: string): number => peakOf(findChannel(history, `${name}.force`));
  const allowed = v.pinYield / v.pinSafety;
  const shear = (force: number, diameter: number): Rating => shearedPin(force, diameter, 2, v.shearShare * allowed);
  const cycles = scenario === 'cycle' ? wholeCycles(history, timing(v, clampGeometry(v)).cycle, 1) : NOT_CYCLIC;
  const screwLife = (rating: number): Rating | undefined => {
    if (!cycles.time) return undefined;
    const [load, speed] = ['thrust.force', 'thrustBearing.speed'].map((name) => traced(history, name));
    return life(cycles, { element: 'ball', rating, load, speed }, v.wantedLife);
  };
  const knee = peak('kneePin') / LINK_PAIRS;
  return {
    ratings: {
      'endPin.shear': shear(Math.max(peak('topPin'), peak('jawPin')) / LINK_PAIRS, v.endPinDiameter),
      'kneePin.shear': shear(knee, v.kneePinDiameter),
      'kneePin.bending': bentPin(knee, { diameter: v.kneePinDiameter, arm: v.kneePinArm, planes: 2 }, allowed),
      'motorPin.shear': shear(peak('motorPin'), v.motorPinDiameter),
      'screw.load': { value: peak('thrust'), limit: v.screwDesignLoad, formula: 'The peak of thrust.force' },
      'screw.life': screwLife(v.screwRating),
      'thrustBearing.life': screwLife(v.thrustRating),
    },
    warnings: cycles.warnings,
  };
}
