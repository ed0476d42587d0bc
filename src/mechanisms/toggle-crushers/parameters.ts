// What single- and double-toggle crushers share: chamber, rock, drive, tension rod and overload.

import { parameterGroup } from '../declare.js';
import type { ParameterTable, Values } from '../machine.js';
import { bearingSafety, given, slipSafety, strength, wantedLife } from '../parts/check-parameters.js';
import { feedParameters } from '../parts/feed.js';
import { sizeParameter } from '../sizes.js';

const chamber = parameterGroup('Chamber');
const rock = parameterGroup('Rock');
const drive = parameterGroup('Drive');
const flywheels = parameterGroup('Flywheels');
const rod = parameterGroup('Tension rod');
const seats = parameterGroup('Toggle seats');
const tramp = parameterGroup('Tramp');
const masses = parameterGroup('Masses');

const SIZES = '250x150 400x250 600x400 750x500 900x600 1060x750 1200x900 1500x1200 1600x1250'.split(' ');

export const size = sizeParameter('1600x1250', SIZES, 'Width by gape of the mouth, in mm');

export const crusherParameters = {
  nipAngle: chamber.given('22°', '10°', '35°', 'Angle between the two jaws'),
  closedSideSetting: chamber.given('120 mm', '5 mm', '500 mm', 'Least gap at the foot'),
  gape: chamber.given('1250 mm', '50 mm', '2500 mm', 'Gap at the mouth'),
  width: chamber.given('1600 mm', '50 mm', '3000 mm', 'Width of the jaws'),

  rock: {
    value: 'limestone',
    options: ['limestone', 'dolomite', 'basalt', 'custom'],
    group: 'Rock',
    help: 'Limestone is 200 MPa with E = 80 GPa, dolomite 160 MPa with 56 GPa, basalt 420 MPa with 52 GPa',
  },
  customStrength: rock.assumed('200 MPa', '10 MPa', '600 MPa', 'Compressive strength, if rock is custom'),
  customModulus: rock.assumed('80 GPa', '5 GPa', '200 GPa', "Young's modulus, if rock is custom"),
  customDensity: rock.assumed('2650 kg/m³', '1000 kg/m³', '8000 kg/m³', 'Density of the solid, if rock is custom'),
  customWorkIndex: rock.assumed('12 kWh/t', '2 kWh/t', '40 kWh/t', "Bond's work index, if rock is custom"),
  rockFriction: rock.given('0.5', '0', '1', 'Friction between rock and jaw'),
  bulkDensity: rock.given('1600 kg/m³', '500 kg/m³', '4000 kg/m³', 'Bulk density of the product'),
  fillFactor: rock.given('0.6', '0.1', '1', 'Share of the discharged volume that the product fills'),

  rotation: {
    value: 'anticlockwise',
    options: ['anticlockwise', 'clockwise'],
    group: 'Drive',
    assumed: true,
    help: 'Direction of the shaft, seen with the fixed jaw on the left',
  },
  motorPower: drive.given('200 kW', '0.5 kW', '1000 kW', 'Rated power'),
  motorSpeed: drive.given('993 rpm', '300 rpm', '3600 rpm', 'Rated speed; a little under synchronous'),
  motorPoles: { ...drive.given('6', '2', '16', 'Poles of the motor'), integer: true },
  supplyFrequency: drive.given('50 Hz', '10 Hz', '120 Hz', 'Frequency of the supply'),
  breakdownRatio: drive.assumed('2.5', '1.2', '4', 'Breakdown torque over rated torque'),
  startingRatio: drive.assumed('2', '0.2', '4', 'Starting torque over rated torque'),
  motorInertia: drive.assumed('8 kg·m²', '0.005 kg·m²', '200 kg·m²', 'Rotor with its pulley'),
  motorPulley: drive.given('355 mm', '50 mm', '1500 mm', "Pitch diameter of the motor's pulley"),
  shaftPulley: drive.given('2600 mm', '100 mm', '4000 mm', "Pitch diameter of the shaft's pulley"),
  beltCentres: drive.assumed('3000 mm', '200 mm', '8000 mm', 'Distance of the motor, level behind the shaft'),
  belts: { ...drive.given('6', '1', '24', 'Number of V-belts'), integer: true },
  beltMass: drive.given('0.377 kg/m', '0 kg/m', '2 kg/m', 'Mass of one belt; the default is section SPC'),
  beltPretension: drive.assumed('3 kN', '0.05 kN', '10 kN', 'Tension of one belt at rest'),
  beltRigidity: drive.assumed('200 kN', '10 kN', '2000 kN', 'Tension over strain of one belt; it sets the creep'),
  beltFriction: drive.assumed('0.5', '0.1', '1.5', 'Effective friction in the groove'),
  bearingFriction: drive.assumed('0.002', '0', '0.1', 'Friction of the main and eccentric bearings, at the bore'),
  bearingBore: drive.given('440 mm', '20 mm', '1000 mm', 'Bore of those bearings'),
  shaftMass: drive.assumed('3000 kg', '1 kg', '20000 kg', 'Eccentric shaft without its flywheels'),

  flywheelDiameter: flywheels.given('2600 mm', '200 mm', '4000 mm', 'Outer diameter of each of the two rims'),
  rimThickness: flywheels.given('90 mm', '10 mm', '500 mm', 'Radial thickness of a rim'),
  rimWidth: flywheels.given('450 mm', '20 mm', '1000 mm', 'Width of a rim'),
  rimDensity: flywheels.given('7850 kg/m³', '2000 kg/m³', '9000 kg/m³', 'Density of the rims'),
  hubAllowance: flywheels.given('10 %', '0 %', '50 %', 'Added to the rims for hub and spokes'),
  wantedFluctuation: flywheels.assumed('2 %', '0.1 %', '30 %', 'Speed fluctuation for flywheel.inertiaNeeded'),

  rodPreload: rod.assumed('60 kN', '0 kN', '500 kN', "Spring's pull with the foot fully open"),
  rodStiffness: rod.assumed('0.5 kN/mm', '0.01 kN/mm', '10 kN/mm', 'Spring rate'),
  rodHeight: rod.assumed('350 mm', '0 mm', '2000 mm', 'Where the level rod holds the jaw, up from the foot'),
  rodLength: rod.assumed('2000 mm', '100 mm', '4000 mm', 'From the jaw to the seat of the spring'),

  seatClearance: seats.assumed(
    '0 mm',
    '0 mm',
    '20 mm',
    "Of each toggle's ends in their seats, on the diameter; with none they are rigid",
  ),
  seatDiameter: seats.assumed('100 mm', '10 mm', '400 mm', "Of a toggle's rounded end, if it has clearance"),
  seatStiffness: seats.assumed('5000 kN/mm', '100 kN/mm', '50000 kN/mm', 'Of one such seat'),
  seatFriction: seats.assumed('0.1', '0', '0.5', 'Friction in it'),

  toggleBreakLoad: tramp.assumed('8 MN', '0.01 MN', '50 MN', 'Load at which the toggle breaks'),
  trampHeight: tramp.assumed('500 mm', '0 mm', '5000 mm', 'Where the steel lodges, up the face from the foot'),
  trampClearance: tramp.assumed('10 mm', '0 mm', '100 mm', 'Closing travel before the jaw meets it'),
  trampStiffness: tramp.assumed('1000 kN/mm', '10 kN/mm', '20000 kN/mm', 'Of steel, jaws and frame in series'),

  ...feedParameters('700 mm', '3.5', '1 ms'),
  cheekFriction: parameterGroup('Feed').assumed(
    '0',
    '0',
    '1',
    'Friction on the cheeks. Real ones shake; these stand still, so with friction rock may arch between them',
  ),

  eccentricRating: strength.given('4987 kN', '10 kN', '30000 kN', 'Dynamic rating C of one bearing on the eccentric'),
  eccentricStaticRating: strength.given('9150 kN', '10 kN', '60000 kN', 'Its static rating C0'),
  mainRating: strength.assumed('4987 kN', '10 kN', '30000 kN', 'Dynamic rating C of one main bearing'),
  mainStaticRating: strength.assumed('9150 kN', '10 kN', '60000 kN', 'Its static rating C0'),
  lifeFactor: strength.given('1.5', '0.1', '50', "Multiplies the bearings' life, for lubrication and reliability"),
  wantedLife: given(wantedLife, '20000 h'),
  bearingSafety: given(bearingSafety, '4'),
  toggleWidth: strength.assumed(
    '1000 mm',
    '30 mm',
    '3000 mm',
    "Width of a toggle plate, for buckling only; the jaws' if that is less",
  ),
  toggleThickness: strength.assumed('50 mm', '3 mm', '300 mm', 'Its thickness'),
  toggleModulus: strength.assumed('210 GPa', '70 GPa', '220 GPa', "Its Young's modulus"),
  toggleYield: strength.assumed('250 MPa', '100 MPa', '1200 MPa', 'Its yield strength in compression'),
  bucklingSafety: strength.assumed('2.5', '1', '10', 'Safety wanted against buckling'),
  jawLoad: strength.given(
    '2478 kN',
    '5 kN',
    '50000 kN',
    'Force that leaves the swing jaw a safety of 1.5, scaled from one finite-element case',
  ),
  flywheelBushTorque: strength.given(
    '333.8 kN·m',
    '0.05 kN·m',
    '5000 kN·m',
    "Torque that a flywheel's clamping bush holds",
  ),
  slipSafety,
  rimStress: strength.assumed(
    '12 MPa',
    '1 MPa',
    '200 MPa',
    'Hoop stress allowed in a rim; the default is about 40 m/s',
  ),
} as const satisfies ParameterTable;

export const crusherMasses = {
  jawMass: masses.assumed('9000 kg', '5 kg', '60000 kg', 'Swing jaw with its liner'),
  jawInertia: masses.assumed('12000 kg·m²', '0.05 kg·m²', '200000 kg·m²', 'About its centre of mass'),
  jawCentreDown: masses.assumed('1300 mm', '0 mm', '5000 mm', 'That centre, down the axis'),
  jawCentreAhead: masses.assumed('250 mm', '-1000 mm', '1500 mm', 'That centre, ahead of the axis'),
  toggleMass: masses.assumed('400 kg', '0.5 kg', '5000 kg', 'One toggle plate'),
} as const satisfies ParameterTable;

export type CrusherParameters = typeof crusherParameters;
export type CrusherValues = Values<CrusherParameters>;
