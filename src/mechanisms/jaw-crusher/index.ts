import { checkCrusher, crusherChecks } from '../common/crusher-checks.js';
import { crusherLoad } from '../common/crusher-load.js';
import { crusherMetrics, measureCrusher } from '../common/crusher-metrics.js';
import { buildCrusher, crusherScenarios } from '../common/crusher-model.js';
import { defineMachine } from '../machine.js';
import { diagram } from './diagram.js';
import { jawGeometry } from './geometry.js';
import { singleToggle } from './linkage.js';
import { parameters } from './parameters.js';

export const jawCrusher = defineMachine({
  name: 'jaw-crusher',
  title: 'Single-toggle jaw crusher',
  parameters,
  scenarios: crusherScenarios,
  metrics: crusherMetrics,
  checks: crusherChecks,
  load: crusherLoad,
  build: (design) => buildCrusher('jaw-crusher', design, singleToggle(design.values)),
  measure: (design, simulation) =>
    measureCrusher(design, simulation, jawGeometry(design.values).chamber, design.values.eccentricity),
  check: (design, simulation) => checkCrusher(design, simulation, { thrust: design.values.toggleLength }),
  diagram,
});
