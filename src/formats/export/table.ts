import type { Channel } from '../../physics/history.js';
import type { RunResult } from '../../studies/run.js';
import { InputError } from '../../units/index.js';
import { inBodyAxes } from './axes.js';
import type { ExportOptions } from './options.js';

export type Column = Pick<Channel, 'name' | 'unit' | 'values'>;

/** The rows and channels to write, in the units and axes asked for. */
export interface Table {
  readonly time: Float64Array;
  readonly step: number;
  readonly columns: readonly Column[];
  /** States the units and axes. */
  readonly note: string;
}

export function chooseChannels(channels: readonly Channel[], patterns: readonly string[] = ['*']): Channel[] {
  const chosen = patterns.flatMap((pattern) => {
    const matcher = new RegExp(`^${pattern.replace(/[.+?^${}()|[\]\\]/g, '\\$&').replaceAll('*', '.*')}$`, 's');
    const found = channels.filter(({ name }) => matcher.test(name));
    if (found.length > 0) return found;
    throw new InputError(
      `No channel matches "${pattern}". Choose from: ${channels.map(({ name }) => name).join(', ')}.`,
    );
  });
  return [...new Set(chosen)];
}

/** With N, mm and s, the unit of mass is the tonne. */
function inNewtonMillimetres({ name, unit, values }: Column): Column {
  let factor = 1;
  const renamed = unit.replace(/(?<![A-Za-z])(m|kg|Pa|J|W)(?![A-Za-z])([²³]|\^?[23])?/g, (_, base, power = '', at) => {
    const [symbol, scale] = N_MM[base];
    const exponent = /[2²]/.test(power) ? 2 : power ? 3 : 1;
    factor *= scale ** (unit.slice(0, at).includes('/') ? -exponent : exponent);
    return symbol + power;
  });
  return { name, unit: renamed, values: values.map((value) => value * factor) };
}

const N_MM: Readonly<Record<string, readonly [string, number]>> = {
  m: ['mm', 1e3],
  kg: ['t', 1e-3],
  Pa: ['MPa', 1e-6],
  J: ['mJ', 1e3],
  W: ['mW', 1e3],
};

function firstRows(table: Table, count: number): Table {
  const columns = table.columns.map((column) => ({ ...column, values: column.values.subarray(0, count) }));
  return { ...table, time: table.time.subarray(0, count), columns };
}

/** Without a last row that falls between two samples. */
export function evenRows(table: Table): Table {
  const last = table.time.length - 1;
  return Math.abs(table.time[last] / table.step - last) < 1e-4 ? table : firstRows(table, last);
}

export function buildTable(result: RunResult, chosen: readonly Channel[], options: ExportOptions): Table {
  const { axes = 'world', units = 'si', cycle } = options;
  const { time, sample, period } = result.history;
  const turned = axes === 'world' ? chosen : inBodyAxes(result, chosen, axes);
  const table = {
    time,
    step: sample,
    columns: units === 'si' ? turned : turned.map(inNewtonMillimetres),
    note: `Units ${units === 'si' ? 'SI (N, m, kg, s)' : 'N-mm (N, mm, t, s)'}; joint loads in ${axes} axes`,
  };
  if (!cycle) return table;
  if (period === undefined || time[time.length - 1] < period * (1 - 1e-6)) {
    throw new InputError(
      'This run holds no whole steady cycle. Leave out --cycle, or run a steady scenario for longer.',
    );
  }
  return firstRows(table, time.filter((instant) => instant <= period + sample * 1e-4).length);
}
