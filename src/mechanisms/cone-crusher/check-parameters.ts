// What only the checks read.
import { parameterGroup } from '../declare.js';
import type { ParameterTable } from '../machine.js';
import { strength } from '../parts/check-parameters.js';

const adjuster = parameterGroup('Strength of the adjuster');

export const checkParameters = {
  threadArea: strength.given('0.128 m²', '0.005 m²', '1 m²', 'Bearing area of one turn of the setting thread'),
  firstTurnShare: strength.given('52 %', '10 %', '100 %', 'Share of the load on its first turn'),
  slidingPressure: strength.given('4 MPa', '0.1 MPa', '30 MPa', 'Pressure allowed on the thread while it turns'),
  restingPressure: strength.given('12 MPa', '1 MPa', '300 MPa', 'Pressure allowed on thread and seat at rest'),
  seatHeight: strength.assumed(
    '100 mm',
    '10 mm',
    '600 mm',
    'Height of the seat that centres the bowl, on threadDiameter',
  ),
  holdDownSafety: strength.assumed('1.5', '1', '10', 'Safety wanted against the bowl lifting or tipping'),
  seatWidth: strength.assumed('60 mm', '5 mm', '400 mm', 'Radial width of the ring on which the bowl lands'),
  lockForce: strength.given('100 kN', '1 kN', '2000 kN', 'Of all the cylinders that lock the thread'),
  lockedMass: strength.given('7000 kg', '200 kg', '50000 kg', 'What they lift'),
  cylinderLift: strength.given('196.35 kN', '5 kN', '2000 kN', 'Push of one relief cylinder, to clear the chamber'),
  threadRoot: strength.assumed('50 mm', '5 mm', '200 mm', "Thickness of the thread's root"),
  threadArm: strength.assumed('18 mm', '2 mm', '100 mm', 'From that root to the load'),
  threadYield: strength.given('260 MPa', '100 MPa', '1000 MPa', 'Yield strength of its cast steel'),
  threadSafety: strength.assumed('1.5', '1', '10', 'Safety wanted against that'),
  bowlLoad: strength.given(
    '807 kN',
    '10 kN',
    '20000 kN',
    "Rock's force that leaves the bowl a safety of 1.5, scaled from one finite-element case",
  ),
  bushLength: strength.assumed('900 mm', '100 mm', '3000 mm', 'Over which each bush bears'),
  bushPressure: strength.assumed(
    '7 MPa',
    '0.5 MPa',
    '100 MPa',
    'Pressure allowed at the ends of a bush in steady running',
  ),
  shockPressure: strength.assumed(
    '60 MPa',
    '1 MPa',
    '500 MPa',
    'Pressure allowed on bushes and seat with steel in the chamber',
  ),

  adjustTorque: adjuster.given('1310 N·m', '10 N·m', '100000 N·m', 'Torque of the setting motor'),
  gearWidth: adjuster.given('40 mm', '5 mm', '400 mm', 'Face width of the setting gears'),
  gearService: adjuster.given('1.6', '1', '3', 'Their application factor KA'),
  flankStress: adjuster.given('940.9 MPa', '100 MPa', '2000 MPa', 'Contact stress allowed on them'),
  rootStress: adjuster.given('147.4 MPa', '20 MPa', '1000 MPa', "Stress allowed in the pinion's root"),
  coverMass: adjuster.given('949 kg', '20 kg', '10000 kg', 'Cover that rides on three rollers of two bearings each'),
  rollerShaft: adjuster.given('25 mm', '5 mm', '150 mm', "Diameter of a roller's shaft"),
  rollerSpan: adjuster.given('100 mm', '10 mm', '500 mm', 'Its length'),
  rollerStress: adjuster.given('85 MPa', '10 MPa', '600 MPa', 'Bending stress allowed in it'),
  rollerRating: adjuster.given('4.36 kN', '0.2 kN', '200 kN', "Dynamic rating C of a roller's ball bearing"),
  rollerStaticRating: adjuster.given('2.6 kN', '0.1 kN', '200 kN', 'Its static rating C0'),
  rollerDiameter: adjuster.given('66 mm', '10 mm', '400 mm', 'Of a roller'),
  trackDiameter: adjuster.given('1880 mm', '500 mm', '4500 mm', 'Of its track'),
  rollerSafety: adjuster.assumed('1.5', '0.5', '10', 'Static safety wanted of those bearings'),
  adjustingLife: adjuster.assumed('1000 h', '1 h', '100000 h', 'Their life wanted, in hours of adjusting'),
} as const satisfies ParameterTable;
