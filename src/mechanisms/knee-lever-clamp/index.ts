import { defineMachine } from '../machine.js';
import { checkClamp, checks } from './checks.js';
import { diagram } from './diagram.js';
import { measureClamp, metrics } from './metrics.js';
import { buildClamp, clampedModel, scenarios } from './model.js';
import { parameters } from './parameters.js';
import { plots } from './plots.js';

export const kneeLeverClamp = defineMachine({
  name: 'knee-lever-clamp',
  title: 'Knee-lever clamp',
  summary: 'A servo and a ball screw push two links toward straight, for 80 kN.',
  parameters,
  scenarios,
  metrics,
  checks,
  worn: ['thrust.force', 'thrustBearing.speed'],
  load: {
    against: 'm',
    force: {
      place: ({ name }) => (name === 'workpiece' ? { against: 'guide', joint: 'guide', sense: 'backward' } : undefined),
      notIn: ['oversize', 'power-loss'],
    },
  },
  build: buildClamp,
  resting: (values) => ({
    scenario: 'power-loss',
    model: clampedModel(values),
    note: 'The clamp is closed on its part, and the servo holds the screw.',
  }),
  measure: measureClamp,
  check: checkClamp,
  diagram,
  plots,
});
