import { type Command, InvalidArgumentError, Option } from 'commander';
import type { OptimiseOptions } from '../studies/optimise/types.js';
import type { SharedFlags } from './flags.js';

export interface OptimiseFlags extends SharedFlags, OptimiseOptions {
  readonly minimize?: string;
  readonly maximize?: string;
}

const collect = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];

function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
  return Number(text);
}

function goalOption(name: string, help?: string): Option {
  return new Option(`--${name} <metric>`, help)
    .conflicts(['minimise', 'maximise', 'minimize', 'maximize'].filter((other) => other !== name))
    .hideHelp(help === undefined)
    .argParser((text: string, earlier?: string) => {
      if (earlier !== undefined) throw new InvalidArgumentError('Give one goal, and put the others in --subject-to.');
      return text;
    });
}

/** Adds to the shared options and `--solver`. */
export function withOptimiseOptions(command: Command): Command {
  return command
    .option('--vary <name=from:to>', 'a parameter and its range, as in eccentricity=10mm:30mm; repeatable', collect)
    .addOption(goalOption('minimise', 'a metric, check.NAME or CHANNEL.min|max|mean|rms|range|peak'))
    .addOption(goalOption('maximise', 'the same, to make greatest'))
    .addOption(goalOption('minimize'))
    .addOption(goalOption('maximize'))
    .option('--subject-to <limit>', 'as in "stroke.foot>=35mm", or checks for every check; repeatable', collect)
    .option('--allow-warnings', 'let a design with a warning be feasible')
    .option('--workers <n>', 'threads; by default one a core, if a design is slow')
    .option('--budget <n>', 'the most designs to run; 100 for each varied parameter by default', wholeNumber)
    .option('--seed <n>', 'chooses the starting designs; 1 by default', wholeNumber);
}
