// Refuses an oversized file from its tokens alone. Parsing it first would take seconds and hundreds of megabytes.
import { type Alias, CST, type Document, isAlias, Lexer, type Node, visit } from 'yaml';
import { MAX_BODIES, MAX_JOINTS } from '../../physics/tuning.js';
import { refuse } from './entry.js';

export const MAX_DEPTH = 16;
/** Counted with aliases written out, so that a few lines cannot fill the memory. */
export const MAX_ENTRIES = 200_000;
export const MAX_ALIASES = 1000;

const MAX_PARTS = new Map([
  ['bodies', MAX_BODIES],
  ['joints', MAX_JOINTS],
]);

/** Counts no more than the tree will hold, so it refuses no file that is within the limits. */
export function refuseOversized(text: string, file: string): void {
  let [line, indent, lineStart, isScalar] = [1, 0, true, false];
  let [brackets, dashes, aliases, values, parts] = [0, 0, 0, 0, 0];
  let [word, section] = ['', ''];
  const keyIndents: number[] = [];
  const stop = (message: string): never => refuse({ file, line, path: [] }, message);

  function countKey(): void {
    if (brackets === 0) {
      while ((keyIndents.at(-1) ?? -1) >= indent) keyIndents.pop();
      keyIndents.push(indent);
    }
    const level = keyIndents.length + brackets;
    if (level === 1) [section, parts] = [word.replace(/["']/g, '').toLowerCase(), 0];
    const limit = MAX_PARTS.get(section) ?? Infinity;
    if (level === 2 && ++parts > limit)
      stop(`The mechanism has over ${limit} ${section}. Merge parts that move as one, or split the mechanism.`);
  }

  for (const token of new Lexer().lex(text)) {
    const type: CST.TokenType | 'text' | null = isScalar ? 'text' : CST.tokenType(token);
    isScalar = type === 'scalar';
    if (type === 'newline') {
      [line, indent, dashes] = [line + 1, 0, 0];
    } else if (type === 'space') {
      if (lineStart) indent = token.length;
    } else if (type === 'text' || type === 'double-quoted-scalar' || type === 'single-quoted-scalar') {
      word = token;
      if (token.includes('\n')) line += token.split('\n').length - 1;
    } else if (type === 'flow-map-start' || type === 'flow-seq-start') brackets++;
    else if (type === 'flow-map-end' || type === 'flow-seq-end') brackets = Math.max(0, brackets - 1);
    else if (type === 'flow-error-end') brackets = 0;
    else if (type === 'map-value-ind') countKey();
    else if (type === 'seq-item-ind' || type === 'explicit-key-ind') dashes++;
    else if (type === 'alias' && ++aliases > MAX_ALIASES) stop(`The file uses over ${MAX_ALIASES} aliases. Use fewer.`);
    lineStart = type === 'newline' || type === 'doc-mode' || (type === 'text' && token.endsWith('\n'));

    if (brackets + dashes > MAX_DEPTH + 1) stop('This is nested too deeply. Remove the extra levels.');
    const startsValue = type === 'comma' || type === 'seq-item-ind' || (type === 'map-value-ind' && brackets === 0);
    if (startsValue && ++values > MAX_ENTRIES) stop(`The file holds over ${MAX_ENTRIES} values. Make it smaller.`);
  }
}

/** What each alias stands for, in one pass: an alias's own `resolve` walks the whole document. */
export function aliasTargets(document: Document): Map<Alias, Node | undefined> {
  const anchors = new Map<string, Node>();
  const targets = new Map<Alias, Node | undefined>();
  visit(document, {
    Node(_, node) {
      if (isAlias(node)) targets.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    },
  });
  return targets;
}
