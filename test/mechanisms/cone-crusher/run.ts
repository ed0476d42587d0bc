import { coneCrusher } from '../../../src/mechanisms/cone-crusher/index.js';
import { defaultValues } from '../../../src/mechanisms/parameters.js';
import { withParameters } from '../../../src/mechanisms/sizes.js';
import { simulate } from '../../../src/physics/simulate.js';

export const design = (set = {}, scenario = 'crushing', analysis = 'dynamic') => ({
  values: withParameters(coneCrusher, defaultValues(coneCrusher), set),
  scenario,
  analysis,
});

export async function run(chosen, solver = 'reference') {
  const simulation = await simulate(coneCrusher.build(chosen), { solver });
  const { metrics, warnings } = coneCrusher.measure(chosen, simulation);
  return { simulation, metrics, warnings: [...warnings, ...simulation.warnings] };
}

export const error = (value, expected) => Math.abs(value / expected - 1);
export const RPM = Math.PI / 30;
