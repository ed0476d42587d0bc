// A plain limit on a metric, or on a statistic of any channel.
import { displayUnit } from '../../charts/display.js';
import { type ChannelName, peakOf, STATISTICS } from '../../physics/history.js';
import type { CheckInfo } from '../../strength/checks.js';
import { defineCheck, named, type Rated } from './kind.js';
import type { Loads } from './loads.js';

/** The metrics that are no statistic of a channel. */
const UNITS: readonly (readonly [RegExp, string])[] = [
  [/^mode\.[1-9]\d*\.frequency$/, 'Hz'],
  [/^mode\.[1-9]\d*\.damping$|^resonance\.margin$|\.speed\.fluctuation$/, '1'],
  [/^cycle\.period$|\.(touch|release)\.time$/, 's'],
  [/^flywheel\.swing$/, 'J'],
  [/^flywheel\.inertia(Needed)?$/, 'kg·m²'],
];

function statisticOf(metric: string): { channel: string; statistic: keyof typeof STATISTICS } | undefined {
  const [, channel, statistic] = /^(.*)\.(\w+)$/.exec(metric) ?? [];
  return Object.hasOwn(STATISTICS, statistic)
    ? { channel, statistic: statistic as keyof typeof STATISTICS }
    : undefined;
}

/** SI; undefined if no run of a model with these channels has such a metric. A channel alone is its value at rest. */
export function unitOfMetric(metric: string, channels: readonly ChannelName[]): string | undefined {
  const names = [statisticOf(metric)?.channel, metric];
  return (
    channels.find(({ name }) => names.includes(name))?.unit ?? UNITS.find(([pattern]) => pattern.test(metric))?.[1]
  );
}

function read(
  loads: Loads,
  metric: string,
): { value: number; size: number; display?: string; loadedBy?: Rated['loadedBy'] } | undefined {
  const listed = loads.metrics.find(({ name }) => name === metric);
  const { channel: name, statistic } = statisticOf(metric) ?? {};
  const channel = loads.history.channels.find((each) => each.name === name);
  if (!channel || !statistic) return listed && { ...listed, size: Math.abs(listed.value) };
  const signs = { max: 1, min: -1, peak: undefined } as const;
  const loadedBy = Object.hasOwn(signs, statistic)
    ? loads.peak(channel.name, signs[statistic as keyof typeof signs]).loadedBy
    : { channel: channel.name };
  return {
    value: listed?.value ?? STATISTICS[statistic](channel),
    size: peakOf(channel),
    display: listed?.display,
    loadedBy,
  };
}

const bound = (sense: CheckInfo['sense'], help: string): CheckInfo => ({ unit: '1', display: '1', sense, help });

export const limit = defineCheck({
  help: 'A limit on any metric',
  fields: {
    metric: named('A metric, or a channel followed by `.min`, `.max`, `.peak`, `.range`, `.mean` or `.rms`'),
    max: { kind: 'number', unit: '1', optional: true, help: "The most allowed, in the metric's unit" },
    min: { kind: 'number', unit: '1', optional: true, help: 'The least allowed' },
  },
  results: {
    max: bound('at most', 'The metric, if `max` is given'),
    min: bound('at least', 'The same, if `min` is given'),
  },
  create({ metric, min, max }, site) {
    const unit =
      unitOfMetric(metric, site.channels) ??
      site.refuse(
        'metric',
        `no run of this mechanism has a metric "${metric}". Name one as a run prints it, or a channel followed by .${Object.keys(STATISTICS).join(', .')}.`,
      );
    if (min === undefined && max === undefined) site.refuse(undefined, 'it has no limit. Give max, min or both.');
    if ((min ?? -Infinity) > (max ?? Infinity)) site.refuse('min', 'its min lies above its max. Swap them.');
    return {
      rate(loads) {
        const found = read(loads, metric);
        const against = (limit: number | undefined, sign: 1 | -1): Rated | string | undefined => {
          if (limit === undefined || !found)
            return limit === undefined ? undefined : `this run has no metric ${metric}`;
          const { value, size, loadedBy, display = displayUnit(unit, Math.abs(limit), metric) } = found;
          // A ratio is no measure across zero, so there the miss counts, over the limit or the metric's own size.
          const ratio = sign > 0 ? value / limit : limit / value;
          const utilisation =
            value > 0 && limit > 0 ? ratio : Math.max(0, 1 + (sign * (value - limit)) / (Math.abs(limit) || size || 1));
          return { value, limit, unit, display, utilisation, formula: `The metric ${metric}`, loadedBy };
        };
        return { max: against(max, 1), min: against(min, -1) };
      },
    };
  },
});
