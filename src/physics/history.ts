import type { Vec3 } from '../geometry/vector.js';
import type { RunFailure } from './errors.js';
import type { Mode, Ringing, Swing } from './rest/mode.js';
import type { RockFrame, RockRecord } from './rock/record.js';

/** Taken over every step, not only the samples. In a cyclic run the mean and RMS cover whole cycles. */
export interface ChannelStatistics {
  readonly min: number;
  readonly max: number;
  readonly mean: number;
  readonly rms: number;
  /** The extremes of the samples alone. */
  readonly sampledMin: number;
  readonly sampledMax: number;
  /** s. */
  readonly timeOfMin: number;
  readonly timeOfMax: number;
  /** The values at the start and at the end of the span that the mean covers. */
  readonly first: number;
  readonly last: number;
}

export interface ChannelName {
  readonly name: string;
  /** SI; `1` for a pure number. */
  readonly unit: string;
  /** Follows the columns of format 1, and may be left out of an export that has no room for it. */
  readonly supplementary?: true;
  /** A ratio that has no bound at a dead centre, where its value is only as large as rounding lets it be. */
  readonly unbounded?: true;
  /** An acceleration is a sum of loads over a mass, and no more exact than they are. This is what 1 N makes of it. */
  readonly perNewton?: number;
}

export interface Channel extends ChannelName, ChannelStatistics {
  /** One value for each entry of the history's `time`. */
  readonly values: Float64Array;
}

/** Some channels at times that the steps alone decide. A time comes twice where a load jumps. */
export interface Trace {
  /** s. */
  readonly time: Float64Array;
  /** s that each time stands for in an integral. */
  readonly weights: Float64Array;
  readonly values: Readonly<Record<string, Float64Array>>;
  /** The looks, even or not, at which a traced channel is least or greatest. */
  readonly peaks?: readonly { readonly time: number; readonly values: Readonly<Record<string, number>> }[];
}

export interface History {
  /** s: every sample from zero, and a last row at the end of the run if that falls between two samples. */
  readonly time: Float64Array;
  /** s between samples. */
  readonly sample: number;
  readonly channels: readonly Channel[];
  /** s that the means cover, from time zero. */
  readonly measured: number;
  /** s: one cycle, if the run is cyclic. */
  readonly period?: number;
  /** If asked for: each sample's poses, body by body, as centre x, y, z and the quaternion x, y, z, w from as drawn. */
  readonly poses?: Float64Array;
  /** If the plan of the run asks for one. */
  readonly trace?: Trace;
}

export interface Accuracy {
  /** Largest energy residual, as a fraction of the energy that passes through the mechanism. */
  readonly energyResidual: number;
  /** m: the widest that any joint stood open. */
  readonly jointGap: number;
  readonly steps: number;
  /** Those of them that the reference solver took by its implicit method, if any. */
  readonly stiffSteps?: number;
  /** If asked for: the most by which a body's loads miss its inertia, as a fraction of the largest load. */
  readonly imbalance?: number;
  /** Reaction channels that statics cannot decide; they hold the least-norm solution. */
  readonly indeterminate: readonly string[];
}

/** One load on a body, in the body's own axes: the world's axes and coordinates with the body back as drawn. */
export interface BodyLoad {
  readonly kind: 'joint' | 'applied' | 'weight' | 'inertia';
  /** The joint or element that applies it. */
  readonly source: string;
  /** m, N and N·m. */
  readonly at: Vec3;
  readonly force: Vec3;
  readonly couple: Vec3;
}

/** All the loads on a body at one instant, inertia included, so that they sum to zero. */
export interface LoadCase {
  readonly body: string;
  /** What peaks then, such as `seat force` or `opposite seat force`. Peaks that coincide share a case. */
  readonly peaks: readonly string[];
  /** s. */
  readonly time: number;
  readonly loads: readonly BodyLoad[];
  /** In the same axes, for a program that spreads inertia over a mesh: the centre (m), and m/s², rad/s and rad/s². */
  readonly centre: Vec3;
  readonly gravity: Vec3;
  readonly acceleration: Vec3;
  readonly angularVelocity: Vec3;
  readonly angularAcceleration: Vec3;
}

/** An element changed its mode, as when a contact closes. */
export interface RunEvent {
  /** s, located within the step. */
  readonly time: number;
  readonly source: string;
  /** `touch` or `release`. */
  readonly kind: string;
}

export interface Simulation {
  readonly history: History;
  readonly accuracy: Accuracy;
  /** s of wall-clock time spent stepping. */
  readonly solveTime: number;
  /** s simulated, a run-in included. */
  readonly simulatedTime: number;
  readonly warnings: readonly string[];
  /** What the model leaves out that its results might seem to include. */
  readonly notes?: readonly string[];
  /** In order of time; the first thousand of each kind from each element. */
  readonly events?: readonly RunEvent[];
  /** If asked for, in order of time. */
  readonly loadCases?: readonly LoadCase[];
  /** Of an analysis of modes; the swings of those with a shape only if poses were asked for. */
  readonly modes?: readonly Mode[];
  readonly swings?: readonly Swing[];
  /** Given where dampers tie those modes closely to one another. */
  readonly ringing?: readonly Ringing[];
  /** If the model has a feed; the film only if asked for. */
  readonly rock?: RockRecord;
  readonly film?: readonly RockFrame[];
  /** Set when the plan's stop condition ended the run. */
  readonly ended?: { readonly time: number; readonly reason: string };
  /** Set when the options' signal did. */
  readonly interrupted?: true;
  /** Set when the run locked or diverged; the history reaches up to there. */
  readonly failure?: RunFailure;
}

export function findChannel(history: History, name: string): Channel {
  const found = history.channels.find((channel) => channel.name === name);
  if (!found) throw new RangeError(`The history has no channel "${name}".`);
  return found;
}

/** The largest magnitude that a channel reaches. */
export function peakOf({ min, max }: ChannelStatistics): number {
  return Math.max(max, -min);
}

export const STATISTICS = {
  min: ({ min }: Channel) => min,
  max: ({ max }: Channel) => max,
  peak: peakOf,
  range: ({ min, max }: Channel) => max - min,
  mean: ({ mean }: Channel) => mean,
  rms: ({ rms }: Channel) => rms,
};
