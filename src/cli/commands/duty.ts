import { decodeText } from '../../formats/input/index.js';
import { dutyText } from '../../formats/output/duty-text.js';
import { jsonText } from '../../formats/output/json.js';
import { dutyHtml } from '../../formats/report/duty.js';
import { type DutyOptions, duty } from '../../node/duty-file.js';
import { type StartFile, writeFolder } from '../../node/output-folder.js';
import { readSourceFile } from '../../node/read-file.js';
import type { DutyResult } from '../../studies/duty/index.js';
import { EXIT, reportWarnings } from '../exit.js';
import type { RunFlags } from '../flags.js';
import { withProgress } from '../progress.js';

export async function dutyCommand(
  path: string,
  flags: DutyOptions & Pick<RunFlags, 'out' | 'json' | 'strict'>,
): Promise<void> {
  const solve = (): Promise<DutyResult> => withProgress((onProgress) => duty(path, { ...flags, onProgress }));
  async function solveToFiles(start: StartFile): Promise<DutyResult> {
    const file = decodeText(readSourceFile(path));
    const result = await solve();
    start('duty.json')(jsonText(result));
    start('duty.html')(dutyHtml(result, file));
    return result;
  }
  const result = await (flags.out === undefined ? solve() : writeFolder(flags.out, solveToFiles));
  process.stdout.write(flags.json ? jsonText(result) : dutyText(result));
  reportWarnings(result.warnings);
  if (result.cases.some(({ summary }) => summary.failure)) process.exitCode = EXIT.failed;
  else if (flags.strict && !result.passed) process.exitCode = EXIT.checkFailed;
}
