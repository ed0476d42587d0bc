import { join } from 'node:path';
import type { SweepOptions } from '../../node/sweep/job.js';
import { type MergeOptions, merge } from '../../node/sweep/merge.js';
import type { SweepResult } from '../../node/sweep/results.js';
import { sweep } from '../../node/sweep/sweep.js';
import { tuneCompiler } from '../compiler.js';
import { reportFailure, reportWarnings } from '../exit.js';
import { withInterruption } from '../interruption.js';
import { withStatusLine } from '../progress.js';
import { headline, progressLine, sweepJson, sweepTable } from '../sweep-screen.js';

type Flags = SweepOptions & { readonly json?: boolean };

export async function sweepCommand(source: string, flags: Flags): Promise<void> {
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
