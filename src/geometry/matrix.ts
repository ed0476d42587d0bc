// Dense matrices as lists of rows. Every loop runs along a row and skips zeros, which a mechanism's matrices are full of.

export type Matrix = Float64Array[];

export const zeros = (rows: number, columns = rows): Matrix =>
  Array.from({ length: rows }, () => new Float64Array(columns));

export function inner(a: Float64Array, b: Float64Array, from = 0, to = a.length): number {
  // Two sums do not wait for each other.
  let even = 0;
  let odd = 0;
  let i = from;
  for (; i + 1 < to; i += 2) {
    even += a[i] * b[i];
    odd += a[i + 1] * b[i + 1];
  }
  return even + odd + (i < to ? a[i] * b[i] : 0);
}

export const norm = (a: Float64Array): number => Math.sqrt(inner(a, a));

/** out += s·v. */
export function addScaled(out: Float64Array, v: Float64Array, s: number, from = 0, to = v.length): Float64Array {
  if (s !== 0) for (let i = from; i < to; i++) out[i] += s * v[i];
  return out;
}

/** Where a row's entries are not zero. */
export function spanOf(row: Float64Array): [from: number, to: number] {
  let from = 0;
  let to = row.length;
  while (from < to && row[from] === 0) from++;
  while (to > from && row[to - 1] === 0) to--;
  return [from, to];
}

export function transposed(A: Matrix): Matrix {
  const T = zeros(A[0]?.length ?? 0, A.length);
  for (let i = 0; i < A.length; i++) for (let j = 0; j < T.length; j++) T[j][i] = A[i][j];
  return T;
}

/** The factors L·U of A + shift·I; undefined if a pivot is not positive, as where a symmetric one is not definite. */
export function factorPositive(A: Matrix, shift: number): Matrix | undefined {
  const LU = A.map((row) => row.slice());
  for (const [k, pivotRow] of LU.entries()) {
    pivotRow[k] += shift;
    if (!(pivotRow[k] > 0)) return undefined;
    const [, end] = spanOf(pivotRow);
    for (let i = k + 1; i < LU.length; i++) {
      LU[i][k] /= pivotRow[k];
      addScaled(LU[i], pivotRow, -LU[i][k], k + 1, end);
    }
  }
  return LU;
}

export function solveFactored(LU: Matrix, b: Float64Array): Float64Array {
  const x = b.slice();
  for (let i = 0; i < x.length; i++) x[i] -= inner(LU[i], x, 0, i);
  for (let i = x.length - 1; i >= 0; i--) x[i] = (x[i] - inner(LU[i], x, i + 1)) / LU[i][i];
  return x;
}
