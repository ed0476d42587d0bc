// As much of a run as its charts need. A run's own history and model fit these shapes.

/** SI. The extremes are taken over every step, so they may fall between two rows. */
export interface Channel {
  readonly name: string;
  readonly unit: string;
  readonly min: number;
  readonly max: number;
  readonly timeOfMin: number;
  readonly timeOfMax: number;
}

/** One column's values, from a row up to but not including another. */
export type Column = (from: number, to: number) => Float64Array;

/** A title, the display unit, and each channel's label by its name. */
export type PlotChoice = readonly [title: string, unit: string, labels: Readonly<Record<string, string>>];

/** What a machine plots. A run shows those channels that its scenario and analysis have. */
export interface MachinePlots {
  /** The angle of the shaft whose turn is the machine's cycle. */
  readonly crank?: string;
  readonly plots: readonly PlotChoice[];
}

interface Part {
  readonly name: string;
  readonly type: string;
}

export interface Recording {
  readonly summary: { readonly analysis: string };
  /** `sample` is the time between rows, and `period` that of a cycle, in s. */
  readonly history: { readonly channels: readonly Channel[]; readonly sample: number; readonly period?: number };
  readonly model: {
    readonly joints: readonly Part[];
    readonly forces: readonly (Part & { readonly joint?: string })[];
    readonly markers: readonly { readonly name: string }[];
    readonly run: { readonly cycle?: { readonly joint: string } };
  };
  /** They may lie on a disk. A channel is asked for by its place in the history. */
  readonly rows: { readonly count: number; readonly time: Column; channel(index: number): Column };
  /** The largest value of each SI unit in the run. */
  readonly scales: ReadonlyMap<string, number>;
  /** If left out, the plots are chosen from the model. */
  readonly choice?: MachinePlots;
}

/** Rows of one channel that are held at a time. */
export const STRETCH = 1 << 18;

export const peakOf = ({ min, max }: Channel): number => Math.max(max, -min);
export const rangeOf = ({ min, max }: Channel): number => max - min;
export const cell = (column: Column, row: number): number => column(row, row + 1)[0];

export function channelNamed({ history }: Recording, name: string | undefined): Channel | undefined {
  return history.channels.find((channel) => channel.name === name);
}

export function columnOf({ history, rows }: Recording, channel: Channel): Column {
  return rows.channel(history.channels.indexOf(channel));
}

/** Linear between two rows, and level beyond them. */
export function between([x0, x1]: Float64Array, [y0, y1]: Float64Array, x: number): number {
  if (x <= x0) return y0;
  return x >= x1 ? y1 : y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

/** The run must have two rows or more. */
export function valueAtTime({ history, rows }: Recording, column: Column, time: number): number {
  const row = Math.max(0, Math.min(Math.floor(time / history.sample), rows.count - 2));
  return between(rows.time(row, row + 2), column(row, row + 2), time);
}
