// What a report needs beyond its run.
import { isAtRest } from '../../mechanisms/machine.js';
import { ModelError } from '../../physics/errors.js';
import type { ChannelName } from '../../physics/history.js';
import type { Source } from '../../studies/designs/source.js';
import { sourceAsRun } from '../../studies/designs/variables.js';
import { type RunResult, run } from '../../studies/run/index.js';
import type { Summary } from '../../studies/run/summary.js';
import { InputError } from '../../units/index.js';
import { chooseChannels } from './selection.js';

const MAX_SPECTRA = 40;

export function spectrumChannels<C extends ChannelName>(
  channels: readonly C[],
  patterns: readonly string[] | undefined,
): C[] | undefined {
  const chosen = patterns && chooseChannels(channels, patterns);
  if (!chosen || chosen.length <= MAX_SPECTRA) return chosen;
  throw new InputError(
    `${chosen.length} spectra are asked for, and a report holds ${MAX_SPECTRA}. Name fewer channels.`,
  );
}

/** The modes of a machine that has a running speed to set them against, for the report of a stepped run. */
export async function machineModes({ summary }: RunResult, source: Source): Promise<Summary | undefined> {
  if (source.kind !== 'design' || !source.machine.vibration || isAtRest(summary.analysis)) return undefined;
  try {
    return (await run(sourceAsRun(source, summary), { analysis: 'modes' })).summary;
  } catch (error) {
    // A kinematic run needs no working motor, so its design may have none.
    if (error instanceof ModelError) return undefined;
    throw error;
  }
}
