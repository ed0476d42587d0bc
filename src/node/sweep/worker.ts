// A worker thread of a sweep. A Source holds functions, so each thread rebuilds its own.
import { evaluate, type Point } from '../../studies/designs/index.js';
import type { Source } from '../../studies/designs/source.js';
import type { RunOptions } from '../../studies/options.js';
import { type Batch, timeBatch } from '../../studies/sweep/batches.js';
import { type SourceFile, sourceOf } from '../load-source.js';

export interface Task {
  readonly file: SourceFile;
  readonly options: RunOptions & { readonly extra: readonly string[] };
  readonly points: readonly Point[];
}

let loaded: Source | undefined;

export default async function evaluateBatch({ file, options, points }: Task): Promise<Batch> {
  loaded ??= await sourceOf(file);
  const source = loaded;
  return timeBatch(points, (point) => evaluate(source, point, options));
}
