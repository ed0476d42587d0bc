// Changes to a YAML or JSON file that leave every other character as it is, comments and spacing included.
import {
  isCollection,
  isMap,
  isPair,
  isScalar,
  isSeq,
  type Pair,
  type ParsedNode,
  parseDocument,
  type YAMLMap,
} from 'yaml';
import { InputError, quote } from '../../units/index.js';

export type Written = string | readonly Written[] | { readonly [key: string]: Written };
/** Keys, in any letter case, and places in lists. */
export type Path = readonly (string | number)[];

const PLAIN = /^(?!null$)-?[\p{L}\d_.(][\p{L}\p{N}_ .*/^+\-()°·%]*$/u;
const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?$/;

const isJson = (text: string): boolean => /^\s*\{/.test(text);
const rangeOf = (node: unknown): readonly number[] => (node as ParsedNode).range;
const isBlank = (node: unknown): boolean =>
  !node || (isScalar(node) && node.type === 'PLAIN' && /^(null|~|)$/.test(String(node.source ?? '')));
const spliced = (text: string, from: number, to: number, part: string): string =>
  text.slice(0, from) + part + text.slice(to);
const lineStart = (text: string, at: number): number => (at === 0 ? 0 : text.lastIndexOf('\n', at - 1) + 1);
const lineEnd = (text: string, at: number): number => `${text}\n`.indexOf('\n', at);
const indentOf = (text: string, at: number): string => ' '.repeat(at - lineStart(text, at));

function scalarText(value: string, json: boolean): string {
  return (json ? JSON_NUMBER : PLAIN).test(value) ? value : JSON.stringify(value);
}

function pairText(key: string, value: Written, json: boolean): string {
  return `${json ? JSON.stringify(key) : scalarText(key, false)}: ${valueText(value, json)}`;
}

function valueText(value: Written, json: boolean): string {
  if (typeof value === 'string') return scalarText(value, json);
  if (Array.isArray(value)) return `[${value.map((item) => valueText(item, json)).join(', ')}]`;
  return `{ ${Object.entries(value)
    .map(([key, item]) => pairText(key, item, json))
    .join(', ')} }`;
}

/** Where its last character of content ends. A block's own range runs on over the comments below it. */
function endOf(text: string, node: unknown): number {
  if (isPair(node))
    return node.value && rangeOf(node.value)[0] < rangeOf(node.value)[1]
      ? endOf(text, node.value)
      : endOf(text, node.key);
  if (isCollection(node) && !node.flow) return endOf(text, node.items.at(-1));
  return text.slice(0, rangeOf(node)[1]).trimEnd().length;
}

function pairIn(node: unknown, key: string | number): Pair | undefined {
  const wanted = String(key).toLowerCase();
  return isMap(node)
    ? node.items.find(
        (pair) => isScalar(pair.key) && String(pair.key.source).trim().normalize().toLowerCase() === wanted,
      )
    : undefined;
}

function nodeAt(text: string, path: Path): unknown {
  const root: unknown = parseDocument(text, { schema: 'failsafe', uniqueKeys: false }).contents;
  return path.reduce((node, key) => (isSeq(node) ? node.items[Number(key)] : pairIn(node, key)?.value), root);
}

function refuseShared(path: Path): never {
  throw new InputError(
    `${quote(path.join('.'))} comes from a YAML anchor, so it cannot be changed alone. Write it out.`,
  );
}

/** After the last item, on a line of its own if that one is. */
function appended(text: string, { items, flow }: Pick<YAMLMap, 'flow'> & { items: unknown[] }, part: string): string {
  const last = items.at(-1);
  const [start, end] = [rangeOf(isPair(last) ? last.key : last)[0], endOf(text, last)];
  const lead = text.slice(lineStart(text, start), start);
  if (flow) return spliced(text, end, end, `,${lead.trim() === '' ? `\n${lead}` : ' '}${part}`);
  return spliced(
    text,
    lineEnd(text, end),
    lineEnd(text, end),
    `\n${isPair(last) ? indentOf(text, start) : lead}${part}`,
  );
}

/** With a key of a map set. Sections that it lacks are made. */
export function withValue(text: string, path: Path, value: Written): string {
  const [owner, key, json] = [path.slice(0, -1), String(path.at(-1)), isJson(text)];
  const map = nodeAt(text, owner);
  const pair = pairIn(map, key);
  if (pair) {
    const colon = text.indexOf(':', rangeOf(pair.key)[1]) + 1;
    if (isBlank(pair.value) || (isCollection(pair.value) && !pair.value.flow))
      return spliced(text, colon, Math.max(colon, endOf(text, pair)), ` ${valueText(value, json)}`);
    return spliced(text, rangeOf(pair.value)[0], endOf(text, pair), valueText(value, json));
  }
  if (isMap(map) && map.items.length > 0) return appended(text, map, pairText(key, value, json));
  if (!isBlank(map) && !(isCollection(map) && map.items.length === 0)) refuseShared(owner);
  const parent = nodeAt(text, owner.slice(0, -1));
  if (!isMap(parent) || parent.flow) return withValue(text, owner, { [key]: value });
  const section = pairIn(parent, String(owner.at(-1)));
  if (!section) return withValue(appended(text, parent, `${owner.at(-1)}:`), path, value);
  const [start, keyEnd] = rangeOf(section.key);
  const colon = text.indexOf(':', keyEnd) + 1;
  const emptied = spliced(text, colon, Math.max(colon, endOf(text, section)), '');
  const at = lineEnd(emptied, colon);
  return spliced(emptied, at, at, `\n${indentOf(text, start)}  ${pairText(key, value, json)}`);
}

/** With one more item at the end of a list that has some. */
export function withItem(text: string, path: Path, value: Written): string {
  const list = nodeAt(text, path);
  return isSeq(list) ? appended(text, list, valueText(value, isJson(text))) : refuseShared(path);
}

/** Without a key of a map. A comment at the end of its last line goes with it. */
export function without(text: string, path: Path): string {
  const map = nodeAt(text, path.slice(0, -1));
  const pair = pairIn(map, String(path.at(-1)));
  if (!isMap(map) || !pair) return refuseShared(path);
  const [start, end] = [rangeOf(pair.key)[0], endOf(text, pair)];
  if (!map.flow) return spliced(text, lineStart(text, start), lineEnd(text, end) + 1, '');
  const index = map.items.indexOf(pair);
  // YAML takes what follows a comma in a formula for a key with no value.
  const next = map.items.slice(index + 1).find(({ value }) => value !== null);
  if (next) return spliced(text, start, rangeOf(next.key)[0], '');
  if (index > 0) return spliced(text, endOf(text, map.items[index - 1]), endOf(text, map.items.at(-1)), '');
  return spliced(text, rangeOf(map)[0], endOf(text, map), '{}');
}

export interface SpanEdit {
  readonly span: readonly [number, number];
  readonly value: string;
}

/** With the text at each span replaced. A value in quotes stays in quotes. */
export function withSpans(text: string, edits: readonly SpanEdit[]): string {
  return edits
    .toSorted((a, b) => b.span[0] - a.span[0])
    .reduce((edited, { span: [start, end], value }) => {
      const quoted = edited[start] === '"' || (isJson(edited) && Number.isNaN(Number(value)));
      return spliced(
        edited,
        start,
        end,
        (quoted ? JSON.stringify(value) : value) + (edited[end - 1] === '\n' ? '\n' : ''),
      );
    }, text);
}
