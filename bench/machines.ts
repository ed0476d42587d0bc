import { machines } from '../src/mechanisms/index.js';
import { defaultValues } from '../src/mechanisms/parameters.js';
import { simulate } from '../src/physics/simulate.js';
import { evaluate } from '../src/studies/designs/index.js';
import { figure, printTable, warmTime } from './timing.js';

export async function benchMachines(): Promise<void> {
  const rows: string[][] = [];
  for (const machine of machines) {
    const values = defaultValues(machine);
    const source = { kind: 'design', machine, values } as const;
    const { simulatedTime } = await simulate(
      machine.build({ values, scenario: Object.keys(machine.scenarios)[0], analysis: 'dynamic' }),
    );
    const dynamic = await warmTime(() => evaluate(source, {}, {}));
    const kinematic = await warmTime(() => evaluate(source, {}, { analysis: 'kinematic' }));
    rows.push([
      machine.name,
      `${figure(simulatedTime)} s`,
      `${figure(dynamic)} ms`,
      figure((1000 * simulatedTime) / dynamic),
      `${figure(kinematic)} ms`,
      figure(dynamic / kinematic),
    ]);
  }
  const header = ['Machine', 'Simulated', 'Dynamic', 'Times real time', 'Kinematic', 'Dynamic over kinematic'];
  printTable('One default design on Rapier, from parameters to checks, run-in included', header, rows);
}
