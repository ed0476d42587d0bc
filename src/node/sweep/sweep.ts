import type { Source } from '../../studies/designs/source.js';
import { finishedBatches } from '../../studies/sweep/batches.js';
import { requireSize } from '../../studies/sweep/plan.js';
import { InputError } from '../../units/index.js';
import { FolderResults } from './folder-results.js';
import { type Job, prepare, requireOneWay, type SweepOptions } from './job.js';
import { openPool, workerCount } from './pool.js';
import { MemoryResults, type Results, type SweepResult } from './results.js';
import { tryOptions } from './trial.js';

/** Without a folder the rows are held in memory. */
const MOST_WITHOUT_FOLDER = 10_000;

export async function sweep(source: string | Source, options: SweepOptions): Promise<SweepResult> {
  const { out, resume, shard } = options;
  requireOneWay(options);
  if (out === undefined && (resume || shard !== undefined))
    throw new InputError(`${resume ? '--resume' : '--shard'} needs a folder. Add --out DIR.`);
  const workers = workerCount(options.workers);
  const job = await prepare(source, options);
  if (out === undefined) requireSize(job.plan.size, MOST_WITHOUT_FOLDER, 'Add --out DIR to run more.');
  if (!options.tried) await tryOptions(job);
  const results = out === undefined ? new MemoryResults(job.header) : new FolderResults(job.header, out, options);
  const left = (): number => results.result.size - results.result.done;
  if (left() > 0 && !options.signal?.aborted) await runRest(job, results, Math.min(workers, left()), options);
  if (left() === 0) await results.finish();
  return results.result;
}

async function runRest(job: Job, results: Results, workers: number, { signal, onProgress }: SweepOptions) {
  const before = results.result.done;
  const start = performance.now();
  const pool = openPool(job, workers);
  const batches = finishedBatches(job.plan, job.header.shard, before, pool);
  let stop = (): void => undefined;
  const onAbort = (): void => stop();
  signal?.addEventListener('abort', onAbort);
  try {
    while (!signal?.aborted) {
      // Racing one long-lived promise instead would keep every batch alive.
      const next = await new Promise<Awaited<ReturnType<typeof batches.next>> | undefined>((resolve, reject) => {
        stop = () => resolve(undefined);
        batches.next().then(resolve, reject);
      });
      if (!next || next.done) return;
      await results.append(next.value);
      const { done, size, failed } = results.result;
      const secondsLeft = (((performance.now() - start) / 1000) * (size - done)) / (done - before);
      onProgress?.({ done, size, failed, secondsLeft });
    }
  } finally {
    signal?.removeEventListener('abort', onAbort);
    await pool.close();
  }
}
