import { findChannel, peakOf } from '../../physics/history.js';
import type { Model } from '../../physics/model.js';
import { stressCheck } from '../../strength/checks.js';
import { bushPressure } from '../../strength/part-checks.js';
import { Loads, under } from '../checks/loads.js';
import { type Case, defineMachine } from '../machine.js';
import { factorsOf } from '../sizes.js';
import { checkCrusher, crusherChecks } from '../toggle-crushers/checks.js';
import { crusherLoad } from '../toggle-crushers/load.js';
import { crusherMetrics, measureCrusher } from '../toggle-crushers/metrics.js';
import { buildCrusher, crusherScenarios, TRACED_BEARINGS } from '../toggle-crushers/model.js';
import { crusherPlots } from '../toggle-crushers/plots.js';
import { crusherAtRest } from '../toggle-crushers/rest.js';
import { crusherSizing } from '../toggle-crushers/sizing.js';
import { diagram } from './diagram.js';
import { doubleToggleGeometry } from './geometry.js';
import { doubleToggle } from './linkage.js';
import { parameters } from './parameters.js';

const build = (design: Case<typeof parameters>): Model =>
  buildCrusher('double-toggle-crusher', design, doubleToggle(design.values));

export const doubleToggleCrusher = defineMachine({
  name: 'double-toggle-crusher',
  title: 'Double-toggle jaw crusher',
  summary: 'A pitman straightens two toggles, which swing the jaw on its hinge.',
  parameters,
  scenarios: crusherScenarios,
  metrics: {
    ...crusherMetrics,
    'force.hinge': { ...crusherMetrics['force.main'], help: "Peak load on the jaw's hinge" },
  },
  checks: { ...crusherChecks, 'hinge.pressure': stressCheck("Pressure in the bushes of the jaw's hinge") },
  worn: TRACED_BEARINGS,
  load: crusherLoad,
  sizing: crusherSizing((w, g) =>
    factorsOf([g, 'pitmanLength rearToggleLength hingeDiameter'], [w, 'hingeWidth'], [w * g ** 1.4, 'pitmanMass']),
  ),
  build,
  ...crusherAtRest(build),
  measure(design, simulation) {
    const { chamber } = doubleToggleGeometry(design.values);
    const found = measureCrusher(design, simulation, chamber, design.values.eccentricity);
    const hinge = peakOf(findChannel(simulation.history, 'hinge.force'));
    return { ...found, metrics: { ...found.metrics, 'force.hinge': hinge } };
  },
  check(design, simulation) {
    const { toggleLength, rearToggleLength, hingeDiameter: diameter, hingeWidth: width, hingePressure } = design.values;
    const found = checkCrusher(design, simulation, { thrust: toggleLength, rearThrust: rearToggleLength });
    const load = new Loads(simulation.history).peak('hinge.force');
    const hinge = under(load, (F) => bushPressure(F, { diameter, width }, hingePressure));
    return { ...found, ratings: { ...found.ratings, 'hinge.pressure': hinge } };
  },
  diagram,
  plots: crusherPlots({ 'thrust.force': 'Front toggle', 'rearThrust.force': 'Rear toggle' }),
});
