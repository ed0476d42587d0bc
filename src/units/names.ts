import { distance } from 'fastest-levenshtein';
import { InputError, quote } from './errors.js';

/** Comparing two words takes the product of their lengths. */
const LONGEST_SUGGESTED = 200;

const fold = (word: string) =>
  word
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]/g, '');

/** The candidate that a mistyped or shortened word most likely means, if any is close. */
export function suggest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_SUGGESTED) return undefined;
  const typed = fold(word);
  let best: string | undefined;
  let bestScore = Number.POSITIVE_INFINITY;
  for (const candidate of candidates) {
    const known = fold(candidate);
    const edits = distance(typed, known);
    const allowed = Math.min(typed.length - 1, Math.max(typed.length > 3 ? 2 : 1, Math.floor(typed.length / 3)));
    const overlaps = Math.min(typed.length, known.length) >= 3 && (known.includes(typed) || typed.includes(known));
    if ((edits <= allowed || edits === 0 || overlaps) && edits < bestScore) [best, bestScore] = [candidate, edits];
  }
  return best;
}

/** The candidate that a word spells, in any letter case. */
export function findName<T extends string>(word: string, candidates: readonly T[]): T | undefined {
  const typed = word.trim().normalize();
  const lower = typed.toLowerCase();
  return candidates.find((name) => name === typed) ?? candidates.find((name) => name.toLowerCase() === lower);
}

/** As `findName`, but refuses an unknown word. `what` completes "is not …", such as `a solver`. */
export function requireName<T extends string>(word: string, candidates: readonly T[], what: string): T {
  const name = findName(word, candidates);
  if (name !== undefined) return name;
  const nearest = suggest(word, candidates);
  const choices = candidates.length > 0 ? `Use one of: ${candidates.join(', ')}.` : 'There are none: add one first.';
  throw new InputError(`${quote(word)} is not ${what}. ${nearest ? `Did you mean "${nearest}"?` : choices}`);
}
