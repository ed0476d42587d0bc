import type { Vec3 } from '../src/geometry/vector.js';
import type { JointSpec } from '../src/physics/joints/index.js';
import type { Model } from '../src/physics/model.js';
import { SOLVERS } from '../src/physics/options.js';
import { GROUND } from '../src/physics/parts.js';
import { simulate } from '../src/physics/simulate.js';
import { figure, printTable, warmTime } from './timing.js';

/** Hanging rockers of slightly different lengths, each coupled to the next: one four-bar loop for each coupler. */
function fourBarChain(loops: number): Model {
  const tip = (i: number): Vec3 => [0.4 * i, -0.3 - 0.02 * (i % 3), 0];
  const link = (name: string, centre: Vec3) => ({ name, mass: 1.3, centre, inertia: [0.01, 0.01, 0.012] });
  const hinge = (first: string, second: string, at: Vec3, speed?: number): JointSpec => ({
    type: 'revolute',
    name: `${first}-${second}`,
    bodies: [first, second],
    at,
    axis: [0, 0, 1],
    speed,
  });
  const indices = Array.from({ length: loops + 1 }, (_, i) => i);
  return {
    name: 'four-bar chain',
    gravity: [0, -9.81, 0],
    bodies: indices.flatMap((i) => [
      link(`rocker${i}`, [0.4 * i, -0.15, 0]),
      ...(i > 0 ? [link(`coupler${i}`, [0.4 * i - 0.2, -0.3, 0])] : []),
    ]),
    joints: indices.flatMap((i) => [
      hinge(GROUND, `rocker${i}`, [0.4 * i, 0, 0], i === 0 ? 2 : undefined),
      ...(i > 0
        ? [hinge(`rocker${i - 1}`, `coupler${i}`, tip(i - 1)), hinge(`rocker${i}`, `coupler${i}`, tip(i))]
        : []),
    ]),
    forces: [],
    markers: [],
    run: { duration: 4, sample: 0.1 },
  };
}

export async function benchScaling(): Promise<void> {
  const rows: string[][] = [];
  for (const solver of SOLVERS) {
    const costs: number[] = [];
    for (const model of [10, 100].map(fourBarChain)) {
      const { accuracy, failure } = await simulate(model, { solver });
      if (failure) throw new Error(failure.message);
      costs.push((await warmTime(() => simulate(model, { solver }))) / accuracy.steps);
    }
    rows.push([solver, ...costs.map((cost) => `${figure(cost)} ms`), figure(costs[1] / costs[0])]);
  }
  printTable('One step of a chain of four-bar loops', ['Solver', '10 loops', '100 loops', 'Ratio'], rows);
}
