// Parses YAML, and JSON as a subset of it, into entries. Every scalar stays text, so YAML never guesses a number.
import {
  type Document,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  LineCounter,
  type ParsedNode,
  parseAllDocuments,
  type YAMLError,
  type YAMLMap,
} from 'yaml';
import { InputError, quote } from '../../units/index.js';
import { aliasTargets, MAX_ALIASES, MAX_DEPTH, MAX_ENTRIES, refuseOversized } from './bounds.js';
import { type Entry, entriesOf, outside, type Place, refuse } from './entry.js';
import { decodeText, tidyText, usesCodePage } from './text.js';

/** A mechanism of a thousand bodies needs a third of this. */
const MAX_BYTES = 1_000_000;

const REMEDIES: Partial<Record<YAMLError['code'], string>> = {
  TAB_AS_INDENT: 'Indent with spaces.',
  RESOURCE_EXHAUSTION: 'Remove the extra brackets.',
};
const GENERAL_REMEDY = 'Check the indentation, brackets, quotes and commas here and on the line above.';

/** Beyond any formula. Joining parts without end would take quadratic time. */
const LONGEST_JOINED = 2000;

const hasOpenBracket = (text: string): boolean =>
  text.length < LONGEST_JOINED && text.split('(').length > text.split(')').length;

class TreeBuilder {
  private anchors = 0;
  private entryCount = 0;
  private aliasCount = 0;
  private targets: ReturnType<typeof aliasTargets> | undefined;

  constructor(
    private readonly text: string,
    private readonly lines: LineCounter,
    private readonly document: Document.Parsed,
  ) {}

  build(node: unknown, place: Place, depth = 0): Entry {
    const anchored = (node as ParsedNode | null)?.anchor ? 1 : 0;
    this.anchors += anchored;
    const entry = this.entryOf(node, place, depth);
    this.anchors -= anchored;
    return entry;
  }

  private entryOf(node: unknown, place: Place, depth: number): Entry {
    if (depth > MAX_DEPTH) refuse({ ...place, path: [] }, 'This is nested too deeply. Remove the extra levels.');
    if (++this.entryCount > MAX_ENTRIES) refuse(place, `The file holds over ${MAX_ENTRIES} values. Make it smaller.`);
    if (isAlias(node)) {
      if (++this.aliasCount > MAX_ALIASES) refuse(place, `The file uses over ${MAX_ALIASES} aliases. Use fewer.`);
      this.targets ??= aliasTargets(this.document);
      const target = this.targets.get(node);
      if (!target) refuse(place, `The alias ${quote(node.source)} has no anchor. Define it above, with "&".`);
      return this.build(target, place, depth + 1);
    }
    if (isMap(node)) return { ...place, kind: 'map', entries: this.entries(node, place, depth) };
    if (isSeq(node)) {
      if (node.flow) this.refuseSplitNumber(node.items, place);
      const items: Entry[] = [];
      for (const item of node.items) {
        const entry = this.build(item, this.placeOf(item, place), depth + 1);
        const last = items.at(-1);
        // YAML parts [atan2(a, b), 0] at every comma.
        if (node.flow && last?.kind === 'text' && entry.kind === 'text' && hasOpenBracket(last.text)) {
          items[items.length - 1] = { ...last, text: `${last.text}, ${entry.text}` };
        } else items.push(entry);
      }
      return { ...place, kind: 'list', items };
    }
    const text = isScalar(node) ? String(node.source ?? '').trim() : '';
    const isNull = isScalar(node) && node.type === 'PLAIN' && /^(null|~)$/.test(text);
    if (text === '' || isNull) return { ...place, kind: 'empty' };
    const [start, end] = (node as ParsedNode).range;
    return { ...place, kind: 'text', text, span: this.anchors > 0 ? undefined : [start, end] };
  }

  private placeOf(node: unknown, parent: Place): Place {
    const start = (node as ParsedNode | null)?.range?.[0];
    return start === undefined ? parent : { ...parent, line: this.lines.linePos(start).line };
  }

  private entries({ items, flow }: YAMLMap, parent: Place, depth: number): Map<string, Entry> {
    const entries = new Map<string, Entry>();
    const seen = new Map<string, number>();
    const merged: Entry[] = [];
    for (let i = 0; i < items.length; i++) {
      const { key, value } = items[i];
      const keyPlace = this.placeOf(key, parent);
      const name = isScalar(key)
        ? String(key.source ?? '')
            .trim()
            .normalize()
        : '';
      if (name === '') refuse(keyPlace, 'A key is missing or is not a word. Write "name: value".');
      // This key is for editors.
      if (depth === 0 && name === '$schema') continue;
      let entry = this.build(value, { ...keyPlace, path: [...parent.path, name] }, depth + 1);
      // YAML reads { mass: 1,5 kg } as a mass of 1 and a key "5 kg". No key lacks a value, so mend it.
      for (let last = value; flow && entry.kind === 'text' && items[i + 1]?.value === null; last = items[++i].key) {
        const rest = items[i + 1].key;
        if (!isScalar(rest)) break;
        const splitNumber = this.gap(last, rest) === ',' && /^\d/.test(String(rest.source));
        if (!splitNumber && !hasOpenBracket(entry.text)) break;
        const span: readonly [number, number] | undefined = entry.span && [
          entry.span[0],
          (rest as ParsedNode).range[1],
        ];
        entry = { ...entry, text: `${entry.text},${rest.source}`, span };
      }
      const earlier = seen.get(name.toLowerCase());
      if (earlier) refuse(outside(entry), `${quote(name)} is already given on line ${earlier}. Remove or rename one.`);
      seen.set(name.toLowerCase(), entry.line);
      if (name === '<<') merged.push(...(entry.kind === 'list' ? entry.items : [entry]));
      else entries.set(name, entry);
    }
    for (const [name, entry] of merged.flatMap((source) => [...entriesOf(source)])) {
      if (!seen.has(name.toLowerCase())) entries.set(name, { ...entry, path: [...parent.path, name] });
      seen.set(name.toLowerCase(), entry.line);
    }
    return entries;
  }

  /** The text between two unquoted scalars. */
  private gap(left: unknown, right: unknown): string | undefined {
    if (!isScalar(left) || !isScalar(right) || left.type !== 'PLAIN' || right.type !== 'PLAIN') return undefined;
    return this.between(left, right);
  }

  private between(left: unknown, right: unknown): string {
    return this.text.slice((left as ParsedNode | null)?.range?.[1], (right as ParsedNode | null)?.range?.[0]);
  }

  /** [0,0,1] is three numbers, but in [1,5, 2, 3] the tight comma among spaced ones may be a decimal comma. */
  private refuseSplitNumber(items: readonly unknown[], place: Place): void {
    const gaps = items.slice(1).map((item, i) => this.gap(items[i], item));
    if (items.slice(1).every((item, i) => this.between(items[i], item) === ',')) return;
    for (const [i, gap] of gaps.entries()) {
      if (gap !== ',') continue;
      const [left, right] = [String(items[i]), String(items[i + 1])];
      if (/^[+−–-]?\d[\d\s]*$/.test(left) && /^\d/.test(right)) {
        refuse(
          this.placeOf(items[i], place),
          `${quote(`${left},${right}`)} could be one number or two, as commas part a list. Write one number with a decimal point and no thousands comma, or put a space after the comma.`,
        );
      }
    }
  }
}

/** Read as Western, another script turns into runs of accented letters that no Western word has. */
function refuseOtherScripts(text: string, file: string): void {
  // Czech and Polish words, as "příčka", do have three in a row.
  const run = /[a-z][čěřůłąęż]/.test(text) ? /\P{ASCII}{5}/u : /\P{ASCII}{3}/u;
  const index = text.split('\n').findIndex((line) => run.test(line.split('#')[0]));
  if (index >= 0)
    refuse({ file, line: index + 1, path: [] }, 'This line is in an unknown code page. Save the file as UTF-8.');
}

export function readText(content: Uint8Array | string, file: string): string {
  if (content.length > MAX_BYTES) {
    throw new InputError(`${file} is over 1 MB, too large for a design or mechanism file. Check the file's name.`);
  }
  const text = typeof content === 'string' ? tidyText(content) : decodeText(content);
  if (text.includes('\0')) throw new InputError(`${file} is not a text file. Save it as YAML or JSON, in UTF-8.`);
  // Pasted text brings spaces that YAML does not count as spaces, and the fences of a Markdown page.
  const plain = text.replace(/\p{Zs}/gu, ' ').replace(/[\u200B\uFEFF]|^```\w*$/gm, '');
  if (typeof content !== 'string' && usesCodePage(content)) refuseOtherScripts(plain, file);
  return plain;
}

export function parseEntries(text: string, file: string): Entry {
  refuseOversized(text, file);
  const lines = new LineCounter();
  const placeAt = (offset: number): Place => ({ file, line: lines.linePos(offset).line, path: [] });
  const documents = parseAllDocuments(text, {
    schema: 'failsafe',
    uniqueKeys: false,
    prettyErrors: false,
    lineCounter: lines,
  });
  for (const { pos, code, message } of documents.flatMap(({ errors }) => errors)) {
    const place = placeAt(Math.min(pos[0], text.trimEnd().length));
    const line = quote(text.split('\n')[place.line - 1].trim());
    refuse(place, `Cannot read ${line} as YAML or JSON. ${message}. ${REMEDIES[code] ?? GENERAL_REMEDY}`);
  }
  const [document, second] = documents.filter(({ contents }) => contents && !(isScalar(contents) && !contents.source));
  if (!document) throw new InputError(`${file} is empty. "pitman init MACHINE" writes a design file to start from.`);
  if (second) refuse(placeAt(second.range[0]), 'A second document starts here. Keep one in each file.');
  return new TreeBuilder(text, lines, document).build(document.contents, placeAt(document.contents?.range[0] ?? 0));
}
