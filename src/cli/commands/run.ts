import { historyCsv } from '../../formats/output/csv.js';
import { jsonText } from '../../formats/output/json.js';
import { summaryText } from '../../formats/output/result-text.js';
import type { RowSink, SolverName } from '../../physics/options.js';
import { type RunResult, run } from '../../studies/run.js';
import { reportFailure, reportWarnings } from '../exit.js';
import type { SharedFlags } from '../flags.js';
import { loadSource } from '../load-source.js';
import { type StartFile, writeFolder } from '../output-folder.js';
import { withProgress } from '../progress.js';

export async function runCommand(name: string, flags: SharedFlags & { readonly solver?: SolverName }): Promise<void> {
  const source = await loadSource(name);
  const solve = (sink?: RowSink): Promise<RunResult> =>
    withProgress((onProgress) => run(source, { ...flags, sink, onProgress, keepRows: false }));

  async function solveToFiles(start: StartFile): Promise<RunResult> {
    const writeSummary = start('summary.json');
    const csv = historyCsv(start('history.csv'));
    const result = await solve(csv);
    csv.end();
    writeSummary(jsonText(result.summary));
    return result;
  }

  const result = await (flags.out === undefined ? solve() : writeFolder(flags.out, solveToFiles));
  const { summary } = result;
  process.stdout.write(flags.json ? jsonText(summary) : summaryText(result));
  reportWarnings(summary.warnings);
  if (summary.failure) reportFailure(summary.failure.message);
}
