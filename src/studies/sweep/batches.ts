import type { Outcome, Point } from '../designs/index.js';
import type { Plan } from './plan.js';
import type { Finished } from './rows.js';
import { indexIn, type Shard, shardSize } from './shard.js';

/** ms of work in a batch. Less spends more on messages; more loses more to a kill. */
const BATCH_TIME = 100;
const LARGEST_BATCH = 200;
/** Batches a worker that may be ahead of the oldest unfinished one. More idles less behind a slow design. */
const LEAD = 8;

export interface Batch {
  readonly outcomes: readonly Outcome[];
  /** ms. */
  readonly time: number;
}

export interface Evaluator {
  readonly workers: number;
  evaluate(points: readonly Point[]): Promise<Batch>;
}

export async function timeBatch(
  points: readonly Point[],
  evaluate: (point: Point) => Promise<Outcome>,
): Promise<Batch> {
  const start = performance.now();
  const outcomes: Outcome[] = [];
  for (const point of points) outcomes.push(await evaluate(point));
  return { outcomes, time: performance.now() - start };
}

/** A shard's designs after the first `done`, in the plan's order, with a bounded number in flight. */
export async function* finishedBatches(
  plan: Plan,
  shard: Shard,
  done: number,
  { workers, evaluate }: Evaluator,
): AsyncGenerator<Finished[]> {
  const size = shardSize(shard, plan.size);
  const inFlight: Promise<Finished[]>[] = [];
  let next = done;
  let batchSize = 1;

  async function start(): Promise<Finished[]> {
    const count = Math.min(batchSize, Math.ceil((size - next) / (LEAD * workers)));
    const indices = Array.from({ length: count }, () => indexIn(shard, next++));
    const points = indices.map((index) => plan.pointAt(index));
    const { outcomes, time } = await evaluate(points);
    // A design that cannot be built costs nothing, and says nothing of its neighbours' cost.
    const solved = outcomes.filter(({ status }) => status === 'ok').length;
    if (solved > 0) batchSize = Math.max(1, Math.min(LARGEST_BATCH, Math.floor((BATCH_TIME * solved) / time)));
    return outcomes.map((outcome, i) => ({ index: indices[i], point: points[i], ...outcome }));
  }

  for (;;) {
    while (next < size && inFlight.length < LEAD * workers) {
      const batch = start();
      // Its failure is thrown when its turn comes.
      batch.catch(() => undefined);
      inFlight.push(batch);
    }
    const oldest = inFlight.shift();
    if (!oldest) return;
    yield await oldest;
  }
}
