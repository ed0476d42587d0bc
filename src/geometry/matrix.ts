// Dense matrices as lists of rows. Every loop runs along a row and skips zeros, which a mechanism's matrices are full of.

export type Matrix = Float64Array[];

export const zeros = (rows: number, columns = rows): Matrix =>
  Array.from({ length: rows }, () => new Float64Array(columns));

export function inner(a: Float64Array, b: Float64Array, from = 0, to = a.length): number {
  let sum = 0;
  for (let i = from; i < to; i++) sum += a[i] * b[i];
  return sum;
}

export const norm = (a: Float64Array): number => Math.sqrt(inner(a, a));

/** out += s·v. */
export function addScaled(out: Float64Array, v: Float64Array, s: number, from = 0, to = v.length): Float64Array {
  if (s !== 0) for (let i = from; i < to; i++) out[i] += s * v[i];
  return out;
}

/** The factors L·U of A + shift·I; undefined if a pivot is not positive, as where a symmetric one is not definite. */
export function factorPositive(A: Matrix, shift: number): Matrix | undefined {
  const LU = A.map((row) => row.slice());
  for (const [k, pivotRow] of LU.entries()) {
    pivotRow[k] += shift;
    if (!(pivotRow[k] > 0)) return undefined;
    const end = pivotRow.findLastIndex((entry) => entry !== 0) + 1;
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
