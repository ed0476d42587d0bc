// Reads a compound unit. Multiplication binds tighter than division, so kg/m·s is kg/(m·s).
import { InputError, quote } from './errors.js';
import { suggest } from './names.js';
import { DIMENSIONS, type Powers, type SiSymbol, SYMBOLS, type Unit } from './symbols.js';

const ONE: Unit = { factor: 1, powers: {} };
const LONGEST_UNIT = 60;
const CACHE_SIZE = 1000;
const cache = new Map<string, Unit>();

export function entriesOf(powers: Powers): [SiSymbol, number][] {
  return Object.entries(powers) as [SiSymbol, number][];
}

function times(left: Unit, right: Unit, exponent = 1): Unit {
  const powers = { ...left.powers };
  for (const [symbol, power] of entriesOf(right.powers)) powers[symbol] = (powers[symbol] ?? 0) + power * exponent;
  return { factor: left.factor * right.factor ** exponent, powers };
}

export function sameDimension(a: Unit, b: Unit): boolean {
  const quotient = entriesOf(times(a, b, -1).powers);
  return [0, 1, 2, 3].every((i) => quotient.reduce((sum, [symbol, n]) => sum + n * DIMENSIONS[symbol][i], 0) === 0);
}

/** Letter case is forgiven (KN, RPM, Mpa) unless it is all that tells milli from mega. */
function findSymbol(word: string): Unit | undefined {
  const exact = SYMBOLS.get(word);
  if (exact) return exact;
  if (/^(?:mWh|Ml|Mbar)$/.test(word)) {
    throw new InputError(`The unit ${quote(word)} could be mega or milli. Write the value in ${word.slice(1)}.`);
  }
  const matches = [...SYMBOLS.keys()].filter((symbol) => symbol.toLowerCase() === word.toLowerCase());
  if (matches.length < 2) return SYMBOLS.get(matches[0]);
  if (/^Mpa$/.test(word) || word === 'MPA') return SYMBOLS.get('MPa');
  throw new InputError(`The unit ${quote(word)} could be mega or milli. Write ${matches.join(' or ')}.`);
}

/** One symbol, or a force or mass run together with a length and seconds: kNm, Nms, kgm, lbft. */
function readWord(word: string): Unit[] {
  if (/^tons?$/i.test(word)) {
    throw new InputError(
      `The unit ${quote(word)} could be 907, 1000 or 1016 kg. Write t for 1000 kg, or use kg or lb.`,
    );
  }
  if (word === 'nm' || word === 'ns') {
    throw new InputError(
      `The unit ${quote(word)} could start with nano or newton. Write N${word[1]} for N·${word[1]}, or give the value in µ${word[1]}.`,
    );
  }
  const whole = findSymbol(word);
  if (whole) return [whole];
  const joined = /^(.*?n|lbf|kgf|kg|g|t|lb|oz)(mm|cm|m|in|ft)?(s)?$/i.exec(word);
  const parts = joined?.slice(1).flatMap((part) => (part ? [findSymbol(part)] : []));
  const head = parts?.[0]?.powers;
  if (parts?.every((part) => part !== undefined) && (head?.N || (head?.kg && !joined?.[3]))) return parts;
  const nearest = suggest(word, SYMBOLS.keys());
  const remedy = nearest ? `Did you mean "${nearest}"?` : 'Use a symbol such as mm, kg, kN, rpm or deg.';
  throw new InputError(`${quote(word)} is not a known unit. ${remedy}`);
}

function readUnit(text: string): Unit {
  const malformed = () => new InputError(`${quote(text)} is not a unit. Write one like mm, kN·m, kg·m^2 or N/(m/s).`);
  if (text.length > LONGEST_UNIT) throw malformed();
  let rest = text.replace(/[º˚]/g, '°').replace(/[″”]/g, '"').normalize('NFKC').replace(/[−–]/g, '-').trim();
  const take = (pattern: RegExp) => {
    const match = pattern.exec(rest);
    if (match) rest = rest.slice(match[0].length).trimStart();
    return match;
  };
  const factors = (): Unit[] => {
    const word = take(/^(?:\p{L}+|[°%"])/u);
    if (word) return readWord(word[0]);
    if (!take(/^\(/)) throw malformed();
    const inner = quotient();
    if (!take(/^\)/)) throw malformed();
    return [inner];
  };
  const product = (): Unit => {
    let unit = ONE;
    do {
      const before = rest;
      const parts = factors();
      // A detached digit is more likely a second number than a power.
      const detached = /\s$/.test(before.slice(0, before.length - rest.length));
      const power = take(detached ? /^(?:\^|\*\*)\s*(-?[1-9])/ : /^(?:\^|\*\*)?\s*(-?[1-9])/);
      for (const [i, part] of parts.entries())
        unit = times(unit, part, i === parts.length - 1 ? Number(power?.[1] ?? 1) : 1);
    } while (take(/^[·⋅∙•*.×-]/) || /^[\p{L}°(]/u.test(rest));
    return unit;
  };
  const quotient = (): Unit => {
    let unit = take(/^1?\s*(?=\/)/) ? ONE : product();
    while (take(/^\//)) unit = times(unit, product(), -1);
    return unit;
  };
  if (rest === '' || rest === '1') return ONE;
  const unit = quotient();
  if (rest !== '' || !Number.isFinite(unit.factor) || unit.factor === 0) throw malformed();
  return unit;
}

export function parseUnit(text: string): Unit {
  let unit = cache.get(text);
  if (!unit) {
    unit = readUnit(text);
    if (cache.size < CACHE_SIZE) cache.set(text, unit);
  }
  return unit;
}

/** 1/min and min⁻¹, which count turns as rpm does. */
export function isPerMinute(unitText: string): boolean {
  return siUnitOf(unitText) === 'Hz' && parseUnit(unitText).factor === parseUnit('1/min').factor;
}

const ORDER: readonly SiSymbol[] = ['N', 'J', 'W', 'Pa', 'kg', 'm', 's', 'rad', 'Hz'];
const SYNONYMS: Readonly<Record<string, string>> = { 'N/m²': 'Pa', '1/s': 'Hz' };

/** The SI unit that measures the same thing: `kN` gives `N`, `rpm` gives `rad/s`, and no unit gives `1`. */
export function siUnitOf(unitText: string): string {
  const { powers } = parseUnit(unitText);
  const side = (sign: number) =>
    ORDER.flatMap((symbol) => {
      const power = sign * (powers[symbol] ?? 0);
      if (power <= 0) return [];
      return symbol + (power === 1 ? '' : String(power).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]));
    });
  const above = side(1).join('·') || '1';
  const below = side(-1);
  const name = below.length === 0 ? above : `${above}/${below.length > 1 ? `(${below.join('·')})` : below[0]}`;
  return SYNONYMS[name] ?? name;
}
