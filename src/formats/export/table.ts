// The rows and channels to write, in the units and axes asked for. Nothing is read until a writer asks for it.
import { cell } from '../../charts/history/recording.js';
import type { Channel } from '../../physics/history.js';
import { GROUND } from '../../physics/parts.js';
import type { RunResult } from '../../studies/run/index.js';
import { InputError } from '../../units/index.js';
import { type Rows, type Series, stretches } from '../output/rows.js';
import { inBodyAxes, loadComponents, loadedBody, requireAxes } from './axes.js';
import type { ExportOptions, UnitSystem } from './options.js';
import { reportingParts } from './parts.js';
import { cycleRows, SAME_TIME } from './selection.js';
import { inSystem, UNITS_NOTE } from './units.js';

/** Numbers in one stretch of whole rows. */
const STRETCH_VALUES = 1 << 18;
const MARKER_COMPONENT = /\.[va]?[xyz]$/;
const SECTION_COMPONENT = /\.(bending|shear)[12]$/;

export interface Label {
  readonly name: string;
  /** The start of the name: the joint, element or marker that reports the channel. */
  readonly part: string;
}

export interface Column extends Label {
  readonly unit: string;
  readonly siUnit: string;
  /** Such as `rotor axes`, for a component of a vector. */
  readonly axes?: string;
  readonly values: Series;
}

export interface Table {
  readonly count: number;
  readonly time: Series;
  /** s. */
  readonly step: number;
  readonly columns: readonly Column[];
  /** Of every channel of the run, so that a shortened name does not depend on which were chosen. */
  readonly labels: readonly Label[];
  readonly units: UnitSystem;
  /** They state the units and axes. */
  readonly notes: readonly string[];
}

/** The pieces of a file, in order. */
export type Chunks = Iterable<string | Uint8Array>;

export function exportedRows({ history }: RunResult, rows: Rows, { cycle }: ExportOptions): number {
  if (rows.count === 0)
    throw new InputError('This run has no rows to export. Check that it started and kept its rows.');
  return cycle ? cycleRows(history, rows.count, cell(rows.time, rows.count - 1)) : rows.count;
}

export function buildTable(result: RunResult, rows: Rows, chosen: readonly Channel[], options: ExportOptions): Table {
  const { model, history } = result;
  const { units = 'si' } = options;
  const axes = requireAxes(model, options.axes ?? 'world');
  const parts = reportingParts(model, history.channels);
  const places = new Map(history.channels.map(({ name }, index) => [name, index]));
  const placeOf = (name: string): number => places.get(name) ?? -1;

  function turned(name: string, part: string): Pick<Column, 'axes' | 'values'> {
    const values = rows.channel(placeOf(name));
    const components = loadComponents(name);
    if (SECTION_COMPONENT.test(name)) return { values, axes: "the shaft's own axes" };
    if (MARKER_COMPONENT.test(name)) return { values, axes: 'world axes' };
    if (components.length === 0) return { values };
    const body = axes === 'world' ? GROUND : axes === 'body' ? loadedBody(model, part) : axes;
    const world = components.map((component) => rows.channel(placeOf(component)));
    return {
      values: inBodyAxes(model, rows, body, world, components.indexOf(name)),
      axes: `${body === GROUND ? 'world' : body} axes`,
    };
  }

  const columns = chosen.map(({ name, unit: siUnit }): Column => {
    const part = parts[placeOf(name)];
    const { unit, factor } = inSystem(siUnit, units);
    const { values, axes } = turned(name, part);
    const scaled: Series = (from, to) => values(from, to).map((value) => value * factor);
    return { name, part, unit, siUnit, axes, values: factor === 1 ? values : scaled };
  });
  const holds = (pattern: RegExp): boolean => chosen.some(({ name }) => pattern.test(name));
  return {
    count: exportedRows(result, rows, options),
    time: rows.time,
    step: history.sample,
    columns,
    labels: history.channels.map(({ name }, index) => ({ name, part: parts[index] })),
    units,
    notes: [
      `${UNITS_NOTE[units]}; loads fx to mz in ${axes} axes`,
      ...(axes === 'body' ? ['Body axes are those of the body that each load acts on'] : []),
      ...(holds(MARKER_COMPONENT) ? ['Marker positions in world axes'] : []),
      ...(holds(SECTION_COMPONENT) ? ["bending1, bending2, shear1 and shear2 in the shaft's own axes"] : []),
    ],
  };
}

/** Without a last row that falls between two samples. */
export function evenRows(table: Table): Table {
  const last = table.count - 1;
  return Math.abs(cell(table.time, last) / table.step - last) < SAME_TIME ? table : { ...table, count: last };
}

/** Each row in turn, for a format that runs across the channels. `values` is reused. */
export function* eachRow({ count, time, columns }: Table): Generator<[time: number, values: Float64Array]> {
  const values = new Float64Array(columns.length);
  for (const [from, to] of stretches(count, Math.ceil(STRETCH_VALUES / (columns.length + 1)))) {
    const stretch = columns.map((column) => column.values(from, to));
    for (const [row, instant] of time(from, to).entries()) {
      for (let i = 0; i < values.length; i++) values[i] = stretch[i][row];
      yield [instant, values];
    }
  }
}
