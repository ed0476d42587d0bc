// Declares the verbs. Each one's code is imported only when it runs, so that `list` and `--help` start at once.
import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { EXIT, reportError } from './exit.js';
import {
  decimalOption,
  solverOption,
  withCompareOptions,
  withExportOptions,
  withSharedOptions,
  withSweepOptions,
  withViewOptions,
} from './flags.js';
import { withOptimiseOptions } from './optimise-flags.js';

const program = new Command('pitman')
  .description('Strokes, forces, flywheel energy and load histories of machine mechanisms')
  .version(manifest.version)
  .addHelpText('after', '\nStart with "pitman list" to see the machines, then "pitman run MACHINE".')
  .exitOverride();

program
  .command('list')
  .description('list the machines, their scenarios and their parameters')
  .argument('[machine]', 'explain this machine in full')
  .option('--json', 'print JSON')
  .action(async (machine, flags) => (await import('./commands/list.js')).listCommand(machine, flags));

program
  .command('init')
  .description('write a commented design file with every parameter')
  .argument('<machine>', 'a name from "pitman list"')
  .argument('[file]', 'where to write it; standard output if left out')
  .option('--force', 'replace the file if it exists')
  .action(async (machine, file, flags) => (await import('./commands/init.js')).initCommand(machine, file, flags));

withExportOptions(
  withSharedOptions(program.command('run').description('simulate a machine or mechanism and print its summary')),
)
  .addOption(solverOption)
  .action(async (source, flags) => (await import('./commands/run.js')).runCommand(source, flags));

withViewOptions(program.command('view').description('watch and change a machine or mechanism in the browser')).action(
  async (source, flags) => (await import('./commands/view.js')).viewCommand(source, flags),
);

withSharedOptions(program.command('verify').description('run both solvers and compare them')).action(
  async (source, flags) => (await import('./commands/verify.js')).verifyCommand(source, flags),
);

withSweepOptions(program.command('sweep').description('run many designs, and tabulate and chart their metrics')).action(
  async (source, flags) => (await import('./commands/sweep.js')).sweepCommand(source, flags),
);

program
  .command('merge')
  .description("join a sweep's shards")
  .argument('<folders...>', 'the --out folder of every shard')
  .requiredOption('--out <dir>', 'write sweep.csv and sweep.html to this folder')
  .option('--force', 'replace the rows in that folder')
  .option('--json', 'print JSON in SI units')
  .action(async (folders, flags) => (await import('./commands/sweep.js')).mergeCommand(folders, flags));

withOptimiseOptions(
  withSharedOptions(program.command('optimise').alias('optimize').description('find the best design within limits')),
)
  .addOption(solverOption)
  .action(async (source, flags) => (await import('./commands/optimise.js')).optimiseCommand(source, flags));

withCompareOptions(program.command('compare').description('run two designs, and set them side by side')).action(
  async (first, second, flags) => (await import('./commands/compare.js')).compareCommand(first, second, flags),
);

program
  .command('duty')
  .description("run the cases of a duty cycle, and sum each part's wear")
  .argument('<file>', 'a duty file')
  .addOption(solverOption)
  .option('--out <dir>', 'write duty.json and duty.html to this folder')
  .option('--strict', 'exit with 3 when a part or a check has not passed')
  .option('--json', 'print JSON in SI units instead of the table')
  .action(async (file, flags) => (await import('./commands/duty.js')).dutyCommand(file, flags));

program
  .command('fatigue')
  .description('count the cycles of a CSV history, and sum their damage')
  .argument('<file>', 'a history from "pitman run --out", or a measured one')
  .requiredOption('--channel <name>', 'the column to count')
  .option('--repeat', 'count the history as a block that repeats without end')
  .option('--slope <m>', 'exponent of the S-N curve; 5 by default')
  .option('--reference-count <n>', 'cycles of the equivalent range; 1 by default')
  .option('--stress-per-load <ratio>', 'turns the channel into a stress, as in 0.4MPa/kN')
  .option('--knee-range <stress>', "stress range at the S-N curve's knee, as in 180MPa; turns on Miner damage")
  .option('--knee-cycles <n>', 'cycles at the knee; 2e6 by default')
  .option('--second-slope <m>', 'exponent below the knee, or "flat"; the same as --slope by default')
  .option('--goodman <strength>', 'correct for mean stress with this tensile strength, as in 700MPa')
  .addOption(decimalOption)
  .option('--json', 'print JSON in SI units, with every cycle')
  .action(async (file, flags) => (await import('./commands/fatigue.js')).fatigueCommand(file, flags));

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may stop listening; that is no fault of the run.
    if (error.code === 'EPIPE' || stream === process.stderr) return;
    process.exitCode = reportError(error);
  });
}

// Not awaited: a command's chunk may import from this module, and would wait for it for ever.
program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  else process.exitCode = reportError(error);
});
