import { CHAIN_NAMES } from '../../physics/elements/chain-layout.js';
import { parameterGroup } from '../common/declare.js';
import type { ParameterTable, Values } from '../machine.js';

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
} as const satisfies ParameterTable;

export type Bucket = Values<typeof parameters>;
