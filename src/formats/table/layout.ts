// Finds the separator and the header from a file's first rows. Every row below the header is data.
import { bareUnit, isKnownUnit } from './heading.js';
import { isComment, type Row, type Separator, splitRows } from './rows.js';

const SAMPLE_ROWS = 400;
const SEPARATORS: readonly Separator[] = ['\t', ';', '|', ',', ' ', '\n'];
/** 1/min starts with a digit, but is a unit. */
const VALUE = /^(?!1 ?\/ ?[a-z])[+\-−–]?[.,]?\d/i;
const NOT_A_NAME = /^(?:[+\-−–]?[\d.,\s]+(?:e[+-]?\d+)?|nan|#?n\/a|null|-?inf)$/i;

export interface Layout {
  readonly separator: Separator;
  readonly header: Row;
  readonly units?: Row;
}

function isUnitsRow({ cells }: Row): boolean {
  const filled = cells.filter((cell) => cell !== '');
  // A lone t is time far more often than tonnes.
  if (filled.length > 1 && filled.every((cell) => cell === 't')) return true;
  const units = filled.filter((cell) => bareUnit(cell) !== cell || (!/^t$/i.test(cell) && isKnownUnit(cell)));
  return 2 * units.length >= filled.length && !filled.some((cell) => VALUE.test(cell) && cell !== '1');
}

function uncommented({ line, cells }: Row): Row {
  const first = cells[0].replace(/^(?:#+|\/\/|%)\s*/, '');
  return { line, cells: first === '' ? cells.slice(1) : [first, ...cells.slice(1)] };
}

function usualWidth(rows: readonly Row[]): number | undefined {
  return rows.map(({ cells }) => cells.length).sort((a, b) => a - b)[Math.floor(rows.length / 2)];
}

function layoutWith(text: string, separator: Separator): Layout | undefined {
  const sample: Row[] = [];
  for (const row of splitRows(text, separator)) if (sample.push(row) === SAMPLE_ROWS) break;
  const rows = sample.filter((row) => !isComment(row));
  const valued = rows.filter(({ cells }) => cells.some((cell) => VALUE.test(cell)));
  const pool = valued.length > 0 ? valued : rows;
  const body = pool.slice(Math.floor(pool.length / 2));
  // A gap in the last rows of a short table must not make it one column.
  const width = usualWidth(body) === 1 ? usualWidth(pool) : usualWidth(body);
  if (width === undefined || (width < 2 && separator !== '\n')) return undefined;
  if (valued.length === 0) return { separator, header: rows.find(({ cells }) => cells.length >= width) ?? rows[0] };

  const holdsValue = ({ cells }: Row, column: number) => VALUE.test(cells[column] ?? '');
  const numeric = [...Array(width).keys()].filter(
    (i) => 2 * body.filter((row) => holdsValue(row, i)).length > body.length,
  );
  const namesColumns = (row: Row) =>
    row.cells.length >= Math.min(width, 2) &&
    !row.cells.some((cell) => NOT_A_NAME.test(cell)) &&
    numeric.every((i) => !holdsValue(row, i) && (i === 0 || row.cells[i]));
  const firstData = valued.find((row) => numeric.every((i) => holdsValue(row, i))) ?? valued[0];
  const above = sample.filter(({ line }) => line < firstData.line);
  const plain = above.filter((row) => !isComment(row));
  for (const candidates of [plain, above.map(uncommented)]) {
    const names = candidates.filter(namesColumns);
    const [before, last] = [names.at(-2), names.at(-1)];
    if (!last) continue;
    if (before && isUnitsRow(last)) return { separator, header: before, units: last };
    const below = candidates[candidates.indexOf(last) + 1];
    return { separator, header: last, units: below && isUnitsRow(below) ? below : undefined };
  }
  return undefined;
}

/** Under the one heading `F, kN` or `F in kN`, the rows `1,5` and `1 600` are each one number. */
function splitsNumbers({ separator, header: { cells } }: Layout): boolean {
  if (separator === ' ') return isKnownUnit(/^\S+(?:,| in) (\S+)$/.exec(cells.join(' '))?.[1] ?? '');
  return separator === ',' && cells.length === 2 && /^(?:[kM]N|N ?m|kN ?m|MPa|bar|mm)$/.test(cells[1]);
}

export function findLayout(text: string): Layout | undefined {
  for (const separator of SEPARATORS) {
    const layout = layoutWith(text, separator);
    if (layout) return splitsNumbers(layout) ? layoutWith(text, '\n') : layout;
  }
  return undefined;
}
