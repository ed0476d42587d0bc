// A system's Jacobian G, part by part. A part is what one term of one row does to one moving body: six numbers of G.
import { HEAVY_RANK_TOLERANCE } from '../../tuning.js';
import { TWIST } from '../body.js';
import { JACOBIAN } from '../measure-set.js';
import type { Row } from '../rows.js';
import type { Skyline } from './skyline.js';

export type Lanes = readonly [number, number, number];

export interface Weighting {
  readonly bodyCount: number;
  readonly weights: Float64Array;
  /** The smallest weight of any body, for a length. */
  readonly leastWeight: number;
  /** The three of a twist's six numbers that can move, if the mechanism lies in one of the world's planes. */
  readonly lanes?: Lanes;
  /** Added to a row's diagonal, for a row that is a length. */
  readonly softness?: (row: Row) => number;
}

/** For one order of the rows, and one choice of those that are released. */
export class Parts {
  readonly row: Int32Array;
  readonly body: Int32Array;
  /** A part is `factor` times the six numbers at `source` in its `table`. */
  readonly table: Float64Array[] = [];
  readonly source: Int32Array;
  readonly factor: Float64Array;
  /** 1 for a part that is a couple, with no force. */
  readonly isCouple: Uint8Array;
  readonly G: Float64Array;
  readonly WG: Float64Array;
  /** Triples: an entry of the matrix, and where two parts on one body start, whose product adds to it. */
  readonly products: Int32Array;
  /** The same for the hubs, whose products add to the diagonal alone; its entries are rows. */
  readonly hubProducts: Int32Array;
  /** By row. */
  readonly softness: Float64Array;
  readonly heavyFloors: Float64Array;

  constructor(rows: readonly Row[], { rowAt, hubs }: Skyline, { bodyCount, softness, leastWeight }: Weighting) {
    let count = 0;
    for (const { terms } of rows)
      for (const { of } of terms) count += Number(of.A.index < bodyCount) + Number(of.B.index < bodyCount);
    this.row = new Int32Array(count);
    this.body = new Int32Array(count);
    this.source = new Int32Array(count);
    this.factor = new Float64Array(count);
    this.isCouple = new Uint8Array(count);
    this.G = new Float64Array(TWIST * count);
    this.WG = new Float64Array(TWIST * count);
    this.softness = new Float64Array(rows.length);
    this.heavyFloors = new Float64Array(rows.length);
    const partsOn: number[][] = Array.from({ length: bodyCount }, () => []);
    const [products, hubProducts]: number[][] = [[], []];
    let part = 0;
    rows.forEach((row, i) => {
      // A released row keeps its place as the equation λ = 0.
      this.softness[i] = row.released ? 1 : (softness?.(row) ?? 0) / row.scale ** 2;
      this.heavyFloors[i] = softness ? 0 : (HEAVY_RANK_TOLERANCE * leastWeight) / row.scale ** 2;
      for (const hub of hubs?.bodies ?? []) partsOn[hub].length = 0;
      for (const { of, measure, factor } of row.terms) {
        for (let side = 0; side < 2; side++) {
          const body = (side === 0 ? of.A : of.B).index;
          if (body === bodyCount) continue;
          this.row[part] = i;
          this.body[part] = body;
          this.table[part] = of.jacobians;
          this.source[part] = measure * JACOBIAN + side * TWIST;
          this.factor[part] = row.released ? 0 : factor;
          this.isCouple[part] = Number(of.isCouple(measure));
          partsOn[body].push(part);
          const isHub = hubs?.bodies.includes(body);
          const list = isHub ? hubProducts : products;
          for (const other of partsOn[body]) {
            const entry = isHub ? i : rowAt[i] + this.row[other];
            list.push(entry, TWIST * part, TWIST * other);
            if (other !== part && this.row[other] === i) list.push(entry, TWIST * other, TWIST * part);
          }
          part++;
        }
      }
    });
    this.products = Int32Array.from(products);
    this.hubProducts = Int32Array.from(hubProducts);
  }
}
