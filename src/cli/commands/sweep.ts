import { constants } from 'node:os';
import { join } from 'node:path';
import type { SweepOptions } from '../../node/sweep/job.js';
import { type MergeOptions, merge } from '../../node/sweep/merge.js';
import type { SweepResult } from '../../node/sweep/results.js';
import { sweep } from '../../node/sweep/sweep.js';
import { reportFailure, reportWarnings } from '../exit.js';
import { withStatusLine } from '../progress.js';
import { headline, progressLine, sweepJson, sweepTable } from '../sweep-screen.js';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
/** A shell reports death by a signal as this plus the signal's number. */
const SIGNALLED = 128;

type Flags = SweepOptions & { readonly json?: boolean };

export async function sweepCommand(source: string, flags: Flags): Promise<void> {
  const interruption = new AbortController();
  const interrupt = (signal: (typeof SIGNALS)[number]): void => interruption.abort(constants.signals[signal]);
  for (const signal of SIGNALS) process.once(signal, interrupt);
  const result = await withStatusLine((show) =>
    sweep(source, {
      ...flags,
      signal: interruption.signal,
      onProgress: (progress) => show(() => progressLine(progress)),
      onWarning: (warning) => reportWarnings([warning]),
    }),
  );
  for (const signal of SIGNALS) process.off(signal, interrupt);
  if (result.done === result.size) return report(result, flags);
  if (flags.out === undefined && result.done > 0) await report(result, flags);
  const remedy = flags.out === undefined ? '' : ` They are kept in "${flags.out}"; continue with --resume.`;
  process.stderr.write(`Stopped after ${result.done} of ${result.size} designs.${remedy}\n`);
  process.exitCode = SIGNALLED + interruption.signal.reason;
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
