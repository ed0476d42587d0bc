import { readDuty } from '../formats/input/duty.js';
import { readSource } from '../formats/input/index.js';
import { machines } from '../mechanisms/index.js';
import { machineSource } from '../studies/designs/catalogue.js';
import type { Source } from '../studies/designs/source.js';
import { type DutyResult, runDuty } from '../studies/duty/index.js';
import type { RunOptions } from '../studies/options.js';
import { findName } from '../units/index.js';
import { findSource, tablePath, tableReader } from './load-source.js';
import { readSourceFile } from './read-file.js';

export type DutyOptions = Pick<RunOptions, 'solver' | 'onProgress'>;

/** Runs the cases of a duty file, and sums each part's wear. Every case is read before the first runs. */
export async function duty(path: string, { solver, onProgress }: DutyOptions = {}): Promise<DutyResult> {
  const find = (design: string): Source => {
    const machine = findName(
      design,
      machines.map(({ name }) => name),
    );
    const file = findSource(machine ?? tablePath(path, design));
    return file.bytes ? readSource(file.bytes, file.name, tableReader(file)) : machineSource(file.name);
  };
  return runDuty(readDuty(readSourceFile(path), path, find), { solver, onProgress });
}
