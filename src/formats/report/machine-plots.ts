// What each built-in machine plots. A run shows those channels that its scenario and analysis have.

/** A title, the display unit, and each channel's label by its name. */
export type PlotChoice = readonly [title: string, unit: string, labels: Readonly<Record<string, string>>];

interface MachinePlots {
  /** The angle of the shaft whose turn is the machine's cycle. */
  readonly crank?: string;
  readonly plots: readonly PlotChoice[];
}

const BELT: PlotChoice = ['Belt tension', 'kN', { 'belt.tight': 'Tight side', 'belt.slack': 'Slack side' }];

function toggleCrusher(toggles: Readonly<Record<string, string>>): MachinePlots {
  return {
    crank: 'main.angle',
    plots: [
      ['Toggle and crushing forces', 'kN', { ...toggles, 'rock.force': 'Rock', 'tramp.force': 'Tramp steel' }],
      [
        'Bearing forces',
        'kN',
        { 'eccentric.force': 'Eccentric', 'main.force': 'Main bearings', 'hinge.force': 'Jaw hinge' },
      ],
      ['Shaft speed', 'rpm', { 'main.speed': 'Eccentric shaft' }],
      ['Drive torque', 'N·m', { 'motor.torque': 'Motor', 'drive.torque': 'Eccentric shaft' }],
      ['Power', 'kW', { 'motor.power': 'Motor', 'drive.power': 'Drive', 'rock.power': 'Crushing' }],
      BELT,
      ['Tension rod', 'kN', { 'rod.force': 'Spring force' }],
    ],
  };
}

export const MACHINE_PLOTS: Readonly<Record<string, MachinePlots>> = {
  'jaw-crusher': toggleCrusher({ 'thrust.force': 'Toggle' }),
  'double-toggle-crusher': toggleCrusher({ 'thrust.force': 'Front toggle', 'rearThrust.force': 'Rear toggle' }),
  'cone-crusher': {
    crank: 'bush.angle',
    plots: [
      ['Crushing forces', 'kN', { 'rock.axial': 'Axial', 'rock.radial': 'Radial', 'tramp.force': 'Tramp steel' }],
      ['Bearing forces', 'kN', { 'bush.force': 'Eccentric bush', 'spindle.force': 'Spindle' }],
      ['Bowl lift', 'mm', { 'relief.lift': 'Bowl', 'thread.travel': 'Bowl' }],
      ['Force holding the bowl down', 'kN', { 'relief.force': 'Cylinders, less the seat' }],
      ['Shaft speed', 'rpm', { 'bush.speed': 'Eccentric', 'pinionBearing.speed': 'Pinion' }],
      ['Drive torque', 'kN·m', { 'drive.torque': 'Drive' }],
      ['Adjuster forces', 'kN', { 'thread.force': 'Thread', 'lug.force': 'Lug' }],
      ['Power', 'kW', { 'drive.power': 'Drive', 'rock.power': 'Crushing' }],
    ],
  },
  'knee-lever-clamp': {
    plots: [
      ['Clamping force', 'kN', { 'workpiece.force': 'On the part' }],
      ['Jaw travel', 'mm', { 'guide.travel': 'Jaw' }],
      ['Screw force', 'kN', { 'thrust.force': 'Along the screw' }],
      ['Pin forces', 'kN', { 'topPin.force': 'Top', 'kneePin.force': 'Knee', 'jawPin.force': 'Jaw' }],
      ['Motor torque', 'N·m', { 'servo.torque': 'Servo', 'drive.torque': 'Drive', 'brake.torque': 'Brake' }],
      ['Screw speed', 'rpm', { 'thrustBearing.speed': 'Screw' }],
    ],
  },
  'screening-bucket': {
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
    ],
  },
  'pressure-screen': {
    crank: 'main.angle',
    plots: [
      ['Rotor speed', 'rpm', { 'main.speed': 'Rotor' }],
      [
        'Torque',
        'N·m',
        { 'motor.torque': 'Motor', 'shoulder.torque': 'Rotor shaft', 'stock.torque': 'Drag of the stock' },
      ],
      BELT,
      [
        'Bearing forces',
        'kN',
        { 'bearing.A.radial': 'A, radial', 'bearing.B.radial': 'B, radial', 'bearing.axial': 'Axial' },
      ],
      [
        'Shaft bending',
        'N·m',
        { 'shoulder.bending': 'Shoulder', 'seatA.bending': 'Seat A', 'seatB.bending': 'Seat B' },
      ],
      ['Power', 'kW', { 'motor.power': 'Motor' }],
    ],
  },
};
