import { CHAIN_NAMES } from '../../geometry/chain-layout.js';
import { parameterGroup } from '../declare.js';
import type { ParameterTable, Values } from '../machine.js';
import { bearingSafety, given, shaftSafeties, strength, wantedLife } from '../parts/check-parameters.js';

const drive = parameterGroup('Drive');
const chains = parameterGroup('Chains');
const shafts = parameterGroup('Shafts');
const load = parameterGroup('Material');
const jam = parameterGroup('Jam');

export const parameters = {
  layout: {
    value: 'coupled',
    options: ['coupled', 'single', 'independent'],
    help: 'How motors and chains are arranged',
    group: 'Drive',
  },
  flow: drive.given('45 l/min', '10 l/min', '90 l/min', 'Oil flow to each motor'),
  displacement: drive.given(
    '0.225 l',
    '0.1 l',
    '0.5 l',
    'Oil for one turn of a motor, leakage included: 45 l/min at 200 rpm',
  ),
  ratedTorque: drive.given('360 N·m', '100 N·m', '1000 N·m', "A motor's torque at the rated pressure"),
  ratedPressure: drive.given('14 MPa', '7 MPa', '35 MPa', 'Pressure that gives the rated torque'),
  maxTorque: drive.given('450 N·m', '100 N·m', '1500 N·m', "A motor's torque when its relief valve opens"),
  limiterTorque: drive.assumed('360 N·m', '50 N·m', '2000 N·m', 'Torque at which each limiter slips'),
  oilVolume: drive.assumed('1 l', '0.2 l', '5 l', 'Oil under pressure ahead of each motor'),
  oilModulus: drive.assumed('1 GPa', '0.3 GPa', '2 GPa', 'Bulk modulus of the oil in its hose'),
  oilDamping: drive.assumed('10 ms', '2 ms', '30 ms', "Lag of the oil's compression, which damps it"),
  valveTime: drive.assumed('0.1 s', '0.01 s', '1 s', 'Time for the valve to go from shut to open'),
  motorInertia: drive.assumed('0.01 kg·m²', '0.005 kg·m²', '0.1 kg·m²', "A motor's rotor with its limiter's hub"),

  chain: { value: '20B', options: CHAIN_NAMES, help: 'Size of every chain', group: 'Chains' },
  teeth: { ...chains.given('17', '9', '38', 'Teeth of every sprocket'), integer: true },
  links: { ...chains.given('30', '16', '120', 'Links between the shafts, which set their distance'), integer: true },
  motorLinks: { ...chains.assumed('40', '16', '120', "Links of a motor's chain"), integer: true },
  slack: chains.assumed('2 mm', '0 mm', '6 mm', 'Free play along each chain'),
  chainRigidity: chains.assumed('50', '10', '100', "A strand's stiffness times its span, over its breaking load"),
  chainDamping: chains.assumed('10 %', '1 %', '30 %', 'Damping ratio of one shaft on one strand'),
  sprocketWidth: chains.assumed('25 mm', '10 mm', '60 mm', 'Thickness of a steel disc as heavy as a sprocket'),

  shaftDiameter: shafts.given('60 mm', '30 mm', '120 mm', 'Between the bearings'),
  endDiameter: shafts.given('50 mm', '25 mm', '120 mm', 'Outside the bearings'),
  bearingSpan: shafts.given('909 mm', '400 mm', '2000 mm', 'From bearing A to bearing B'),
  overhang: shafts.given('69 mm', '30 mm', '200 mm', 'From a bearing out to its sprockets'),
  discs: { ...shafts.given('19', '2', '40', 'Discs on each shaft, evenly spaced'), integer: true },
  discMass: shafts.given('2.24 kg', '0.5 kg', '10 kg', 'Mass of one disc'),
  discDiameter: shafts.given('200 mm', '130 mm', '400 mm', 'Over the tips of a disc'),
  firstDisc: shafts.given('94.5 mm', '20 mm', '190 mm', 'From each bearing to the nearest disc'),
  slope: shafts.assumed('30°', '0°', '90°', 'Slope of the line through the shafts and motors'),

  materialMass: load.given('640 kg', '0 kg', '3000 kg', 'Material resting on the two shafts'),
  dragTorque: load.assumed('130 N·m', '0 N·m', '600 N·m', "The material's mean drag on each shaft"),
  dragVariation: load.assumed('20 %', '0 %', '50 %', 'Random part of the drag'),
  seed: { ...load.assumed('1', '1', '9999', 'Chooses the random part'), integer: true },

  jamShaft: { value: 'lower', options: ['lower', 'upper'], help: 'The shaft that jams', group: 'Jam', assumed: true },
  jamDisc: { ...jam.assumed('10', '1', '40', 'The disc that jams, counted from bearing A'), integer: true },
  jamStiffness: jam.assumed('100 kN·m/rad', '5 kN·m/rad', '500 kN·m/rad', 'Of the stone, disc and shaft together'),
  jamDamping: jam.assumed('20 %', '5 %', '70 %', 'Damping ratio of one shaft on the stone'),

  chainSafety: strength.given('7', '1', '30', 'Static safety wanted of a chain'),
  chainShockSafety: strength.given('5', '1', '30', 'Safety wanted of it under shock'),
  shockFactor: strength.given(
    '1.5',
    '1',
    '4',
    'Least ratio of shock to lasting tension; a higher simulated peak overrides it',
  ),
  jointPressure: strength.given('14.4 MPa', '2 MPa', '50 MPa', "Pressure allowed in the chain's joints"),
  motorLoad: strength.given('8 kN', '1 kN', '50 kN', "Radial load allowed on a motor's shaft"),
  motorLoadArm: strength.given('30 mm', '5 mm', '150 mm', 'How far out that holds'),
  sprocketArm: strength.given('41.25 mm', '5 mm', '150 mm', 'How far out the sprocket sits'),
  bearingRating: strength.given('104 kN', '5 kN', '1000 kN', 'Dynamic rating C of each roller bearing'),
  bearingStaticRating: strength.given('107 kN', '5 kN', '1500 kN', 'Its static rating C0'),
  wantedLife,
  bearingSafety,
  shaftYield: strength.given('335 MPa', '150 MPa', '1500 MPa', 'Yield strength of the shafts'),
  shaftStrength: strength.assumed('590 MPa', '300 MPa', '1800 MPa', 'Their tensile strength'),
  bendingNotch: strength.assumed('1.5', '1', '5', 'Notch factor in bending, for endurance'),
  torsionNotch: strength.assumed('1.2', '1', '5', 'Notch factor in torsion, for endurance'),
  surfaceFactor: strength.assumed('0.81', '0.2', '1', 'Lowers the endurance limit for the surface finish'),
  sizeFactor: strength.assumed('0.8', '0.5', '1', 'The same for size; it does not follow the diameter'),
  reliabilityFactor: strength.assumed('0.814', '0.5', '1', 'The same for reliability; 0.814 is 99%'),
  ...shaftSafeties,
  yieldSafety: given(shaftSafeties.yieldSafety, '1.5'),
  chainFactor: strength.given(
    '0.5355',
    '0.1',
    '2',
    "The chart's factors for teeth and centres; it does not follow them",
  ),
  hubDiameter: strength.given('128.35 mm', '30 mm', '500 mm', "Outside of a sprocket's hub"),
  hubYield: strength.given('370 MPa', '150 MPa', '1500 MPa', 'Its yield strength'),
  bushDiameter: strength.given('65 mm', '20 mm', '300 mm', 'Outside of the clamping bush in it'),
  bushWidth: strength.given('45 mm', '10 mm', '200 mm', 'Its width'),
  bushPressure: strength.given('75 MPa', '10 MPa', '300 MPa', 'Its pressure on the hub'),
  weldLeg: strength.given('3 mm', '1 mm', '20 mm', "Of a disc's two fillet welds"),
  discLoad: strength.given(
    '8.019 kN',
    '0.5 kN',
    '500 kN',
    'Force at which a disc reaches its endurance limit, scaled from one finite-element case',
  ),
  grilleLoad: strength.given('10.35 kN', '0.5 kN', '500 kN', 'The same for a bar of the grille'),
  motorMaxFlow: strength.given('60 l/min', '5 l/min', '500 l/min', 'The most that a motor allows'),
  motorMaxPressure: strength.given('17.5 MPa', '5 MPa', '50 MPa', 'Likewise'),
  motorMaxSpeed: strength.given('375 rpm', '50 rpm', '3000 rpm', 'Likewise'),
  motorMaxPower: strength.given('11 kW', '1 kW', '100 kW', 'Likewise'),
  dividerFlow: strength.given('100 l/min', '10 l/min', '500 l/min', 'The most that the divider allows'),
  hoseFlow: strength.given('80 l/min', '10 l/min', '500 l/min', 'The most that the common hose allows'),
  linePressure: strength.given('27.5 MPa', '5 MPa', '70 MPa', 'The lower rated pressure of hose and divider'),
} as const satisfies ParameterTable;

export type Bucket = Values<typeof parameters>;
