import { parameterGroup } from '../declare.js';
import type { ParameterTable, Values } from '../machine.js';
import { strength } from '../parts/check-parameters.js';
import { crusherMasses, crusherParameters, size } from '../toggle-crushers/parameters.js';

const linkage = parameterGroup('Linkage');
const masses = parameterGroup('Masses');

export const parameters = {
  size,
  eccentricity: linkage.assumed('40 mm', '1 mm', '100 mm', "Offset of the pitman's bearing from the shaft's axis"),
  pitmanLength: linkage.assumed('1600 mm', '100 mm', '4000 mm', 'From the eccentric down to the knee'),
  toggleDroop: linkage.assumed('12.2°', '1°', '45°', 'Slope of each toggle down to the knee, at mid-stroke'),
  toggleLength: linkage.assumed('1400 mm', '50 mm', '3000 mm', 'Length of the front toggle'),
  rearToggleLength: linkage.assumed('1000 mm', '50 mm', '3000 mm', 'Length of the rear toggle'),
  seatDistance: linkage.assumed('3200 mm', '100 mm', '6000 mm', "From the hinge down the axis to the toggle's seat"),
  footDistance: linkage.assumed('3715 mm', '100 mm', '7000 mm', 'From the hinge down the axis to the foot'),
  faceOffset: linkage.assumed('300 mm', '10 mm', '1500 mm', 'Distance of the face ahead of the axis'),
  ...crusherParameters,
  // Low enough to pass under the knee.
  rodHeight: { ...crusherParameters.rodHeight, value: '50 mm' },
  jawLoad: {
    ...crusherParameters.jawLoad,
    help: "Force allowed on the swing jaw; the default is the single toggle's",
    assumed: true,
  },
  hingeDiameter: strength.assumed('300 mm', '10 mm', '1000 mm', "Of the plain bushes in the jaw's hinge"),
  hingeWidth: strength.assumed('800 mm', '20 mm', '3000 mm', 'Their length together'),
  hingePressure: strength.assumed('15 MPa', '1 MPa', '200 MPa', 'Pressure allowed on them'),
  ...crusherMasses,
  jawCentreDown: { ...crusherMasses.jawCentreDown, value: '1900 mm' },
  jawCentreAhead: { ...crusherMasses.jawCentreAhead, value: '100 mm' },
  pitmanMass: masses.assumed('2500 kg', '1 kg', '20000 kg', 'Pitman, taken as a uniform bar'),
} as const satisfies ParameterTable;

export type DoubleToggleValues = Values<typeof parameters>;
