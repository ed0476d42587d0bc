import { InputError } from '../../units/index.js';

/** A space stands for any run of spaces. A line feed stands for none: the table has one column. */
export type Separator = '\t' | ';' | ',' | '|' | ' ' | '\n';

export interface Row {
  /** Counted from 1, as an editor does. */
  readonly line: number;
  /** Trimmed and unquoted, without empty cells at the end. */
  readonly cells: readonly string[];
}

export function tableError(file: string, line: number, message: string): InputError {
  return new InputError(`${file}, line ${line}: ${message}`);
}

export function isComment({ cells }: Row): boolean {
  // "#N/A" is a spreadsheet's gap and "#1" a name.
  return /^(?:#(?!N\/?[AV]\b|[A-Z/0]+[!?]|\d|#+$)|\/\/|% )/.test(cells[0]);
}

function cellPattern(separator: Separator): RegExp {
  const quoted = '"([^"]*(?:""[^"]*)*)"';
  if (separator === ' ')
    return new RegExp(`[ \t]*(?:${quoted}|([^ \t\n]*(?: [[(][^\\])\n]{0,60}[\\])])?))([ \t]*(?:\n|$)|[ \t])`, 'y');
  return new RegExp(` *(?:${quoted} *|([^${separator}\n]*))([${separator}\n]|$)`, 'y');
}

/** The rows that hold anything, one at a time, so that a long file is never held as cells. */
export function* splitRows(text: string, separator: Separator, onEmpty?: (line: number) => void): Generator<Row> {
  const pattern = cellPattern(separator);
  for (let at = 0, next = 1; at < text.length; ) {
    const line = next++;
    const end = text.indexOf('\n', at) + 1 || text.length;
    const plain = text.slice(at, end);
    let cells: string[] = [];
    if (separator !== ' ' && !plain.includes('"')) {
      cells = plain.split(separator).map((cell) => cell.trim());
      at = end;
    } else {
      pattern.lastIndex = at;
      for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
        const [, quoted, bare, ending] = match;
        if (quoted?.includes('\n')) next += quoted.split('\n').length - 1;
        cells.push((quoted?.replaceAll('""', '"') ?? bare).trim());
        at = pattern.lastIndex;
        if (ending.endsWith('\n') || at >= text.length) break;
      }
    }
    while (cells.at(-1) === '') cells.pop();
    if (cells.length > 0) yield { line, cells };
    else onEmpty?.(line);
  }
}
