import { parameterGroup } from '../declare.js';
import type { ParameterTable, Values } from '../machine.js';
import { crusherMasses, crusherParameters, size } from '../toggle-crushers/parameters.js';

const linkage = parameterGroup('Linkage');

export const parameters = {
  size,
  eccentricity: linkage.given('20 mm', '1 mm', '100 mm', "Offset of the jaw's bearing from the shaft's axis"),
  toggleAngle: linkage.assumed('45°', '5°', '120°', "Angle from the jaw's axis to the toggle"),
  toggleLength: linkage.assumed('1000 mm', '50 mm', '3000 mm', 'Length of the toggle plate'),
  seatDistance: linkage.assumed(
    '2368 mm',
    '100 mm',
    '6000 mm',
    "From the eccentric down the axis to the toggle's seat",
  ),
  footDistance: linkage.given('3355 mm', '100 mm', '7000 mm', 'From the eccentric down the axis to the foot'),
  faceOffset: linkage.given('603 mm', '10 mm', '1500 mm', 'Distance of the face ahead of the axis'),
  ...crusherParameters,
  ...crusherMasses,
} as const satisfies ParameterTable;

export type JawCrusherValues = Values<typeof parameters>;
