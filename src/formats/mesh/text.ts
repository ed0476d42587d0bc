/** The numbers of one corner, or nothing if one is none. Some programs write them with a decimal comma. */
export function coordinatesIn(text: string): number[] | undefined {
  const numbers = text
    .trim()
    .split(/\s+/)
    .map((word) => (word === '' ? Number.NaN : Number(word.replace(/,(?=\d)/, '.'))));
  return numbers.every(Number.isFinite) ? numbers : undefined;
}
