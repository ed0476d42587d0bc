import { type Command, InvalidArgumentError, Option } from 'commander';
import { type ExportOptions, FORMATS, type Format } from '../formats/export/options.js';
import { ANALYSES } from '../mechanisms/machine.js';
import { SOLVERS, type SolverName } from '../physics/options.js';
import type { StudyOptions } from '../studies/options.js';

export interface SharedFlags extends StudyOptions {
  readonly load?: string;
  readonly sieve?: string;
  readonly out?: string;
  readonly format?: readonly Format[];
  readonly json?: boolean;
}

export interface RunFlags extends SharedFlags, ExportOptions {
  readonly loadCases?: string;
  readonly strict?: boolean;
}

export interface ViewFlags extends Pick<StudyOptions, 'scenario' | 'set' | 'analysis'> {
  readonly solver?: SolverName;
  readonly port?: number;
  readonly open: boolean;
}

const readNames = (text: string): string[] => text.split(',').map((name) => name.trim());

export function withExportOptions(command: Command): Command {
  return command
    .option('--channels <list>', 'channels to export: names, or patterns such as "seat.*"', readNames)
    .option('--spectrum <list>', 'write the report, with the spectra of these channels', readNames)
    .option('--cycle', 'export one steady cycle instead of the whole run')
    .option('--axes <axes>', "axes of exported forces and moments: world, body or a body's name")
    .addOption(oneOf(new Option('--units <system>', 'units of the exports; si by default'), ['si', 'n-mm']))
    .option('--load-cases <body>', "write a body's static load cases")
    .option('--strict', 'exit with 3 when a check has not passed')
    .hook('preAction', (verb) => {
      const { out, channels, spectrum, cycle, axes, units, loadCases } = verb.opts<RunFlags>();
      if (out === undefined && (channels || spectrum || cycle || axes || units || loadCases))
        verb.error('error: an export needs a folder to write to. Add --out DIR.');
    });
}

export const solverOption = oneOf(
  new Option('--solver <name>', 'rapier by default; reference for a kinematic analysis'),
  SOLVERS,
);

export const decimalOption = oneOf(new Option('--decimal <mark>', 'settles a number such as 1,234'), [
  'point',
  'comma',
]);

export function withSweepOptions(command: Command): Command {
  const collect = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];
  return withStudyOptions(command)
    .addOption(solverOption)
    .option('--vary <name=values>', 'FROM:TO:COUNT, a list A,B,C, or FROM:TO with --samples; repeatable', collect)
    .option('--samples <n>', 'a Latin hypercube of this many designs instead of a grid')
    .option('--seed <n>', 'chooses the samples; 1 by default')
    .option('--table <file>', 'a CSV table with a column for each parameter and a row for each design')
    .addOption(decimalOption)
    .option('--metric <name>', 'an extra column: CHANNEL.min, max, mean, rms, range or peak; repeatable', collect)
    .option('--workers <n>', 'threads; one a core by default, and one a task with --slurm')
    .option('--shard <i/n>', 'run only part I of N, counted from 1, for "pitman merge"')
    .addOption(new Option('--tried').hideHelp())
    .option('--slurm', 'run on a Slurm cluster, as an array of shards and their merge')
    .option('--tasks <n>', 'tasks of that array; one a design, up to 100, by default')
    .option('--sbatch <option>', 'pass an option on to sbatch, as in --sbatch=--time=2:00:00; repeatable', collect)
    .option('--no-wait', 'submit the jobs, and do not follow them')
    .option('--out <dir>', 'write sweep.csv and sweep.html to this folder')
    .option('--resume', 'keep the rows in the folder, and run the rest')
    .option('--force', 'replace the rows in the folder')
    .option('--json', 'print JSON in SI units instead of the table')
    .hook('preAction', (verb) => {
      const { slurm, tasks, sbatch, wait } = verb.opts();
      if (!slurm && (tasks !== undefined || sbatch || !wait))
        verb.error('error: --tasks, --sbatch and --no-wait are for a cluster. Add --slurm.');
    });
}

export function withCompareOptions(command: Command): Command {
  return withStudyOptions(command)
    .argument('[second]', 'the other design; the same one, with --change, if left out')
    .option('--change <name=value>', 'change a parameter of the second design alone; repeatable', addSetting)
    .addOption(solverOption)
    .option('--out <dir>', 'write comparison.json and comparison.html to this folder')
    .option('--json', 'print JSON in SI units instead of the table');
}

export function withViewOptions(command: Command): Command {
  return withDesignOptions(command, '[source]')
    .addOption(solverOption)
    .option('--port <n>', 'serve on this port; a free one by default', readPort)
    .option('--no-open', 'print the address without opening a browser');
}

function withDesignOptions(command: Command, source: '<source>' | '[source]'): Command {
  return command
    .argument(source, "a machine's name, a design file or a mechanism file")
    .option('--scenario <name>', "one of the machine's scenarios")
    .option('--set <name=value>', 'change a parameter, as in eccentricity=22mm; repeatable', addSetting)
    .addOption(oneOf(new Option('--analysis <kind>', 'dynamic by default'), ANALYSES));
}

function withStudyOptions(command: Command): Command {
  return withDesignOptions(command, '<source>')
    .option('--load <file>', "a measured CSV table that replaces the machine's built-in load")
    .option('--sieve <file>', 'a CSV sieve analysis that gives the sizes of the scenario feed')
    .option('--duration <time>', 'time to record, as in 2s or 500ms; a bare number is seconds')
    .option('--sample <time>', 'time between rows of the history');
}

export function withSharedOptions(command: Command): Command {
  return withStudyOptions(command)
    .option('--out <dir>', 'write the results to this folder')
    .option('--format <list>', `what --out writes beside the JSON: ${FORMATS.join(', ')}`, readFormats)
    .option('--json', 'print JSON in SI units instead of the table')
    .hook('preAction', (verb) => {
      const { format, out } = verb.opts<SharedFlags>();
      if (format && out === undefined) verb.error('error: --format needs a folder to write to. Add --out DIR.');
      if (verb.name() === 'verify' && format?.some((name) => name !== 'csv'))
        verb.error('error: verify writes only csv. Use "pitman run" for the other formats.');
    });
}

function addSetting(text: string, settings: Readonly<Record<string, string>> = {}): Record<string, string> {
  const [, name, value] = /^\s*([^=\s]+)\s*=\s*(\S.*)$/.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError('Write NAME=VALUE, as in eccentricity=22mm.');
  return { ...settings, [name]: value.trim() };
}

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('Give a whole number up to 65535, or 0 for any free port.');
}

/** One of a few words, in any letter case. */
function oneOf(option: Option, words: readonly string[]): Option {
  return option.choices(words).argParser((text) => {
    if (words.includes(text.toLowerCase())) return text.toLowerCase();
    throw new InvalidArgumentError(`Allowed choices are ${words.join(', ')}.`);
  });
}

function readFormats(text: string): Format[] {
  return text.split(',').map((word) => {
    const format = FORMATS.find((known) => known === word.trim().toLowerCase());
    if (!format) throw new InvalidArgumentError(`There is no format "${word}". Choose from: ${FORMATS.join(', ')}.`);
    return format;
  });
}
