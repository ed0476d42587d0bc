import { parseEntries } from './document.js';
import { childOf, entriesOf, refuse } from './entry.js';

/** A design or mechanism file with the path of each table changed, for saving in another folder. */
export function withTablePaths(text: string, fileName: string, move: (path: string) => string): string {
  const root = parseEntries(text, fileName);
  return [childOf(root, 'load'), childOf(root, 'sieve'), ...entriesOf(childOf(root, 'forces')).values()]
    .flatMap((part) => {
      const file = part && childOf(part, 'file');
      if (file?.kind !== 'text') return [];
      const span = file.span ?? refuse(file, 'A YAML anchor shares this path, so it cannot be moved. Write it out.');
      return [{ span, path: JSON.stringify(move(file.text)) }];
    })
    .sort((a, b) => b.span[0] - a.span[0])
    .reduce((edited, { span: [start, end], path }) => edited.slice(0, start) + path + edited.slice(end), text);
}
