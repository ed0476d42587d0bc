import type { MachinePlots } from '../../charts/history/recording.js';

export const plots: MachinePlots = {
  plots: [
    ['Clamping force', 'kN', { 'workpiece.force': 'On the part' }],
    ['Jaw travel', 'mm', { 'guide.travel': 'Jaw' }],
    ['Screw force', 'kN', { 'thrust.force': 'Along the screw' }],
    ['Pin forces', 'kN', { 'topPin.force': 'Top', 'kneePin.force': 'Knee', 'jawPin.force': 'Jaw' }],
    ['Motor torque', 'N·m', { 'servo.torque': 'Servo', 'drive.torque': 'Drive', 'brake.torque': 'Brake' }],
    ['Screw speed', 'rpm', { 'thrustBearing.speed': 'Screw' }],
  ],
};
