// Moves a knot of a drawing. Typed numbers are rewritten. A formula is kept, and the parameters p behind it change by
// the least Δp that brings the knot to its target and leaves the other knots where they are: Gauss–Newton on
//   |PULL·(knot − target)|² + |others − as drawn|² + |EASE·Δp|²
import { Matrix, solve } from 'ml-matrix';
import { distance, type Point } from '../../geometry/plane.js';
import type { Variable } from '../../studies/designs/source.js';
import { findName, InputError, quote } from '../../units/index.js';
import { scale } from '../../units/quantity.js';
import { parseUnit } from '../../units/unit.js';
import { childOf, type Entry, entriesOf } from '../input/entry.js';
import type { Numbers } from '../input/numbers.js';
import { type Cell, type Draft, type Knot, knotsOn, SAME } from './draft.js';
import { lengthText } from './lengths.js';

type Changes = Record<string, number>;

export interface Moved {
  readonly text: string;
  /** What the user must know of the result. */
  readonly caution?: string;
}

const [PULL, EASE] = [1000, 1e-3];
const [MOST_ROUNDS, MOST_HALVINGS] = [30, 8];
/** Share of a parameter's size by which it is tried, and to which it is rounded. */
const [PROBE, FINEST] = [1e-6, 1e-4];

const clamped = ({ min = -Infinity, max = Infinity }: Variable, value: number): number =>
  Math.min(max, Math.max(min, value));

function rounded(variable: Variable, value: number, step: number): number {
  const size = variable.bare ?? parseUnit(variable.display).factor;
  const decimals = Math.min(12, Math.max(0, Math.ceil(-Math.log10(step / size))));
  return clamped(variable, scale(Number((value / size).toFixed(decimals)), size) + 0);
}

/** Along the drawing's right (0) or up (1). */
const cellsOf = ({ sites }: Knot, axis: number): Cell[] => sites.map(({ cells }) => cells[axis]);

function variableIn({ numbers: { variables } }: Draft, { text }: Cell): Variable | undefined {
  const name = findName(
    text,
    variables.map((variable) => variable.name),
  );
  return variables.find((variable) => variable.name === name && variable.unit === 'm');
}

function solved(draft: Draft, knot: Knot, target: Point): Changes {
  const { file, numbers, knots } = draft;
  const size = Math.max(...knots.map(({ at }) => distance(at, knot.at)), distance(target, knot.at));
  const rows = knots.flatMap((each) =>
    [0, 1].flatMap((axis) =>
      [...new Map(cellsOf(each, axis).map((cell) => [cell.text, cell])).values()]
        .filter((cell) => numbers.formulaOf(cell))
        .map((cell) => ({
          cell,
          wanted: (each === knot ? target : each.at)[axis],
          weight: (each === knot ? PULL : 1) / size,
        })),
    ),
  );
  const variables = numbers.variables.filter(({ integer }) => !integer);
  const scales = variables.map(({ unit, value }) =>
    unit === 'm' ? size : unit === 'rad' ? 1 : Math.abs(Number(value)) || 1,
  );
  const own = variables.map(({ value }) => Number(value));
  const changesOf = (values: readonly number[]): Changes =>
    Object.fromEntries(variables.map(({ name }, k) => [name, values[k]]));
  /** Nothing where a formula has no value, as when two links cannot meet. */
  const misses = (values: readonly number[]): number[] | undefined => {
    try {
      const tried = file.numbersWith(changesOf(values));
      return [
        ...rows.map(({ cell, wanted, weight }) => weight * (tried.read(cell, 'm') - wanted)),
        ...values.map((value, k) => (EASE * (value - own[k])) / scales[k]),
      ];
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  };
  const shifted = (values: readonly number[], steps: (k: number) => number): number[] =>
    values.map((value, k) => clamped(variables[k], value + steps(k) * scales[k]));

  let [values, miss] = [own, misses(own) ?? []];
  for (let round = 0; round < MOST_ROUNDS && variables.length > 0; round++) {
    const columns = variables.map((_, k) => {
      // Downhill only, so that a parameter at its limit drops out when it is pushed against it.
      const slopes = [PROBE, -PROBE].flatMap((probe) => {
        const tried = shifted(values, (j) => (j === k ? probe : 0));
        const found = tried[k] === values[k] ? undefined : misses(tried);
        return found ? { probe, slope: found.map((value, i) => (value - miss[i]) / probe) } : [];
      });
      const [first, second] = slopes;
      const blocked = !first || (!second && first.probe * first.slope.reduce((sum, s, i) => sum + s * miss[i], 0) > 0);
      return blocked ? miss.map((_, i) => Number(i === rows.length + k) * PULL) : first.slope;
    });
    const step = solve(new Matrix(columns).transpose(), Matrix.columnVector(miss)).to1DArray();
    const before = Math.hypot(...miss);
    for (let halving = 0; halving < MOST_HALVINGS; halving++) {
      const tried = shifted(values, (k) => -step[k] / 2 ** halving);
      const found = misses(tried);
      if (!found || Math.hypot(...found) >= before) continue;
      [values, miss] = [tried, found];
      break;
    }
    if (before - Math.hypot(...miss) < PROBE) break;
  }
  return changesOf(
    values.map((value, k) =>
      Math.abs(value - own[k]) < (FINEST * scales[k]) / 2 ? own[k] : rounded(variables[k], value, FINEST * scales[k]),
    ),
  );
}

function hasFormula(entry: Entry | undefined, numbers: Numbers): boolean {
  if (entry?.kind === 'list') return entry.items.some((item) => hasFormula(item, numbers));
  return entry?.kind === 'text' && numbers.formulaOf(entry) !== undefined;
}

/** A centre and an inertia that are plain numbers cannot follow a body's points. */
function massCaution(draft: Draft, knot: Knot): string | undefined {
  const typed = [...entriesOf(childOf(draft.root, 'bodies'))].flatMap(([name, body]) => {
    const [centre, inertia] = [childOf(body, 'centre'), childOf(body, 'inertia')];
    const stretched = knot.bodies.includes(name) && knotsOn(draft, name).length > 1;
    return stretched && centre && !(hasFormula(centre, draft.numbers) && hasFormula(inertia, draft.numbers))
      ? quote(name)
      : [];
  });
  return typed.length > 0
    ? `The typed mass, centre or inertia of ${typed.join(' and ')} does not follow. Correct it in the text, or let a shape give it.`
    : undefined;
}

/** The knot goes as near to the target as the file's formulas and limits allow. Throws an InputError if it cannot move. */
export function moved(draft: Draft, knot: Knot, target: Point): Moved {
  const { numbers, file, knots } = draft;
  const isFormula = (cell: Cell): boolean => numbers.formulaOf(cell) !== undefined;
  const isFree = (each: Knot): boolean =>
    each.sites.every(({ cells: [x, y] }) =>
      isFormula(x) || isFormula(y) ? variableIn(draft, x) && variableIn(draft, y) : true,
    );
  const formulas = [0, 1].map((axis) => cellsOf(knot, axis).filter(isFormula));
  const typed = formulas.flat().length === 0;
  if (typed && !knots.every(isFree))
    throw new InputError(
      `The file's formulas may measure from ${quote(knot.name)}, so it stays. Move another point, or edit the text.`,
    );
  const direct = formulas.flatMap((cells, axis) =>
    cells.flatMap((cell) => {
      const variable = variableIn(draft, cell);
      return variable ? [[variable.name, rounded(variable, target[axis], SAME)] as const] : [];
    }),
  );
  const changes = isFree(knot) ? Object.fromEntries(direct) : solved(draft, knot, target);
  const after = file.numbersWith(changes);
  const edits = [0, 1].flatMap((axis) => {
    const [leader] = formulas[axis];
    const reached = leader ? after.read(leader, 'm') : typed ? target[axis] : knot.at[axis];
    if (Math.abs(reached - knot.at[axis]) < SAME) return [];
    return cellsOf(knot, axis).flatMap((cell) => {
      if (isFormula(cell)) return [];
      if (!cell.span)
        throw new InputError(
          `A YAML anchor shares the place of ${quote(knot.name)}, so it stays. Write it out, or make it a parameter.`,
        );
      return { span: cell.span, value: lengthText(reached, numbers.units, cell.text) };
    });
  });
  return { text: file.textWith(changes, edits), caution: massCaution(draft, knot) };
}
