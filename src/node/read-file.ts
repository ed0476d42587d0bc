// Reads a file only as far as its limit, so that a wrong name cannot fill the memory.
import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { COARSER, MAX_MESH_BYTES } from '../formats/mesh/limits.js';
import { InputError } from '../units/index.js';
import { onFile } from './file-errors.js';

const MB = 1e6;
const MAX_SOURCE_BYTES = MB;
/** A table is decoded as one string, which Node caps at 536 million characters. */
const MAX_TABLE_BYTES = 500 * MB;
/** A pipe or device does not tell its size, so this much is held before it can be refused. */
const MAX_PIPED_BYTES = 50 * MB;

function readPiped(descriptor: number, limit: number): Uint8Array | undefined {
  const bytes = Buffer.allocUnsafe(limit + 1);
  for (let length = 0; length <= limit; ) {
    const count = readSync(descriptor, bytes, length, bytes.length - length, null);
    if (count === 0) return new Uint8Array(bytes.subarray(0, length));
    length += count;
  }
  return undefined;
}

function readUpTo(path: string, limit: number, kind: string, remedy: string): Uint8Array {
  const descriptor = onFile('read', path, () => openSync(path, 'r'));
  try {
    const stats = fstatSync(descriptor);
    if (stats.size > limit) throw new InputError(`${path} is over ${limit / MB} MB, too large for ${kind}. ${remedy}`);
    if (stats.isFile()) return onFile('read', path, () => readFileSync(descriptor));
    const most = Math.min(limit, MAX_PIPED_BYTES);
    const bytes = onFile('read', path, () => readPiped(descriptor, most));
    if (bytes) return bytes;
    throw new InputError(
      `${path} gives over ${most / MB} MB, too much for ${kind} from a pipe or device. Give the path of a saved file.`,
    );
  } finally {
    closeSync(descriptor);
  }
}

export function readSourceFile(path: string): Uint8Array {
  return readUpTo(path, MAX_SOURCE_BYTES, 'a design or mechanism file', "Check the file's name.");
}

export function readReportFile(path: string): Uint8Array {
  return readUpTo(path, MAX_PIPED_BYTES, 'a report', "Check the file's name.");
}

export function readMeshFile(path: string): Uint8Array {
  return readUpTo(path, MAX_MESH_BYTES, 'a mesh', COARSER);
}

export function readTableFile(path: string): Uint8Array {
  return readUpTo(path, MAX_TABLE_BYTES, 'a table', 'Keep only the columns and rows that you need.');
}
