// Eigenvalues of a symmetric matrix: Householder's reflections make it tridiagonal, and shifted QR sweeps diagonal.
// Only the vectors that are wanted are then turned back. ml-matrix finds them all, which takes over three seconds for
// the 600 freedoms of a hundred free bodies.
import { addScaled, inner, type Matrix, transposed, zeros } from './matrix.js';

export interface Eigenpair {
  readonly value: number;
  /** Of unit length. */
  readonly vector: Float64Array;
}

/** Row i of S − v·pᵀ − p·vᵀ, from its diagonal on. */
function subtractBoth(row: Float64Array, v: Float64Array, p: Float64Array, i: number): void {
  const vi = v[i];
  const pi = p[i];
  if (vi !== 0 || pi !== 0) for (let j = i; j < row.length; j++) row[j] -= vi * p[j] + pi * v[j];
}

type Reflection = readonly [from: number, v: Float64Array];

/** Returns the diagonal d, the entries e beside it, and the reflections, the last one first. Overwrites S's upper triangle. */
function tridiagonal(S: Matrix): { d: Float64Array; e: Float64Array; reflections: Reflection[] } {
  const n = S.length;
  const [d, e, p] = zeros(3, n);
  const reflections: Reflection[] = [];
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
    for (let i = from; i < n; i++) subtractBoth(S[i], v, p, i);
    reflections.unshift([from, v]);
  }
  return { d, e, reflections };
}

function rotateRows(a: Float64Array, b: Float64Array, c: number, s: number): void {
  for (let i = 0; i < a.length; i++) {
    const first = a[i];
    a[i] = c * first + s * b[i];
    b[i] = c * b[i] - s * first;
  }
}

/** One sweep down the rows from `top` to `last`, with Wilkinson's shift. Adds each rotation's row, cosine and sine to `turns`. */
function sweep(d: Float64Array, e: Float64Array, turns: number[], top: number, last: number): void {
  const half = (d[last - 1] - d[last]) / 2;
  const shift = d[last] - e[last - 1] ** 2 / (half + (half < 0 ? -1 : 1) * Math.hypot(half, e[last - 1]));
  let [x, bulge] = [d[top] - shift, e[top]];
  for (let k = top; k < last; k++) {
    const r = Math.sqrt(x * x + bulge * bulge);
    const [c, s] = r > 0 ? [x / r, bulge / r] : [1, 0];
    if (k > top) e[k - 1] = r;
    const moved = s * (s * (d[k + 1] - d[k]) + 2 * c * e[k]);
    e[k] = c * s * (d[k + 1] - d[k]) + (c * c - s * s) * e[k];
    d[k] += moved;
    d[k + 1] -= moved;
    turns.push(k, c, s);
    if (k + 1 === last) return;
    [x, bulge] = [e[k], s * e[k + 1]];
    e[k + 1] *= c;
  }
}

/** Of A's symmetric part: the values in rising order, and a way to have the lowest few with their vectors. */
export function symmetricEigen(A: Matrix): { values: number[]; lowest(count?: number): Eigenpair[] } {
  const n = A.length;
  const S = transposed(A);
  for (let i = 0; i < n; i++) for (let j = i; j < n; j++) S[i][j] = (S[i][j] + A[i][j]) / 2;
  const { d, e, reflections } = tridiagonal(S);
  const size = d.reduce((most, value, i) => Math.max(most, Math.abs(value) + Math.abs(e[i])), 0);
  const turns: number[] = [];
  for (let last = n - 1; last > 0; ) {
    let top = last;
    while (top > 0 && Math.abs(e[top - 1]) > Number.EPSILON * size) top--;
    if (top === last) last--;
    else sweep(d, e, turns, top, last);
  }
  const order = [...d.keys()].sort((a, b) => d[a] - d[b]);
  return {
    values: order.map((i) => d[i]),
    lowest(count = n) {
      const wanted = order.slice(0, count);
      const columns = zeros(n, wanted.length);
      for (const [j, i] of wanted.entries()) columns[i][j] = 1;
      for (let at = turns.length - 3; at >= 0; at -= 3)
        rotateRows(columns[turns[at]], columns[turns[at] + 1], turns[at + 1], -turns[at + 2]);
      return transposed(columns).map((vector, j) => {
        for (const [from, v] of reflections) addScaled(vector, v, -inner(vector, v, from), from);
        return { value: d[wanted[j]], vector };
      });
    },
  };
}
