import type { Simulation } from '../../physics/history.js';
import { traced } from '../../physics/trace.js';
import type { RollingElement } from '../../strength/bearing.js';
import {
  bentPin,
  bucklingSafety,
  lifeCheck,
  loadCheck,
  type Rating,
  safetyCheck,
  sharedBy,
  shearedPin,
  speedCheck,
  stressCheck,
  torqueCheck,
} from '../../strength/checks.js';
import { mm } from '../../strength/figures.js';
import { sectionArea } from '../../strength/round-bar.js';
import { formatQuantity } from '../../units/index.js';
import { Loads, type Peak, under } from '../checks/loads.js';
import { GRAVITY } from '../constants.js';
import type { Ratings } from '../machine.js';
import { life, NOT_CYCLIC, wholeCycles, wholeRun, withinRating } from '../parts/checks.js';
import { clampGeometry } from './geometry.js';
import { timing } from './model.js';
import type { ClampCase, ClampValues } from './parameters.js';

export const checks = {
  'endPin.shear': stressCheck('Double shear of the top or jaw pin, under one link pair'),
  'kneePin.shear': stressCheck('Double shear of the knee pin, under one link pair'),
  'kneePin.bending': stressCheck('Bending of the knee pin'),
  'motorPin.shear': stressCheck("Shear of the motor's pins, with the whole load on two sections"),
  'motorPin.bending': stressCheck('Their bending'),
  'framePin.shear': stressCheck("Double shear of the top beam's four pins, under the clamping force"),
  'screw.load': loadCheck('Peak axial force, against the load that the screw was sized for'),
  'screw.life': lifeCheck('Life of the ball screw, cycling without pause; `cycle` only'),
  'thrustBearing.life': lifeCheck('Life of its roller thrust bearing; `cycle` only'),
  'thrustBearing.radial': loadCheck("The screw's weight on that bearing"),
  'screw.buckling': safetyCheck('Buckling load over peak axial force'),
  'screw.whirl': speedCheck('Top speed, against a share of the critical speed'),
  'motor.torque': torqueCheck('Peak torque of the motor'),
};
type ClampRatings = Ratings<keyof typeof checks>;

/** The channels hold the load of both together. */
const LINK_PAIRS = 2;
const FRAME_PINS = 4;
/** Pa and kg/m³ of the screw. */
const [MODULUS, DENSITY] = [210e9, 7800];
/** (βL)² of a cantilever's first mode. */
const CANTILEVER = 3.516;

function screwChecks(v: ClampValues, loads: Loads): ClampRatings['ratings'] {
  const [d, L] = [v.screwRoot * v.screwDiameter, v.screwLength];
  const column = {
    length: 2 * L,
    area: sectionArea(d),
    gyration: d / 4,
    modulus: MODULUS,
    yieldStrength: v.screwYield,
  };
  const critical = (CANTILEVER / L ** 2) * column.gyration * Math.sqrt(MODULUS / DENSITY);
  return {
    'thrustBearing.radial': {
      value: DENSITY * sectionArea(v.screwDiameter) * L * GRAVITY,
      limit: v.radialRating,
      formula: `The weight of ${mm(v.screwDiameter)} by ${mm(L)} of steel`,
      source: "The maker's rating",
    },
    'screw.buckling': under(loads.peak('thrust.force'), (F) => bucklingSafety(column, F, v.bucklingSafety)),
    'screw.whirl': under(loads.peak('thrustBearing.speed'), (value) => ({
      value,
      limit: v.whirlShare * critical,
      formula: `The critical speed is ${CANTILEVER}/L²·(d/4)·√(E/ρ) = ${formatQuantity(critical, 'rpm')}, with L = ${mm(L)} and d = ${mm(d)}`,
      source: 'Beam theory, for a cantilever',
    })),
  };
}

export function checkClamp({ values: v, scenario, event }: ClampCase, { history }: Simulation): ClampRatings {
  const loads = new Loads(history);
  const [top, jaw, knee, motor, thrust, clamping] = [
    'topPin',
    'jawPin',
    'kneePin',
    'motorPin',
    'thrust',
    'workpiece',
  ].map((name) => loads.peak(`${name}.force`));
  const allowed = v.pinYield / v.pinSafety;
  const shear = (load: Peak, diameter: number, pins = 1): Rating =>
    under(load, (F) => sharedBy(pins, shearedPin(F / pins, diameter, 2, v.shearShare * allowed)));
  const bending = (load: Peak, diameter: number, arm: number, pins = 1): Rating =>
    under(load, (F) => sharedBy(pins, bentPin(F / pins, { diameter, arm, planes: 2 }, allowed)));
  const own = scenario === 'cycle' ? wholeCycles(history, timing(v, clampGeometry(v)).cycle, 1) : NOT_CYCLIC;
  const cycles = event ? wholeRun(history) : own;
  const lifeOf = (element: RollingElement, rating: number): Rating | undefined => {
    if (!cycles.time) return undefined;
    const [load, speed] = ['thrust.force', 'thrustBearing.speed'].map((name) => traced(history, name));
    return life(cycles, { channel: 'thrust.force', element, rating, load, speed }, v.wantedLife);
  };
  const screwLife = lifeOf('ball', v.screwRating);
  const powered = history.channels.some(({ name }) => name === 'servo.torque');
  return {
    ratings: {
      'endPin.shear': shear(jaw.value > top.value ? jaw : top, v.endPinDiameter, LINK_PAIRS),
      'kneePin.shear': shear(knee, v.kneePinDiameter, LINK_PAIRS),
      'kneePin.bending': bending(knee, v.kneePinDiameter, v.kneePinArm, LINK_PAIRS),
      'motorPin.shear': shear(motor, v.motorPinDiameter),
      'motorPin.bending': bending(motor, v.motorPinDiameter, v.motorPinArm),
      'framePin.shear': shear(clamping, v.framePinDiameter, FRAME_PINS),
      'screw.load': withinRating(thrust, v.screwDesignLoad, 'The published design'),
      'screw.life': screwLife && { ...screwLife, source: 'ISO 3408-5' },
      'thrustBearing.life': lifeOf('roller', v.thrustRating),
      ...screwChecks(v, loads),
      'motor.torque': powered ? withinRating(loads.peak('servo.torque'), v.motorTorque) : undefined,
    },
    warnings: cycles.warnings,
  };
}
