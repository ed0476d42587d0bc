import { designsOf, readDuty } from '../formats/input/duty.js';
import { machines } from '../mechanisms/index.js';
import type { Source } from '../studies/designs/source.js';
import { type DutyResult, runDuty } from '../studies/duty/index.js';
import type { RunOptions } from '../studies/options.js';
import { findName } from '../units/index.js';
import { deferred, loadSource, tablePath } from './load-source.js';
import { readSourceFile } from './read-file.js';

export type DutyOptions = Pick<RunOptions, 'solver' | 'onProgress'>;

/** Runs the cases of a duty file, and sums each part's wear. Every case is read before the first runs. */
export async function duty(path: string, { solver, onProgress }: DutyOptions = {}): Promise<DutyResult> {
  const content = readSourceFile(path);
  const names = machines.map(({ name }) => name);
  const designs: Record<string, () => Source> = Object.create(null);
  for (const design of designsOf(content, path))
    designs[design] = await deferred(() => loadSource(findName(design, names) ?? tablePath(path, design)));
  return runDuty(
    readDuty(content, path, (design) => designs[design]()),
    { solver, onProgress },
  );
}
