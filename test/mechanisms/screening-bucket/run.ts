import { defaultValues } from '../../../src/mechanisms/parameters.js';
import { screeningBucket } from '../../../src/mechanisms/screening-bucket/index.js';
import { withParameters } from '../../../src/mechanisms/sizes.js';
import { findChannel } from '../../../src/physics/history.js';
import { simulate } from '../../../src/physics/simulate.js';

export const design = (set = {}, scenario = 'screening', analysis = 'dynamic') => ({
  values: withParameters(screeningBucket, defaultValues(screeningBucket), set),
  scenario,
  analysis,
});

const runs = new Map();

/** Tests share their runs, since a chain takes many steps. */
export async function run(chosen, solver = 'reference') {
  const key = JSON.stringify([chosen, solver]);
  if (!runs.has(key)) runs.set(key, await simulate(screeningBucket.build(chosen), { solver }));
  const simulation = runs.get(key);
  return {
    simulation,
    channel: (name) => findChannel(simulation.history, name),
    ...screeningBucket.measure(chosen, simulation),
  };
}

export const error = (value, expected) => Math.abs(value / expected - 1);
/** m of chain for each radian of a default sprocket. */
export const ARM = (17 * 0.03175) / (2 * Math.PI);
export const SPEED = (200 * Math.PI) / 30;
