// Runs the built command, one process a core.
import { execFile } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { promisify } from 'node:util';
import type { Summary } from '../src/studies/run/summary.js';

const waiting: (() => void)[] = [];
let free = availableParallelism();

export async function summaryOf(args: readonly string[]): Promise<Summary> {
  if (free-- <= 0) await new Promise<void>((start) => waiting.push(start));
  try {
    const command = ['bin/pitman.js', 'run', ...args, '--json'];
    const summary: Summary = JSON.parse(
      (await promisify(execFile)(process.execPath, command, { maxBuffer: 2 ** 26 })).stdout,
    );
    console.error(`${Math.round(summary.timing.solve)} s: ${args.join(' ')}`);
    return summary;
  } finally {
    free++;
    waiting.shift()?.();
  }
}
