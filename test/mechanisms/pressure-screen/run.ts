import { defaultValues } from '../../../src/mechanisms/parameters.js';
import { pressureScreen } from '../../../src/mechanisms/pressure-screen/index.js';
import { withParameters } from '../../../src/mechanisms/sizes.js';
import { findChannel } from '../../../src/physics/history.js';
import { simulate } from '../../../src/physics/simulate.js';

export const design = (set = {}, scenario = 'running', analysis = 'dynamic') => ({
  values: withParameters(pressureScreen, defaultValues(pressureScreen), set),
  scenario,
  analysis,
});

export async function run(chosen, solver = 'rapier', changes = {}) {
  const simulation = await simulate({ ...pressureScreen.build(chosen), ...changes }, { solver });
  const channel = (name) => findChannel(simulation.history, name);
  return { simulation, channel, ...pressureScreen.measure(chosen, simulation) };
}

export const error = (value, expected) => Math.abs(value / expected - 1);

/** Least and greatest loads of a beam on two supports, under a fixed pull and a turning unbalance with its weight. */
export function beamLoads(v, pull, speed) {
  const { pulleyOverhang: a, bearingSpan: L, rotorOverhang: b, unbalance: U } = v;
  const swing = (fixed, turning) => [Math.abs(fixed - turning), fixed + turning];
  const [A, B] = [b, L + b].map((arm) => (U * (speed ** 2 * arm + 9.81)) / L);
  return [...swing((pull * (a + L)) / L, A), ...swing((pull * a) / L, B)];
}
export const BEARINGS = ['bearing.A.min', 'bearing.A.max', 'bearing.B.min', 'bearing.B.max'];
