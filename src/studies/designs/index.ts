// One design of many: what sweeps and the optimiser build on.

import { isAtRest } from '../../mechanisms/machine.js';
import { FEED } from '../../mechanisms/parts/feed.js';
import { ModelError } from '../../physics/errors.js';
import { hasFeed } from '../../physics/rock/parts.js';
import { InputError } from '../../units/index.js';
import type { RunOptions, StudyOptions } from '../options.js';
import { run } from '../run/index.js';
import { type Figure, figuresOf } from './figures.js';
import type { Source } from './source.js';
import { type Point, readPoint, withPoint } from './variables.js';

export type { Figure } from './figures.js';
export type { Variable } from './source.js';
export { atSizeOf, findVariable, type Point, readPoint, readValue, variablesOf, withPoint } from './variables.js';

export interface Outcome {
  /** `ok`, or the cause on one line. */
  readonly status: string;
  readonly figures: Figure[];
  readonly warnings: string[];
  /** Why a check that the design calls for was not made, if one was not. */
  readonly unchecked?: string;
}

/** Whether a run would have rock as bodies, and so take minutes. */
export function feedsRock(source: Source, { scenario, analysis }: StudyOptions): boolean {
  if (isAtRest(analysis)) return false;
  return source.kind === 'design' ? (scenario ?? source.scenario)?.toLowerCase() === FEED : hasFeed(source.model);
}

function failed(cause: string, warnings: readonly string[] = []): Outcome {
  return { status: cause.replace(/\s+/g, ' '), figures: [], warnings: [...warnings] };
}

/**
 * Never throws for a design that is out of range, cannot be built, locks or diverges. The point wins over `set`.
 * `extra` names further figures, as CHANNEL.min, max, mean, rms, range or peak.
 */
export async function evaluate(
  source: Source,
  point: Point,
  { extra, set = {}, ...options }: RunOptions & { readonly extra?: readonly string[] } = {},
): Promise<Outcome> {
  const fixed = readPoint(source, set);
  try {
    const result = await run(withPoint(source, { ...fixed, ...point }), { keepRows: false, ...options });
    const { failure, warnings, unchecked } = result.summary;
    if (failure) return failed(failure.message, warnings);
    return {
      status: 'ok',
      figures: figuresOf(result, extra),
      warnings: [...warnings],
      ...(unchecked?.[0] && { unchecked: unchecked[0] }),
    };
  } catch (error) {
    if (error instanceof InputError || error instanceof ModelError) return failed(error.message);
    throw error;
  }
}
