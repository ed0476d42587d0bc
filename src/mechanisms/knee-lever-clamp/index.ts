import { defineMachine } from '../machine.js';
import { diagram } from './diagram.js';
import { measureClamp, metrics } from './metrics.js';
import { buildClamp, scenarios } from './model.js';
import { parameters } from './parameters.js';

export const kneeLeverClamp = defineMachine({
  name: 'knee-lever-clamp',
  title: 'Knee-lever clamp',
  parameters,
  scenarios,
  metrics,
  build: buildClamp,
  measure: measureClamp,
  diagram,
});
