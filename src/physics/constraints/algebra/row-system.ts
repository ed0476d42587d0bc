// A set of rows with Jacobian G and a block-diagonal weight W (usually M⁻¹). Everything that the constraint
// layer does is one operation: the least change to x, in W's metric, that makes G·x = b.
//   (G·W·Gᵀ + softness)·λ = b − G·x        x += W·Gᵀ·λ
import { RANK_TOLERANCE } from '../../tuning.js';
import { TWIST, WEIGHT } from '../body.js';
import type { Block, Row, RowList } from '../rows.js';
import { Hubs } from './hubs.js';
import { orderRows } from './ordering.js';
import { type Lanes, Parts, type Weighting } from './parts.js';
import { Skyline } from './skyline.js';
import { type Kernels, type Pattern, patternOf } from './unrolled.js';

/** A row within about 0.15 rad of the others' span is worth replacing; each try costs up to two factorisations. */
const WEAK_ROW = 0.02;
const MAX_RELIEFS = 4;

const ALL_LANES = [0, 1, 2, 3, 4, 5];

export interface RowSystemOptions extends Weighting {
  readonly blocks: readonly Block[];
  /** The list that the rows come from. */
  readonly rows: Pick<RowList, 'switches'>;
}

export class RowSystem {
  /** In the order of the factorisation, which may exchange rows within a block. */
  readonly rows: Row[];
  /** b before `correct`, and λ after it, in the order of `rows`. */
  readonly unknowns: Float64Array;
  readonly matrix: Skyline;
  factorings = 0;
  private parts: Parts;
  private indexedAt: number;
  private readonly weights: Float64Array;
  private readonly lanes: Lanes | undefined;
  private pattern: Pattern | undefined = undefined;
  /** The loops below, written out for this pattern of parts once it has been used enough. */
  private kernels: Kernels | undefined = undefined;

  constructor(private readonly options: RowSystemOptions) {
    const { blocks, bodyCount, weights, lanes, softness } = options;
    const { rows, first, blockStart, hubs } = orderRows(blocks, bodyCount);
    this.rows = [...rows];
    this.weights = weights;
    this.lanes = lanes;
    const border = hubs.length > 0 ? new Hubs(hubs, lanes ?? ALL_LANES, weights, first) : undefined;
    this.matrix = new Skyline(first, blockStart, softness !== undefined, border);
    this.unknowns = new Float64Array(rows.length);
    this.parts = new Parts(this.rows, this.matrix, options);
    this.indexedAt = options.rows.switches;
  }

  private index(): void {
    this.parts = new Parts(this.rows, this.matrix, this.options);
    this.indexedAt = this.options.rows.switches;
    this.pattern = undefined;
    this.kernels = undefined;
  }

  /** Factors at the joints' present Jacobians. See `Skyline.factor` for `choose`. */
  factor(choose: boolean): void {
    this.factorings++;
    if (this.indexedAt !== this.options.rows.switches) this.index();
    if (choose) this.matrix.banned.fill(0);
    else if (!this.kernels) {
      this.pattern ??= patternOf(this.parts, this.matrix, this.lanes);
      this.kernels = this.pattern.use();
    }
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
    if (this.kernels?.factor(this.parts, this.matrix, this.weights, choose)) return;
    this.assemble();
    while (!this.matrix.factor(choose)) {
      const [i, j] = this.matrix.exchange;
      [this.rows[i], this.rows[j]] = [this.rows[j], this.rows[i]];
      this.index();
      this.assemble();
    }
  }

  private assemble(): void {
    const { parts, matrix, lanes, weights: W } = this;
    const { G, WG, table: partTable, source: partSource, body: partBody, factor: partFactor, products } = parts;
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
    else addProducts(products, G, WG, entries);
    for (let i = 0; i < diagonal.length; i++) {
      entries[rowAt[i] + i] += parts.softness[i];
      diagonal[i] = entries[rowAt[i] + i];
    }
    if (matrix.hubs) this.assembleHubs(matrix.hubs);
    for (let i = 0; i < floors.length; i++) floors[i] = Math.min(RANK_TOLERANCE * diagonal[i], parts.heavyFloors[i]);
  }

  private assembleHubs({ bodies, lanes, width, u }: Hubs): void {
    const { G, WG, row, body, hubProducts } = this.parts;
    const { diagonal } = this.matrix;
    if (this.lanes) addPlanarProducts(hubProducts, G, WG, this.lanes, diagonal);
    else addProducts(hubProducts, G, WG, diagonal);
    u.fill(0);
    for (let hub = 0; hub < bodies.length; hub++) {
      for (let part = 0; part < body.length; part++) {
        if (body[part] !== bodies[hub]) continue;
        const at = width * row[part] + lanes.length * hub;
        for (let k = 0; k < lanes.length; k++) u[at + k] += G[TWIST * part + lanes[k]];
      }
    }
  }

  /** unknowns −= G·x, for the x that starts at `at`. */
  subtractRates(x: Float64Array, at: number): void {
    const { unknowns } = this;
    const { G, row: partRow, body: partBody } = this.parts;
    for (let part = 0; part < partRow.length; part++)
      unknowns[partRow[part]] -= dot6(G, TWIST * part, x, at + TWIST * partBody[part]);
  }

  /** Makes G·x equal the b in `unknowns`, and leaves λ there. */
  correct(x: Float64Array, at = 0): void {
    const { lanes, kernels } = this;
    if (kernels) kernels.correct(this.parts, this.matrix, this.unknowns, x, at);
    else if (lanes) this.correctInPlane(x, at, lanes[0], lanes[1], lanes[2]);
    else {
      this.subtractRates(x, at);
      this.matrix.solve(this.unknowns);
      this.accumulate(this.parts.WG, 1, x, at);
    }
  }

  private correctInPlane(x: Float64Array, at: number, a: number, b: number, c: number): void {
    const { unknowns } = this;
    const { G, WG, row: partRow, body: partBody } = this.parts;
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
    if (this.lanes || this.kernels) {
      this.project(x);
      return;
    }
    const { unknowns } = this;
    const { G, row: partRow, body: partBody } = this.parts;
    clear(unknowns);
    let from = unknowns.length;
    for (let part = 0; part < partRow.length; part++) {
      const body = partBody[part];
      if (body !== first && body !== second) continue;
      unknowns[partRow[part]] -= dot6(G, TWIST * part, x, TWIST * body);
      from = Math.min(from, partRow[part]);
    }
    this.matrix.solve(unknowns, from);
    this.accumulate(this.parts.WG, 1, x, 0);
  }

  /** x ← P·x: keeps the part of x that the constraints allow. */
  project(x: Float64Array): void {
    clear(this.unknowns);
    this.correct(x);
  }

  /** loads −= Gᵀ·λ, for the λ in `unknowns`. */
  subtractReactions(loads: Float64Array): void {
    this.accumulate(this.parts.G, -1, loads, 0);
  }

  private accumulate(table: Float64Array, sign: number, x: Float64Array, at: number): void {
    const { unknowns } = this;
    const { row: partRow, body: partBody } = this.parts;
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

function addProducts(products: Int32Array, G: Float64Array, WG: Float64Array, out: Float64Array): void {
  for (let i = 0; i < products.length; i += 3) out[products[i]] += dot6(G, products[i + 1], WG, products[i + 2]);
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
