// Runs a machine with rock, unrecorded, until its chamber is full and flowing.
import { Interrupted } from '../errors.js';
import type { Progress, SimulateOptions } from '../options.js';
import type { RockSide } from '../rock/side.js';
import type { Integrator } from '../solvers/integrator.js';
import { STEPS_A_REPORT } from './recorder.js';

/** Reports progress, and lets a signal be heard, since the steps themselves never wait. */
export async function isStopped(
  progress: Progress,
  { rocks }: RockSide,
  { onProgress, signal }: SimulateOptions,
): Promise<boolean> {
  onProgress?.({ ...progress, rocks });
  if (signal) await new Promise((resume) => setTimeout(resume));
  return signal?.aborted ?? false;
}

export async function fill(integrator: Integrator, rock: RockSide, options: SimulateOptions): Promise<void> {
  while (integrator.time < (rock.start ?? Infinity)) {
    integrator.step(rock.start ?? Infinity);
    if (
      integrator.steps % STEPS_A_REPORT === 0 &&
      (await isStopped({ phase: 'run-in', time: integrator.time }, rock, options))
    )
      throw new Interrupted('The run was stopped while the chamber was filling, so it has measured nothing.');
  }
}
