import { parameterGroup } from '../declare.js';
import type { Case, ParameterTable, Values } from '../machine.js';
import { bearingSafety, given, shaftSafeties, slipSafety, strength, wantedLife } from '../parts/check-parameters.js';
import { checkParameters } from './check-parameters.js';

const rotor = parameterGroup('Rotor');
const shaft = parameterGroup('Shaft');
const motor = parameterGroup('Motor');
const belt = parameterGroup('Belts');
const jam = parameterGroup('Jam');

export const parameters = {
  rotorMass: rotor.given('559.4 kg', '20 kg', '5000 kg', 'All that the bearings carry: rotor, shaft and pulley'),
  rotorInertia: rotor.assumed('160 kg·m²', '1 kg·m²', '2000 kg·m²', 'Of rotor, shaft and pulley, about the axis'),
  rotorDiameter: rotor.assumed('1100 mm', '200 mm', '2500 mm', 'Over the foils, where a jam catches'),
  unbalance: rotor.assumed('2.86 kg·m', '0 kg·m', '20 kg·m', "Mass times offset, level with the rotor's centre"),
  dragPower: rotor.assumed('45 kW', '1 kW', '300 kW', 'Taken by the stock at nominal speed; its torque goes as speed²'),
  pressure: rotor.given('0.7 MPa', '0 MPa', '2.5 MPa', 'Gauge pressure in the housing; it pushes the shaft down'),
  sealDiameter: rotor.given('105 mm', '20 mm', '400 mm', 'Diameter on which that pressure acts'),

  pulleyOverhang: shaft.given('210 mm', '50 mm', '800 mm', 'From the middle of the pulley up to bearing A'),
  bearingSpan: shaft.given('1430 mm', '200 mm', '3000 mm', 'From bearing A up to bearing B'),
  rotorOverhang: shaft.given('436 mm', '50 mm', '1500 mm', "From bearing B up to the rotor's centre"),
  shoulderDistance: shaft.assumed(
    '170 mm',
    '10 mm',
    '800 mm',
    "From the middle of the pulley up to the shaft's shoulder",
  ),
  shaftDiameter: shaft.given(
    '120 mm',
    '30 mm',
    '400 mm',
    'Between the bearings; the shaft is rigid, so it changes no load',
  ),
  pulleyMass: shaft.assumed('120 kg', '1 kg', '1000 kg', "The pulley's part of rotorMass"),
  pulleyInertia: shaft.assumed('20 kg·m²', '0.01 kg·m²', '300 kg·m²', "The pulley's part of rotorInertia"),

  motorPower: motor.assumed('75 kW', '2 kW', '500 kW', 'Rated power'),
  motorSpeed: motor.given('988 rpm', '300 rpm', '3600 rpm', 'Rated speed; a little under synchronous'),
  motorPoles: { ...motor.assumed('6', '2', '16', 'Poles of the motor'), integer: true },
  supplyFrequency: motor.assumed('50 Hz', '10 Hz', '120 Hz', 'Frequency of the supply'),
  breakdownRatio: motor.assumed('2.5', '1.2', '4', 'Breakdown torque over rated torque'),
  startingRatio: motor.assumed('2', '0.2', '4', 'Starting torque over rated torque'),
  motorInertia: motor.assumed('2.5 kg·m²', '0.05 kg·m²', '50 kg·m²', "The motor's rotor with its pulley"),

  motorPulley: belt.given('200 mm', '80 mm', '800 mm', "Pitch diameter of the motor's pulley"),
  shaftPulley: belt.given('1000 mm', '200 mm', '2000 mm', "Pitch diameter of the rotor's pulley"),
  belts: { ...belt.given('6', '1', '16', 'Number of V-belts'), integer: true },
  beltLength: belt.given('5300 mm', '1000 mm', '12500 mm', 'Pitch length; it sets the centres'),
  beltMass: belt.given('0.242 kg/m', '0 kg/m', '1 kg/m', 'Mass of one belt; the default is section SPB'),
  beltFriction: belt.given('0.45', '0.1', '1.5', 'Effective friction in the groove'),
  beltRating: belt.given('16.3 kW', '0.5 kW', '80 kW', 'Power that one belt is rated for'),
  beltPretension: belt.assumed(
    '1016 N',
    '100 N',
    '5000 N',
    "One belt at rest; the default gives the design's pull of 11 878 N",
  ),
  beltRigidity: belt.assumed('130 kN', '20 kN', '1000 kN', 'Tension over strain of one belt; it sets the creep'),

  jamStiffness: jam.assumed('10 kN·m/rad', '1 kN·m/rad', '1000 kN·m/rad', 'Of the plug that catches the rotor'),
  jamDamping: jam.assumed('0.7', '0.1', '2', "The plug's damping, as a share of critical for rotorInertia"),

  ratingA: strength.given('610 kN', '10 kN', '5000 kN', 'Dynamic rating C of roller bearing A'),
  staticRatingA: strength.given('620 kN', '10 kN', '8000 kN', 'Its static rating C0'),
  ratingB: strength.given('390 kN', '10 kN', '5000 kN', 'Dynamic rating C of ball bearing B'),
  staticRatingB: strength.given('490 kN', '10 kN', '8000 kN', 'Its static rating C0'),
  radialFactor: strength.given('0.6', '0.3', '1', 'X in its load X·Fr + Y·Fa'),
  axialFactor: strength.given('1.07', '0.4', '3', 'Y in that load'),
  wantedLife: given(wantedLife, '50000 h'),
  bearingSafety,
  journalDiameter: strength.given(
    '110 mm',
    '25 mm',
    '400 mm',
    'At the shoulder, and taken for both seats; shaftDiameter if that is less',
  ),
  shaftYield: strength.given('450 MPa', '150 MPa', '1500 MPa', 'Yield strength of the shaft'),
  shaftStrength: strength.given('650 MPa', '300 MPa', '1800 MPa', 'Its tensile strength'),
  bendingNotch: strength.given('1.5', '1', '5', 'Notch factor in bending'),
  torsionNotch: strength.given('1.2', '1', '5', 'Notch factor in torsion'),
  surfaceFactor: strength.given('0.81', '0.2', '1', 'Lowers the endurance limit for the surface finish'),
  sizeFactor: strength.given('0.72', '0.5', '1', 'The same for size; it does not follow the diameter'),
  reliabilityFactor: strength.given('0.814', '0.5', '1', 'The same for reliability; 0.814 is 99%'),
  yieldSafety: given(shaftSafeties.yieldSafety, '1.8'),
  enduranceSafety: given(shaftSafeties.enduranceSafety, '1.8'),
  slipSafety,
  ...checkParameters,
} as const satisfies ParameterTable;

export type ScreenValues = Values<typeof parameters>;
export type ScreenCase = Case<typeof parameters>;
