// Channels' names for formats that take only so much ASCII. The part's name gives way, never the component's.
import anyAscii from 'any-ascii';
import type { Label } from './table.js';

/** Printable ASCII on one line, with other scripts in Latin letters. */
export const ascii = (text: string): string =>
  anyAscii(
    text
      .replaceAll('²', '^2')
      .replaceAll('³', '^3')
      .replaceAll('·', '*')
      .replace(/\p{Cc}/gu, '_'),
  ).replace(/[^ -~]/g, '_');

/** Printable ASCII that loses nothing, by JSON's escapes. `$` would start a second command in APDL. */
export const escaped = (text: string): string =>
  text.replace(/[^ -~]|[\\$]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`);

/**
 * Each channel's name as `spell` writes it, in `width` characters. Where two parts would be the same in any letter
 * case, the later gains one number in all its channels.
 */
export function shortNames(
  labels: readonly Label[],
  width: number,
  spell: (text: string) => string = ascii,
  open: (stem: string) => string = (stem) => stem,
): (label: Label) => string {
  const parts = new Map<string, string[]>();
  for (const { name, part } of labels) parts.set(part, [...(parts.get(part) ?? []), name]);
  const taken = new Set<string>();
  const short = new Map<string, string>();
  for (const [part, names] of parts) {
    const stem = open(spell(part));
    const suffixes = names.map((name) => spell(name.slice(part.length)));
    const tagged = (tag: string): string[] =>
      suffixes.map((suffix) => stem.slice(0, Math.max(1, width - tag.length - suffix.length)) + tag + suffix);
    let spelt = tagged('');
    for (let n = 2; spelt.some((name) => taken.has(name.toUpperCase())); n++) spelt = tagged(`_${n}`);
    for (const [i, name] of spelt.entries()) {
      taken.add(name.toUpperCase());
      short.set(names[i], name);
    }
  }
  return ({ name }) => short.get(name) ?? name;
}

/** Names that a solver's deck takes: a letter, then letters, digits and underscores. */
export function identifiers(labels: readonly Label[], width: number): (label: Label) => string {
  return shortNames(
    labels,
    width,
    (text) => ascii(text).replace(/\W/g, '_').toUpperCase(),
    (stem) => (/^[A-Z]/.test(stem) ? stem : `C${stem}`),
  );
}

/** Cuts text into lines, between words where it can, and never inside an escape. Joined, they are the text. */
export function wrapped(text: string, width: number): string[] {
  const lines = [''];
  for (const word of text.match(/[^ ]+ *| +/g) ?? []) {
    for (const piece of word.length > width ? (word.match(/\\u.{4}|./g) ?? []) : [word]) {
      if (lines[lines.length - 1].length + piece.length > width) lines.push('');
      lines[lines.length - 1] += piece;
    }
  }
  return lines;
}
