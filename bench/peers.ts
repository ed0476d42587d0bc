// Our two solvers beside MuJoCo, each at its cheapest setting that is within the same error.
import { findChannel } from '../src/physics/history.js';
import { SOLVERS } from '../src/physics/options.js';
import { simulate } from '../src/physics/simulate.js';
import { type Case, type Columns, readCase } from './cases.js';
import { mujocoRun } from './mujoco.js';
import { figure, printTable, warmTimes } from './timing.js';

const ALLOWED_ERROR = 1e-3;
const TOLERANCES = [1e-3, 3e-4, 1e-4, 3e-5, 1e-5, 3e-6, 1e-6];
const STEPS_A_SAMPLE = [1, 2, 3, 4, 5, 7, 10, 15, 20, 30, 50, 100, 200];

interface Candidate {
  readonly setting: string;
  run(): Columns | Promise<Columns>;
}

interface Tried extends Candidate {
  readonly error: number;
}

/** The first candidate that is accurate enough, or else the last. */
async function firstAccurate({ error: errorOf }: Case, candidates: readonly Candidate[]): Promise<Tried> {
  for (const [i, { setting, run }] of candidates.entries()) {
    const error = errorOf(await run());
    if (error <= ALLOWED_ERROR || i === candidates.length - 1) return { setting, error, run };
  }
  throw new Error('There is no setting to try.');
}

async function bestMujoco(problem: Case): Promise<Tried> {
  const { history } = await simulate(problem.model, { solver: 'reference' });
  const speedOf = (joint: string): number => findChannel(history, `${joint}.speed`).first;
  const results: Tried[] = [];
  for (const integrator of ['Euler', 'RK4'] as const) {
    const candidates = STEPS_A_SAMPLE.map((stepsASample) => ({
      setting: `${integrator}, ${figure((1000 * problem.model.run.sample) / stepsASample)} ms`,
      run: mujocoRun(problem.model, speedOf, { integrator, stepsASample }),
    }));
    results.push(await firstAccurate(problem, candidates));
  }
  const accurate = results.filter(({ error }) => error <= ALLOWED_ERROR);
  const times = await warmTimes(accurate.map(({ run }) => run));
  return accurate[times.indexOf(Math.min(...times))] ?? results.toSorted((a, b) => a.error - b.error)[0];
}

export async function benchPeers(): Promise<void> {
  const rows: string[][] = [];
  for (const name of ['heavy-toggle', 'four-bar', 'gyrating-cone']) {
    const problem = readCase(name);
    const entries: [who: string, Tried][] = [['MuJoCo', await bestMujoco(problem)]];
    for (const solver of SOLVERS.toReversed()) {
      const candidate = (tolerance?: number): Candidate => ({
        setting: tolerance?.toExponential() ?? 'default',
        async run() {
          const { history } = await simulate(problem.model, { solver, tolerance });
          return (channel) => findChannel(history, channel).values;
        },
      });
      entries.push([solver, await firstAccurate(problem, TOLERANCES.map(candidate))]);
      entries.push([solver, await firstAccurate(problem, [candidate()])]);
    }
    const times = await warmTimes(entries.map(([, { run }]) => run));
    for (const [i, [who, { setting, error }]] of entries.entries())
      rows.push([name, who, setting, `${figure(100 * error)}%`, `${figure(times[i])} ms`, figure(times[i] / times[0])]);
  }
  printTable(
    'Beside MuJoCo: 2 s, with joint forces at 401 samples',
    ['Case', 'Solver', 'Setting', 'Error', 'Time', 'Over MuJoCo'],
    rows,
  );
}
