import type { ChannelName } from '../../physics/history.js';
import type { RowSink } from '../../physics/options.js';

/** Enough to keep a micrometre at a kilometre, and few enough to print 0.30000000000000004 s as 0.3. */
const DIGITS = 12;

/** A cell that a spreadsheet shows as text: never split at a comma, never run as a formula. */
export function csvText(text: string): string {
  const inert = /^\s*[=+\-@]|^[\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function csvNumber(value: number): string {
  return value === 0 ? '0' : String(Number(value.toPrecision(DIGITS)));
}

export function csvHeader(channels: readonly ChannelName[]): string {
  return `${['time [s]', ...channels.map(({ name, unit }) => csvText(`${name} [${unit}]`))].join(',')}\n`;
}

export function csvRow(time: number, values: Readonly<Float64Array>): string {
  let line = csvNumber(time);
  for (const value of values) line += `,${csvNumber(value)}`;
  return `${line}\n`;
}

export interface HistoryCsv extends RowSink {
  /** Gives a run that failed before it had any channels a header all the same. */
  end(): void;
}

/** Turns a history into lines of `history.csv` as its rows are computed. */
export function historyCsv(write: (text: string) => void): HistoryCsv {
  let begun = false;
  const begin: RowSink['begin'] = (channels) => {
    begun = true;
    write(csvHeader(channels));
  };
  return {
    begin,
    row: (time, values) => write(csvRow(time, values)),
    end() {
      if (!begun) begin([]);
    },
  };
}
