import type { Column } from './table.js';

/** Printable ASCII on one line. */
export const ascii = (text: string): string =>
  text
    .replaceAll('²', '^2')
    .replaceAll('³', '^3')
    .replaceAll('·', '*')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^ -~]/g, '_');

/** Shortens names, numbering those that would then be the same in any letter case. */
export function distinct(names: readonly string[], width: number): string[] {
  const taken = new Set<string>();
  return names.map((name) => {
    let short = name.slice(0, width).trim();
    for (let n = 2; taken.has(short.toUpperCase()); n++) short = `${name.slice(0, width - `_${n}`.length)}_${n}`;
    taken.add(short.toUpperCase());
    return short;
  });
}

/** Names that a solver's deck takes: a letter, then letters, digits and underscores. */
export function identifiers(columns: readonly Column[], width: number): string[] {
  const words = columns.map(({ name }) => ascii(name).replace(/\W/g, '_').toUpperCase());
  return distinct(
    words.map((word) => (/^[A-Z]/.test(word) ? word : `C${word}`)),
    width,
  );
}

export function inLines(fields: readonly string[], perLine: number, separator = ''): string[] {
  return Array.from({ length: Math.ceil(fields.length / perLine) }, (_, line) =>
    fields.slice(line * perLine, (line + 1) * perLine).join(separator),
  );
}

/** With a two-digit exponent, so that the width is fixed. */
export const real = (value: number, decimals: number): string =>
  (Math.abs(value) < 1e-99 ? 0 : value)
    .toExponential(decimals)
    .replace(/e([+-])(\d+)/, (_, sign, power) => `E${sign}${power.padStart(2, '0')}`);
