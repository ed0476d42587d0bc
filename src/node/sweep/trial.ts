import { ModelError } from '../../physics/errors.js';
import { figuresOf } from '../../studies/designs/figures.js';
import { type Point, readPoint, withPoint } from '../../studies/designs/index.js';
import type { Source } from '../../studies/designs/source.js';
import { run } from '../../studies/run/index.js';
import { InputError } from '../../units/index.js';
import type { Job } from './job.js';

class Started extends Error {}

function abandon(): never {
  throw new Started();
}

/** Refuses an option that would fail every row, such as a misspelt channel, by trying it on a few designs. */
export async function tryOptions({ source, plan, options: { extra, set = {}, ...options } }: Job): Promise<void> {
  const { scenario, duration, sample } = options;
  const unchecked = duration ?? sample ?? extra[0] ?? (source.kind === 'mechanism' ? scenario : undefined);
  if (unchecked === undefined) return;
  const fixed = readPoint(source, set);
  let refusal: InputError | undefined;
  for (const point of [{}, plan.pointAt(0), plan.pointAt(plan.size - 1)]) {
    const design = built(source, { ...fixed, ...point });
    if (!design) continue;
    try {
      const result = await run(design, { ...options, keepRows: false, onProgress: extra[0] ? undefined : abandon });
      if (result.summary.failure) continue;
      figuresOf(result, extra);
      return;
    } catch (error) {
      if (error instanceof Started) return;
      if (error instanceof InputError) refusal ??= error;
      else if (!(error instanceof ModelError)) throw error;
    }
  }
  if (refusal) throw refusal;
}

function built(source: Source, point: Point): Source | undefined {
  try {
    return withPoint(source, point);
  } catch (error) {
    if (error instanceof InputError || error instanceof ModelError) return undefined;
    throw error;
  }
}
