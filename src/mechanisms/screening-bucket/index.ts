import { defineMachine } from '../machine.js';
import { checkBucket, checks } from './checks.js';
import { diagram } from './diagram.js';
import { measureBucket, metrics } from './metrics.js';
import { buildBucket, scenarios } from './model.js';
import { parameters } from './parameters.js';

export const screeningBucket = defineMachine({
  name: 'screening-bucket',
  title: 'Screening bucket',
  parameters,
  scenarios,
  metrics,
  checks,
  build: buildBucket,
  measure: measureBucket,
  check: checkBucket,
  diagram,
});
