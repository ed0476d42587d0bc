import { comparisonText } from '../../formats/output/comparison-text.js';
import { jsonText } from '../../formats/output/json.js';
import { comparisonHtml } from '../../formats/report/comparison.js';
import { type CompareOptions, runBoth } from '../../node/compare.js';
import { writeFolder } from '../../node/output-folder.js';
import { compareRuns } from '../../studies/designs/comparison.js';
import { reportFailure, reportWarnings } from '../exit.js';
import type { SharedFlags } from '../flags.js';
import { withProgress } from '../progress.js';

export async function compareCommand(
  first: string,
  second: string | undefined,
  flags: CompareOptions & SharedFlags,
): Promise<void> {
  const sides = await withProgress((onProgress) => runBoth(first, second, { ...flags, onProgress }));
  const comparison = compareRuns(sides);
  process.stdout.write(flags.json ? jsonText(comparison) : comparisonText(comparison));
  for (const [i, { result }] of sides.entries()) {
    const { warnings, unchecked = [], failure } = result.summary;
    reportWarnings([...new Set([...warnings, ...unchecked])].map((warning) => `${'AB'[i]}: ${warning}`));
    if (failure) reportFailure(`${'AB'[i]}: ${failure.message}`);
  }
  if (flags.out === undefined) return;
  await writeFolder(flags.out, async (start) => {
    start('comparison.json')(jsonText(comparison));
    start('comparison.html')(comparisonHtml(sides));
  });
}
