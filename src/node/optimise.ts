import type { Source } from '../studies/designs/source.js';
import { type Helpers, type OptimiseOptions, type Optimum, optimise } from '../studies/optimise/index.js';
import type { SourceFile } from './load-source.js';
import { openPool, type Pool, workerCount } from './sweep/pool.js';

/** Searches on worker threads if the source has a `file`, from which each can read its own. */
export async function optimiseOnThreads(
  source: Source,
  file: SourceFile | undefined,
  options: OptimiseOptions,
): Promise<Optimum> {
  const workers = workerCount(options.workers);
  let pool: Pool | undefined;
  const helpers: Helpers = async (point, runOptions) => {
    pool ??= openPool({ source, file, options: runOptions }, workers);
    return (await pool.evaluate([point])).outcomes[0];
  };
  try {
    return await optimise(source, options, file && workers > 1 ? helpers : undefined);
  } finally {
    await pool?.close();
  }
}
