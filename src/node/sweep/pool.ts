import { availableParallelism } from 'node:os';
import { pathToFileURL } from 'node:url';
import { Tinypool } from 'tinypool';
import { evaluate } from '../../studies/designs/index.js';
import { type Evaluator, timeBatch } from '../../studies/sweep/batches.js';
import { packageFile } from '../package-file.js';
import { type Job, wholeNumber } from './job.js';

const MOST_WORKERS = 256;

export const workerCount = (asked: number | string = Math.min(availableParallelism(), MOST_WORKERS)): number =>
  wholeNumber('--workers', asked, 1, MOST_WORKERS);

export interface Pool extends Evaluator {
  close(): Promise<void>;
}

export function openPool({ source, file, options }: Pick<Job, 'source' | 'file' | 'options'>, workers: number): Pool {
  if (!file) return inThisThread({ source, options });
  const filename = pathToFileURL(packageFile('dist/sweep-worker.js')).href;
  const pool = new Tinypool({ filename, minThreads: workers, maxThreads: workers, execArgv: [] });
  return {
    workers,
    evaluate: (points) => pool.run({ file, options, points }),
    close: () => pool.destroy(),
  };
}

/** For a source given as an object, which cannot be sent to a thread. */
function inThisThread({ source, options }: Pick<Job, 'source' | 'options'>): Pool {
  let queue: Promise<unknown> = Promise.resolve();
  return {
    workers: 1,
    evaluate(points) {
      const batch = queue.then(() => timeBatch(points, (point) => evaluate(source, point, options)));
      queue = batch;
      return batch;
    },
    close: async () => undefined,
  };
}
