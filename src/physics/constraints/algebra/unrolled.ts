// The loops of `RowSystem` and `Skyline`, written out for one pattern of parts and without the products that are always
// zero. Every sum keeps its order, so the results are the loops' own to the last bit, whenever the change comes.
import { RANK_TOLERANCE } from '../../tuning.js';
import { TENSOR, TWIST, WEIGHT } from '../body.js';
import type { Lanes, Parts } from './parts.js';
import { EXCHANGE_GAIN, type Skyline } from './skyline.js';
import { StraightCode } from './straight-code.js';

/** Factorisations after which compiling has paid for itself. One default run of a crusher stays under it. */
export const WORTH_UNROLLING = 8000;
/** Entries of L. Longer code would outgrow the processor's cache. */
const MOST_ENTRIES = 2500;
const MOST_PATTERNS = 64;

export interface Kernels {
  /** `assemble` and `Skyline.factor`. Returns false where two rows should change places. */
  factor(parts: Parts, matrix: Skyline, W: Float64Array, choose: boolean): boolean;
  correct(parts: Parts, matrix: Skyline, b: Float64Array, x: Float64Array, at: number): void;
}

export interface Pattern {
  /** Counts a factorisation, and returns the kernels if there are any by now. */
  use(): Kernels | undefined;
}

const range = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, k) => from + k);
const sum = (terms: readonly string[]): string => (terms.length > 0 ? `(${terms.join(' + ')})` : '0');

class Unroller {
  private readonly partsOfRow: number[][];
  /** For each row, the columns before it where L may not be zero; and for each entry of A, its pairs of parts. */
  private readonly columns: number[][] = [];
  private readonly pairs = new Map<number, [number, number][]>();

  constructor(
    private readonly parts: Parts,
    private readonly matrix: Skyline,
    private readonly lanes: Lanes | undefined,
  ) {
    const { products, row } = parts;
    const { first, rowAt } = matrix;
    this.partsOfRow = Array.from(first, (_, i) => range(0, row.length).filter((part) => row[part] === i));
    for (let k = 0; k < products.length; k += 3)
      this.pairs.set(products[k], [...(this.pairs.get(products[k]) ?? []), [products[k + 1], products[k + 2]]]);
    first.forEach((from, i) => {
      const filled: number[] = [];
      for (const j of range(from, i))
        if (this.pairs.has(rowAt[i] + j) || filled.some((k) => this.columns[j].includes(k))) filled.push(j);
      this.columns.push(filled);
    });
  }

  /** The lanes that can move, of the parts that start at these places in G. */
  private lanesOf(...starts: number[]): readonly number[] {
    const isCouple = starts.some((start) => this.parts.isCouple[start / TWIST]);
    return (this.lanes ?? range(0, TWIST)).filter((lane) => lane >= 3 || !isCouple);
  }

  factor(): Kernels['factor'] {
    const code = new StraightCode(
      'parts, matrix, W, choose',
      `const { G, WG, table, factor, softness, heavyFloors } = parts;
      const { entries: L, diagonal, floors, pivots, invPivots, cancelled } = matrix;`,
    );
    code.add('matrix.dropped = 0;');
    this.partsOfRow.forEach((parts, i) => {
      code.pause();
      for (const part of parts) this.weigh(code, part);
      this.eliminate(code, i);
    });
    return code.compile();
  }

  private weigh(code: StraightCode, part: number): void {
    const { table, source, body, isCouple } = this.parts;
    const [p, w] = [TWIST * part, WEIGHT * body[part]];
    const [J, factor] = [code.read('table', table.indexOf(table[part])), code.read('factor', part)];
    for (const k of range(isCouple[part] ? 3 : 0, TWIST))
      code.write('G', p + k, `${factor} * ${J}[${source[part] + k}]`);
    const turns = this.lanesOf(p).filter((lane) => lane >= 3);
    for (const lane of this.lanesOf(p)) {
      const terms = lane < 3 ? [[0, lane]] : turns.map((other) => [TENSOR[lane - 3][other - 3], other]);
      code.write('WG', p + lane, sum(terms.map(([a, b]) => `${code.read('W', w + a)} * ${code.read('G', p + b)}`)));
    }
  }

  private entry(code: StraightCode, i: number, j: number): string {
    const product = ([p, q]: [number, number]): string =>
      sum(this.lanesOf(p, q).map((k) => `${code.read('G', p + k)} * ${code.read('WG', q + k)}`));
    return sum((this.pairs.get(this.matrix.rowAt[i] + j) ?? []).map(product));
  }

  private eliminate(code: StraightCode, i: number): void {
    const { rowAt, first, blockStart } = this.matrix;
    const scaled = new Map<number, string>();
    for (const j of this.columns[i]) {
      const earlier = [...scaled].filter(([k]) => this.columns[j].includes(k));
      const less = earlier.map(([k, value]) => ` - ${value} * ${code.read('L', rowAt[j] + k)}`);
      scaled.set(j, code.local(this.entry(code, i, j) + less.join('')));
    }
    const diagonal = code.write('diagonal', i, `${this.entry(code, i, i)} + softness[${i}]`);
    code.add(`floors[${i}] = Math.min(${RANK_TOLERANCE} * ${diagonal}, heavyFloors[${i}]);`);
    let [pivot, magnitude] = [diagonal, diagonal];
    for (const j of range(first[i], i)) {
      if (j >= blockStart[i]) {
        const isBetter = `${pivot} * diagonal[${j}] > ${EXCHANGE_GAIN} * pivots[${j}] * ${diagonal}`;
        code.add(`if (choose && invPivots[${j}] > 0 && ${isBetter}) return false;`);
      }
      if (!scaled.has(j)) continue;
      const l = code.write('L', rowAt[i] + j, `${scaled.get(j)} * ${code.read('invPivots', j)}`);
      pivot = code.local(`${pivot} - ${l} * ${scaled.get(j)}`);
      const own = code.local(`${magnitude} + ${l} * ${l} * ${code.read('diagonal', j)}`);
      const inherited = code.local(`${l} * ${l} * ${code.read('cancelled', j)}`);
      magnitude = code.local(`${inherited} > ${own} ? ${inherited} : ${own}`);
    }
    code.write('pivots', i, pivot);
    code.write('cancelled', i, magnitude);
    code.add(`matrix.judge(${i}, choose);`);
  }

  correct(): Kernels['correct'] {
    const { columns, partsOfRow } = this;
    const { row, body } = this.parts;
    const code = new StraightCode(
      'parts, matrix, b, x, at',
      'const { G, WG } = parts;\nconst { entries: L, invPivots } = matrix;',
    );
    const place = (part: number, lane: number): string => `at + ${TWIST * body[part] + lane}`;
    const less = (i: number, j: number, k: number): string =>
      ` - L[${this.matrix.rowAt[i] + j}] * ${code.read('b', k)}`;
    partsOfRow.forEach((parts, i) => {
      code.pause();
      const rates = parts.map((part) =>
        sum(this.lanesOf(TWIST * part).map((k) => `G[${TWIST * part + k}] * ${code.read('x', place(part, k))}`)),
      );
      code.write('b', i, [`b[${i}]`, ...rates].join(' - ') + columns[i].map((j) => less(i, j, j)).join(''));
    });
    for (const j of range(0, columns.length).reverse()) {
      code.pause();
      const later = range(j + 1, columns.length).filter((i) => columns[i].includes(j));
      code.write(
        'b',
        j,
        `${code.read('b', j)} * invPivots[${j}]${later
          .reverse()
          .map((i) => less(i, j, i))
          .join('')}`,
      );
    }
    for (const each of new Set(body)) {
      const parts = range(0, body.length).filter((part) => body[part] === each);
      for (const lane of this.lanesOf()) {
        code.pause();
        const pushes = parts
          .filter((part) => this.lanesOf(TWIST * part).includes(lane))
          .map((part) => `${code.read('b', row[part])} * WG[${TWIST * part + lane}]`);
        if (pushes.length > 0)
          code.write('x', place(parts[0], lane), sum([code.read('x', place(parts[0], lane)), ...pushes]));
      }
    }
    return code.compile();
  }
}

const patterns = new Map<string, { uses: number; kernels?: Kernels }>();
/** A page's security policy may forbid making code. The loops then stay. */
let isAllowed = true;

function unroll(unroller: Unroller): Kernels | undefined {
  try {
    return { factor: unroller.factor(), correct: unroller.correct() };
  } catch (error) {
    if (!(error instanceof EvalError)) throw error;
    isAllowed = false;
    return undefined;
  }
}

/** The designs of a sweep share their pattern, and so their count and their kernels. */
export function patternOf(parts: Parts, matrix: Skyline, lanes: Lanes | undefined): Pattern {
  if (!isAllowed || matrix.hubs || matrix.entries.length > MOST_ENTRIES) return { use: () => undefined };
  const { row, body, source, isCouple, table } = parts;
  const tables = table.map((each) => table.indexOf(each));
  const key = [row, body, source, isCouple, tables, matrix.first, matrix.blockStart, lanes].join(';');
  const known = patterns.get(key) ?? { uses: 0 };
  // The one used longest ago makes way.
  patterns.delete(key);
  patterns.set(key, known);
  if (patterns.size > MOST_PATTERNS) patterns.delete([...patterns.keys()][0]);
  return {
    use() {
      if (++known.uses === WORTH_UNROLLING) known.kernels = unroll(new Unroller(parts, matrix, lanes));
      return known.kernels;
    },
  };
}
