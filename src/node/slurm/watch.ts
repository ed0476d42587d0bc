// Follows a submission until its jobs have left the queue.
import { setTimeout } from 'node:timers/promises';
import type { SweepProgress } from '../sweep/job.js';
import type { SlurmFolder, Submission } from './folder.js';
import { hasEnded, type Queued, queued } from './scheduler.js';

/** ms between looks at the queue: a share of the time so far, within these. A controller serves many users. */
const POLL = { least: 1000, share: 0.05, most: 30_000 };
/** Looks in a row that may fail, as while a controller restarts. */
const MOST_FAILURES = 10;
/** ms for which a shared file system may hide what another machine has written. */
const FILE_LAG = 90_000;

export interface SlurmProgress extends SweepProgress {
  /** Tasks of the array. */
  readonly running: number;
  readonly waiting: number;
}

export interface Watching {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: SlurmProgress) => void;
}

export const jobsOf = ({ array, merge }: Submission): string[] => [array, merge].filter((id) => id !== undefined);

export async function isQueued(submission: Submission): Promise<boolean> {
  const jobs = jobsOf(submission);
  return jobs.length > 0 && !(await queued(jobs)).every(hasEnded);
}

/** Returns how the jobs ended, as far as Slurm remembers; nothing if the watch was stopped first. */
export async function watch(
  folder: SlurmFolder,
  submission: Submission,
  { signal, onProgress }: Watching,
): Promise<Queued[] | undefined> {
  const { size } = submission.header.description;
  const start = performance.now();
  // Time spent waiting in the queue says nothing of the pace.
  let paced = { time: start, done: folder.survey(submission).done };
  let [failures, lastQueued] = [0, start];
  while (!signal?.aborted) {
    const queue = await queued(jobsOf(submission)).catch((error: Error) => {
      if (++failures < MOST_FAILURES) return undefined;
      throw new Error(`${error.message} The jobs go on; follow them again with --resume.`);
    });
    const now = performance.now();
    if (queue) {
      failures = 0;
      const { done, failed } = folder.survey(submission);
      const tasks = queue.filter((each) => each.job === submission.array && !hasEnded(each));
      const waiting = tasks.filter(({ state }) => state === 'PENDING').length;
      if (waiting === tasks.length && done === paced.done) paced = { time: now, done };
      const secondsLeft =
        done > paced.done ? ((now - paced.time) * (size - done)) / (done - paced.done) / 1000 : Infinity;
      onProgress?.({ done, size, failed, secondsLeft, running: tasks.length - waiting, waiting });
      if (!queue.every(hasEnded)) lastQueued = now;
      else {
        const hasMerged = queue.some(({ job, state }) => job === submission.merge && state === 'COMPLETED');
        if (!hasMerged || folder.isMerged || now - lastQueued > FILE_LAG) return queue;
      }
    }
    const pause = Math.min(POLL.most, Math.max(POLL.least, POLL.share * (now - start)));
    await setTimeout(pause, undefined, { signal }).catch(() => undefined);
  }
  return undefined;
}
