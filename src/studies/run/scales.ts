// How large each kind of quantity is in a run, so that rounding can be told from a result.
import { type Channel, type History, peakOf } from '../../physics/history.js';
import type { Model } from '../../physics/model.js';
import type { Metric } from './study.js';

/** A value below this fraction of the largest of its unit is zero but for rounding. */
const ROUNDING = 1e-6;

/**
 * The least scale of a unit, as a fraction of what the mechanism's size, load and run time suggest. It matters only
 * when every value of a unit is rounding, as the speeds of a structure at rest are.
 */
const LEAST_SCALE = 1e-3;

interface Measured {
  readonly metrics: readonly Metric[];
  readonly history: History;
  readonly model: Model;
}

/** The largest value of each unit among the channels. */
export function channelScales({ history, model }: Measured): Map<string, number> {
  const scales = new Map<string, number>();
  const include = (unit: string, size: number): void => {
    if (Number.isFinite(size)) scales.set(unit, Math.max(scales.get(unit) ?? 0, size));
  };
  for (const channel of history.channels) if (!channel.unbounded) include(channel.unit, sizeOf(channel));

  const points = [
    ...model.bodies.map(({ centre }) => centre),
    ...model.joints.flatMap((j) => ('at' in j ? [j.at] : [])),
  ];
  const length = Math.max(
    ...points.map((point) => Math.hypot(...point.map((x, i) => x - points[0][i]))),
    ...model.bodies.map(({ mass, inertia: [xx, yy, zz] }) => Math.sqrt((xx + yy + zz) / (2 * mass))),
  );
  // A spinning body that nothing loads still has rounding, in proportion to its energy.
  const kinetic = history.channels.find(({ name }) => name === 'energy.kinetic')?.max ?? 0;
  const force = Math.max(scales.get('N') ?? 0, (scales.get('N·m') ?? 0) / length, (LEAST_SCALE * kinetic) / length);
  const time = history.measured;
  const turning = Math.max(
    (scales.get('rad/s') ?? 0) ** 2,
    (scales.get('m/s²') ?? 0) / length,
    scales.get('rad/s²') ?? 0,
    1 / time ** 2,
  );
  const suggested = {
    N: force,
    rad: 1,
    'rad/s': 1 / time,
    'rad/s²': turning,
    m: length,
    'm/s²': turning * length,
    'm/s': length / time,
    N·m: force * length,
    J: force * length,
    W: (force * length) / time,
  };
  for (const [unit, size] of Object.entries(suggested)) include(unit, LEAST_SCALE * size);
  return scales;
}

/** For each acceleration that the loads decide, what the largest of them would make of it alone. */
export function loadedScales({ channels }: History): Map<string, number> {
  const largest = channels.reduce(
    (most, channel) => (channel.unit === 'N' ? Math.max(most, peakOf(channel)) : most),
    0,
  );
  return new Map(channels.flatMap(({ name, perNewton }) => (perNewton ? [[name, largest * perNewton]] : [])));
}

/** Positions and potential energy have an arbitrary zero, so only their change counts. */
function sizeOf(channel: Channel): number {
  return channel.unit === 'm' || channel.name === 'energy.potential' ? channel.max - channel.min : peakOf(channel);
}

/** For each metric that is zero but for rounding, the largest value of its unit. */
export function roundingScales(result: Measured): Map<string, number> {
  const scales = channelScales(result);
  // Pure numbers have little in common: a speed fluctuation is not small because a force ratio is large.
  const kindOf = ({ unit, display }: Metric): string => (unit === '1' ? `1 ${display}` : unit);
  for (const metric of result.metrics)
    scales.set(kindOf(metric), Math.max(scales.get(kindOf(metric)) ?? 0, Math.abs(metric.value)));
  // A natural frequency is zero or it is real, however stiff another part is.
  const largest = (metric: Metric): number => (metric.unit === 'Hz' ? 0 : (scales.get(kindOf(metric)) ?? 0));
  return new Map(
    result.metrics
      .filter((metric) => Math.abs(metric.value) <= ROUNDING * largest(metric))
      .map((metric) => [metric.name, largest(metric)]),
  );
}
