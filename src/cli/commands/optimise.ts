import { existsSync, renameSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { designText, withTablePaths } from '../../formats/input/index.js';
import { jsonText } from '../../formats/output/json.js';
import { optimumText } from '../../formats/output/optimum-text.js';
import { onFile } from '../../node/file-errors.js';
import { findSource, readSourceOf, type SourceFile, sourceOf, tablePath } from '../../node/load-source.js';
import { optimiseOnThreads } from '../../node/optimise.js';
import { type StartFile, writeFolder } from '../../node/output-folder.js';
import { withPoint } from '../../studies/designs/index.js';
import type { Source } from '../../studies/designs/source.js';
import { isFeasible, type OptimiseOptions, type Optimum } from '../../studies/optimise/index.js';
import { withSettings } from '../../studies/optimise/ranges.js';
import { run } from '../../studies/run/index.js';
import { InputError } from '../../units/index.js';
import { tuneCompiler } from '../compiler.js';
import { reportFailure, reportWarnings } from '../exit.js';
import type { OptimiseFlags } from '../optimise-flags.js';

const DESIGN_FILE = 'best.yaml';
const SUMMARY_FILE = 'summary.json';
/** ms between reports of progress. */
const REPORT_EVERY = 5000;

export async function optimiseCommand(name: string, flags: OptimiseFlags): Promise<void> {
  const { out, format } = flags;
  if (format) throw new InputError(`optimise takes no --format. Export with "pitman run" on its ${DESIGN_FILE}.`);
  const file = { ...findSource(name), load: flags.load, sieve: flags.sieve, tables: new Map() };
  const source = await sourceOf(file);
  tuneCompiler(source, flags);
  let due = performance.now() + REPORT_EVERY;
  const options: OptimiseOptions = {
    ...flags,
    minimise: flags.minimise ?? flags.minimize,
    maximise: flags.maximise ?? flags.maximize,
    onDesign: (done, budget) => {
      if (performance.now() < due) return;
      due = performance.now() + REPORT_EVERY;
      process.stderr.write(`${done} designs run, of at most ${budget}\n`);
    },
  };

  const optimum = await (out === undefined
    ? optimiseOnThreads(source, file, options)
    : writeFolder(out, (start) => optimiseToFiles(source, options, start, { file, out })));
  process.stdout.write(flags.json ? jsonText(optimum) : optimumText(optimum));
  reportWarnings(optimum.best?.warnings ?? []);
  if (!optimum.best) {
    if (out !== undefined && resolve(name) !== resolve(out, DESIGN_FILE)) retireEarlierDesign(out);
    reportFailure('No feasible design was found. Widen the ranges or ease the constraints.');
    return;
  }
  if (!optimum.converged) reportWarnings(['The budget ran out, so a better design may exist. Raise --budget.']);
  if (out !== undefined && !flags.json) {
    const kept = (['analysis', 'solver', 'duration', 'sample'] as const).filter((key) => flags[key] !== undefined);
    const words = [join(out, DESIGN_FILE), ...kept.flatMap((key) => [`--${key}`, `${flags[key]}`])];
    const line = words.map((word) => (/\s/.test(word) ? `"${word}"` : word)).join(' ');
    process.stdout.write(`Run it again with: pitman run ${line}\n`);
  }
}

async function optimiseToFiles(
  source: Source,
  options: OptimiseOptions,
  start: StartFile,
  { file, out }: { file: SourceFile; out: string },
): Promise<Optimum> {
  const writeOptimum = start('optimum.json');
  const optimum = await optimiseOnThreads(source, file, options);
  writeOptimum(jsonText(optimum));
  if (!optimum.best) return optimum;

  const best = designText(withPoint(withSettings(source, options), optimum.best.point), options.scenario);
  const text = withTablePaths(best, file.name, (path) => relative(out, tablePath(file.name, path)));
  const written = await readSourceOf({ name: join(out, DESIGN_FILE) }, text);
  if (!(await isFeasible(written, options))) {
    const values = JSON.stringify(optimum.best.point);
    throw new Error(
      `The best design (${values} in SI) breaks a constraint once written to a file. Try another --seed.`,
    );
  }
  const { analysis, solver, duration, sample } = options;
  start(DESIGN_FILE)(text);
  start(SUMMARY_FILE)(jsonText((await run(written, { analysis, solver, duration, sample })).summary));
  return optimum;
}

/** An earlier search's design would pass for this one's answer, so it is set aside under another name. */
function retireEarlierDesign(folder: string): void {
  if (!existsSync(join(folder, DESIGN_FILE))) return;
  for (const file of [DESIGN_FILE, SUMMARY_FILE]) {
    const path = join(folder, file);
    if (existsSync(path)) onFile('write', path, () => renameSync(path, join(folder, `earlier-${file}`)));
  }
  reportWarnings([`The folder's ${DESIGN_FILE} was from an earlier search, and is now earlier-${DESIGN_FILE}.`]);
}
