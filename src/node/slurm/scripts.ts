// The two job scripts. Every word from the user stands in single quotes, below the line where sbatch stops reading.
import { InputError, quote } from '../../units/index.js';
import { packageFile } from '../package-file.js';
import type { Asked } from '../sweep/job.js';

/** The options that decide a sweep's rows, besides the lists. */
const PASSED = [
  'scenario',
  'analysis',
  'solver',
  'duration',
  'sample',
  'samples',
  'seed',
  'table',
  'load',
  'sieve',
  'decimal',
] as const;

function shellWord(text: string): string {
  if (/[\0\r]/.test(text))
    throw new InputError(`${quote(text)} holds a character that no job script can. Write it on one line.`);
  return `'${text.replaceAll("'", "'\\''")}'`;
}

function script(lines: readonly string[]): string {
  return ['#!/bin/sh', 'set -eu', ...lines, ''].join('\n');
}

/** The same Node and the same Pitman as now, which the nodes must see at the same paths. */
const pitman = (): string => [process.execPath, packageFile('bin/pitman.js')].map(shellWord).join(' ');

/** Runs one shard into its folder within `parts`. */
export function taskScript(source: string, options: Asked, parts: string, tasks: number): string {
  const { set = {}, vary = [], metric = [] } = options;
  const words = [
    ...PASSED.flatMap((name) => (options[name] === undefined ? [] : `--${name}=${options[name]}`)),
    ...Object.entries(set).map(([name, value]) => `--set=${name}=${value}`),
    ...vary.map((text) => `--vary=${text}`),
    ...metric.map((name) => `--metric=${name}`),
  ];
  const command = [
    `exec ${pitman()} sweep`,
    ...words.map(shellWord),
    '--workers "$SLURM_CPUS_PER_TASK" --resume --tried',
    `--shard "$SLURM_ARRAY_TASK_ID/${tasks}" --out ${shellWord(parts)}/"$SLURM_ARRAY_TASK_ID"`,
    `-- ${shellWord(source)}`,
  ];
  return script([`cd ${shellWord(process.cwd())}`, command.join(' \\\n  ')]);
}

/** Joins the shards into `out`, and then makes the file `mark`. */
export function mergeScript(parts: string, out: string, mark: string): string {
  return script([`${pitman()} merge --force --out ${shellWord(out)} ${shellWord(parts)}/*`, `: > ${shellWord(mark)}`]);
}
