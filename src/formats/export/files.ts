// The files of an export, each as a stream of pieces. The library gathers them; the command writes them as they come.

import { cell } from '../../charts/history/recording.js';
import type { Source } from '../../studies/designs/source.js';
import type { RunResult } from '../../studies/run/index.js';
import { csvHeader, csvRow } from '../output/csv.js';
import { jsonText } from '../output/json.js';
import type { Rows } from '../output/rows.js';
import { fittingChannels, mostRows } from './capacity.js';
import { loadCasesCsv } from './load-cases.js';
import { type ExportOptions, type Format, type TableFormat, tableFormats } from './options.js';
import { firstRows, lostPeaks } from './peaks.js';
import { profileFiles } from './profiles.js';
import { machineModes, spectrumChannels } from './report.js';
import { chooseChannels } from './selection.js';
import { buildTable, type Chunks, eachRow, evenRows, exportedRows, type Table } from './table.js';

export interface StreamedFile {
  readonly name: string;
  /** Throws if the format cannot hold the run. */
  open(): Promise<{ chunks: Chunks; warnings?: readonly string[] }>;
}

export interface ExportJob {
  readonly result: RunResult;
  readonly source: Source;
  readonly rows: Rows;
  readonly formats: readonly Format[];
  readonly options: ExportOptions;
}

function* csv(table: Table): Chunks {
  yield csvHeader(table.columns);
  for (const [time, values] of eachRow(table)) yield csvRow(time, values);
}

const WRITERS: Record<TableFormat, readonly [name: string, load: () => Promise<(table: Table) => Chunks>]> = {
  csv: ['export.csv', async () => csv],
  xlsx: ['history.xlsx', async () => (await import('./xlsx.js')).xlsx],
  rpc3: ['history.rsp', async () => (await import('./rpc3.js')).rpc3],
  uff: ['history.uff', async () => (await import('./uff.js')).uff],
  inp: ['history.inp', async () => (await import('./decks.js')).inp],
  ansys: ['history.mac', async () => (await import('./decks.js')).ansys],
  nastran: ['history.bdf', async () => (await import('./decks.js')).nastran],
};

const hasFixedStep = (format: TableFormat): boolean => format === 'rpc3' || format === 'uff';

function tableFile({ result, rows, options }: ExportJob, format: TableFormat): StreamedFile {
  const [name, load] = WRITERS[format];
  return {
    name,
    async open() {
      const chosen = chooseChannels(result.history.channels, options.channels);
      const { kept, warnings } = fittingChannels(
        format,
        chosen,
        exportedRows(result, rows, options),
        !!options.channels,
      );
      const table = buildTable(result, rows, kept, options);
      return { chunks: (await load())(hasFixedStep(format) ? evenRows(table) : table), warnings };
    },
  };
}

/** The files of the formats asked for, and of the result's load cases if it has them. */
export function exportFiles(job: ExportJob): StreamedFile[] {
  const { result, source, rows, formats, options } = job;
  const { loadCases: cases } = result;
  const whole = (name: string, text: () => string | Promise<string>): StreamedFile => ({
    name,
    open: async () => ({ chunks: [await text()] }),
  });
  const files = tableFormats(formats).map((format) => tableFile(job, format));
  if (formats.includes('html'))
    files.push(
      whole('report.html', async () => {
        const extras = {
          spectra: spectrumChannels(result.history.channels, options.spectrum),
          drive: await machineModes(result, source),
        };
        return (await import('../report/index.js')).reportHtml(result, source, rows, extras);
      }),
    );
  if (formats.includes('dxf'))
    files.push(...profileFiles(result.model).map(({ name, text }) => whole(name, () => text)));
  if (cases) {
    files.push(
      whole('load-cases.csv', () => loadCasesCsv(cases, options.units ?? 'si')),
      whole('load-cases.json', () => jsonText({ format: 1, units: 'si', cases })),
    );
  }
  return files;
}

/** Warns of peaks that the exported rows miss. `room` is the most rows of so many channels that the caller can hold. */
export async function exportedPeaks(
  { result, rows, formats, options }: ExportJob,
  room: (channels: number) => number = () => Infinity,
): Promise<string[]> {
  const tabular = tableFormats(formats);
  if (tabular.length === 0) return [];
  const chosen = chooseChannels(result.history.channels, options.channels);
  const table = buildTable(result, rows, chosen, options);
  const { count } = tabular.some(hasFixedStep) ? evenRows(table) : table;
  return lostPeaks(result, chosen, {
    range: firstRows(result.history, rows, count),
    end: options.cycle && result.history.period ? result.history.period : cell(rows.time, rows.count - 1),
    cycle: options.cycle,
    mostRows: Math.min(room(chosen.length), ...tabular.map((format) => mostRows(format, chosen.length))),
  });
}
