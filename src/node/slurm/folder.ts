// The folder `slurm` within a sweep's: its job scripts, its logs, a folder for each shard, and what was last submitted.
import { existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { shardSize } from '../../studies/sweep/shard.js';
import { InputError } from '../../units/index.js';
import { onFile } from '../file-errors.js';
import { writeFolder } from '../output-folder.js';
import { type Header, JOURNAL, readJournal } from '../sweep/journal.js';

const RECORD = 'jobs.json';

export interface Submission {
  readonly format: 1;
  readonly header: Header;
  readonly tasks: number;
  /** What a task is given again, unless the user says otherwise. */
  readonly sbatch: readonly string[];
  readonly workers: number;
  /** Slurm's ids. There is no array if only the merge was missing. */
  readonly array?: string;
  readonly merge?: string;
}

interface Count {
  readonly bytes: number;
  readonly done: number;
  readonly failed: number;
}

export class SlurmFolder {
  readonly path: string;
  readonly parts: string;
  /** The merge makes this file when it is done. */
  readonly mark: string;
  private readonly counts = new Map<number, Count>();

  constructor(out: string) {
    this.path = resolve(out, 'slurm');
    this.parts = join(this.path, 'parts');
    this.mark = join(this.path, 'merged');
  }

  get isMerged(): boolean {
    return existsSync(this.mark) && existsSync(join(this.path, '..', JOURNAL));
  }

  read(): Submission | undefined {
    const path = join(this.path, RECORD);
    if (!existsSync(path)) return undefined;
    const text = onFile('read', path, () => readFileSync(path, 'utf8'));
    try {
      const record: Submission = JSON.parse(text);
      const hasIds = [record.array, record.merge].every((id) => id === undefined || /^\d+$/.test(id));
      const counts = [record.tasks, record.workers].every((count) => Number.isInteger(count) && count > 0);
      const words = record.sbatch.every((word) => typeof word === 'string');
      if (record.format === 1 && record.header.inputs && hasIds && counts && words) return record;
    } catch (error) {
      if (!(error instanceof SyntaxError || error instanceof TypeError)) throw error;
    }
    throw new InputError(`${path} is damaged. Delete it, and repeat the first command with --resume.`);
  }

  async write(files: Readonly<Record<string, string>>): Promise<void> {
    await writeFolder(this.path, async (start) => {
      for (const [name, text] of Object.entries(files)) start(name)(text);
    });
  }

  record(submission: Submission): Promise<void> {
    return this.write({ [RECORD]: `${JSON.stringify(submission)}\n` });
  }

  /** Removes only what is ours. */
  clear(): void {
    for (const path of [this.parts, this.mark, join(this.path, RECORD)])
      onFile('write', path, () => rmSync(path, { recursive: true, force: true }));
  }

  /** The designs finished so far, and the shards that lack some. */
  survey({ tasks, header }: Submission): { done: number; failed: number; missing: number[] } {
    const survey = { done: 0, failed: 0, missing: [] as number[] };
    for (let number = 1; number <= tasks; number++) {
      const { done, failed } = this.count(number, tasks);
      survey.done += done;
      survey.failed += failed;
      if (done < shardSize({ number, of: tasks }, header.description.size)) survey.missing.push(number);
    }
    return survey;
  }

  private count(number: number, of: number): Count {
    const folder = join(this.parts, String(number));
    const bytes = statSync(join(folder, JOURNAL), { throwIfNoEntry: false })?.size ?? 0;
    const known = this.counts.get(number);
    if (known?.bytes === bytes) return known;
    const count = { bytes, done: 0, failed: 0 };
    for (const { status } of bytes > 0 ? readJournal(folder, { number, of }) : []) {
      count.done++;
      if (status !== 'ok') count.failed++;
    }
    this.counts.set(number, count);
    return count;
  }
}
