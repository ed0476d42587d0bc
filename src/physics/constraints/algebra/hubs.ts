// A body with many joints couples them all, and would fill the factor L. But it does so through its six freedoms alone.
// With u_i the part of row i on such hubs, W their weight and f the row's first stored column,
//   L_ij·d_j = u_i·z_j  for j < f        z_i = S_f·u_i − Σ_{j ≥ f} L_ij·z_j        S_f = W − Σ_{j < f} z_j·z_jᵀ/d_j
// S_f is how freely the hubs still move once the rows before f hold. So the same factors take work in proportion to the rows.
import { zeros } from '../../../geometry/matrix.js';
import { TENSOR, WEIGHT } from '../body.js';

export class Hubs {
  /** Numbers in each u and z: three for each hub in a plane, else six. */
  readonly width: number;
  /** Row by row. `u` is written before each factorisation. */
  readonly u: Float64Array;
  private readonly z: Float64Array;
  private readonly S: Float64Array[];
  private readonly sum: Float64Array;
  /** Rows that S has taken in. */
  private held = 0;

  constructor(
    readonly bodies: readonly number[],
    /** The numbers of a twist that can move. */
    readonly lanes: readonly number[],
    private readonly weights: Float64Array,
    private readonly first: Int32Array,
  ) {
    this.width = bodies.length * lanes.length;
    this.u = new Float64Array(this.width * first.length);
    this.z = this.u.slice();
    this.S = zeros(this.width);
    this.sum = new Float64Array(this.width);
  }

  /** Call before each factorisation. */
  begin(): void {
    const { bodies, lanes, weights, S } = this;
    this.held = 0;
    for (const row of S) row.fill(0);
    for (let hub = 0, at = 0; hub < bodies.length; hub++, at += lanes.length) {
      for (let a = 0; a < lanes.length; a++) {
        if (lanes[a] < 3) S[at + a][at + a] = weights[WEIGHT * bodies[hub]];
        for (let b = 0; b < lanes.length; b++)
          if (lanes[a] >= 3 && lanes[b] >= 3)
            S[at + a][at + b] = weights[WEIGHT * bodies[hub] + TENSOR[lanes[a] - 3][lanes[b] - 3]];
      }
    }
  }

  /** Adds the hubs' share to row i's stored L·d, which starts at `row`. Returns u_i·S_f·u_i. */
  enter(i: number, L: Float64Array, row: number, invPivots: Float64Array): number {
    const { u, z, S, width, first } = this;
    for (; this.held < first[i]; this.held++) {
      const at = width * this.held;
      for (let a = 0; a < width; a++) {
        const l = z[at + a] * invPivots[this.held];
        for (let b = 0; b < width && l !== 0; b++) S[a][b] -= l * z[at + b];
      }
    }
    for (let j = first[i]; j < i; j++) L[row + j] += this.dot(u, width * i, z, width * j);
    for (let a = 0; a < width; a++) z[width * i + a] = this.dot(S[a], 0, u, width * i);
    return this.dot(u, width * i, z, width * i);
  }

  /** Call once row i of L is complete. */
  leave(i: number, L: Float64Array, row: number): void {
    for (let j = this.first[i]; j < i; j++) this.add(this.z, this.width * i, -L[row + j], this.z, this.width * j);
  }

  /** Overwrites b with the x of L·D·Lᵀ·x = b. */
  solve(b: Float64Array, L: Float64Array, rowAt: Int32Array, invPivots: Float64Array): void {
    const { u, z, sum, width, first } = this;
    sum.fill(0);
    for (let i = 0, k = 0; i < b.length; i++) {
      for (; k < first[i]; k++) this.add(sum, 0, b[k] * invPivots[k], z, width * k);
      let rest = b[i] - this.dot(u, width * i, sum, 0);
      for (let j = first[i]; j < i; j++) rest -= L[rowAt[i] + j] * b[j];
      b[i] = rest;
    }
    for (let i = 0; i < b.length; i++) b[i] *= invPivots[i];
    sum.fill(0);
    for (let i = b.length - 1, k = i; i >= 0; i--) {
      for (; first[k] > i; k--) this.add(sum, 0, b[k], u, width * k);
      b[i] -= invPivots[i] * this.dot(z, width * i, sum, 0);
      for (let j = first[i]; j < i; j++) b[j] -= L[rowAt[i] + j] * b[i];
    }
  }

  private dot(a: Float64Array, i: number, b: Float64Array, j: number): number {
    let sum = 0;
    for (let k = 0; k < this.width; k++) sum += a[i + k] * b[j + k];
    return sum;
  }

  private add(to: Float64Array, i: number, s: number, from: Float64Array, j: number): void {
    for (let k = 0; k < this.width; k++) to[i + k] += s * from[j + k];
  }
}
