// What only the checks read: the shaft's notches and fittings, and the housing.
import { parameterGroup } from '../declare.js';
import type { ParameterTable } from '../machine.js';
import { strength } from '../parts/check-parameters.js';

const notches = parameterGroup('Notches');
const housing = parameterGroup('Housing');

export const checkParameters = {
  lifeFactorA: strength.given('7', '0.1', '50', "Multiplies bearing A's life, for its lubrication"),
  lifeFactorB: strength.given('10', '0.1', '50', "The same for B's"),
  survivalFactor: strength.given('0.21', '0.05', '1', 'Multiplies both lives; 0.21 is for 99% survival, and 1 for 90%'),
  bearingDiameter: strength.given('190 mm', '30 mm', '800 mm', 'Mean diameter of each bearing, for its least load'),
  slopeA: strength.given('1.164 mrad', '0.1 mrad', '50 mrad', 'Misalignment that bearing A allows'),
  shaftModulus: strength.given('200 GPa', '70 GPa', '220 GPa', "Young's modulus of the shaft"),
  whirlShare: strength.assumed('75 %', '10 %', '100 %', 'Share of the critical speed that is allowed'),
  beltService: strength.given('1.3', '1', '2', "Multiplies the motor's power, for the count of belts"),
  motorShaftLoad: strength.assumed('15 kN', '0.5 kN', '200 kN', "Pull allowed on the motor's reinforced bearings"),
  pulleyBushTorque: strength.given(
    '31.8 kN·m',
    '0.1 kN·m',
    '1000 kN·m',
    "Torque that the pulley's clamping bush holds",
  ),
  keyWidth: strength.given('28 mm', '4 mm', '100 mm', "Of the rotor's key"),
  keyLength: strength.given('191 mm', '20 mm', '600 mm', 'Its active length, one round end included'),
  keyDepth: strength.given('6.1 mm', '1 mm', '30 mm', 'How deep it bears in the hub'),
  keyPressure: strength.given('120 MPa', '10 MPa', '600 MPa', 'Pressure allowed on it'),
  keyYield: strength.given('200 MPa', '100 MPa', '1200 MPa', 'Its yield strength'),

  shoulderRadius: notches.given('2 mm', '0.05 mm', '30 mm', "Of the shoulder's fillet"),
  grooveDistance: notches.given(
    '183 mm',
    '0 mm',
    '800 mm',
    'From the pulley up to the circlip groove, at most to bearing A',
  ),
  grooveDiameter: notches.given('116 mm', '20 mm', '400 mm', 'At its bottom'),
  grooveRadius: notches.given('0.2 mm', '0.05 mm', '10 mm', 'Of its corners'),
  grooveBending: notches.given('2.5', '1', '6', 'Its stress concentration in bending'),
  grooveTorsion: notches.given('1.7', '1', '6', 'And in torsion'),
  slotDistance: notches.given(
    '319 mm',
    '0 mm',
    '1500 mm',
    "From the rotor's centre down to the lock washer's slot, at most to bearing B",
  ),
  slotDiameter: notches.given('117 mm', '20 mm', '400 mm', 'Across that slot; torsion takes shaftDiameter'),
  slotBending: notches.given('2.3', '1', '6', 'Its stress concentration in bending'),
  slotTorsion: notches.given('4', '1', '6', 'And in torsion'),
  keywayDistance: notches.given(
    '78.5 mm',
    '0 mm',
    '1500 mm',
    "From the rotor's centre down to its keyway, at most to bearing B",
  ),
  keywayDiameter: notches.given('96 mm', '20 mm', '400 mm', 'Of the shaft there'),
  keywayBending: notches.given('1.6', '1', '6', 'Its stress concentration in bending'),
  keywayTorsion: notches.given('3.8', '1', '6', 'And in torsion'),

  pressureFactor: housing.given('1.5', '1', '3', 'Design pressure over `pressure`'),
  housingBore: housing.given('1680 mm', '300 mm', '4000 mm', 'Inside the shell'),
  weldFactor: housing.given('0.7', '0.4', '1', 'z of its seams'),
  shellStress: housing.given('133 MPa', '50 MPa', '500 MPa', 'Design stress f of shell and cone'),
  shellWall: housing.given('10 mm', '1 mm', '100 mm', 'Thickness of the shell'),
  headStress: housing.given('147 MPa', '50 MPa', '500 MPa', 'Design stress f of the head'),
  headWall: housing.given('10 mm', '1 mm', '100 mm', 'Its thickness'),
  crownRadius: housing.given('1700 mm', '300 mm', '4000 mm', 'Of the head'),
  knuckleRadius: housing.given('170 mm', '20 mm', '800 mm', 'Of the head'),
  knuckleFactor: housing.given('0.85', '0.3', '2', "β from the standard's chart; it does not follow the radii"),
  coneBore: housing.given('1200 mm', '200 mm', '4000 mm', 'At the wide end of the cone'),
  coneNeck: housing.given('430 mm', '0 mm', '2000 mm', 'Diameter within it that takes no pressure'),
  coneAngle: housing.given('37°', '5°', '75°', "Half the cone's angle, as its published weld stresses imply"),
  coneWall: housing.given('14 mm', '1 mm', '100 mm', 'Its thickness, and the size of its welds'),
  coneMass: housing.given('1798 kg', '0 kg', '20000 kg', 'What those welds carry'),
  coneYield: housing.given('200 MPa', '100 MPa', '900 MPa', 'Their yield strength'),
  lidBolts: { ...housing.given('30', '4', '200', "Number of the lid's bolts"), integer: true },
  lidBolt: {
    value: 'M30',
    options: ['M16', 'M20', 'M24', 'M30', 'M36', 'M42', 'M48'],
    group: 'Housing',
    help: 'Their size',
  },
  boltProof: housing.given('830 MPa', '200 MPa', '1100 MPa', 'Their proof stress'),
  boltSafety: housing.given('3.5', '1', '10', 'Safety wanted against it'),
  boltGrip: housing.given('72 mm', '10 mm', '400 mm', 'Thickness of the flanges together'),
  boltThreadShare: housing.given('85.4 %', '0 %', '100 %', 'Share of that grip that is threaded'),
  lidTightness: housing.given('1.67', '1', '5', 'Load in the bolts under pressure, over the load of the pressure'),
} as const satisfies ParameterTable;
