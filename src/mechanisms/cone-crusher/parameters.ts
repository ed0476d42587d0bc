import { parameterGroup } from '../declare.js';
import type { Case, ParameterTable, Values } from '../machine.js';
import { feedParameters } from '../parts/feed.js';
import { sizeParameter } from '../sizes.js';
import { checkParameters } from './check-parameters.js';

const head = parameterGroup('Head');
const chamber = parameterGroup('Chamber');
const rock = parameterGroup('Rock');
const drive = parameterGroup('Drive');
const masses = parameterGroup('Masses');
const relief = parameterGroup('Relief');
const setting = parameterGroup('Setting');

export const parameters = {
  size: sizeParameter('1320', ['900', '1100', '1320', '1600', '1850', '2100'], "The head's diameter, in mm"),
  headDiameter: head.given('1320 mm', '500 mm', '2500 mm', 'Diameter of the mantle at its rim'),
  apexAngle: head.given('94°', '60°', '120°', "Full angle at the mantle's apex"),
  tiltAngle: head.given('2°', '0.5°', '4°', "Tilt of the head's axis from the vertical"),
  pivotHeight: head.assumed('826 mm', '300 mm', '2000 mm', 'Height of the pivot above the rim'),

  closedSideSetting: chamber.given('52 mm', '5 mm', '150 mm', 'Least gap at the rim; the design spans 24 to 52 mm'),
  parallelZone: chamber.given(
    '0.08',
    '0.02',
    '0.2',
    'Length of the parallel zone over headDiameter; only `feed` feels it',
  ),
  nipAngle: chamber.given('25°', '10°', '35°', 'Angle between mantle and bowl above that zone'),
  chamberSection: chamber.given('35336 mm²', '2000 mm²', '150000 mm²', "Area of the chamber's cross-section"),
  chamberDiameter: chamber.given('1187 mm', '300 mm', '2500 mm', "Diameter through that section's centroid"),
  ring: {
    value: 'continuous',
    options: ['continuous', 'sectors'],
    group: 'Chamber',
    help: 'A steady load that turns with the eccentric, or the sectors of the hand method, whose release adds a sawtooth',
  },
  sectors: { ...chamber.given('12', '6', '36', 'Sectors into which the ring of rock is divided'), integer: true },
  crushedShare: chamber.given('0.5', '0.1', '1', 'Share of the chamber that is crushed in a turn'),
  packing: chamber.given('0.5', '0.1', '0.8', 'Share of that volume that is rock'),

  rockStrength: rock.given('420 MPa', '50 MPa', '600 MPa', 'Compressive strength; the default is basalt'),
  rockModulus: rock.given('52 GPa', '20 GPa', '150 GPa', "Young's modulus"),
  rockDensity: rock.assumed('2900 kg/m³', '1000 kg/m³', '8000 kg/m³', 'Density of the solid, in `feed`'),
  rockWorkIndex: rock.assumed('20 kWh/t', '2 kWh/t', '40 kWh/t', "Bond's work index, for energy.bond"),
  rockFriction: rock.given('0.3', '0.1', '0.8', 'Friction between rock and mantle'),
  forceAngle: rock.given('28.6°', '10°', '60°', "Angle of a sector's force from the horizontal"),
  loadFactor: rock.assumed('1', '0.1', '3', "Multiplies the rock's force; the published design takes 2"),

  eccentricSpeed: drive.assumed('270 rpm', '100 rpm', '600 rpm', "Speed of the eccentric at the motor's rated speed"),
  motorPower: drive.given('298 kW', '20 kW', '1500 kW', 'Rated power; the design spans 224 to 298 kW'),
  serviceFactor: drive.assumed('1.15', '1', '1.5', 'Overload that the motor bears continuously'),
  motorSlip: drive.assumed('1.5 %', '0.5 %', '6 %', 'Slip at rated power, with the creep of any belts'),
  breakdownRatio: drive.assumed('2.5', '1.2', '4', 'Breakdown torque over rated torque'),
  startingRatio: drive.assumed('2', '0.2', '4', 'Starting torque over rated torque'),
  driveInertia: drive.assumed('450 kg·m²', '50 kg·m²', '5000 kg·m²', 'Eccentric, gears and motor, at the eccentric'),
  bushFriction: drive.assumed('0.002', '0.0005', '0.05', 'Friction of both oiled bushes and their thrust faces'),
  bushDrag: drive.assumed('4 N·m·s/rad', '0 N·m·s/rad', '50 N·m·s/rad', "Viscous drag of each bush's oil film"),
  bushDiameter: drive.assumed('500 mm', '100 mm', '1200 mm', 'Bush between frame and eccentric'),
  spindleDiameter: drive.assumed('300 mm', '50 mm', '800 mm', 'Bush between eccentric and head'),
  bushDepth: drive.assumed('900 mm', '200 mm', '3000 mm', 'Depth of the bushes and the counterweight below the pivot'),

  headMass: masses.assumed('3200 kg', '200 kg', '30000 kg', 'Head with its mantle and spindle'),
  headCentreDepth: masses.assumed('450 mm', '0 mm', '2000 mm', 'Its centre of mass, down the axis from the pivot'),
  headSpinInertia: masses.assumed('540 kg·m²', '50 kg·m²', '20000 kg·m²', 'About its own axis'),
  headTiltInertia: masses.assumed('600 kg·m²', '50 kg·m²', '20000 kg·m²', 'Across that axis, about its centre'),
  eccentricMass: masses.assumed('900 kg', '50 kg', '10000 kg', 'Eccentric with its counterweight'),
  counterweight: masses.assumed('45 kg·m', '0 kg·m', '500 kg·m', 'Their net unbalance, opposite the closed side'),
  bowlMass: masses.given('10500 kg', '500 kg', '60000 kg', 'Bowl assembly that the cylinders hold down'),

  cylinders: { ...relief.given('8', '3', '24', 'Number of relief cylinders'), integer: true },
  cylinderForce: relief.given('156.9 kN', '10 kN', '1000 kN', 'Preload of one cylinder'),
  cylinderStiffness: relief.assumed('0.5 kN/mm', '0 kN/mm', '10 kN/mm', 'Rate of its gas spring'),
  cylinderDamping: relief.assumed('100 kN·s/m', '5 kN·s/m', '1000 kN·s/m', 'Throttling of its oil'),
  seatStiffness: relief.assumed('5000 kN/mm', '500 kN/mm', '20000 kN/mm', "Of the bowl's clamped seat"),
  trampSize: relief.assumed('65 mm', '5 mm', '300 mm', 'Thickness of the steel caught at the rim'),
  trampStiffness: relief.assumed('500 kN/mm', '50 kN/mm', '5000 kN/mm', 'Of steel, liners and head in series'),

  ...feedParameters('170 mm', '2.8', '0.5 ms'),

  threadDiameter: setting.given('1704 mm', '500 mm', '3500 mm', 'Mean diameter of the setting thread'),
  threadLead: setting.given('64 mm', '10 mm', '200 mm', 'Its lead'),
  threadFlankAngle: setting.given('0°', '0°', '45°', 'Slope of its loaded flank'),
  threadFriction: setting.given('0.25', '0', '0.5', 'Friction in the thread'),
  adjustMass: setting.given('5500 kg', '200 kg', '40000 kg', 'Mass that the thread lifts'),
  adjustSpeed: setting.given('2 rpm', '0.2 rpm', '10 rpm', 'Speed of the bowl while it is screwed up'),
  pinionTeeth: { ...setting.given('16', '8', '60', 'Teeth of the setting pinion'), integer: true },
  ringTeeth: { ...setting.given('160', '60', '400', 'Teeth of the gear ring that it turns'), integer: true },
  gearModule: setting.given('14 mm', '2 mm', '50 mm', 'Module of those gears'),
  gearPressureAngle: setting.given('20°', '14.5°', '30°', 'Pressure angle of those gears'),
  railDiameter: setting.given('1780 mm', '500 mm', '4000 mm', 'Circle of the rails by which the ring turns the bowl'),
  railFriction: setting.given('0.15', '0', '0.4', 'Friction on those rails'),

  ...checkParameters,
} as const satisfies ParameterTable;

export type ConeValues = Values<typeof parameters>;
export type ConeCase = Case<typeof parameters>;
