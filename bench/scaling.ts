import { findChannel } from '../src/physics/history.js';
import { SOLVERS } from '../src/physics/options.js';
import { simulate } from '../src/physics/simulate.js';
import { elasticRotor, fourBarChain, hammerRotor, ROTOR } from './models.js';
import { figure, printTable, warmTimes } from './timing.js';

export async function benchScaling(): Promise<void> {
  const [chains, hubs]: string[][][] = [[], []];
  for (const solver of SOLVERS) {
    const models = [...[10, 100].map(fourBarChain), ...[20, 200].map(hammerRotor)];
    const steps: number[] = [];
    for (const model of models) {
      const { accuracy, failure } = await simulate(model, { solver });
      if (failure) throw new Error(failure.message);
      steps.push(accuracy.steps);
    }
    const times = await warmTimes(models.map((model) => () => simulate(model, { solver })));
    const row = ([small, large]: number[]): string[] => [
      solver,
      `${figure(small)} ms`,
      `${figure(large)} ms`,
      figure(large / small),
    ];
    chains.push(row(times.slice(0, 2).map((time, i) => time / steps[i])));
    hubs.push(row(times.slice(2)));
  }
  printTable('One step of a chain of four-bar loops', ['Solver', '10 loops', '100 loops', 'Ratio'], chains);
  printTable('One turn of a rotor with swinging hammers', ['Solver', '20 joints', '200 joints', 'Ratio'], hubs);
}

const STIFFNESSES = [1e8, 1e9, 1e10, 1e11];

export async function benchStiff(): Promise<void> {
  const runs = STIFFNESSES.map((stiffness) => () => simulate(elasticRotor(stiffness), { solver: 'reference' }));
  const times = await warmTimes(runs);
  const {
    mass,
    housing,
    eccentricity,
    speed,
    bearings: [near, far],
  } = ROTOR;
  const share = far / (far - near);
  const [weight, whirl] = [share * (mass + housing) * 9.81, share * mass * eccentricity * speed ** 2];
  const rows: string[][] = [];
  for (const [i, run] of runs.entries()) {
    const { history, accuracy } = await run();
    const { values } = findChannel(history, 'bearing1.fy');
    const settled = [...history.time.entries()].filter(([, time]) => time > 0.5);
    const miss = Math.max(
      ...settled.map(([row, time]) => Math.abs(values[row] - weight + whirl * Math.sin(speed * time))),
    );
    rows.push([
      `${STIFFNESSES[i].toExponential()} N/m`,
      String(accuracy.steps),
      String(accuracy.stiffSteps ?? 0),
      `${figure(times[i])} ms`,
      figure(times[i] / times[0]),
      `${figure((100 * miss) / (weight + whirl))}%`,
    ]);
  }
  const header = ['Bearings', 'Steps', 'Implicit', 'Time', 'Ratio', 'Load beside rigid bearings'];
  printTable('One second of a rotor on elastic bearings, on the reference solver', header, rows);
}
