// What may be typed at a place in a design or mechanism file, by its schema.
import { isMap, isPair, isScalar, isSeq, parseDocument, visit } from 'yaml';
import { GROUND } from '../../physics/parts.js';
import { MATERIALS } from '../../strength/materials.js';
import { FUNCTIONS } from '../expression/functions.js';
import type { Schema } from '../schema/common.js';
import { designSchema } from '../schema/design.js';
import { mechanismSchema } from '../schema/mechanism.js';

export interface Suggestion {
  readonly label: string;
  readonly kind: 'key' | 'choice' | 'name' | 'function';
  readonly help?: string;
  /** A key that the part still needs. */
  readonly needed?: boolean;
}

/** Stands for the word being typed, so that the parser finds its place. */
const MARK = '\uE000';
/** The section whose names a key takes. */
const NAMED: Readonly<Record<string, string>> = {
  body: 'bodies',
  bodies: 'bodies',
  carrier: 'bodies',
  joint: 'joints',
  joints: 'joints',
  against: 'joints',
  cycle: 'joints',
  shaft: 'forces',
  section: 'forces',
  material: 'materials',
};

let schemas: readonly Schema[] | undefined;

const child = (node: unknown, key: string): unknown => (isMap(node) ? node.get(key, true) : undefined);
const textIn = (node: unknown): string => (isScalar(node) ? String(node.value) : '');
const keysIn = (node: unknown): string[] =>
  isMap(node) ? node.items.map(({ key }) => textIn(key)).filter((key) => !key.includes(MARK)) : [];
const part = (schema: Schema, key: string): Readonly<Record<string, Schema>> =>
  (schema[key] ?? {}) as Record<string, Schema>;

/** The schema, and each of its alternatives and conditions that can apply to the node. */
function branchesOf(schema: Schema, node: unknown, root: Schema): Schema[] {
  if (schema.$ref) return branchesOf(part(root, 'definitions')[String(schema.$ref).replace(/.*\//, '')], node, root);
  if (schema.if) {
    const [[key, { const: value }]] = Object.entries(part(part(schema, 'if').not, 'properties'));
    return textIn(child(node, key)).toLowerCase() === value ? branchesOf(schema.else as Schema, node, root) : [];
  }
  const more = [schema.anyOf, schema.allOf].flatMap((list) => (list ?? []) as Schema[]);
  return [schema, ...more.flatMap((each) => branchesOf(each, node, root))];
}

function below(schema: Schema, key: string | number): Schema[] {
  const { items, additionalProperties } = schema;
  const properties = part(schema, 'properties');
  const own =
    typeof key === 'number'
      ? Array.isArray(items)
        ? items[key]
        : items
      : Object.hasOwn(properties, key)
        ? properties[key]
        : additionalProperties;
  return typeof own === 'object' ? [own as Schema] : [];
}

function keysFor(branches: readonly Schema[], node: unknown): Suggestion[] {
  const needed = branches.flatMap(({ required, type }) => (type && required ? (required as string[]) : []));
  return branches
    .flatMap((branch) => Object.entries(part(branch, 'properties')))
    .filter(([key]) => !key.startsWith('$') && !keysIn(node).includes(key))
    .map(([label, { description }]) => ({
      label,
      kind: 'key',
      help: description as string,
      needed: needed.includes(label),
    }));
}

function valuesFor(branches: readonly Schema[], key: string, root: unknown): Suggestion[] {
  const choices = branches.flatMap((branch): Suggestion[] =>
    ('const' in branch ? [branch.const] : ((branch.enum ?? []) as unknown[])).map((value) => ({
      label: String(value),
      kind: 'choice',
      help: 'const' in branch ? (branch.description as string) : undefined,
    })),
  );
  const names = (labels: readonly string[]): Suggestion[] => labels.map((label) => ({ label, kind: 'name' }));
  // A name's schema lists text before numbers, and a value's the other way round.
  const takes = (first: string): boolean => branches.some(({ type }) => Array.isArray(type) && type[0] === first);
  if (takes('string') && Object.hasOwn(NAMED, key)) {
    const builtIn = { bodies: [GROUND], materials: Object.keys(MATERIALS) }[NAMED[key]] ?? [];
    return names([...builtIn, ...keysIn(child(root, NAMED[key]))]);
  }
  if (!takes('number') || child(root, 'machine')) return choices;
  const functions = [...FUNCTIONS.keys()].map((label): Suggestion => ({ label, kind: 'function' }));
  return [...choices, ...names(keysIn(child(root, 'parameters'))), ...functions];
}

/** For the word between two offsets of the text, which need not be whole or sound. */
export function suggestions(text: string, from: number, to: number): Suggestion[] {
  const [before, after] = [text.slice(0, from), text.slice(to)];
  // A word that opens a line is a key, though its colon is still to come.
  const opens = /(^|\n) *$/.test(before) && /^ *(\n|#|$)/.test(after);
  const document = parseDocument(`${before}${MARK}${opens ? ':' : ''}${after}`, {
    schema: 'failsafe',
    uniqueKeys: false,
  });
  const { contents } = document;
  schemas ??= [mechanismSchema(), designSchema()];
  const [isDesign, isMechanism] = ['machine', 'bodies'].map((key) => keysIn(contents).includes(key));
  const found: Suggestion[] = [];
  visit(document, {
    Scalar(role, node, path) {
      if (!String(node.value).includes(MARK)) return;
      const trail: unknown[] = [...path.slice(1), node];
      for (const root of (schemas ?? []).filter((_, i) => (i ? isDesign || !isMechanism : !isDesign))) {
        let [branches, key] = [[root], ''];
        for (const [i, holder] of trail.entries()) {
          if (isPair(holder)) continue;
          branches = branches.flatMap((branch) => branchesOf(branch, holder, root));
          const next = trail[i + 1];
          if (holder === node) found.push(...valuesFor(branches, key, contents));
          else if (role === 'key' && trail[i + 2] === node) {
            found.push(...keysFor(branches, holder));
            break;
          }
          if (isPair(next)) key = textIn(next.key);
          const step = isSeq(holder) ? holder.items.indexOf(next) : key;
          branches = branches.flatMap((branch) => below(branch, step));
        }
      }
      return visit.BREAK;
    },
  });
  const helpful = found.toSorted((a, b) => Number(!!a.help) - Number(!!b.help));
  return [...new Map(helpful.map((each) => [each.label, each])).values()];
}
