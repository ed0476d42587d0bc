import { parameterGroup } from '../declare.js';
import type { Case, Values } from '../machine.js';
import { strength, wantedLife } from '../parts/check-parameters.js';

const linkage = parameterGroup('Linkage');
const load = parameterGroup('Workpiece');
const screw = parameterGroup('Screw');
const servo = parameterGroup('Servo');
const masses = parameterGroup('Masses');

export const parameters = {
  linkLength: linkage.given('78 mm', '40 mm', '400 mm', 'Each link, from pin to pin'),
  openAngle: linkage.given('26 deg', '5 deg', '60 deg', 'Links from the vertical, open'),
  clampedAngle: linkage.given(
    '5.6 deg',
    '-10 deg',
    '30 deg',
    'Links from the vertical, clamped; negative past the dead centre',
  ),
  motorDistance: linkage.assumed(
    '143 mm',
    '50 mm',
    '1000 mm',
    "From the knee to the motor's pivot, level with it when clamped",
  ),
  endPinDiameter: linkage.given('20 mm', '5 mm', '80 mm', 'Top pin and jaw pin'),
  kneePinDiameter: linkage.given('28 mm', '5 mm', '100 mm', 'Knee pin'),
  pinFriction: linkage.assumed('0.15', '0', '0.3', 'Coefficient of friction of the links on their pins'),
  pinClearance: linkage.assumed(
    '0 mm',
    '0 mm',
    '1 mm',
    'Of the top, knee and jaw pins, on the diameter; with none they are rigid',
  ),
  pinStiffness: linkage.assumed(
    '2000 kN/mm',
    '200 kN/mm',
    '10000 kN/mm',
    'Of one such pin in its links, if it has clearance',
  ),

  clampForce: load.given('80 kN', '1 kN', '500 kN', 'Force on a part of the right size at the clamped angle'),
  workpieceStiffness: load.assumed('200 kN/mm', '10 kN/mm', '2000 kN/mm', 'Workpiece and frame together'),
  oversize: load.assumed('1 mm', '0 mm', '10 mm', 'Extra thickness of the part in the oversize scenario'),

  screwDiameter: screw.given('50 mm', '12 mm', '100 mm', 'Nominal diameter d'),
  screwLead: screw.given('16 mm', '4 mm', '40 mm', 'Travel of the nut in one turn'),
  screwFriction: screw.given('0.018', '0', '0.5', 'f in the efficiency, screwDerating/(1 + f · d/lead)'),
  screwDerating: screw.given('0.9', '0.5', '1', 'Share of the theoretical efficiency that is reached in service'),
  screwDesignLoad: screw.given(
    '18 kN',
    '1 kN',
    '500 kN',
    'Axial load that the screw was sized for; more raises a warning',
  ),

  screwSpeed: servo.given('312.5 rpm', '30 rpm', '3000 rpm', 'Top speed of motor and screw'),
  acceleration: servo.given('5 m/s^2', '0.1 m/s^2', '20 m/s^2', 'Of the nut along the screw, on each ramp'),
  holdShare: servo.given(
    '40 %',
    '10 %',
    '90 %',
    'Share of the cycle spent holding; closing and opening halve the rest',
  ),
  torqueLimit: servo.assumed('80 N·m', '5 N·m', '2000 N·m', 'The most that the motor gives'),
  servoBandwidth: servo.assumed('50 Hz', '10 Hz', '200 Hz', 'How fast the controller corrects an error'),
  brakeTorque: servo.assumed('0 N·m', '0 N·m', '2000 N·m', 'Holding brake that closes when the power fails'),

  movingMass: masses.given('90 kg', '10 kg', '1000 kg', 'The jaw and all that it carries, with motor and screw'),
  linkMass: masses.assumed('2 kg', '0.1 kg', '50 kg', 'The upper links together, and likewise the lower'),
  nutMass: masses.assumed('4 kg', '0.1 kg', '50 kg', 'Nut and knee pin'),
  rotorInertia: masses.assumed(
    '0.011 kg·m^2',
    '0.001 kg·m^2',
    '0.5 kg·m^2',
    'Rotor, coupling and screw about their axis',
  ),
  gravity: masses.assumed('9.81 m/s^2', '0 m/s^2', '20 m/s^2', 'Toward the workpiece; zero leaves out all weight'),

  motorPinDiameter: strength.given('24 mm', '5 mm', '80 mm', 'Pins on which the motor pivots'),
  kneePinArm: strength.given('35.5 mm', '2 mm', '200 mm', 'Bending arm of the knee pin'),
  pinYield: strength.given('835 MPa', '150 MPa', '2000 MPa', 'Yield strength of the pins'),
  pinSafety: strength.given('2', '1', '10', 'Safety wanted of the pins against yield'),
  shearShare: strength.given('0.6', '0.4', '1', 'Shear allowed, over the tension allowed'),
  screwRating: strength.given('99.9 kN', '1 kN', '2000 kN', 'Dynamic rating C of the ball screw'),
  thrustRating: strength.given('80 kN', '1 kN', '2000 kN', 'Dynamic rating C of its thrust bearing'),
  wantedLife,
  motorPinArm: strength.given('18 mm', '2 mm', '200 mm', "Bending arm of the motor's pins"),
  framePinDiameter: strength.given('40 mm', '5 mm', '150 mm', 'Four pins that hold the top beam'),
  radialRating: strength.given('24.3 kN', '0.01 kN', '2000 kN', "Radial rating of the screw's bearing"),
  screwLength: strength.given('187 mm', '50 mm', '2000 mm', 'Free length of the screw, as a cantilever'),
  screwRoot: strength.assumed('80 %', '50 %', '100 %', 'Its root diameter over screwDiameter'),
  screwYield: strength.assumed('600 MPa', '200 MPa', '2000 MPa', 'Its yield strength'),
  bucklingSafety: strength.assumed('3', '1', '10', 'Safety wanted of it against buckling'),
  whirlShare: strength.assumed('80 %', '10 %', '100 %', 'Share of its critical speed that is allowed'),
  motorTorque: strength.assumed('100 N·m', '5 N·m', '3000 N·m', 'Peak torque that motor and coupling are rated for'),
};

export type ClampValues = Values<typeof parameters>;
export type ClampCase = Case<typeof parameters>;
