// What is only rounding is not drawn as a result.

/** A range narrower than this fraction of its values is a constant. */
const FLAT = 1e-6;
/** Of the largest value in the same unit: anything smaller is zero. */
const ROUNDING = 1e-9;

export function isFlat(min: number, max: number): boolean {
  return !(max - min > FLAT * Math.max(Math.abs(min), Math.abs(max)));
}

/** `largest` is the size of the largest value in the same unit. */
export function isRounding(value: number, largest: number): boolean {
  return Math.abs(value) <= ROUNDING * largest;
}

/** What a figure's rounding is judged against. Pure numbers have too little in common to be compared. */
export function largestIn(unit: string, figures: readonly { readonly unit: string; readonly value: number }[]): number {
  if (unit === '1') return 0;
  return Math.max(0, ...figures.filter((figure) => figure.unit === unit).map(({ value }) => Math.abs(value)));
}
