import { defineMachine } from '../machine.js';
import { checkBucket, checks } from './checks.js';
import { diagram } from './diagram.js';
import { measureBucket, metrics } from './metrics.js';
import { bucketVibration, buildBucket, scenarios, WORN } from './model.js';
import { parameters } from './parameters.js';
import { plots } from './plots.js';

export const screeningBucket = defineMachine({
  name: 'screening-bucket',
  title: 'Screening bucket',
  summary: 'Hydraulic motors and roller chains drive two shafts, up to a jam.',
  parameters,
  scenarios,
  metrics,
  checks,
  worn: WORN,
  load: {
    against: 'rad',
    torque: {
      place(drag) {
        if (drag.type !== 'drag') return undefined;
        const { body, axis, fadeSpeed } = drag;
        // Each shaft's joint has its body's name.
        return { against: body, body, axis, sense: 'resisting', fadeSpeed };
      },
    },
    startingValues: (values, mean) => ({ ...values, dragTorque: Math.max(mean, 0) }),
  },
  build: buildBucket,
  resting: (values) => ({
    scenario: 'start',
    model: buildBucket({ values, scenario: 'start', analysis: 'dynamic' }),
    note: 'The shafts stand unloaded, with their chains slack.',
  }),
  vibration: bucketVibration,
  measure: measureBucket,
  check: checkBucket,
  diagram,
  plots,
});
