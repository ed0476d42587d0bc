// The way in to rock. It is loaded only by a run that has some.
import type { Dynamics } from '../dynamics.js';
import type { Model } from '../model.js';
import type { SimulateOptions } from '../options.js';
import { loadRapier } from './bed/engine.js';
import { Coupling } from './coupling.js';
import type { RockParts } from './parts.js';
import type { RockSide } from './side.js';
import { playBack } from './tape.js';

export async function openRock(
  parts: RockParts,
  model: Model,
  dynamics: Dynamics,
  options: SimulateOptions,
): Promise<RockSide> {
  const written = options.tape?.written;
  return written ? playBack(written, dynamics) : new Coupling(await loadRapier(), parts, model, dynamics, options);
}
