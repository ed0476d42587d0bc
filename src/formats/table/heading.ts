import { InputError, siUnitOf } from '../../units/index.js';

export interface Column {
  /** The header's cell as written, such as `F [kN]`. */
  readonly heading: string;
  readonly name: string;
  /** As written and unchecked; empty if the file gives none. */
  readonly unit: string;
}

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
  return cell.replace(/^\[\s*(.*?)\s*\]$|^\(\s*(.*?)\s*\)$/, '$1$2').replace(/^[-–]$/, '');
}

/** Reads `F [kN]`, `F (kN)`, `F/kN`, `F, kN` and `F in kN`. */
export function readHeading(heading: string): Column {
  // The apostrophe is what keeps a spreadsheet from running a name as a formula.
  const text = heading.replace(/^'(?=\s*[=+\-@])/, '');
  const bracketed = /^(.+?)\s*(\[[^[\]]*\]|\((?:[^()]|\([^()]*\))*\))$/s.exec(text);
  const divided = /^(.+?)\s*(?:[/,]|\sin\s)\s*(.+)$/s.exec(text);
  if (bracketed && !bracketed[1].endsWith('/')) return { heading, name: bracketed[1], unit: bareUnit(bracketed[2]) };
  if (divided && isKnownUnit(bareUnit(divided[2]))) return { heading, name: divided[1], unit: bareUnit(divided[2]) };
  return { heading, name: text, unit: '' };
}
