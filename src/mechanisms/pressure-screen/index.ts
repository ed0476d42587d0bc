import { defineMachine } from '../machine.js';
import { checkScreen, checks } from './checks.js';
import { diagram } from './diagram.js';
import { metrics, screenMetrics } from './metrics.js';
import { scenarios, screenModel } from './model.js';
import { parameters } from './parameters.js';
import { screenWarnings } from './warnings.js';

export const pressureScreen = defineMachine({
  name: 'pressure-screen',
  title: 'Pressure screen',
  parameters,
  scenarios,
  metrics,
  checks,
  build: screenModel,
  measure: (design, simulation) => ({
    metrics: screenMetrics(design, simulation),
    warnings: screenWarnings(design, simulation),
  }),
  check: checkScreen,
  diagram,
});
