// Exports a run whose rows are in memory, as files in memory.
import { MAX_KEPT_VALUES } from '../../physics/tuning.js';
import type { Source } from '../../studies/designs/source.js';
import type { RunResult } from '../../studies/run/index.js';
import { InputError } from '../../units/index.js';
import { rowsInMemory } from '../output/rows.js';
import { exportedPeaks, exportFiles } from './files.js';
import { type ExportOptions, type Format, type TableFormat, tableFormats } from './options.js';
import type { Chunks } from './table.js';

export type { ExportOptions, Format } from './options.js';

export interface ExportedFile {
  readonly name: string;
  /** Text, unless the format is binary or the file is too long for one string. */
  readonly content: string | Uint8Array;
}

/** Just under the longest string and the longest array of bytes that every engine makes. */
const MOST_CHARACTERS = 5e8;
const MOST_BYTES = 2e9;
/** The most bytes that one value takes, its time included where the format repeats it. */
const VALUE_BYTES: Record<TableFormat, number> = {
  csv: 21,
  xlsx: 21,
  rpc3: 2,
  uff: 21,
  inp: 39,
  ansys: 138,
  nastran: 37,
};

function gathered(name: string, chunks: Chunks): string | Uint8Array {
  const encoder = new TextEncoder();
  const pieces: Uint8Array[] = [];
  let size = 0;
  let isText = true;
  for (const chunk of chunks) {
    isText &&= typeof chunk === 'string';
    const piece = typeof chunk === 'string' ? encoder.encode(chunk) : chunk;
    pieces.push(piece);
    size += piece.length;
    if (size > MOST_BYTES) {
      throw new InputError(
        `${name} would be over ${MOST_BYTES / 1e9} GB, which is too much to build in memory. Export fewer channels or rows, or use "pitman run", which writes as it goes.`,
      );
    }
  }
  const bytes = new Uint8Array(size);
  let at = 0;
  for (const piece of pieces) {
    bytes.set(piece, at);
    at += piece.length;
  }
  return isText && size <= MOST_CHARACTERS ? new TextDecoder().decode(bytes) : bytes;
}

/** The files of the formats asked for, and of the result's load cases if it has them. */
export async function exportResult(
  result: RunResult,
  source: Source,
  formats: readonly Format[],
  options: ExportOptions = {},
): Promise<{ files: ExportedFile[]; warnings: string[] }> {
  const job = { result, source, rows: rowsInMemory(result.history), formats, options };
  const files: ExportedFile[] = [];
  const warnings: string[] = [];
  for (const { name, open } of exportFiles(job)) {
    const opened = await open();
    files.push({ name, content: gathered(name, opened.chunks) });
    warnings.push(...(opened.warnings ?? []));
  }
  const room = (channels: number): number =>
    Math.min(
      MAX_KEPT_VALUES / result.history.channels.length,
      ...tableFormats(formats).map((format) => MOST_BYTES / (VALUE_BYTES[format] * (channels + 1))),
    );
  return { files, warnings: [...warnings, ...(await exportedPeaks(job, room))] };
}
