/** ms of work before timing starts, so that the compiler has finished, and ms of timed work. */
const WARM_UP = 1500;
const MEASURE = 700;
const WARM_RUNS = 5;
const ROUNDS = 7;

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** ms. */
export async function once(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function repeat(work: () => unknown, fewest: number, duration: number): Promise<number[]> {
  const times: number[] = [];
  for (let spent = 0; times.length < fewest || spent < duration; spent += times[times.length - 1])
    times.push(await once(work));
  return times;
}

/** ms: the median of warm runs. */
export async function warmTime(work: () => unknown): Promise<number> {
  return (await warmTimes([work]))[0];
}

/** The same for several jobs. They take turns, so that a change in the machine's speed leaves their ratios alone. */
export async function warmTimes(jobs: readonly (() => unknown)[]): Promise<number[]> {
  for (const work of jobs) await repeat(work, WARM_RUNS, WARM_UP);
  const times: number[][] = jobs.map(() => []);
  for (let round = 0; round < ROUNDS; round++)
    for (const [i, work] of jobs.entries()) times[i].push(...(await repeat(work, 1, MEASURE / ROUNDS)));
  return times.map(median);
}

export const figure = (value: number): string => String(Number(value.toPrecision(value < 10 ? 2 : 3)));

export function printTable(title: string, header: readonly string[], rows: readonly (readonly string[])[]): void {
  const lines = [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}
