// Reads a sieve analysis from CSV: a column of sizes, and one of the cumulative share that passes.
import { sievesFault } from '../../physics/elements/rock/feed.js';
import { MAX_SIEVES } from '../../physics/rock/tuning.js';
import type { SieveAnalysis } from '../../studies/designs/source.js';
import { parseQuantity, quote, siUnitOf } from '../../units/index.js';
import {
  type Column,
  DECIMAL_MARKS,
  findColumn,
  isKnownUnit,
  numberReader,
  readTable,
  type Table,
  tableError,
} from '../table/index.js';
import type { TableReader } from './load-file.js';

const PASSING = /pass|finer|undersize|durchgang/i;
const RETAINED = /retain|oversize|coarser|r(ü|ue)ckstand/i;

const isSize = ({ unit }: Column): boolean => isKnownUnit(unit) && siUnitOf(unit) === 'm';
const isShare = ({ unit, heading }: Column): boolean =>
  (heading.includes('%') || unit === '' || unit === '1') && !RETAINED.test(heading);

/** The one column that fits; of several, the one that `preferred` singles out. */
function pick(
  table: Table,
  name: string | undefined,
  key: string,
  fits: (column: Column) => boolean,
  wanted: string,
  preferred?: RegExp,
): number {
  const { columns, file, headerLine } = table;
  const found = (name === undefined ? [...columns.keys()] : [findColumn(table, name)]).filter((i) => fits(columns[i]));
  const best = found.length > 1 ? found.filter((i) => preferred?.test(columns[i].heading)) : found;
  if (best.length === 1) return best[0];
  if (found.length === 0) throw tableError(file, headerLine, `no column gives ${wanted}. Add one.`);
  const rivals = found.slice(0, 8).map((i) => quote(columns[i].heading));
  throw tableError(
    file,
    headerLine,
    `${rivals.join(', ')} could each give ${wanted}. Keep one, or name it with "${key}:" beside "file:".`,
  );
}

export function readSieveFile(origin: SieveAnalysis['origin'], tables: TableReader): SieveAnalysis {
  const { name, bytes } = tables(origin.file);
  const table = readTable(bytes, name);
  const x = pick(table, origin.x, 'x', isSize, 'the size, like "size [mm]"');
  const y = pick(table, origin.y, 'y', isShare, 'the cumulative share that passes, like "passing [%]"', PASSING);
  const decimal = DECIMAL_MARKS.find((mark) => mark === origin.decimal);
  // A spreadsheet writes its percent sign into the cells.
  const inPercent = { ...table, columns: table.columns.with(y, { ...table.columns[y], unit: '%' }) };
  const [readSize, readShare] = [numberReader(table, x, decimal), numberReader(inPercent, y, decimal)];
  const metres = parseQuantity(`1 ${table.columns[x].unit}`, 'm');
  const read: number[][] = [];
  for (const row of table.rows()) {
    if (/^(pan|total|0)$/i.test(row.cells[x] ?? '')) continue;
    if (read.push([readSize(row) * metres, readShare(row)]) > MAX_SIEVES)
      throw tableError(name, row.line, `there are over ${MAX_SIEVES} sieves. Leave some out.`);
  }
  if (read.length < 2) throw tableError(name, table.headerLine, 'a sieve analysis needs two rows or more. Add rows.');
  // All of the feed passes the largest sieve, so that row tells shares from percentages.
  const whole = read.every(([, share]) => share <= 1) ? 1 : 100;
  const rows = read.map(([size, share]) => [size, share / whole]).sort(([a], [b]) => a - b);
  const fault = sievesFault(rows);
  if (fault) throw tableError(name, table.headerLine, fault);
  return { origin, rows };
}
