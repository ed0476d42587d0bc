// The checks of the bucket's hubs, discs, grille and hydraulics.
import { type CheckInfo, lengthCheck, loadCheck, type Rating, speedCheck, stressCheck } from '../../strength/checks.js';
import { Nm } from '../../strength/figures.js';
import { hubWall, weldStress } from '../../strength/part-checks.js';
import { formatQuantity } from '../../units/index.js';
import { type Loads, under } from '../checks/loads.js';
import { GRAVITY } from '../constants.js';
import { withinRating } from '../parts/checks.js';
import type { BucketGeometry } from './geometry.js';
import type { Bucket } from './parameters.js';

const flowCheck = (help: string): CheckInfo => ({ unit: 'm³/s', display: 'l/min', sense: 'at most', help });

export const fittingChecks = {
  'hub.wall': lengthCheck("Diameter that a sprocket's hub needs, with the chain's peak pull"),
  'disc.weld': stressCheck("Stress in the jammed disc's two welds; `jam` only"),
  'disc.load': loadCheck('Force at its rim, against a finite-element case; `jam` only'),
  'grille.load': loadCheck('All the material on one bar of the grille, likewise'),
  'motor.flow': flowCheck('Flow through a motor'),
  'motor.pressure': stressCheck('Its peak pressure'),
  'motor.speed': speedCheck('Its top speed'),
  'motor.power': { unit: 'W', display: 'kW', sense: 'at most', help: 'Its mean power; `screening` only' },
  'divider.flow': flowCheck('Flow through the divider, if there are two motors'),
  'hose.flow': flowCheck('Flow through the hose that feeds all motors'),
  'line.pressure': stressCheck('Peak pressure in that hose and the divider'),
} satisfies Record<string, CheckInfo>;

/** The published design's share of the yield strength that a fillet weld bears. */
const WELD_SHARE = 0.65;

export function checkFittings(
  v: Bucket,
  { chains, motors }: BucketGeometry,
  scenario: string,
  loads: Loads,
): Partial<Record<keyof typeof fittingChecks, Rating>> {
  const flow = (count: number, limit: number): Rating => ({
    value: count * v.flow,
    limit,
    formula: `${count} · ${formatQuantity(v.flow, 'l/min')}`,
    source: "The maker's rating",
  });
  const single = motors.length === 1;
  const pressure = loads.highest(single ? ['oil.pressure'] : ['oil.first.pressure', 'oil.second.pressure']);
  const working = motors.map(({ end }, i) => {
    const torque = loads.channel(single ? 'oil.torque' : `oil.${['first', 'second'][i]}.torque`);
    return { channel: torque.name, torque: torque.mean, speed: loads.channel(`motor${end}.speed`).mean };
  });
  const hardest = working.reduce((a, b) => (b.torque * b.speed > a.torque * a.speed ? b : a));
  const scaled = "The published design's finite elements, scaled";
  const weld = { diameter: v.shaftDiameter, leg: v.weldLeg, count: 2 };
  return {
    'hub.wall': under(loads.highest(chains.flatMap(({ name }) => [`${name}.tight`, `${name}.slack`])), (F) =>
      hubWall(v.bushPressure + F / (v.bushDiameter * v.bushWidth), v.bushDiameter, v.hubYield, v.hubDiameter),
    ),
    ...(scenario === 'jam' && {
      'disc.weld': under(loads.peak('jam.torque'), (torque) =>
        weldStress({ torque }, weld, (WELD_SHARE * v.shaftYield) / v.yieldSafety),
      ),
      'disc.load': withinRating(loads.peak('jam.force'), v.discLoad, scaled),
    }),
    'grille.load': {
      value: v.materialMass * GRAVITY,
      limit: v.grilleLoad,
      formula: `The weight of ${formatQuantity(v.materialMass, 'kg')}`,
      source: scaled,
    },
    'motor.flow': flow(1, v.motorMaxFlow),
    'motor.pressure': withinRating(pressure, v.motorMaxPressure),
    'motor.speed': withinRating(loads.highest(motors.map(({ end }) => `motor${end}.speed`)), v.motorMaxSpeed),
    ...(scenario === 'screening' && {
      'motor.power': {
        value: hardest.torque * hardest.speed,
        limit: v.motorMaxPower,
        formula: `Mean torque times mean speed = ${Nm(hardest.torque)} · ${formatQuantity(hardest.speed, 'rpm')}`,
        source: "The maker's rating",
        loadedBy: { channel: hardest.channel },
      },
    }),
    ...(!single && { 'divider.flow': flow(motors.length, v.dividerFlow) }),
    'hose.flow': flow(motors.length, v.hoseFlow),
    'line.pressure': withinRating(pressure, v.linePressure),
  };
}
