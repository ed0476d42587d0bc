// A small grid of designs, laid out while its results still come in. Places are percentages of the plot's box,
// so that the plot follows its box without being drawn again.
import { roundAxis } from '../axes.js';
import { scaleColour } from '../colours.js';
import { type Displayed, shownText } from '../display.js';
import { isFlat } from '../rounding.js';

const MOST_LABELS = 7;
const KEY_COLOURS = 9;

/** In display units; undefined where a design gave none. */
type Values = readonly (number | undefined)[];

export interface Tick {
  readonly percent: number;
  readonly label: string;
}

/** The middle of one of `count` equal cells. */
export const cellCentre = (index: number, count: number): number => (100 * (index + 0.5)) / count;

export function levelTicks(variable: Displayed & { readonly levels?: readonly (number | string)[] }): Tick[] {
  const { levels = [] } = variable;
  const stride = Math.ceil(levels.length / MOST_LABELS);
  return levels.flatMap((level, i) => {
    const label = typeof level === 'string' ? level : shownText(level, variable);
    return i % stride === 0 ? [{ percent: cellCentre(i, levels.length), label }] : [];
  });
}

function rangeOf(values: Values): [min: number, max: number] | undefined {
  const known = values.filter((value) => value !== undefined);
  return known.length > 0 ? [Math.min(...known), Math.max(...known)] : undefined;
}

export interface LiveMap {
  readonly colours: readonly (string | undefined)[];
  readonly key?: { readonly min: number; readonly max: number; readonly colours: readonly string[] };
}

/** Values that differ only by rounding get one colour. */
export function liveMap(values: Values): LiveMap {
  const range = rangeOf(values);
  if (!range) return { colours: values.map(() => undefined) };
  const [min, max] = range;
  const colour = (fraction: number): string => scaleColour(isFlat(min, max) ? 0.5 : fraction);
  return {
    colours: values.map((value) => (value === undefined ? undefined : colour((value - min) / (max - min)))),
    key: { min, max, colours: Array.from({ length: KEY_COLOURS }, (_, i) => colour(i / (KEY_COLOURS - 1))) },
  };
}

export interface LiveCurve {
  readonly ticks: readonly Tick[];
  readonly heights: readonly number[];
  /** SVG paths in a box of 100 by 100. The line breaks where a design gave nothing. */
  readonly grid: string;
  readonly line: string;
}

/** `count` is the number of designs planned. */
export function liveCurve(values: Values, count: number): LiveCurve {
  const range = rangeOf(values);
  const axis = range ? roundAxis('', ...range, 4) : { min: 0, max: 1, ticks: [] };
  const height = (value: number): number => (100 * (value - axis.min)) / (axis.max - axis.min);
  const strokes = values.map((value, i) =>
    value === undefined
      ? ''
      : `${values[i - 1] === undefined ? 'M' : 'L'}${cellCentre(i, count)} ${100 - height(value)}`,
  );
  return {
    ticks: axis.ticks.map(({ value, label }) => ({ percent: height(value), label })),
    heights: values.map((value) => (value === undefined ? 0 : height(value))),
    grid: axis.ticks.map(({ value }) => `M0 ${100 - height(value)}H100`).join(''),
    line: strokes.join(''),
  };
}
