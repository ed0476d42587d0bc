import { defaultValues } from '../../../src/mechanisms/parameters.js';
import { withParameters } from '../../../src/mechanisms/sizes.js';
import { findChannel } from '../../../src/physics/history.js';
import { simulate } from '../../../src/physics/simulate.js';

export function crusherRuns(machine) {
  const design = (set = {}, scenario = 'crushing', analysis = 'dynamic') => ({
    values: withParameters(machine, defaultValues(machine), set),
    scenario,
    analysis,
  });

  async function run(chosen, solver = 'reference') {
    const simulation = await simulate(machine.build(chosen), { solver });
    const channel = (name) => findChannel(simulation.history, name);
    return { simulation, channel, ...machine.measure(chosen, simulation) };
  }

  const kinematic = (set = {}, scenario = 'crushing') => run(design(set, scenario, 'kinematic'));
  return { design, run, kinematic };
}
