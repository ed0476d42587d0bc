import { InputError, siUnitOf } from '../../units/index.js';

export interface Column {
  /** The header's cell as written, such as `F [kN]`. */
  readonly heading: string;
  readonly name: string;
  /** As written and unchecked; empty if the file gives none. */
  readonly unit: string;
}

/** Characters. Finding the unit takes time that grows faster than the heading. */
export const LONGEST_HEADING = 200;

/** In `n 1/min` and `v m/s` the stroke is the unit's own, unlike in `time t/s`. */
const SPACED_RATE =
  /^(.*[^\s,/])(?<!\sin)\s+((?:1|l|r|rev|rad|deg|°|m?m)\/(?:min|s[²2]?)|min(?:\^?[-−]1|⁻¹)|k?N\/m?m|kg\/m[³3]|t\/h)$/s;

export function isKnownUnit(text: string): boolean {
  try {
    siUnitOf(text);
    return text !== '';
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** A unit without its brackets. A dash means none. */
export function bareUnit(cell: string): string {
  return (/^\[.*\]$|^\(.*\)$/.test(cell) ? cell.slice(1, -1).trim() : cell).replace(/^[-–]$/, '');
}

/** Reads `F [kN]`, `F (kN)`, `F/kN`, `F, kN` and `F in kN`. */
export function readHeading(heading: string): Column {
  // The apostrophe is what keeps a spreadsheet from running a name as a formula.
  const text = heading.replace(/^'(?=\s*[=+\-@])/, '');
  const rate = SPACED_RATE.exec(text);
  if (rate) return { heading, name: rate[1], unit: rate[2] };
  const bracketed = /^(.*?\S)\s*(\[[^[\]]*\]|\((?:[^()]|\([^()]*\))*\))$/s.exec(text);
  const divided = /^(.*?\S)\s*(?:[/,]|\sin\s)\s*(.+)$/s.exec(text);
  if (bracketed && !bracketed[1].endsWith('/')) return { heading, name: bracketed[1], unit: bareUnit(bracketed[2]) };
  if (divided && isKnownUnit(bareUnit(divided[2]))) return { heading, name: divided[1], unit: bareUnit(divided[2]) };
  return { heading, name: text, unit: '' };
}
