import { type Channel, findChannel, peakOf, type Simulation } from '../../physics/history.js';
import { calculated, force, type MetricInfo } from '../machine.js';
import { beltGrip } from '../parts/belt-drive.js';
import { beltRun } from './geometry.js';
import type { ScreenCase, ScreenValues } from './parameters.js';
import { slopeAt } from './shaft-checks.js';

const moment = (help: string): MetricInfo => ({ unit: 'N·m', display: 'N·m', help });
const impact = (info: MetricInfo): MetricInfo => ({ ...info, impactIn: ['jam'] });

export const metrics = {
  'speed.mean': { unit: 'rad/s', display: 'rpm', help: 'Mean speed of the rotor' },
  'power.mean': { unit: 'W', display: 'kW', help: 'Mean shaft power of the motor' },
  'start.time': { unit: 's', display: 's', help: 'Time to reach 98% of the running speed' },
  'bearing.A.min': { ...force('Least radial load on the bearing beside the pulley'), beside: 'bearing.A.max' },
  'bearing.A.max': impact(force('Its peak')),
  'bearing.B.min': { ...force('Least radial load on the bearing beside the rotor'), beside: 'bearing.B.max' },
  'bearing.B.max': impact(force('Its peak')),
  'bearing.B.axial': force('Its thrust, from weight and pressure'),
  'shaft.bending': impact(moment('Peak bending moment in the shaft, which is at one of the bearings')),
  'shaft.torque': impact(moment('Peak torque in the shaft')),
  'shoulder.bending': impact(moment('Peak bending moment at the shoulder')),
  'bearing.B.slope': calculated('rad', 'mrad', "the shaft's slope in bearing B, from the simulated moments"),
  'belt.tight': force('Highest tension in one belt', 'N'),
  'belt.slack': { ...force('Lowest tension in one belt', 'N'), beside: 'belt.tight' },
  'belt.shaftLoad': force('Peak pull of all the belts on the shaft'),
  'belt.torque': moment("Peak torque of the belts on the rotor's pulley"),
  'belt.creep': { unit: '1', display: '%', help: 'Share of the speed lost between the pulleys' },
  'belt.heat': { unit: 'J', display: 'kJ', help: 'Energy lost in the belts during a start or a jam' },
  'belt.slipTorque': calculated('N·m', 'N·m', "torque on the rotor's pulley at the capstan limit"),
  'belt.ratedTight': calculated('N', 'N', 'tight side of one belt that just grips at beltRating'),
  'belt.ratedPretension': calculated('N', 'N', 'the pretension that this needs'),
  'belt.centres': calculated('m', 'mm', 'distance between the shafts'),
  'belt.wrap': calculated('rad', '°', 'wrap on the smaller pulley'),
  'jam.torque': impact(moment('Peak torque of the plug on the rotor')),
} as const satisfies Record<string, MetricInfo>;

export type Measured = Partial<Record<keyof typeof metrics, number>>;

function beltSizing(v: ScreenValues): Measured {
  const { centres, wrap } = beltRun(v);
  const speed = (v.motorSpeed * v.motorPulley) / 2;
  const pull = v.beltRating / speed;
  const pretension = pull / (2 * Math.tanh((v.beltFriction * wrap) / 2));
  return {
    'belt.slipTorque': (beltGrip(v, centres) * v.shaftPulley) / 2,
    'belt.ratedTight': pretension + v.beltMass * speed ** 2 + pull / 2,
    'belt.ratedPretension': pretension,
    'belt.centres': centres,
    'belt.wrap': wrap,
  };
}

export function screenMetrics({ values: v, scenario }: ScreenCase, { history, ended }: Simulation): Measured {
  const read = (name: string): Channel => findChannel(history, name);
  const always: Measured = {
    'bearing.A.max': read('bearing.A.radial').max,
    'bearing.B.max': read('bearing.B.radial').max,
    'bearing.B.axial': peakOf(read('bearing.axial')),
    'shaft.bending': Math.max(read('seatA.bending').max, read('seatB.bending').max),
    'shaft.torque': peakOf(read('shoulder.torque')),
    'shoulder.bending': read('shoulder.bending').max,
    'bearing.B.slope': slopeAt(v, read('seatB.bending').max, read('seatA.bending').max),
    'belt.tight': read('belt.tight').max,
    'belt.slack': read('belt.slack').min,
    'belt.shaftLoad': read('belt.shaftLoad').max,
    'belt.torque': (peakOf(read('belt.pull')) * v.shaftPulley) / 2,
    ...beltSizing(v),
  };
  if (scenario === 'running') {
    const speed = read('main.speed').mean;
    const driverSpeed = read('motorBearing.speed').mean * v.motorPulley;
    return {
      ...always,
      'speed.mean': speed,
      'power.mean': read('motor.power').mean,
      'bearing.A.min': read('bearing.A.radial').min,
      'bearing.B.min': read('bearing.B.radial').min,
      ...(driverSpeed > 0 && { 'belt.creep': 1 - (speed * v.shaftPulley) / driverSpeed }),
    };
  }
  return {
    ...always,
    'belt.heat': read('belt.loss').last,
    ...(scenario === 'jam' && { 'jam.torque': peakOf(read('jam.torque')) }),
    ...(scenario === 'start' && ended && { 'start.time': ended.time }),
  };
}
