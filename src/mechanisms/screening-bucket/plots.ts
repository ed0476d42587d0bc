import type { MachinePlots } from '../../charts/history/recording.js';

export const plots: MachinePlots = {
  crank: 'upper.angle',
  plots: [
    [
      'Chain tension, tight strand',
      'kN',
      {
        'motorChainA.tight': 'Motor chain A',
        'motorChainB.tight': 'Motor chain B',
        'shaftChainA.tight': 'Shaft chain A',
        'shaftChainB.tight': 'Shaft chain B',
      },
    ],
    ['Speeds', 'rpm', { 'upper.speed': 'Upper shaft', 'lower.speed': 'Lower shaft', 'motorA.speed': 'Motor A' }],
    ['Oil pressure', 'bar', { 'oil.first.pressure': 'Motor A', 'oil.second.pressure': 'Motor B' }],
    [
      'Drive torque',
      'N·m',
      {
        'limiterA.torque': 'Limiter A',
        'limiterB.torque': 'Limiter B',
        'driveA.torque': 'Motor A',
        'driveB.torque': 'Motor B',
      },
    ],
    [
      'Radial bearing forces',
      'kN',
      {
        'upper.bearing.A.radial': 'Upper A',
        'upper.bearing.B.radial': 'Upper B',
        'lower.bearing.A.radial': 'Lower A',
        'lower.bearing.B.radial': 'Lower B',
      },
    ],
    ['Bending at mid-span', 'N·m', { 'upper.middle.bending': 'Upper shaft', 'lower.middle.bending': 'Lower shaft' }],
    // About an axis that turns with the shaft, as its steel feels it.
    [
      'Reversing bending at mid-span',
      'N·m',
      { 'upper.middle.bending1': 'Upper shaft', 'lower.middle.bending1': 'Lower shaft' },
    ],
    [
      'Torque beside the jammed disc',
      'N·m',
      {
        'upper.atJam.torque': 'Upper, toward A',
        'upper.atJam.beyond.torque': 'Upper, toward B',
        'lower.atJam.torque': 'Lower, toward A',
        'lower.atJam.beyond.torque': 'Lower, toward B',
      },
    ],
  ],
};
