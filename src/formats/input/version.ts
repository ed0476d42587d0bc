import { quote } from '../../units/index.js';
import { type Entry, refuse, textOf } from './entry.js';

/** The version of design and mechanism files that Pitman reads and writes. */
export const FILE_FORMAT = 1;

export function requireKnownFormat(entry: Entry | undefined): void {
  if (!entry) return;
  const text = textOf(entry, `"format: ${FILE_FORMAT}"`);
  const version = Number(text.replace(',', '.'));
  if (version > FILE_FORMAT) refuse(entry, `${text} is newer than this Pitman reads (${FILE_FORMAT}). Update Pitman.`);
  if (version !== FILE_FORMAT) refuse(entry, `${quote(text)} is not a format. Write "format: ${FILE_FORMAT}".`);
}
