import { join } from 'node:path';
import type { SlurmOptions } from '../../node/slurm/index.js';
import type { Asked } from '../../node/sweep/job.js';
import { type MergeOptions, merge } from '../../node/sweep/merge.js';
import type { SweepResult } from '../../node/sweep/results.js';
import { sweep } from '../../node/sweep/sweep.js';
import { tuneCompiler } from '../compiler.js';
import { reportFailure, reportWarnings } from '../exit.js';
import { withInterruption } from '../interruption.js';
import { withStatusLine } from '../progress.js';
import { headline, progressLine, slurmLine, sweepJson, sweepTable } from '../sweep-screen.js';

type Flags = Asked &
  Pick<SlurmOptions, 'tasks' | 'sbatch' | 'wait'> & { readonly json?: boolean; readonly slurm?: boolean };

export async function sweepCommand(source: string, flags: Flags): Promise<void> {
  if (flags.slurm) return slurmCommand(source, flags);
  const [result, status] = await withInterruption(async (signal) => {
    const swept = await withStatusLine((show) =>
      sweep(source, {
        ...flags,
        signal,
        onSource: (read) => tuneCompiler(read, flags),
        onProgress: (progress) => show(() => progressLine(progress)),
        onWarning: (warning) => reportWarnings([warning]),
      }),
    );
    return [swept, signal.reason] as const;
  });
  if (result.done === result.size) return report(result, flags);
  if (flags.out === undefined && result.done > 0) await report(result, flags);
  const remedy = flags.out === undefined ? '' : ` They are kept in "${flags.out}"; continue with --resume.`;
  process.stderr.write(`Stopped after ${result.done} of ${result.size} designs.${remedy}\n`);
  process.exitCode = status;
}

async function slurmCommand(source: string, flags: Flags): Promise<void> {
  const { sweepOnSlurm } = await import('../../node/slurm/index.js');
  const [{ result, jobs }, status] = await withInterruption(async (signal) => {
    const swept = await withStatusLine((show, say) =>
      sweepOnSlurm(source, {
        ...flags,
        signal,
        onSource: (read) => tuneCompiler(read, flags),
        onSubmit: ({ tasks, array, merge }) =>
          say(`Submitted ${array ? `tasks ${tasks} as job ${array}, and ` : ''}the merge as job ${merge}.`),
        onProgress: (progress) => show(() => slurmLine(progress)),
        onWarning: (warning) => reportWarnings([warning]),
      }),
    );
    return [swept, signal.reason] as const;
  });
  if (result) return report(result, flags);
  if (flags.json) process.stdout.write(`${JSON.stringify({ format: 1, jobs })}\n`);
  process.stderr.write(`The jobs go on. Follow them with --resume, or stop them with "scancel ${jobs.join(' ')}".\n`);
  process.exitCode = status;
}

export async function mergeCommand(folders: string[], flags: MergeOptions & Pick<Flags, 'json'>): Promise<void> {
  await report(await merge(folders, flags), flags);
}

async function report(result: SweepResult, { out, json, shard }: Flags): Promise<void> {
  const { done, failed, warned, firstFailure } = result;
  const isPart = done < result.description.size;
  if (json) {
    for (const text of sweepJson(result)) await new Promise((written) => process.stdout.write(text, written));
  } else if (out === undefined) process.stdout.write(sweepTable(result));
  else {
    const more = isPart ? `. Join shard ${shard} to the others with "pitman merge"` : ` and ${join(out, 'sweep.html')}`;
    process.stdout.write(`${headline(result)}\nWrote ${join(out, 'sweep.csv')}${more}\n`);
  }
  if (warned > 0) {
    const where = out === undefined ? 'Read them with --json, or --out DIR.' : 'See the last column of sweep.csv.';
    reportWarnings([`${warned} of ${done} designs gave warnings. ${where}`]);
  }
  // A shard may hold only failures by chance, and must not stop a scheduler's merge.
  if (failed === done && !isPart) reportFailure(`No design could be run. The first: ${firstFailure}`);
}
