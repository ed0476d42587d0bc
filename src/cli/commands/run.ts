import { type Format, tableFormats } from '../../formats/export/options.js';
import { everyRow, lostPeaks } from '../../formats/export/peaks.js';
import { historyCsv } from '../../formats/output/csv.js';
import { jsonText } from '../../formats/output/json.js';
import { summaryText } from '../../formats/output/result-text.js';
import { loadSource } from '../../node/load-source.js';
import { writeFolder } from '../../node/output-folder.js';
import type { ExportOutcome } from '../../node/run-export.js';
import type { RowSink, SolverName } from '../../physics/options.js';
import { feedsRock } from '../../studies/designs/index.js';
import type { Source } from '../../studies/designs/source.js';
import type { RunOptions } from '../../studies/options.js';
import { type RunResult, run } from '../../studies/run/index.js';
import { hasPassed } from '../../studies/run/summary.js';
import { tuneCompiler } from '../compiler.js';
import { EXIT, reportError, reportFailure, reportWarnings } from '../exit.js';
import type { RunFlags } from '../flags.js';
import { withInterruption } from '../interruption.js';
import { withProgress } from '../progress.js';

type Flags = RunFlags & { readonly solver?: SolverName };

const SUMMARY_FILE = 'summary.json';

/** A run, and whatever stopped one of its exports. */
interface Outcome {
  readonly result: RunResult;
  readonly errors: readonly unknown[];
}

/** Only a record of rock is worth keeping when it is cut short. */
function solve(source: Source, flags: Flags, more: RunOptions = {}): Promise<RunResult> {
  const solveUntil = (signal?: AbortSignal): Promise<RunResult> =>
    withProgress((onProgress) => run(source, { ...flags, ...more, signal, onProgress, keepRows: false }));
  return feedsRock(source, flags) ? withInterruption(solveUntil) : solveUntil();
}

function exportFormats({ channels, cycle, axes = 'world', units = 'si', format, spectrum }: Flags): readonly Format[] {
  // The streamed history.csv already is the CSV of a run exported as it stands.
  const reshaped = channels || cycle || axes !== 'world' || units !== 'si';
  const asked: readonly Format[] = reshaped ? (format ?? ['csv']) : (format ?? []).filter((each) => each !== 'csv');
  return spectrum ? [...asked, 'html'] : asked;
}

/** `history.csv` and `summary.json` are safe in the folder before any export is begun. */
async function solveToFolder(source: Source, flags: Flags, folder: string): Promise<Outcome> {
  const formats = exportFormats(flags);
  const exports =
    formats.length > 0 || flags.loadCases !== undefined
      ? new (await import('../../node/run-export.js')).RunExport(folder, source, formats, flags)
      : undefined;
  let end = 0;
  try {
    const solved = await writeFolder(folder, async (start) => {
      const writeSummary = start(SUMMARY_FILE);
      const csv = historyCsv(start('history.csv'));
      const sink: RowSink = {
        begin(channels, plan) {
          exports?.begin(channels, plan);
          csv.begin(channels);
        },
        row(time, values, poses) {
          end = time;
          exports?.row(time, values, poses);
          csv.row(time, values);
        },
      };
      const result = await solve(source, flags, { sink, poses: exports?.needsPoses });
      csv.end();
      writeSummary(jsonText(result.summary));
      return result;
    });

    const { failure } = solved.summary;
    const { warnings, errors }: ExportOutcome =
      failure || !exports ? { warnings: [], errors: [] } : await exports.write(solved);
    if (failure && exports)
      warnings.push('The run failed, so nothing was exported. Any exports in the folder are from an earlier run.');
    if (!failure && tableFormats(formats).length === 0)
      warnings.push(
        ...(await lostPeaks(solved, solved.history.channels, { range: everyRow, end, mostRows: Infinity })),
      );
    const summary = { ...solved.summary, warnings: [...solved.summary.warnings, ...warnings] };
    if (warnings.length > 0) await writeFolder(folder, async (start) => start(SUMMARY_FILE)(jsonText(summary)));
    return { result: { ...solved, summary }, errors };
  } finally {
    exports?.close();
  }
}

export async function runCommand(name: string, flags: Flags): Promise<void> {
  const source = await loadSource(name, flags.load, flags.sieve);
  tuneCompiler(source, flags);
  const { result, errors } =
    flags.out === undefined
      ? { result: await solve(source, flags), errors: [] }
      : await solveToFolder(source, flags, flags.out);
  const { summary } = result;
  process.stdout.write(flags.json ? jsonText(summary) : summaryText(result));
  reportWarnings(summary.warnings);
  if (flags.strict && !summary.failure && summary.checks.length === 0 && hasPassed(summary))
    reportWarnings(['This run has no checks, so --strict has tested nothing.']);
  if (summary.failure) reportFailure(summary.failure.message);
  else if (summary.interrupted) process.exitCode = EXIT.interrupted;
  else if (flags.strict && !hasPassed(summary)) process.exitCode = EXIT.checkFailed;
  for (const error of errors) process.exitCode = reportError(error);
}
