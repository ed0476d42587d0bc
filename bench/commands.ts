// Times the built command, start-up and exit included.
import { execFileSync, spawn } from 'node:child_process';
import { figure, median, once, printTable } from './timing.js';

const START_UPS = 15;
const PITMAN = 'bin/pitman.js';
const SWEEP = 'sweep jaw-crusher --analysis kinematic --vary eccentricity=10mm:30mm:100 --vary';
/** Hundreds of designs in a short and a long sweep. Their difference leaves out each worker's warming up. */
const [SHORT, LONG] = [10, 40];

const timeNode = (args: readonly string[]): Promise<number> =>
  once(() => execFileSync(process.execPath, args, { stdio: 'ignore' }));

/** ms from a command's last output to its exit. */
function lingering(args: readonly string[]): Promise<number> {
  let printed = 0;
  const child = spawn(process.execPath, [PITMAN, ...args], { stdio: ['ignore', 'pipe', 'ignore'] });
  child.stdout.on('data', () => {
    printed = performance.now();
  });
  return new Promise((resolve) => child.on('close', () => resolve(performance.now() - printed)));
}

/** ms a design. */
async function sweepPace(workers: number): Promise<number> {
  const time = (angles: number): Promise<number> =>
    timeNode([PITMAN, ...SWEEP.split(' '), `toggleAngle=35deg:65deg:${angles}`, '--workers', String(workers)]);
  return ((await time(LONG)) - (await time(SHORT))) / (100 * (LONG - SHORT));
}

export async function benchCommands(): Promise<void> {
  const commands = [
    ['-e', '0'],
    [PITMAN, 'list'],
    [PITMAN, '--help'],
    [PITMAN, 'run', 'jaw-crusher'],
  ];
  const times: number[][] = commands.map(() => []);
  for (let round = 0; round < START_UPS; round++)
    for (const [i, args] of commands.entries()) times[i].push(await timeNode(args));
  const [node, list, help, run] = times.map(median);
  const one = await sweepPace(1);
  const two = await sweepPace(2);
  printTable(
    'The command',
    ['Command', 'Time', 'Ratio'],
    [
      ['`node -e 0`', `${figure(node)} ms`, '1'],
      ['`pitman list`', `${figure(list)} ms`, figure(list / node)],
      ['`pitman --help`', `${figure(help)} ms`, figure(help / node)],
      ['`pitman run jaw-crusher`', `${figure(run)} ms`, figure(run / node)],
      [
        '`pitman run jaw-crusher`, from its output to its exit',
        `${figure(await lingering(['run', 'jaw-crusher']))} ms`,
        '',
      ],
      ['One more design in a kinematic sweep, one worker', `${figure(one)} ms`, ''],
      ['The same, two workers', `${figure(two)} ms`, `${figure(one / two)} times as fast`],
    ],
  );
}
