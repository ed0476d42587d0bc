import { startingDesign } from './node/design-file.js';
import { findSource, loadSource, sourceOf } from './node/load-source.js';
import { optimiseOnThreads } from './node/optimise.js';
import type { SweepOptions } from './node/sweep/job.js';
import type { SweepResult } from './node/sweep/results.js';
import { sweep as sweepSource } from './node/sweep/sweep.js';
import type { Model } from './physics/model.js';
import type { Source } from './studies/designs/source.js';
import type { OptimiseOptions, Optimum } from './studies/optimise/index.js';
import type { RunOptions, VerifyOptions } from './studies/options.js';
import { type RunResult, run as runSource } from './studies/run/index.js';
import { type Verification, verify as verifySource } from './studies/verify/index.js';
import { InputError } from './units/index.js';

export type { Spectrum } from './charts/spectrum.js';
export { type ExportedFile, type ExportOptions, exportResult, type Format } from './formats/export/index.js';
export { spectrum } from './formats/output/spectrum.js';
export { type CompareOptions, compare } from './node/compare.js';
export { type DutyOptions, duty } from './node/duty-file.js';
export { type FatigueFileOptions, type FatigueResult, fatigue } from './node/fatigue-file.js';
export { type SlurmOptions, type SlurmSweep, sweepOnSlurm } from './node/slurm/index.js';
export { merge } from './node/sweep/merge.js';
export { ModelError } from './physics/errors.js';
export type { Channel, History, Simulation } from './physics/history.js';
export type { SimulateOptions } from './physics/options.js';
export type { Mode } from './physics/rest/mode.js';
export type { RockFrame } from './physics/rock/record.js';
export { simulate } from './physics/simulate.js';
export { list, type MachineDescription } from './studies/designs/catalogue.js';
export type { DesignComparison } from './studies/designs/comparison.js';
export type { DutyResult } from './studies/duty/index.js';
export type { Summary } from './studies/run/summary.js';
export type { SweepDescription, SweepRow } from './studies/sweep/types.js';
export type {
  Model,
  OptimiseOptions,
  Optimum,
  RunOptions,
  RunResult,
  Source,
  SweepOptions,
  SweepResult,
  Verification,
  VerifyOptions,
};
export { InputError, loadSource };

/** The text of a commented design file with every parameter of a built-in machine. */
export function init(machine: string): string {
  return startingDesign(machine);
}

/**
 * Simulates a machine given by name, a design or mechanism file given by path, or a model.
 * Rejects bad input; a run that locks or diverges resolves, with `summary.failure` set and no metrics.
 */
export async function run(source: string | Source | Model, options?: RunOptions): Promise<RunResult> {
  return runSource(await resolve(source), options);
}

/** Runs both solvers and compares them. */
export async function verify(source: string | Source | Model, options?: VerifyOptions): Promise<Verification> {
  return verifySource(await resolve(source), options);
}

/** Runs many designs: on worker threads for a name or a path, and in this thread for an object. */
export async function sweep(source: string | Source | Model, options: SweepOptions = {}): Promise<SweepResult> {
  return sweepSource(typeof source === 'string' ? source : await resolve(source), options);
}

/** Searches for the best design within bounds and limits: on worker threads for a name or a path. */
export async function optimise(source: string | Source | Model, options: OptimiseOptions): Promise<Optimum> {
  const file = typeof source === 'string' ? { ...findSource(source), tables: new Map() } : undefined;
  return optimiseOnThreads(file ? await sourceOf(file) : await resolve(source), file, options);
}

async function resolve(source: string | Source | Model): Promise<Source> {
  if (typeof source === 'string') return loadSource(source);
  if (typeof source === 'object' && source !== null) {
    if ('kind' in source) return source;
    if (Array.isArray(source.bodies)) return { kind: 'mechanism', model: source };
  }
  throw new InputError("Nothing to run. Give a machine's name, the path of a file, or a model with a list of bodies.");
}
