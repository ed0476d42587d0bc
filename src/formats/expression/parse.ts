// Text to a tree. A sign binds looser than ^, and ^ groups to the right, as in mathematics.
import { findName, InputError, parseQuantity, quote, requireName, siUnitOf, splitQuantity } from '../../units/index.js';
import { QUANTITIES } from '../../units/symbols.js';
import { FUNCTIONS } from './functions.js';

export type Formula =
  | { readonly kind: 'number'; readonly value: number; readonly unit?: string }
  | { readonly kind: 'pi' }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'call'; readonly name: string; readonly operands: readonly Formula[] };

const MAX_DEPTH = 32;
const MAX_LENGTH = 1000;
const NUMBER = /^(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/i;
export const NAME = /^[\p{L}_][\p{L}\d_]*/u;
const FIRST_SYMBOL = /^[\p{L}°%]+(?:[²³]|\^-?\d(?![\d.]))?/u;
const NEXT_SYMBOL = /^[·*/](?:[\p{L}°]+(?:[²³]|\^-?\d(?![\d.]))?(?![\p{L}\d_(])|\([^()\s]+\))/u;

function mentions(text: string, names: readonly string[]): boolean {
  return (text.match(/[\p{L}_][\p{L}\d_]*/gu) ?? []).some((word) => findName(word, names));
}

/** A parameter may share a unit's symbol: with m and n declared, `N/m` is still a unit, but `°/n` is not. */
function isUnit(text: string, names: readonly string[]): boolean {
  try {
    const si = siUnitOf(text);
    const rest = text.replace(FIRST_SYMBOL, '');
    if (!mentions(rest, names)) return true;
    return rest !== text && !/\s/.test(text) && (Object.hasOwn(QUANTITIES, si) || text.includes('·'));
  } catch {
    return false;
  }
}

/** False for one number with its unit, and for what looks like a mistyped one. */
export function isFormula(text: string, names: readonly string[]): boolean {
  try {
    if (isUnit(splitQuantity(text).unit, names)) return false;
  } catch {
    if (/^[+−–-]?\s*[\d.,]/.test(text) && !/\s[*/+-]\s/.test(text)) return false;
    if (names.length > 0) return true;
  }
  return mentions(text, [...names, 'pi']) || /[*^(+]|[-−/]\s*[\d.]/.test(text.slice(1)) || text.startsWith('(');
}

class Parser {
  private rest: string;

  constructor(
    private readonly text: string,
    private readonly names: readonly string[],
  ) {
    this.rest = text.replace(/[−–]/g, '-').trim();
  }

  whole(): Formula {
    const formula = this.sum(0);
    return this.rest === '' ? formula : this.expected('one of + - * / ^');
  }

  private expected(what: string): never {
    const where = this.rest === '' ? 'at its end' : `before ${quote(this.rest)}`;
    throw new InputError(`Cannot read the formula ${quote(this.text)}. Write ${what} ${where}.`);
  }

  private take(pattern: RegExp): string | undefined {
    const token = pattern.exec(this.rest)?.[0];
    if (token) this.rest = this.rest.slice(token.length).trimStart();
    return token;
  }

  private chain(operators: RegExp, operand: () => Formula): Formula {
    let left = operand();
    for (let name = this.take(operators); name; name = this.take(operators)) {
      left = { kind: 'call', name, operands: [left, operand()] };
    }
    return left;
  }

  private sum(depth: number): Formula {
    return this.chain(/^[+-]/, () => this.chain(/^[*/]/, () => this.signed(depth)));
  }

  private signed(depth: number): Formula {
    if (depth > MAX_DEPTH)
      throw new InputError(`${quote(this.text)} is nested too deeply. Name its parts as parameters.`);
    if (this.take(/^\+/)) return this.signed(depth + 1);
    if (this.take(/^-/)) return { kind: 'call', name: 'negate', operands: [this.signed(depth + 1)] };
    const base = this.atom(depth);
    return this.take(/^(?:\^|\*\*)/) ? { kind: 'call', name: '^', operands: [base, this.signed(depth + 1)] } : base;
  }

  private atom(depth: number): Formula {
    const digits = this.take(NUMBER);
    if (digits) return this.quantity(digits);
    if (this.take(/^\(/)) {
      const inner = this.sum(depth + 1);
      return this.take(/^\)/) ? inner : this.expected('")"');
    }
    const word = this.take(NAME) ?? this.expected('a number, a name or "("');
    if (this.take(/^\(/)) return this.call(requireName(word, [...FUNCTIONS.keys()], 'a function'), depth);
    if (word.toLowerCase() === 'pi') return { kind: 'pi' };
    return { kind: 'name', name: requireName(word, this.names, 'a parameter') };
  }

  private call(name: string, depth: number): Formula {
    const operands = [this.sum(depth + 1)];
    while (this.take(/^,/)) operands.push(this.sum(depth + 1));
    if (!this.take(/^\)/)) this.expected('")"');
    const count = FUNCTIONS.get(name)?.count;
    if (count === undefined ? operands.length < 2 : operands.length !== count) {
      throw new InputError(
        `${quote(this.text)} gives ${name} ${operands.length} value(s). Give it ${count ?? '2 or more'}.`,
      );
    }
    return { kind: 'call', name, operands };
  }

  private quantity(digits: string): Formula {
    let symbols = FIRST_SYMBOL.exec(this.rest)?.[0];
    if (!symbols) return { kind: 'number', value: parseQuantity(digits, '1') };
    if (findName(symbols, this.names) && !isUnit(symbols, [])) this.expected('"*"');
    for (let run = symbols, next: string | undefined = ''; next !== undefined; ) {
      run += next;
      if (isUnit(run, this.names)) symbols = run;
      next = NEXT_SYMBOL.exec(this.rest.slice(run.length))?.[0];
    }
    this.rest = this.rest.slice(symbols.length).trimStart();
    const unit = siUnitOf(symbols);
    return { kind: 'number', value: parseQuantity(`${digits} ${symbols}`, unit), unit };
  }
}

/** `names` are the parameters that it may use. */
export function parseFormula(text: string, names: readonly string[]): Formula {
  if (text.length > MAX_LENGTH)
    throw new InputError(`${quote(text)} is over ${MAX_LENGTH} characters. Name its parts as parameters.`);
  return new Parser(text, names).whole();
}
