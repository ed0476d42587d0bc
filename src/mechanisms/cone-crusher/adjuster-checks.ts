// The checks of the scenario `adjust`: thread, motor, gears, rollers, and the cylinders that lift the bowl.
import {
  bentPin,
  lifeCheck,
  loadCheck,
  type Rating,
  rollingLife,
  safetyCheck,
  staticSafety,
  stressCheck,
  torqueCheck,
} from '../../strength/checks.js';
import { kN } from '../../strength/figures.js';
import { dynamicFactor, pinionDiameter, rootFactor, type ToothPair } from '../../strength/gear.js';
import { MATERIALS } from '../../strength/materials.js';
import { toothStresses } from '../../strength/part-checks.js';
import { threadPressure } from '../../strength/thread.js';
import { formatQuantity } from '../../units/index.js';
import { type Loads, under } from '../checks/loads.js';
import { GRAVITY } from '../constants.js';
import { withinRating } from '../parts/checks.js';
import type { ConeValues } from './parameters.js';

export const adjusterChecks = {
  'thread.pressure': stressCheck(
    "Pressure on the setting thread's first turn as it slides; `adjust` only, as are all below",
  ),
  'adjust.motor': torqueCheck('Torque on the setting motor'),
  'gear.flank': stressCheck('Contact stress of the setting gears'),
  'gear.root': stressCheck("Stress in the pinion's root"),
  'roller.bending': stressCheck("Bending of a support roller's shaft"),
  'roller.life': lifeCheck('Life of its bearings, in hours of adjusting'),
  'roller.static': safetyCheck('Their static safety'),
  'lock.lift': loadCheck('Weight on the locking cylinders'),
  'lock.pressure': stressCheck("Their pressure on the thread's flat flank"),
  'cylinder.lift': loadCheck("The bowl's weight on one relief cylinder"),
};

const ROLLER_BEARINGS = 6;
/** The published design's: AGMA's quality number, KH and KF. */
const [QUALITY, FLANK_FACTOR, ROOT_FACTOR] = [6, 1.06, 1.04];

export function onFirstTurn(v: ConeValues, load: number, limit: number, share = v.firstTurnShare): Rating {
  return {
    value: threadPressure(load, v.threadArea, share),
    limit,
    formula: `p = share·F/A = ${formatQuantity(share, '%')} · ${kN(load)} / ${formatQuantity(v.threadArea, 'm²')}`,
    source: 'Mean flank pressure',
  };
}

export function checkAdjuster(v: ConeValues, loads: Loads): Record<keyof typeof adjusterChecks, Rating> {
  const pair: ToothPair = {
    teeth: [v.pinionTeeth, v.ringTeeth],
    module: v.gearModule,
    pressureAngle: v.gearPressureAngle,
    helixAngle: 0,
    width: v.gearWidth,
  };
  const { value: Ft, loadedBy } = loads.peak('gear.tangential');
  const { flank, root } = toothStresses(Ft, pair, {
    ...MATERIALS['34CrMo4'],
    applicationFactor: v.gearService,
    dynamicFactor: dynamicFactor(QUALITY, (loads.peak('pinionBearing.speed').value * pinionDiameter(pair)) / 2),
    flankFactor: FLANK_FACTOR,
    rootFactor: ROOT_FACTOR,
    formFactor: rootFactor(pair),
    allowableFlank: v.flankStress,
    allowableRoot: v.rootStress,
  });
  const onRoller = (v.coverMass * GRAVITY) / ROLLER_BEARINGS;
  const rolling = {
    load: onRoller,
    speed: (loads.peak('ringBearing.speed').value * v.trackDiameter) / v.rollerDiameter,
  };
  const weight = (mass: number, count: number, limit: number): Rating => ({
    value: (mass * GRAVITY) / count,
    limit,
    formula: `The weight of ${formatQuantity(mass, 'kg')}${count > 1 ? `, over ${count}` : ''}`,
    source: 'Statics',
  });
  return {
    'thread.pressure': under(loads.peak('thread.fz'), (load) => onFirstTurn(v, load, v.slidingPressure)),
    'adjust.motor': withinRating(loads.peak('drive.torque'), v.adjustTorque),
    'gear.flank': { ...flank, loadedBy },
    'gear.root': { ...root, loadedBy },
    'roller.bending': bentPin(
      2 * onRoller,
      { diameter: v.rollerShaft, arm: v.rollerSpan / 2, planes: 2 },
      v.rollerStress,
    ),
    'roller.life': rollingLife({ element: 'ball', rating: v.rollerRating }, rolling, v.adjustingLife),
    'roller.static': staticSafety(v.rollerStaticRating, onRoller, v.rollerSafety),
    'lock.lift': weight(v.lockedMass, 1, v.lockForce),
    'lock.pressure': onFirstTurn(v, v.lockForce, v.restingPressure, 1),
    'cylinder.lift': weight(v.bowlMass, v.cylinders, v.cylinderLift),
  };
}
