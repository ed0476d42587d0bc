import { findChannel } from '../../../src/physics/history.js';
import { simulate } from '../../../src/physics/simulate.js';

export const wheel = (name, inertia, centre = [0, 0, 0]) => ({
  name,
  mass: 7,
  centre,
  inertia: [inertia, inertia, inertia],
});

export const joint = (type, name, bodies, at, axis, more = {}) => ({ type, name, bodies, at, axis, ...more });

/** Runs a weightless model on the reference solver. */
export async function bench(parts, duration, sample = duration / 200) {
  const model = { name: 'bench', gravity: [0, 0, 0], markers: [], run: { duration, sample }, ...parts };
  const simulation = await simulate(model, { solver: 'reference' });
  return { ...simulation, channel: (name) => findChannel(simulation.history, name) };
}
