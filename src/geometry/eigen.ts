// Eigenvalues of a symmetric matrix: Householder's reflections make it tridiagonal, and shifted QR sweeps diagonal.
// ml-matrix does the same down the columns, and takes five times as long on the 600 freedoms of a hundred free bodies.
import { addScaled, inner, type Matrix, zeros } from './matrix.js';

export interface Eigenpair {
  readonly value: number;
  /** Of unit length. */
  readonly vector: Float64Array;
}

/** Returns T's diagonal d, the entries e beside it, and the rows Q with T = Q·S·Qᵀ. Overwrites S's upper triangle. */
function tridiagonal(S: Matrix): { d: Float64Array; e: Float64Array; Q: Matrix } {
  const n = S.length;
  const [d, e, p] = zeros(3, n);
  const reflections: (readonly [from: number, v: Float64Array])[] = [];
  for (let k = 0; k < n; k++) {
    const [v, from] = [S[k], k + 1];
    d[k] = v[k];
    e[k] = v[from] ?? 0;
    const rest = inner(v, v, from + 1);
    if (rest === 0) continue;
    // I − v·vᵀ, with v·v = 2, takes the rest of the row to its first place.
    e[k] = (v[from] > 0 ? -1 : 1) * Math.sqrt(rest + v[from] ** 2);
    v[from] -= e[k];
    const scale = Math.sqrt(2 / (rest + v[from] ** 2));
    for (let i = from; i < n; i++) v[i] *= scale;
    p.fill(0);
    for (let i = from; i < n; i++) {
      p[i] += inner(S[i], v, i);
      addScaled(p, S[i], v[i], i + 1);
    }
    addScaled(p, v, -inner(p, v, from) / 2, from);
    for (let i = from; i < n; i++) addScaled(addScaled(S[i], p, -v[i], i), v, -p[i], i);
    reflections.unshift([from, v]);
  }
  const Q = zeros(n);
  for (const [i, row] of Q.entries()) {
    row[i] = 1;
    for (const [from, v] of reflections) if (from <= i) addScaled(row, v, -inner(row, v, from), from);
  }
  return { d, e, Q };
}

function rotateRows(a: Float64Array, b: Float64Array, c: number, s: number): void {
  for (let i = 0; i < a.length; i++) {
    const first = a[i];
    a[i] = c * first + s * b[i];
    b[i] = c * b[i] - s * first;
  }
}

/** One sweep down the rows from `top` to `last`, with Wilkinson's shift. */
function sweep(d: Float64Array, e: Float64Array, Q: Matrix, top: number, last: number): void {
  const half = (d[last - 1] - d[last]) / 2;
  const shift = d[last] - e[last - 1] ** 2 / (half + (half < 0 ? -1 : 1) * Math.hypot(half, e[last - 1]));
  let [x, bulge] = [d[top] - shift, e[top]];
  for (let k = top; k < last; k++) {
    const r = Math.hypot(x, bulge);
    const [c, s] = r > 0 ? [x / r, bulge / r] : [1, 0];
    if (k > top) e[k - 1] = r;
    const moved = s * (s * (d[k + 1] - d[k]) + 2 * c * e[k]);
    e[k] = c * s * (d[k + 1] - d[k]) + (c * c - s * s) * e[k];
    d[k] += moved;
    d[k + 1] -= moved;
    rotateRows(Q[k], Q[k + 1], c, s);
    if (k + 1 === last) return;
    [x, bulge] = [e[k], s * e[k + 1]];
    e[k + 1] *= c;
  }
}

/** Of A's symmetric part, in rising order. */
export function symmetricEigen(A: Matrix): Eigenpair[] {
  const { d, e, Q } = tridiagonal(A.map((row, i) => row.map((entry, j) => (entry + A[j][i]) / 2)));
  const size = d.reduce((most, value, i) => Math.max(most, Math.abs(value) + Math.abs(e[i])), 0);
  const couples = (k: number): boolean => Math.abs(e[k]) > Number.EPSILON * size;
  for (let last = d.length - 1; last > 0; ) {
    let top = last;
    while (top > 0 && couples(top - 1)) top--;
    if (top === last) last--;
    else sweep(d, e, Q, top, last);
  }
  return Q.map((vector, i) => ({ value: d[i], vector })).sort((a, b) => a.value - b.value);
}
