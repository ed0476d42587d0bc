// How a run ends when it cannot go on.
import { type RunFailure, RunStopped } from '../errors.js';
import type { Simulation } from '../history.js';
import type { Model } from '../model.js';
import type { SimulateOptions } from '../options.js';
import type { Channels } from './channels.js';
import { Statistics } from './statistics.js';

export const secondsSince = (began: number): number => (performance.now() - began) / 1000;

export function stopped(error: unknown): RunFailure {
  if (error instanceof RunStopped) return error.failure;
  throw error;
}

export function neverStarted(
  model: Model,
  channels: Channels,
  failure: RunFailure,
  { sink }: SimulateOptions,
  { steps, solveTime } = { steps: 0, solveTime: 0 },
): Simulation {
  sink?.begin(channels.names);
  const none = new Float64Array(0);
  const zeros = new Statistics(1).of(0);
  return {
    history: {
      time: none,
      sample: model.run.sample,
      channels: channels.names.map((name) => ({ ...name, values: none, ...zeros })),
      measured: 0,
    },
    accuracy: { energyResidual: 0, jointGap: 0, steps, indeterminate: [] },
    solveTime,
    simulatedTime: 0,
    warnings: [],
    failure,
  };
}
