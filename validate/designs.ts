// Seeded random designs of every machine and scenario, on both solvers. Each must be refused with its cause, or agree.
import { availableParallelism } from 'node:os';
import { Tinypool } from 'tinypool';
import { figure, printTable } from '../bench/timing.js';
import { machines } from '../src/mechanisms/index.js';
import { type Finding, randomDesign } from './random-design.js';
import { judged } from './verdicts.js';

const DESIGNS = 1000;
/** ms after which a design counts as hanging. */
const PATIENCE = 300_000;
const KINDS = ['agrees', 'refused', 'stopped', 'rattles', 'disagrees', 'faulty'] as const;
const isSound = (kind: Finding['kind']): boolean => kind !== 'disagrees' && kind !== 'faulty';

export async function designs(): Promise<void> {
  const threads = availableParallelism();
  const pool = new Tinypool({ filename: new URL('random-design.mjs', import.meta.url).href, maxThreads: threads });
  const findings: Finding[] = [];
  let next = 0;
  async function work(): Promise<void> {
    for (let seed = next++; seed < DESIGNS; seed = next++) {
      const found: Finding = await pool
        .run(seed, { signal: AbortSignal.timeout(PATIENCE) })
        .catch((error: Error) => ({ kind: 'faulty', detail: `It hung or crashed: ${error.message}` }));
      findings[seed] = found;
      if (!isSound(found.kind)) console.error(`Design ${seed}: ${randomDesign(seed).command}\n  ${found.detail}`);
    }
  }
  await Promise.all(Array.from({ length: threads }, work));
  await pool.destroy();
  const rows = machines.map(({ name }, index) => {
    const own = findings.filter((_, seed) => seed % machines.length === index);
    const counts = KINDS.map((kind) => {
      const count = own.filter((each) => each.kind === kind).length;
      return judged(String(count), isSound(kind) || count === 0);
    });
    return [name, ...counts, figure(Math.max(...own.map(({ kind, worst = 0 }) => (kind === 'rattles' ? 0 : worst))))];
  });
  const header = [
    'Machine',
    'Agree',
    'Refused',
    'Stop alike',
    'Warned of rattle',
    'Disagree',
    'Crash, hang or NaN',
    'Worst over tolerance',
  ];
  printTable(`${DESIGNS} random designs on both solvers`, header, rows);
}
