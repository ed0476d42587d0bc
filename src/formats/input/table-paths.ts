// The other files that a design or mechanism file names.
import { parseEntries, readText } from './document.js';
import { childOf, type Entry, entriesOf, refuse } from './entry.js';
import { solidsOf } from './mechanism/bodies.js';

type Path = Extract<Entry, { kind: 'text' }>;

function pathsIn(parts: readonly (Entry | undefined)[]): Path[] {
  return parts.map((part) => part && childOf(part, 'file')).filter((file): file is Path => file?.kind === 'text');
}

const meshesIn = (root: Entry): Path[] => pathsIn([...entriesOf(childOf(root, 'bodies')).values()].flatMap(solidsOf));

const tablesIn = (root: Entry): Path[] =>
  pathsIn([childOf(root, 'load'), childOf(root, 'sieve'), ...entriesOf(childOf(root, 'forces')).values()]);

/** Of tables and meshes alike. Throws an InputError for a file that cannot be parsed. */
export function namedPaths(content: Uint8Array | string, fileName: string): string[] {
  const root = parseEntries(readText(content, fileName), fileName);
  return [...new Set([...tablesIn(root), ...meshesIn(root)].map((path) => path.text))];
}

/** Throws an InputError for a file that cannot be parsed. */
export function meshPaths(content: Uint8Array | string, fileName: string): string[] {
  const text = readText(content, fileName);
  // Most files name none, and need not be parsed twice.
  return /mesh/i.test(text) ? [...new Set(meshesIn(parseEntries(text, fileName)).map((path) => path.text))] : [];
}

/** A design or mechanism file with the path of each table and mesh changed, for saving in another folder. */
export function withTablePaths(text: string, fileName: string, move: (path: string) => string): string {
  const root = parseEntries(text, fileName);
  return [...tablesIn(root), ...meshesIn(root)]
    .map((file) => ({
      span: file.span ?? refuse(file, 'A YAML anchor shares this path, so it cannot be moved. Write it out.'),
      path: JSON.stringify(move(file.text)),
    }))
    .sort((a, b) => b.span[0] - a.span[0])
    .reduce((edited, { span: [start, end], path }) => edited.slice(0, start) + path + edited.slice(end), text);
}
