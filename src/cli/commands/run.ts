import { everyRow, lostPeaks } from '../../formats/export/peaks.js';
import { historyCsv } from '../../formats/output/csv.js';
import { jsonText } from '../../formats/output/json.js';
import { summaryText } from '../../formats/output/result-text.js';
import type { RowSink, SolverName } from '../../physics/options.js';
import { type RunResult, run } from '../../studies/run.js';
import { EXIT, reportFailure, reportWarnings } from '../exit.js';
import type { RunFlags } from '../flags.js';
import { loadSource } from '../load-source.js';
import { type StartFile, writeFolder } from '../output-folder.js';
import { withProgress } from '../progress.js';

export async function runCommand(name: string, flags: RunFlags & { readonly solver?: SolverName }): Promise<void> {
  const source = await loadSource(name, flags.load);
  const { channels, cycle, axes = 'world', units = 'si', format = [] } = flags;
  // The streamed history.csv already is the CSV of a run exported as it stands.
  const reshaped = channels || cycle || axes !== 'world' || units !== 'si';
  const formats = reshaped ? (flags.format ?? ['csv' as const]) : format.filter((each) => each !== 'csv');
  const solve = (sink?: RowSink): Promise<RunResult> =>
    withProgress((onProgress) =>
      run(source, {
        ...flags,
        sink,
        onProgress,
        keepRows: formats.length > 0,
        poses: axes !== 'world',
      }),
    );

  async function solveToFiles(start: StartFile): Promise<RunResult> {
    const writeSummary = start('summary.json');
    const csv = historyCsv(start('history.csv'));
    const result = await solve(csv);
    csv.end();
    const warnings = [...result.summary.warnings, ...(await writeExports(result, start))];
    const summary = { ...result.summary, warnings };
    writeSummary(jsonText(summary));
    return { ...result, summary };
  }

  /** Returns their warnings. */
  async function writeExports(result: RunResult, start: StartFile): Promise<string[]> {
    const wanted = formats.length > 0 || flags.loadCases !== undefined;
    if (result.summary.failure) {
      return wanted
        ? ['The run failed, so nothing was exported. Any exports in the folder are from an earlier run.']
        : [];
    }
    if (wanted) {
      const { exportResult } = await import('../../formats/export/index.js');
      const { files, warnings } = await exportResult(result, source, formats, flags);
      for (const file of files) start(file.name)(file.content);
      if (formats.some((each) => each !== 'html')) return warnings;
    }
    return lostPeaks(result, result.history.channels, everyRow);
  }

  const result = await (flags.out === undefined ? solve() : writeFolder(flags.out, solveToFiles));
  const { summary } = result;
  process.stdout.write(flags.json ? jsonText(summary) : summaryText(result));
  reportWarnings(summary.warnings);
  if (flags.strict && !summary.failure && summary.checks.length === 0)
    reportWarnings(['This run has no checks, so --strict has tested nothing.']);
  if (summary.failure) reportFailure(summary.failure.message);
  else if (flags.strict && summary.checks.some(({ passed }) => !passed)) process.exitCode = EXIT.checkFailed;
}
