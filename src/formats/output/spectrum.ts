import { channelSpectrum } from '../../charts/history/spectra.js';
import { MIN_SPECTRUM_ROWS, type Spectrum } from '../../charts/spectrum.js';
import { findChannel } from '../../physics/history.js';
import type { RunResult } from '../../studies/run/index.js';
import { channelScales } from '../../studies/run/scales.js';
import { InputError, requireName } from '../../units/index.js';
import { rowsInMemory } from './rows.js';

/** The amplitudes of a channel's waves, in SI: the harmonics of a steady cycle, or else a windowed spectrum. */
export function spectrum(result: RunResult, channel: string): Spectrum {
  const { history } = result;
  const name = requireName(
    channel,
    history.channels.map((each) => each.name),
    'a channel',
  );
  const found = channelSpectrum(
    { ...result, rows: rowsInMemory(history), scales: channelScales(result) },
    findChannel(history, name),
  );
  if (found) return found;
  throw new InputError(
    `A spectrum needs ${MIN_SPECTRUM_ROWS} rows, and this run has kept ${history.time.length}. Run for longer, or sample more often.`,
  );
}
