// A spring's load against its deflection x: k·x, or straight lines between the rows of a table. The lines at its
// ends go on for ever. A table that lies on one side of zero is mirrored, so that it serves both ways.
import type { Refuse } from '../../../geometry/describe.js';
import { intervalOf } from '../../../geometry/search.js';

export const MAX_RATE_ROWS = 10_000;
/** Share of a table's span by which a deflection may pass its end unremarked. */
const MARGIN = 1e-3;

export interface Rate {
  load(x: number): number;
  /** J. */
  energy(x: number): number;
  /** A warning, if the least or the greatest deflection lies beyond the table. */
  beyond(least: number, most: number, describe: (x: number) => string): string | false;
}

type Rows = readonly (readonly number[])[];

function bothWays(given: Rows, refuse: Refuse): Rows {
  if (given.length > MAX_RATE_ROWS)
    refuse('table', `its table has ${given.length} rows, and the limit is ${MAX_RATE_ROWS}. Give fewer.`);
  const falling = given.findIndex(([x], i) => i > 0 && x <= given[i - 1][0]);
  if (falling > 0)
    refuse('table', `the deflection does not rise in row ${falling + 1} of its table. Make it rise from row to row.`);
  const wrong = given.findIndex(([x, load]) => (x === 0 ? load !== 0 : x * load < 0));
  if (wrong >= 0)
    refuse(
      'table',
      `row ${wrong + 1} of its table has the load ${given[wrong][1]} at a deflection of ${given[wrong][0]}, in SI. Give each load its deflection's sign, and none at zero: a preload comes from the free length or angle.`,
    );
  const [below, above] = [given.filter(([x]) => x < 0), given.filter(([x]) => x > 0)];
  if (below.length + above.length === 0) refuse('table', 'its table has no row but zero. Add one.');
  const mirrored = (rows: Rows): Rows => rows.map(([x, load]) => [-x, -load]).reverse();
  return [...(below.length > 0 ? below : mirrored(above)), [0, 0], ...(above.length > 0 ? above : mirrored(below))];
}

export function rateOf({ stiffness: k, table }: { stiffness?: number; table?: Rows }, refuse: Refuse): Rate {
  if (k !== undefined && !table) return { load: (x) => k * x, energy: (x) => 0.5 * k * x * x, beyond: () => false };
  if (k !== undefined || !table) return refuse('stiffness', 'it needs one rate. Give a stiffness or a table.');
  const rows = bothWays(table, refuse);
  const [xs, loads] = [0, 1].map((column) => rows.map((row) => row[column]));
  const areas = [0];
  for (let i = 1; i < xs.length; i++) areas.push(areas[i - 1] + ((xs[i] - xs[i - 1]) * (loads[i] + loads[i - 1])) / 2);
  const datum = areas[xs.indexOf(0)];
  const loadIn = (i: number, x: number): number =>
    loads[i] + ((loads[i + 1] - loads[i]) * (x - xs[i])) / (xs[i + 1] - xs[i]);
  return {
    load: (x) => loadIn(intervalOf(xs, x), x),
    energy(x) {
      const i = intervalOf(xs, x);
      return areas[i] - datum + ((x - xs[i]) * (loads[i] + loadIn(i, x))) / 2;
    },
    beyond(least, most, describe) {
      const [first, last] = [xs[0], xs[xs.length - 1]];
      const [reached, end] = first - least > most - last ? [least, first] : [most, last];
      return (
        Math.max(first - least, most - last) > MARGIN * (last - first) &&
        `deflects by ${describe(reached)}, and its table ends at ${describe(end)}. Its last rate was carried on: add rows.`
      );
    },
  };
}
