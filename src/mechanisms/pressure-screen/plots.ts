import type { MachinePlots } from '../../charts/history/recording.js';
import { BELT_PLOT } from '../parts/belt-drive.js';

export const plots: MachinePlots = {
  crank: 'main.angle',
  plots: [
    ['Rotor speed', 'rpm', { 'main.speed': 'Rotor' }],
    [
      'Torque',
      'N·m',
      { 'motor.torque': 'Motor', 'shoulder.torque': 'Rotor shaft', 'stock.torque': 'Drag of the stock' },
    ],
    BELT_PLOT,
    [
      'Bearing forces',
      'kN',
      { 'bearing.A.radial': 'A, radial', 'bearing.B.radial': 'B, radial', 'bearing.axial': 'Axial' },
    ],
    ['Shaft bending', 'N·m', { 'shoulder.bending': 'Shoulder', 'seatA.bending': 'Seat A', 'seatB.bending': 'Seat B' }],
    ['Power', 'kW', { 'motor.power': 'Motor' }],
    // About an axis that turns with the shaft, as its steel feels it.
    [
      'Reversing bending',
      'N·m',
      { 'shoulder.bending1': 'Shoulder', 'seatA.bending1': 'Seat A', 'seatB.bending1': 'Seat B' },
    ],
  ],
};
