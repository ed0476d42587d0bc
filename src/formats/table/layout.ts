// Finds the separator and the header from a file's first rows. Every row below the header is data.
import { bareUnit, isKnownUnit } from './heading.js';
import { isComment, type Row, type Separator, splitRows } from './rows.js';

const SAMPLE_ROWS = 400;
const SEPARATORS: readonly Separator[] = ['\t', ';', '|', ',', ' ', '\n'];
const VALUE = /^[+\-−–]?[.,]?\d/;
const NOT_A_NAME = /^(?:[+\-−–]?[\d.,\s]+(?:e[+-]?\d+)?|nan|#?n\/a|null|-?inf)$/i;

export interface Layout {
  readonly separator: Separator;
  readonly header: Row;
  readonly units?: Row;
}

function isUnitsRow({ cells }: Row): boolean {
  const filled = cells.filter((cell) => cell !== '');
  // A lone t is time far more often than tonnes.
  const units = filled.filter((cell) => bareUnit(cell) !== cell || (!/^t$/i.test(cell) && isKnownUnit(cell)));
  return 2 * units.length >= filled.length && !filled.some((cell) => VALUE.test(cell) && !/^1(\/|$)/.test(cell));
}

function uncommented({ line, cells }: Row): Row {
  const first = cells[0].replace(/^(?:#+|\/\/|%)\s*/, '');
  return { line, cells: first === '' ? cells.slice(1) : [first, ...cells.slice(1)] };
}

function layoutWith(text: string, separator: Separator): Layout | undefined {
  const sample: Row[] = [];
  for (const row of splitRows(text, separator)) if (sample.push(row) === SAMPLE_ROWS) break;
  const rows = sample.filter((row) => !isComment(row));
  const valued = rows.filter(({ cells }) => cells.some((cell) => VALUE.test(cell)));
  const pool = valued.length > 0 ? valued : rows;
  const body = pool.slice(Math.floor(pool.length / 2));
  const width = body.map(({ cells }) => cells.length).sort((a, b) => a - b)[Math.floor(body.length / 2)];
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

/** Under the one heading `F, kN`, the row `1,5` is one number. */
function splitsDecimals({ separator, header: { cells } }: Layout): boolean {
  return separator === ',' && cells.length === 2 && /^(?:[kM]N|N ?m|kN ?m|MPa|bar|mm)$/.test(cells[1]);
}

export function findLayout(text: string): Layout | undefined {
  for (const separator of SEPARATORS) {
    const layout = layoutWith(text, separator);
    if (layout) return splitsDecimals(layout) ? layoutWith(text, '\n') : layout;
  }
  return undefined;
}
