import type { RunResult } from '../../studies/run.js';
import type { Source } from '../../studies/source.js';
import { historyCsv } from '../output/csv.js';
import { jsonText } from '../output/json.js';
import { loadCasesCsv } from './load-cases.js';
import type { ExportOptions, Format } from './options.js';
import { firstRows, lostPeaks } from './peaks.js';
import { buildTable, chooseChannels, evenRows, type Table } from './table.js';

export type { ExportOptions, Format } from './options.js';

export interface ExportedFile {
  readonly name: string;
  readonly content: string | Uint8Array;
}

function csv({ time, columns }: Table): string {
  const lines: string[] = [];
  const sink = historyCsv((line) => lines.push(line));
  sink.begin(columns);
  for (const [row, t] of time.entries())
    sink.row(
      t,
      Float64Array.from(columns, ({ values }) => values[row]),
    );
  return lines.join('');
}

const WRITERS: Record<Exclude<Format, 'html'>, (table: Table) => Promise<ExportedFile>> = {
  csv: async (table) => ({ name: 'export.csv', content: csv(table) }),
  xlsx: async (table) => ({ name: 'history.xlsx', content: (await import('./xlsx.js')).xlsx(table) }),
  rpc3: async (table) => ({ name: 'history.rsp', content: (await import('./rpc3.js')).rpc3(evenRows(table)) }),
  uff: async (table) => ({ name: 'history.uff', content: (await import('./uff.js')).uff(evenRows(table)) }),
  inp: async (table) => ({ name: 'history.inp', content: (await import('./decks.js')).inp(table) }),
  ansys: async (table) => ({ name: 'history.mac', content: (await import('./decks.js')).ansys(table) }),
  nastran: async (table) => ({ name: 'history.bdf', content: (await import('./decks.js')).nastran(table) }),
};

/** The files of the formats asked for, and of the result's load cases if it has them. */
export async function exportResult(
  result: RunResult,
  source: Source,
  formats: readonly Format[],
  options: ExportOptions = {},
): Promise<{ files: ExportedFile[]; warnings: string[] }> {
  const files: ExportedFile[] = [];
  const warnings: string[] = [];
  const tabular = [...new Set(formats)].filter((format) => format !== 'html');
  if (tabular.length > 0) {
    const chosen = chooseChannels(result.history.channels, options.channels);
    const table = buildTable(result, chosen, options);
    const fixedStep = tabular.includes('rpc3') || tabular.includes('uff');
    warnings.push(...(await lostPeaks(result, chosen, firstRows((fixedStep ? evenRows(table) : table).time.length))));
    for (const format of tabular) files.push(await WRITERS[format](table));
  }
  if (formats.includes('html')) {
    files.push({ name: 'report.html', content: (await import('../report/index.js')).reportHtml(result, source) });
  }
  if (result.loadCases) {
    files.push(
      { name: 'load-cases.csv', content: loadCasesCsv(result.loadCases, options.units ?? 'si') },
      { name: 'load-cases.json', content: jsonText({ format: 1, units: 'si', cases: result.loadCases }) },
    );
  }
  return { files, warnings };
}
