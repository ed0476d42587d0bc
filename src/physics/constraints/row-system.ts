// A set of rows with Jacobian G and a block-diagonal weight W (usually M⁻¹). Everything that the constraint
// layer does is one operation: the least change to x, in W's metric, that makes G·x = b.
//   (G·W·Gᵀ + softness)·λ = b − G·x        x += W·Gᵀ·λ
import { HEAVY_RANK_TOLERANCE, RANK_TOLERANCE } from '../tuning.js';
import { TWIST, WEIGHT } from './body.js';
import { JACOBIAN } from './measure-set.js';
import { orderBlocks } from './ordering.js';
import type { Block, Row, RowList } from './rows.js';
import { Skyline } from './skyline.js';

/** A row within about 0.15 rad of the others' span is worth replacing; each try costs up to two factorisations. */
const WEAK_ROW = 0.02;
const MAX_RELIEFS = 4;

export type Lanes = readonly [number, number, number];

export interface RowSystemOptions {
  readonly blocks: readonly Block[];
  readonly bodyCount: number;
  /** The list that the rows come from. */
  readonly rows: Pick<RowList, 'switches'>;
  readonly weights: Float64Array;
  /** The smallest weight of any body, for a length. */
  readonly leastWeight: number;
  /** The three of a twist's six numbers that can move, if the mechanism lies in one of the world's planes. */
  readonly lanes?: Lanes;
  /** Added to a row's diagonal, for a row that is a length. */
  readonly softness?: (row: Row) => number;
}

export class RowSystem {
  /** In the order of the factorisation, which may exchange rows within a block. */
  readonly rows: Row[];
  /** b before `correct`, and λ after it, in the order of `rows`. */
  readonly unknowns: Float64Array;
  readonly matrix: Skyline;
  factorings = 0;
  // A part is what one term of one row does to one moving body: six numbers of G.
  private readonly partRow: Int32Array;
  private readonly partBody: Int32Array;
  private readonly partTable: Float64Array[] = [];
  private readonly partSource: Int32Array;
  private readonly partFactor: Float64Array;
  private readonly G: Float64Array;
  private readonly WG: Float64Array;
  /** Triples: an entry of the matrix, and two parts on one body whose product adds to it. */
  private products: Int32Array = new Int32Array(0);
  private indexedAt = 0;
  private readonly softness: Float64Array;
  private readonly heavyFloors: Float64Array;

  constructor(private readonly options: RowSystemOptions) {
    const { bodyCount } = options;
    const blocks = orderBlocks(options.blocks, bodyCount);
    this.rows = blocks.flat();
    const size = this.rows.length;
    const first = new Int32Array(size);
    const blockStart = new Int32Array(size);
    const firstOnBody = new Int32Array(bodyCount).fill(size);
    let start = 0;
    let parts = 0;
    for (const block of blocks) {
      let reach = start;
      for (const { of } of block.flatMap((row) => row.terms)) {
        for (const { index } of [of.A, of.B]) {
          if (index === bodyCount) continue;
          firstOnBody[index] = Math.min(firstOnBody[index], start);
          reach = Math.min(reach, firstOnBody[index]);
          parts++;
        }
      }
      first.fill(reach, start, start + block.length);
      blockStart.fill(start, start, start + block.length);
      start += block.length;
    }
    this.matrix = new Skyline(first, blockStart, options.softness !== undefined);
    this.unknowns = new Float64Array(size);
    this.softness = new Float64Array(size);
    this.heavyFloors = new Float64Array(size);
    this.partRow = new Int32Array(parts);
    this.partBody = new Int32Array(parts);
    this.partSource = new Int32Array(parts);
    this.partFactor = new Float64Array(parts);
    this.G = new Float64Array(TWIST * parts);
    this.WG = new Float64Array(TWIST * parts);
    this.index();
  }

  private index(): void {
    const { bodyCount, softness, leastWeight } = this.options;
    const partsOn: number[][] = Array.from({ length: bodyCount }, () => []);
    const products: number[] = [];
    let part = 0;
    this.rows.forEach((row, i) => {
      // A released row keeps its place as the equation λ = 0.
      this.softness[i] = row.released ? 1 : (softness?.(row) ?? 0) / row.scale ** 2;
      this.heavyFloors[i] = softness ? 0 : (HEAVY_RANK_TOLERANCE * leastWeight) / row.scale ** 2;
      for (const { of, measure, factor } of row.terms) {
        for (let side = 0; side < 2; side++) {
          const body = (side === 0 ? of.A : of.B).index;
          if (body === bodyCount) continue;
          this.partRow[part] = i;
          this.partBody[part] = body;
          this.partTable[part] = of.jacobians;
          this.partSource[part] = measure * JACOBIAN + side * TWIST;
          this.partFactor[part] = row.released ? 0 : factor;
          partsOn[body].push(part);
          for (const other of partsOn[body]) {
            const entry = this.matrix.rowAt[i] + this.partRow[other];
            products.push(entry, TWIST * part, TWIST * other);
            if (other !== part && this.partRow[other] === i) products.push(entry, TWIST * other, TWIST * part);
          }
          part++;
        }
      }
    });
    this.products = Int32Array.from(products);
    this.indexedAt = this.options.rows.switches;
  }

  /** Factors at the joints' present Jacobians. See `Skyline.factor` for `choose`. */
  factor(choose: boolean): void {
    this.factorings++;
    if (this.indexedAt !== this.options.rows.switches) this.index();
    if (choose) this.matrix.banned.fill(0);
    this.factorInOrder(choose);
    if (choose && this.matrix.dropped > 0) this.relieveWeakRows();
  }

  /**
   * Part of a redundant linkage may fold flat while the whole does not, as two of three parallel cranks do.
   * A row that was dropped can then take the place of the weak one.
   */
  private relieveWeakRows(): void {
    const { matrix } = this;
    for (let i = 0, tries = 0; i < this.rows.length && tries < MAX_RELIEFS; i++) {
      if (matrix.strength(i) > WEAK_ROW) continue;
      tries++;
      const { dropped } = matrix;
      const before = this.logVolume();
      matrix.banned[i] = 1;
      this.factorInOrder(true);
      if (matrix.dropped === dropped && this.logVolume() > before) continue;
      matrix.banned[i] = 0;
      this.factorInOrder(true);
    }
  }

  private logVolume(): number {
    let sum = 0;
    for (let i = 0; i < this.rows.length; i++) sum += Math.log(this.matrix.strength(i));
    return sum;
  }

  private factorInOrder(choose: boolean): void {
    this.assemble();
    while (!this.matrix.factor(choose)) {
      const [i, j] = this.matrix.exchange;
      [this.rows[i], this.rows[j]] = [this.rows[j], this.rows[i]];
      this.index();
      this.assemble();
    }
  }

  private assemble(): void {
    const { G, WG, partTable, partSource, partBody, partFactor, products, matrix } = this;
    const W = this.options.weights;
    const { lanes } = this.options;
    for (let part = 0, p = 0; part < partBody.length; part++, p += TWIST) {
      const J = partTable[part];
      const source = partSource[part];
      const factor = partFactor[part];
      const w = WEIGHT * partBody[part];
      const fx = factor * J[source];
      const fy = factor * J[source + 1];
      const fz = factor * J[source + 2];
      const mx = factor * J[source + 3];
      const my = factor * J[source + 4];
      const mz = factor * J[source + 5];
      G[p] = fx;
      G[p + 1] = fy;
      G[p + 2] = fz;
      G[p + 3] = mx;
      G[p + 4] = my;
      G[p + 5] = mz;
      WG[p] = W[w] * fx;
      WG[p + 1] = W[w] * fy;
      WG[p + 2] = W[w] * fz;
      WG[p + 3] = W[w + 1] * mx + W[w + 4] * my + W[w + 5] * mz;
      WG[p + 4] = W[w + 4] * mx + W[w + 2] * my + W[w + 6] * mz;
      WG[p + 5] = W[w + 5] * mx + W[w + 6] * my + W[w + 3] * mz;
    }
    const { entries, rowAt, diagonal, floors } = matrix;
    clear(entries);
    if (lanes) addPlanarProducts(products, G, WG, lanes, entries);
    else
      for (let i = 0; i < products.length; i += 3)
        entries[products[i]] += dot6(G, products[i + 1], WG, products[i + 2]);
    for (let i = 0; i < diagonal.length; i++) {
      diagonal[i] = entries[rowAt[i] + i] + this.softness[i];
      floors[i] = Math.min(RANK_TOLERANCE * diagonal[i], this.heavyFloors[i]);
    }
  }

  /** unknowns −= G·x, for the x that starts at `at`. */
  subtractRates(x: Float64Array, at: number): void {
    const { G, partRow, partBody, unknowns } = this;
    for (let part = 0; part < partRow.length; part++)
      unknowns[partRow[part]] -= dot6(G, TWIST * part, x, at + TWIST * partBody[part]);
  }

  /** Makes G·x equal the b in `unknowns`, and leaves λ there. */
  correct(x: Float64Array, at = 0): void {
    const { lanes } = this.options;
    if (lanes) {
      this.correctInPlane(x, at, lanes[0], lanes[1], lanes[2]);
      return;
    }
    this.subtractRates(x, at);
    this.matrix.solve(this.unknowns);
    this.accumulate(this.WG, 1, x, at);
  }

  private correctInPlane(x: Float64Array, at: number, a: number, b: number, c: number): void {
    const { G, WG, partRow, partBody, unknowns } = this;
    for (let part = 0, p = 0; part < partRow.length; part++, p += TWIST) {
      const to = at + TWIST * partBody[part];
      unknowns[partRow[part]] -= G[p + a] * x[to + a] + G[p + b] * x[to + b] + G[p + c] * x[to + c];
    }
    this.matrix.solve(unknowns);
    for (let part = 0, p = 0; part < partRow.length; part++, p += TWIST) {
      const lambda = unknowns[partRow[part]];
      const to = at + TWIST * partBody[part];
      x[to + a] += lambda * WG[p + a];
      x[to + b] += lambda * WG[p + b];
      x[to + c] += lambda * WG[p + c];
    }
  }

  /** `project`, for an x in which only two bodies move. */
  projectPair(x: Float64Array, first: number, second: number): void {
    if (this.options.lanes) {
      this.project(x);
      return;
    }
    const { G, partRow, partBody, unknowns } = this;
    clear(unknowns);
    let from = unknowns.length;
    for (let part = 0; part < partRow.length; part++) {
      const body = partBody[part];
      if (body !== first && body !== second) continue;
      unknowns[partRow[part]] -= dot6(G, TWIST * part, x, TWIST * body);
      from = Math.min(from, partRow[part]);
    }
    this.matrix.solve(unknowns, from);
    this.accumulate(this.WG, 1, x, 0);
  }

  /** x ← P·x: keeps the part of x that the constraints allow. */
  project(x: Float64Array): void {
    clear(this.unknowns);
    this.correct(x);
  }

  /** loads −= Gᵀ·λ, for the λ in `unknowns`. */
  subtractReactions(loads: Float64Array): void {
    this.accumulate(this.G, -1, loads, 0);
  }

  private accumulate(table: Float64Array, sign: number, x: Float64Array, at: number): void {
    const { partRow, partBody, unknowns } = this;
    for (let part = 0, p = 0; part < partRow.length; part++, p += TWIST) {
      const lambda = sign * unknowns[partRow[part]];
      const to = at + TWIST * partBody[part];
      x[to] += lambda * table[p];
      x[to + 1] += lambda * table[p + 1];
      x[to + 2] += lambda * table[p + 2];
      x[to + 3] += lambda * table[p + 3];
      x[to + 4] += lambda * table[p + 4];
      x[to + 5] += lambda * table[p + 5];
    }
  }
}

/** For arrays this short, a loop is several times faster than the call into `fill`. */
export function clear(values: Float64Array): void {
  for (let i = 0; i < values.length; i++) values[i] = 0;
}

function addPlanarProducts(
  products: Int32Array,
  G: Float64Array,
  WG: Float64Array,
  lanes: Lanes,
  out: Float64Array,
): void {
  const a = lanes[0];
  const b = lanes[1];
  const c = lanes[2];
  for (let i = 0; i < products.length; i += 3) {
    const p = products[i + 1];
    const q = products[i + 2];
    out[products[i]] += G[p + a] * WG[q + a] + G[p + b] * WG[q + b] + G[p + c] * WG[q + c];
  }
}

function dot6(a: Float64Array, i: number, b: Float64Array, j: number): number {
  return (
    a[i] * b[j] +
    a[i + 1] * b[j + 1] +
    a[i + 2] * b[j + 2] +
    a[i + 3] * b[j + 3] +
    a[i + 4] * b[j + 4] +
    a[i + 5] * b[j + 5]
  );
}
