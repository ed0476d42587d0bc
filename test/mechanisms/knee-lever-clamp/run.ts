import { kneeLeverClamp } from '../../../src/mechanisms/knee-lever-clamp/index.js';
import { defaultValues } from '../../../src/mechanisms/parameters.js';
import { withParameters } from '../../../src/mechanisms/sizes.js';
import { findChannel } from '../../../src/physics/history.js';
import { simulate } from '../../../src/physics/simulate.js';

export const DEGREE = Math.PI / 180;

export async function run(set = {}, scenario = 'cycle', analysis = 'dynamic', solver = 'reference') {
  const design = { values: withParameters(kneeLeverClamp, defaultValues(kneeLeverClamp), set), scenario, analysis };
  const simulation = await simulate(kneeLeverClamp.build(design), { solver });
  const channel = (name) => findChannel(simulation.history, name);
  return { ...design, simulation, channel, ...kneeLeverClamp.measure(design, simulation) };
}

export const kinematic = (set = {}) => run(set, 'cycle', 'kinematic');
