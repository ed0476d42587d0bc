import { jawCrusher } from '../../../src/mechanisms/jaw-crusher/index.js';
import { defaultValues, withParameters } from '../../../src/mechanisms/parameters.js';
import { findChannel } from '../../../src/physics/history.js';
import { simulate } from '../../../src/physics/simulate.js';

export const design = (set = {}, scenario = 'crushing', analysis = 'dynamic') => ({
  values: withParameters(jawCrusher, defaultValues(jawCrusher), set),
  scenario,
  analysis,
});

export async function run(chosen, solver = 'reference') {
  const simulation = await simulate(jawCrusher.build(chosen), { solver });
  const channel = (name) => findChannel(simulation.history, name);
  return { simulation, channel, ...jawCrusher.measure(chosen, simulation) };
}

export const kinematic = (set = {}, scenario = 'crushing') => run(design(set, scenario, 'kinematic'));
