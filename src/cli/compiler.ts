import { setFlagsFromString } from 'node:v8';
import { feedsRock } from '../studies/designs/index.js';
import type { Source } from '../studies/designs/source.js';
import type { StudyOptions } from '../studies/options.js';

/**
 * Node waits over a second at exit for the optimiser to finish with Rapier's WebAssembly, so a command does without it.
 * Rock takes minutes, and would then take half as long again.
 */
export function tuneCompiler(source: Source, options: StudyOptions): void {
  if (!feedsRock(source, options)) setFlagsFromString('--liftoff-only');
}
