// A = L·D·Lᵀ for a symmetric, positive semi-definite A, stored row by row from each row's first non-zero column.
// A row that depends on earlier ones is dropped: its unknown is zero.
import type { Hubs } from './hubs.js';

/** Rounding in a pivot, as a share of the terms that cancelled to leave it. */
const PIVOT_NOISE = 2e-14;
/** A later row of the same block takes a pivot's place when it is this much better. */
export const EXCHANGE_GAIN = 16;

export class Skyline {
  /** Entry (i, j) is at `rowAt[i] + j`. Holds A before `factor`, and L after. */
  readonly entries: Float64Array;
  readonly rowAt: Int32Array;
  /** A's diagonal. */
  readonly diagonal: Float64Array;
  readonly pivots: Float64Array;
  /** A pivot under its floor marks a dependent row. */
  readonly floors: Float64Array;
  /** 1/D, or zero for a dropped row. */
  readonly invPivots: Float64Array;
  dropped = 0;
  /** Two rows of one block that should change places, when `factor` returns false. */
  readonly exchange = new Int32Array(2);
  /** 1 for each row that the last choice dropped. */
  readonly chosenOut: Uint8Array;
  /** 1 for each row that the next choice must drop, whatever its pivot. */
  readonly banned: Uint8Array;
  /** The size of the terms that cancelled to leave each pivot. */
  readonly cancelled: Float64Array;

  constructor(
    readonly first: Int32Array,
    readonly blockStart: Int32Array,
    /** Whether A was softened. No row then depends on others, however weak a pivot before it is. */
    private readonly definite: boolean,
    /** With these, the entries leave out the hubs' share of A, and the diagonal includes it. */
    readonly hubs: Hubs | undefined,
  ) {
    const size = first.length;
    this.rowAt = new Int32Array(size);
    let count = 0;
    for (let i = 0; i < size; i++) {
      this.rowAt[i] = count - first[i];
      count += i - first[i] + 1;
    }
    this.entries = new Float64Array(count);
    this.diagonal = new Float64Array(size);
    this.pivots = new Float64Array(size);
    this.floors = new Float64Array(size);
    this.invPivots = new Float64Array(size);
    this.cancelled = new Float64Array(size);
    this.banned = new Uint8Array(size);
    this.chosenOut = new Uint8Array(size);
  }

  /**
   * With `choose`, decides afresh which rows are dependent. Without, keeps the last choice: off the
   * constraints a redundant row looks slightly independent, and enforcing it would lock the mechanism.
   */
  factor(choose: boolean): boolean {
    const { entries: L, rowAt, first, diagonal, pivots, invPivots, cancelled, hubs } = this;
    this.dropped = 0;
    hubs?.begin();
    for (let i = 0; i < first.length; i++) {
      const row = rowAt[i];
      const from = first[i];
      for (let j = from + 1; j < i; j++) {
        const other = rowAt[j];
        let sum = L[row + j];
        for (let k = Math.max(from, first[j]); k < j; k++) sum -= L[row + k] * L[other + k];
        L[row + j] = sum;
      }
      let pivot = hubs ? L[row + i] + hubs.enter(i, L, row, invPivots) : diagonal[i];
      let magnitude = diagonal[i];
      for (let j = from; j < i; j++) {
        if (
          choose &&
          j >= this.blockStart[i] &&
          invPivots[j] > 0 &&
          pivot * diagonal[j] > EXCHANGE_GAIN * pivots[j] * diagonal[i]
        ) {
          this.exchange[0] = i;
          this.exchange[1] = j;
          return false;
        }
        if (L[row + j] === 0) continue;
        const l = L[row + j] * invPivots[j];
        pivot -= l * L[row + j];
        magnitude += l * l * diagonal[j];
        L[row + j] = l;
        if (l * l * cancelled[j] > magnitude) magnitude = l * l * cancelled[j];
      }
      pivots[i] = pivot;
      cancelled[i] = magnitude;
      this.judge(i, choose);
      hubs?.leave(i, L, row);
    }
    return true;
  }

  /** Keeps or drops row i, once its pivot is known. */
  judge(i: number, choose: boolean): void {
    const pivot = this.pivots[i];
    const noise = PIVOT_NOISE * (this.definite ? this.diagonal[i] : this.cancelled[i]);
    const dependent = pivot <= this.floors[i] || pivot <= noise;
    if (choose) this.chosenOut[i] = dependent ? 1 : this.banned[i];
    const out = dependent || this.chosenOut[i] === 1;
    this.invPivots[i] = out ? 0 : 1 / pivot;
    if (out) this.dropped++;
  }

  /** Row i's pivot over its diagonal: the squared sine of its angle to the rows before it. 1 if it is dropped. */
  strength(i: number): number {
    return this.invPivots[i] > 0 ? this.pivots[i] / this.diagonal[i] : 1;
  }

  /** Overwrites b with the x of A·x = b. b is zero before `from`. */
  solve(b: Float64Array, from = 0): void {
    const { entries: L, rowAt, first, invPivots } = this;
    if (this.hubs) {
      this.hubs.solve(b, L, rowAt, invPivots);
      return;
    }
    const size = first.length;
    for (let i = from + 1; i < size; i++) {
      const row = rowAt[i];
      let sum = b[i];
      for (let j = Math.max(from, first[i]); j < i; j++) sum -= L[row + j] * b[j];
      b[i] = sum;
    }
    for (let i = 0; i < size; i++) b[i] *= invPivots[i];
    for (let i = size - 1; i > 0; i--) {
      const row = rowAt[i];
      const x = b[i];
      if (x === 0) continue;
      for (let j = first[i]; j < i; j++) b[j] -= L[row + j] * x;
    }
  }
}
