// A sweep as a Slurm array of shards, and a job that merges them. The merge runs however the array ends, and fails if a
// shard is unfinished; so a merge that was cancelled shows that the user wants no more.
import { existsSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { InputError } from '../../units/index.js';
import { differences } from '../sweep/compatibility.js';
import { FolderResults, requireNoSweep } from '../sweep/folder-results.js';
import { type Asked, type Job, prepare, requireOneWay, wholeNumber } from '../sweep/job.js';
import { JOURNAL } from '../sweep/journal.js';
import { workerCount } from '../sweep/pool.js';
import type { SweepResult } from '../sweep/results.js';
import { tryOptions } from '../sweep/trial.js';
import { SlurmFolder, type Submission } from './folder.js';
import { type Queued, sbatchOptions, submit } from './scheduler.js';
import { mergeScript, taskScript } from './scripts.js';
import { isQueued, jobsOf, type Watching, watch } from './watch.js';

const USUAL_TASKS = 100;
/** Slurm's own limit on an array, unless a site changes it. */
const MOST_TASKS = 1000;
/** Submissions in a row that may finish no design, before the tasks are taken to be unable to. */
const MOST_IDLE_ROUNDS = 2;

export interface SlurmOptions extends Asked, Watching {
  /** Shards, each a task of the array. */
  readonly tasks?: number | string;
  /** Options for sbatch, such as `--time=2:00:00`. */
  readonly sbatch?: readonly string[];
  /** False returns once the jobs are submitted. */
  readonly wait?: boolean;
  /** Told of each submission. `tasks` lists the shards that it runs, as Slurm writes them. */
  readonly onSubmit?: (submitted: { tasks: string; array?: string; merge: string }) => void;
}

export interface SlurmSweep {
  /** Set once the shards are merged. */
  readonly result?: SweepResult;
  /** Until then, the ids of the jobs that go on. */
  readonly jobs: readonly string[];
}

/** 1,2,3,7 as 1-3,7. */
function ranges(numbers: readonly number[]): string {
  const words = numbers.map((number, i) => {
    const [follows, leads] = [numbers[i - 1] === number - 1, numbers[i + 1] === number + 1];
    return follows && leads ? '' : `${follows ? '-' : ','}${number}`;
  });
  return words.join('').slice(1);
}

function settle({ header, plan }: Job, options: SlurmOptions, out: string, earlier?: Submission): Submission {
  const asked = options.tasks === undefined ? undefined : wholeNumber('--tasks', options.tasks, 1, MOST_TASKS);
  const tasks = Math.min(plan.size, asked ?? earlier?.tasks ?? USUAL_TASKS);
  const changed = earlier ? differences(header, earlier.header) : [];
  if (earlier && earlier.tasks !== tasks) changed.push(`--tasks ${earlier.tasks}`);
  if (changed.length > 0) {
    throw new InputError(
      `Cannot resume "${out}": it was begun with different inputs (${changed.join(', ')}). Restore them, or give another --out.`,
    );
  }
  const sbatch = sbatchOptions(options.sbatch ?? earlier?.sbatch ?? []);
  return {
    ...earlier,
    format: 1,
    header,
    tasks,
    sbatch,
    workers: workerCount(options.workers ?? earlier?.workers ?? 1),
  };
}

async function submitMissing(folder: SlurmFolder, last: Submission, { onSubmit }: SlurmOptions): Promise<Submission> {
  const tasks = ranges(folder.survey(last).missing);
  const shared = ['--job-name=pitman', `--cpus-per-task=${last.workers}`, ...last.sbatch];
  // Slurm reads a log's whole path as a pattern.
  const log = `--output=${folder.path.replaceAll('%', '%%')}`;
  const ofArray = [`--array=${tasks}`, `${log}/task-%a.log`, '--open-mode=append'];
  const array = tasks ? await submit(join(folder.path, 'task.sh'), shared, ofArray) : undefined;
  await folder.record({ ...last, array, merge: undefined });
  const ofMerge = ['--cpus-per-task=1', `${log}/merge.log`, ...(array ? [`--dependency=afterany:${array}`] : [])];
  const merge = await submit(join(folder.path, 'merge.sh'), shared, ofMerge);
  await folder.record({ ...last, array, merge });
  onSubmit?.({ tasks, array, merge });
  return { ...last, array, merge };
}

function unfinished(folder: SlurmFolder, submission: Submission, ended: readonly Queued[]): Error {
  const { done, missing } = folder.survey(submission);
  const states = [...new Set(ended.map(({ state }) => state))].filter((state) => state !== 'COMPLETED');
  const log = join(folder.path, missing.length > 0 ? `task-${missing[0]}.log` : 'merge.log');
  const what = missing.length > 0 ? `tasks ${ranges(missing)} are unfinished` : 'the merge is unfinished';
  return new Error(
    `${done} of ${submission.header.description.size} designs are done, and ${what}${states.length > 0 ? ` (${states.join(', ')})` : ''}. ` +
      `${existsSync(log) ? `Read ${log}. ` : ''}Submit the rest with --resume, and more --sbatch=--time=… or --sbatch=--mem=… if they ran out.`,
  );
}

/** Runs a sweep on a Slurm cluster whose nodes share this machine's files. */
export async function sweepOnSlurm(source: string, options: SlurmOptions): Promise<SlurmSweep> {
  const { out, resume, force, shard } = options;
  requireOneWay(options);
  if (out === undefined) throw new InputError('--slurm needs a folder that the nodes share. Add --out DIR.');
  if (shard !== undefined) throw new InputError('--slurm makes its own shards. Give --tasks N in place of --shard.');
  const job = await prepare(source, options);
  const folder = new SlurmFolder(out);
  if (folder.path.includes('\\') && sep === '/')
    throw new InputError(`Slurm cannot write logs in "${folder.path}", as it has a backslash. Give another --out.`);
  const finished = (): SlurmSweep => ({
    result: new FolderResults(job.header, out, { resume: true }).result,
    jobs: [],
  });
  const earlier = folder.read();
  const hasRows = existsSync(join(out, JOURNAL));
  if (!force && !(resume && (earlier || hasRows))) requireNoSweep(out, earlier !== undefined);
  let submission = settle(job, options, out, force ? undefined : earlier);
  if (resume && !earlier && hasRows) {
    const found = finished();
    if (found.result?.done === job.plan.size) return found;
    throw new InputError(`"${out}" was begun without --slurm. Finish it so, or replace it with --force.`);
  }
  if (resume && folder.isMerged) return finished();

  let isRunning = earlier !== undefined && (await isQueued(earlier));
  if (earlier && isRunning && force)
    throw new InputError(
      `Jobs are still writing to "${out}". Stop them first with "scancel ${jobsOf(earlier).join(' ')}".`,
    );
  if (!earlier || force) await tryOptions(job);
  const scripts = {
    'task.sh': taskScript(source, options, folder.parts, submission.tasks),
    'merge.sh': mergeScript(folder.parts, resolve(out), folder.mark),
  };
  if (force) folder.clear();
  await folder.write(scripts);

  for (let idle = 0; ; isRunning = false) {
    const before = folder.survey(submission).done;
    if (!isRunning) submission = await submitMissing(folder, submission, options);
    const ended = options.wait === false ? undefined : await watch(folder, submission, options);
    if (!ended) return { jobs: jobsOf(submission) };
    if (folder.isMerged) return finished();
    idle = folder.survey(submission).done > before ? 0 : idle + 1;
    const isCancelled = ended.some((each) => each.job === submission.merge && each.state === 'CANCELLED');
    if (isCancelled || idle >= MOST_IDLE_ROUNDS) throw unfinished(folder, submission, ended);
  }
}
