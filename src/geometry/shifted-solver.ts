// Solves (σ·I − J)·z = b for a real matrix J and a complex σ, by Gaussian elimination with row exchanges.
import { addScaled, type Matrix, zeros } from './matrix.js';

export class ShiftedSolver {
  private readonly re: Matrix;
  private readonly im: Matrix;
  private readonly exchanges: Int32Array;

  constructor(J: Matrix, shiftRe: number, shiftIm: number) {
    const size = J.length;
    const re = J.map((row) => row.map((entry) => -entry));
    const im = zeros(size);
    this.re = re;
    this.im = im;
    this.exchanges = new Int32Array(size);
    for (let k = 0; k < size; k++) {
      re[k][k] += shiftRe;
      im[k][k] = shiftIm;
    }
    for (let k = 0; k < size; k++) {
      let best = k;
      for (let i = k + 1; i < size; i++)
        if (re[i][k] ** 2 + im[i][k] ** 2 > re[best][k] ** 2 + im[best][k] ** 2) best = i;
      this.exchanges[k] = best;
      for (const part of [re, im]) [part[k], part[best]] = [part[best], part[k]];
      // The diagonal keeps each pivot's inverse.
      const square = re[k][k] ** 2 + im[k][k] ** 2;
      re[k][k] /= square;
      im[k][k] /= -square;
      for (let i = k + 1; i < size; i++) {
        const a = re[i][k] * re[k][k] - im[i][k] * im[k][k];
        const b = re[i][k] * im[k][k] + im[i][k] * re[k][k];
        re[i][k] = a;
        im[i][k] = b;
        addScaled(addScaled(re[i], re[k], -a, k + 1), im[k], b, k + 1);
        addScaled(addScaled(im[i], im[k], -a, k + 1), re[k], -b, k + 1);
      }
    }
  }

  /** Overwrites b, given as its real part x and its imaginary part y, with z. */
  solve(x: Float64Array, y: Float64Array): void {
    const { re, im, exchanges } = this;
    for (let i = 0; i < x.length; i++) {
      const from = exchanges[i];
      const a = x[from];
      const b = y[from];
      x[from] = x[i];
      y[from] = y[i];
      x[i] = a;
      y[i] = b;
      this.reduce(i, 0, i, x, y);
    }
    for (let i = x.length - 1; i >= 0; i--) {
      this.reduce(i, i + 1, x.length, x, y);
      const a = x[i];
      x[i] = a * re[i][i] - y[i] * im[i][i];
      y[i] = a * im[i][i] + y[i] * re[i][i];
    }
  }

  private reduce(i: number, from: number, to: number, x: Float64Array, y: Float64Array): void {
    const re = this.re[i];
    const im = this.im[i];
    let a = x[i];
    let b = y[i];
    for (let k = from; k < to; k++) {
      a -= re[k] * x[k] - im[k] * y[k];
      b -= re[k] * y[k] + im[k] * x[k];
    }
    x[i] = a;
    y[i] = b;
  }
}
