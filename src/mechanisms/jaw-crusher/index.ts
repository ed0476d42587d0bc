import type { Model } from '../../physics/model.js';
import { type Case, defineMachine } from '../machine.js';
import { checkCrusher, crusherChecks } from '../toggle-crushers/checks.js';
import { crusherLoad } from '../toggle-crushers/load.js';
import { crusherMetrics, measureCrusher } from '../toggle-crushers/metrics.js';
import { buildCrusher, crusherScenarios, TRACED_BEARINGS } from '../toggle-crushers/model.js';
import { crusherPlots } from '../toggle-crushers/plots.js';
import { crusherAtRest } from '../toggle-crushers/rest.js';
import { crusherSizing } from '../toggle-crushers/sizing.js';
import { diagram } from './diagram.js';
import { jawGeometry } from './geometry.js';
import { singleToggle } from './linkage.js';
import { parameters } from './parameters.js';

const build = (design: Case<typeof parameters>): Model =>
  buildCrusher('jaw-crusher', design, singleToggle(design.values));

export const jawCrusher = defineMachine({
  name: 'jaw-crusher',
  title: 'Single-toggle jaw crusher',
  summary: 'Stroke, toggle force and flywheel energy, against a load law or real rock.',
  parameters,
  scenarios: crusherScenarios,
  metrics: crusherMetrics,
  checks: crusherChecks,
  worn: TRACED_BEARINGS,
  load: crusherLoad,
  sizing: crusherSizing(),
  build,
  ...crusherAtRest(build),
  measure: (design, simulation) =>
    measureCrusher(design, simulation, jawGeometry(design.values).chamber, design.values.eccentricity),
  check: (design, simulation) => checkCrusher(design, simulation, { thrust: design.values.toggleLength }),
  diagram,
  plots: crusherPlots({ 'thrust.force': 'Toggle' }),
});
