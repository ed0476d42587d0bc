import type { MachinePlots } from '../../charts/history/recording.js';
import { ROCK_PLOT } from '../parts/feed.js';

export const plots: MachinePlots = {
  crank: 'bush.angle',
  plots: [
    [
      'Crushing forces',
      'kN',
      {
        'rock.axial': 'Axial',
        'rock.radial': 'Radial',
        'concave.axial': 'Axial',
        'concave.side': 'Side',
        'tramp.force': 'Tramp steel',
        'feed.steel': 'Tramp steel',
      },
    ],
    ['Bearing forces', 'kN', { 'bush.force': 'Eccentric bush', 'spindle.force': 'Spindle' }],
    ['Bowl lift', 'mm', { 'relief.lift': 'Bowl', 'thread.travel': 'Bowl' }],
    ['Force holding the bowl down', 'kN', { 'relief.force': 'Cylinders, less the seat' }],
    ['Shaft speed', 'rpm', { 'bush.speed': 'Eccentric', 'pinionBearing.speed': 'Pinion' }],
    ['Drive torque', 'kN·m', { 'drive.torque': 'Drive' }],
    ['Adjuster forces', 'kN', { 'thread.force': 'Thread', 'lug.force': 'Lug' }],
    ['Power', 'kW', { 'drive.power': 'Drive', 'rock.power': 'Crushing', 'mantle.power': 'Crushing' }],
    ROCK_PLOT,
  ],
};
