// Sizes of rock. A piece's size D is the diameter of a sphere of its volume.

/** Rows of a size (m) and the share of the mass that passes it, both rising. Between rows it is straight in log D. */
export type Sieves = readonly (readonly number[])[];

export const volumeOf = (size: number): number => (Math.PI / 6) * size ** 3;
export const sizeOf = (volume: number): number => Math.cbrt((6 * volume) / Math.PI);

/** Under the first sieve the share falls in proportion to the size. */
export function passing(sieves: Sieves, size: number): number {
  const above = sieves.findIndex(([D]) => D > size);
  if (above < 0) return 1;
  const [D1, P1] = sieves[above];
  if (above === 0) return (P1 * size) / D1;
  const [D0, P0] = sieves[above - 1];
  return P0 + ((P1 - P0) * Math.log(size / D0)) / Math.log(D1 / D0);
}

/** The size that a share of the mass passes. */
export function sizePassing(sieves: Sieves, share: number): number {
  const above = sieves.findIndex(([, P]) => P >= share);
  if (above < 0) return Number.NaN;
  const [D1, P1] = sieves[above];
  if (above === 0) return (D1 * share) / P1;
  const [D0, P0] = sieves[above - 1];
  return D0 * (D1 / D0) ** ((share - P0) / (P1 - P0));
}

/** Each is this much wider than the last. A size read between two errs by under half of that. */
const BIN_RATIO = 2 ** (1 / 16);
/** The narrowest, as a share of the size of fines. */
const FINEST_BIN = 1 / 4;

/** Sieves on which mass is sorted. The top size and the size of fines are among them. */
export class SizeBins {
  /** m, rising. */
  readonly sizes: readonly number[];

  constructor(fines: number, top: number) {
    const count = Math.ceil(Math.log(top / (FINEST_BIN * fines)) / Math.log(BIN_RATIO) - 1e-6);
    this.sizes = [...Array.from({ length: count }, (_, i) => FINEST_BIN * fines * BIN_RATIO ** i), top];
  }

  /** The first sieve that a size passes. */
  indexOf(size: number): number {
    const index = this.sizes.findIndex((sieve) => sieve >= size);
    return index < 0 ? this.sizes.length - 1 : index;
  }
}

/** From the mass that passes each sieve but not the one before. */
export function sieveCurve(sizes: readonly number[], masses: readonly number[]): Sieves {
  const total = masses.reduce((sum, mass) => sum + mass, 0);
  let passed = 0;
  return sizes.map((size, i) => {
    passed += masses[i];
    return [size, passed / total];
  });
}

export const describeSize = (size: number): string => `${Number((1000 * size).toPrecision(4))} mm`;
