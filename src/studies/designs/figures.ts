// The numbers by which one design is compared with another.

import { displayUnit } from '../../charts/display.js';
import { STATISTICS } from '../../physics/history.js';
import { InputError, quote, requireName } from '../../units/index.js';
import type { RunResult } from '../run/index.js';

export interface Figure {
  readonly name: string;
  /** SI. */
  readonly unit: string;
  readonly display: string;
  readonly value: number;
  readonly calculated?: true;
}

const STATISTIC_NAMES = Object.keys(STATISTICS) as (keyof typeof STATISTICS)[];

function channelFigure({ history }: RunResult, asked: string): Figure {
  const dot = asked.lastIndexOf('.');
  const statistic = STATISTIC_NAMES.find((name) => name === asked.slice(dot + 1).toLowerCase());
  if (dot < 0 || !statistic) {
    throw new InputError(
      `${quote(asked)} is not a figure of this run. Name a metric, or a channel followed by one of .${STATISTIC_NAMES.join(', .')}.`,
    );
  }
  const names = history.channels.map(({ name }) => name);
  const channel = history.channels[names.indexOf(requireName(asked.slice(0, dot), names, 'a channel'))];
  const { unit } = channel;
  return {
    name: `${channel.name}.${statistic}`,
    unit,
    display: displayUnit(unit, 0),
    value: STATISTICS[statistic](channel),
  };
}

/** Every metric, a statistic's `NAME.scatter`, each check's utilisation as `check.NAME`, and each `CHANNEL.STATISTIC` of `extra`, once each. */
export function figuresOf(result: RunResult, extra: readonly string[] = []): Figure[] {
  const figures: Figure[] = [
    ...result.metrics.map(({ name, unit, display, value, calculated }) => ({
      name,
      unit,
      display,
      value,
      ...(calculated && { calculated }),
    })),
    ...result.metrics.flatMap(({ name, unit, display, scatter }) =>
      scatter === undefined ? [] : { name: `${name}.scatter`, unit, display, value: scatter },
    ),
    ...result.summary.checks.map(({ name, utilisation }) => ({
      name: `check.${name}`,
      unit: '1',
      display: '%',
      value: utilisation,
    })),
  ];
  for (const asked of extra) {
    if (figures.some(({ name }) => name.toLowerCase() === asked.toLowerCase())) continue;
    const figure = channelFigure(result, asked);
    if (Number.isFinite(figure.value)) figures.push(figure);
  }
  return figures;
}
