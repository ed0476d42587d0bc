import type { MachinePlots } from '../../charts/history/recording.js';
import { BELT_PLOT } from '../parts/belt-drive.js';
import { ROCK_PLOT } from '../parts/feed.js';

/** `toggles` labels the force channel of each toggle. */
export function crusherPlots(toggles: Readonly<Record<string, string>>): MachinePlots {
  return {
    crank: 'main.angle',
    plots: [
      [
        'Toggle and crushing forces',
        'kN',
        { ...toggles, 'rock.force': 'Rock', 'tramp.force': 'Tramp steel', 'feed.steel': 'Tramp steel' },
      ],
      [
        'Bearing forces',
        'kN',
        { 'eccentric.force': 'Eccentric', 'main.force': 'Main bearings', 'hinge.force': 'Jaw hinge' },
      ],
      ['Shaft speed', 'rpm', { 'main.speed': 'Eccentric shaft' }],
      ['Drive torque', 'N·m', { 'motor.torque': 'Motor', 'drive.torque': 'Eccentric shaft' }],
      ['Power', 'kW', { 'motor.power': 'Motor', 'drive.power': 'Drive', 'rock.power': 'Crushing' }],
      BELT_PLOT,
      ROCK_PLOT,
      ['Tension rod', 'kN', { 'rod.force': 'Spring force' }],
    ],
  };
}
