// Talks to Slurm through sbatch and squeue. No shell comes between, so every word arrives as it was given.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { InputError, quote } from '../../units/index.js';

const MOST_OPTIONS = 50;
const LONGEST_OPTION = 1000;
/** ms. A busy controller answers within a minute or so. */
const PATIENCE = 300_000;
/** Options that tie the jobs together, by their long and short names. */
const OURS = {
  array: 'a',
  clusters: 'M',
  error: 'e',
  output: 'o',
  'test-only': '',
  wait: 'W',
  wrap: '',
};
const ENDED = /^(BOOT_FAIL|CANCELLED|COMPLETED|DEADLINE|FAILED|NODE_FAIL|OUT_OF_MEMORY|PREEMPTED|REVOKED|TIMEOUT)$/;

/** One task of an array, or a job of its own. */
export interface Queued {
  readonly job: string;
  /** Slurm's word, such as PENDING or TIMEOUT. */
  readonly state: string;
}

export const hasEnded = ({ state }: Queued): boolean => ENDED.test(state);

/** Each option as one word, since sbatch would take a value that stood alone for the script. */
export function sbatchOptions(given: readonly string[]): string[] {
  if (given.length > MOST_OPTIONS)
    throw new InputError(`There are ${given.length} --sbatch options, and the limit is ${MOST_OPTIONS}. Give fewer.`);
  return given.map((text) => {
    const refuse = (why: string): InputError => new InputError(`--sbatch ${quote(text)} ${why}`);
    if (text.length > LONGEST_OPTION) throw refuse(`is longer than ${LONGEST_OPTION} characters. Shorten it.`);
    const [, long, value] = /^--([a-z][a-z-]*)(?:(?:=| +)(.*))?$/.exec(text.trim()) ?? [];
    const [, short, rest] = /^-([A-Za-z]) *(.*)$/.exec(text.trim()) ?? [];
    if ((!long && !short) || /\p{Cc}/u.test(text))
      throw refuse('is not an option of sbatch. Give one on one line, as in --sbatch=--time=2:00:00.');
    // sbatch takes the start of a long name for the whole.
    const [ours] = Object.entries(OURS).find(([name, letter]) => letter === short || name.startsWith(long)) ?? [];
    if (ours) throw refuse(`would set --${ours}, which the sweep must decide itself. Leave it out.`);
    return short ? `-${short}${rest}` : `--${long}${value === undefined ? '' : `=${value}`}`;
  });
}

async function ask(program: 'sbatch' | 'squeue', args: readonly string[]): Promise<string> {
  try {
    return (await promisify(execFile)(program, args, { timeout: PATIENCE })).stdout;
  } catch (error) {
    const { code, stderr = '', killed } = error as { code?: string; stderr?: string; killed?: boolean };
    if (code === 'ENOENT')
      throw new InputError(`--slurm needs Slurm's ${program}, which is not on the PATH. Run it on a login node.`);
    const said = killed ? 'it gave no answer' : stderr.trim().replace(/\s*\n\s*/g, '; ');
    if (program === 'squeue') throw new Error(`squeue failed: ${said}.`);
    throw new InputError(`Slurm refused the job: ${said}. Check the --sbatch options.`);
  }
}

/** Returns the job's id. `own` come last, and so overrule the user's. */
export async function submit(script: string, users: readonly string[], own: readonly string[]): Promise<string> {
  // An option that lacks its value swallows the next word, so that word is one that can be spared.
  const answer = await ask('sbatch', ['--parsable', ...users, '--parsable', ...own, script]);
  const [, id] = /^(\d+)(?:;.*)?$/m.exec(answer) ?? [];
  if (!id) throw new Error(`sbatch answered ${quote(answer)}, and no job's number. Look for the job with squeue.`);
  return id;
}

/** Slurm forgets a job some minutes after it ends. */
export async function queued(jobs: readonly string[]): Promise<Queued[]> {
  const args = ['--noheader', '--array', '--states=all', '--format=%F %T', `--jobs=${jobs.join()}`];
  const answer = await ask('squeue', args).catch((error: Error) => {
    if (error.message.includes('Invalid job id')) return '';
    throw error;
  });
  return [...answer.matchAll(/^(\d+) ([A-Z_]+)\s*$/gm)].map(([, job, state]) => ({ job, state }));
}
