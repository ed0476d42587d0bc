import { historyCsv } from '../../formats/output/csv.js';
import { verificationJson } from '../../formats/output/json.js';
import { verificationText } from '../../formats/output/result-text.js';
import { loadSource } from '../../node/load-source.js';
import { type StartFile, writeFolder } from '../../node/output-folder.js';
import { SOLVERS } from '../../physics/options.js';
import type { VerifyOptions } from '../../studies/options.js';
import { type Verification, verify } from '../../studies/verify/index.js';
import { tuneCompiler } from '../compiler.js';
import { EXIT, reportFailure, reportWarnings } from '../exit.js';
import type { SharedFlags } from '../flags.js';
import { withProgress } from '../progress.js';

export async function verifyCommand(name: string, flags: SharedFlags): Promise<void> {
  const source = await loadSource(name, flags.load, flags.sieve);
  tuneCompiler(source, flags);
  const solve = (sinks?: VerifyOptions['sinks']): Promise<Verification> =>
    withProgress((onProgress) => verify(source, { ...flags, sinks, onProgress }));

  async function solveToFiles(start: StartFile): Promise<Verification> {
    const writeJson = start('verify.json');
    const sinks = {
      rapier: historyCsv(start('history-rapier.csv')),
      reference: historyCsv(start('history-reference.csv')),
    };
    const verification = await solve(sinks);
    for (const solver of SOLVERS) sinks[solver].end();
    writeJson(verificationJson(verification));
    return verification;
  }

  const verification = await (flags.out === undefined ? solve() : writeFolder(flags.out, solveToFiles));
  process.stdout.write(flags.json ? verificationJson(verification) : verificationText(verification));
  const summaries = SOLVERS.map((solver) => verification.runs[solver].summary);
  reportWarnings(new Set(summaries.flatMap(({ warnings }) => warnings)));
  for (const { solver, failure } of summaries) if (failure) reportFailure(`${solver}: ${failure.message}`);
  if (!verification.agrees) process.exitCode = EXIT.failed;
}
