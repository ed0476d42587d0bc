import { machines } from '../src/mechanisms/index.js';
import { defaultValues } from '../src/mechanisms/parameters.js';
import { FEED } from '../src/mechanisms/parts/feed.js';
import { run } from '../src/studies/run/index.js';
import { figure, printTable } from './timing.js';

/** Turns to record, once the chamber is full. */
const TURNS = 4;

/** A step's cost is taken from the record alone, as a chamber that is still filling is cheaper. */
export async function benchRock(): Promise<void> {
  const rows: string[][] = [];
  for (const machine of machines.filter(({ scenarios }) => FEED in scenarios)) {
    const values = defaultValues(machine);
    const source = { kind: 'design', machine, values } as const;
    const { period = 0 } = (await run(source, { analysis: 'kinematic' })).history;
    const reports: [wall: number, simulated: number][] = [];
    const { summary } = await run(source, {
      scenario: FEED,
      duration: TURNS * period,
      keepRows: false,
      onProgress: ({ phase, time }) => phase === 'record' && reports.push([performance.now() / 1000, time]),
    });
    const [first, last] = [reports[0], reports[reports.length - 1]];
    const slowdown = (last[0] - first[0]) / (last[1] - first[1]);
    const step = 1000 * Number(values.rockStep);
    rows.push([
      machine.name,
      String(summary.rock?.mostRocks),
      `${step} ms`,
      `${figure(slowdown * step)} ms`,
      figure(slowdown),
    ]);
  }
  printTable(
    'Rock as bodies, with the chamber full; the machine included',
    ['Machine', 'Rocks', 'Step', 'Its cost', 'Times slower than real time'],
    rows,
  );
}
