// Reads a duty file.
import type { Source } from '../../studies/designs/source.js';
import { readPoint, withPoint } from '../../studies/designs/variables.js';
import type { Duty, DutyCase } from '../../studies/duty/index.js';
import { formatQuantity } from '../../units/index.js';
import { parseEntries, readText } from './document.js';
import { at, childOf, type Entry, entriesOf, keysOf, nameOf, refuse, textOf } from './entry.js';
import { readNumber } from './scalar.js';
import { requireKnownFormat } from './version.js';

export const DUTY_KEYS = ['name', 'design', 'set', 'life', 'cases'] as const;
export const CASE_KEYS = ['share', 'count', 'design', 'scenario', 'set', 'duration'] as const;
export const MAX_CASES = 100;
/** Three thirds of 33.3% make a whole. */
const ROUNDING = 0.0011;

/** Finds a machine by its name, or a file by its path from the duty file. */
type DesignFinder = (nameOrPath: string) => Source;

function positive(entry: Entry, unit: string): number {
  const value = readNumber(entry, unit);
  return value > 0 ? value : refuse(entry, `${textOf(entry, 'one value')} is not above zero. Give more.`);
}

function readCase(
  name: string,
  entry: Entry,
  shared: Partial<Record<'design' | 'set', Entry>>,
  find: DesignFinder,
): DutyCase {
  const { share, count, design = shared.design, scenario, set, duration } = keysOf(entry, CASE_KEYS, 'a case');
  if (!share === !count)
    refuse(entry, 'a case needs its "share" of the hours or its "count" of events. Give one of them.');
  if (!design) refuse(entry, '"design" is missing. Name a machine or a file, here or at the top.');
  const own = at(design, () => find(textOf(design, "a machine's name or a file's path")));
  const values = [...entriesOf(shared.set), ...entriesOf(set)].map(([key, value]) =>
    at(value, () => readPoint(own, { [key]: textOf(value, 'one value') })),
  );
  const source = at(set ?? shared.set ?? entry, () => withPoint(own, Object.assign({}, ...values)));
  const scenarios = source.kind === 'design' ? Object.keys(source.machine.scenarios) : [];
  if (scenario && source.kind !== 'design') refuse(scenario, 'only a built-in machine has scenarios. Leave it out.');
  return {
    name,
    source,
    ...(share && { share: positive(share, '1') }),
    ...(count && { count: positive(count, '1') }),
    ...(scenario && { scenario: nameOf(scenario, scenarios, 'a scenario of this design') }),
    ...(duration && { duration: positive(duration, 's') }),
  };
}

/** Each design that a duty file names, so that they can be loaded before it is read. */
export function designsOf(content: Uint8Array | string, fileName: string): string[] {
  const root = parseEntries(readText(content, fileName), fileName);
  const cases = [...entriesOf(childOf(root, 'cases')).values()].slice(0, MAX_CASES);
  const named = [root, ...cases].map((part) => childOf(part, 'design'));
  return [...new Set(named.flatMap((entry) => (entry?.kind === 'text' ? entry.text : [])))];
}

export function readDuty(content: Uint8Array | string, fileName: string, find: DesignFinder): Duty {
  const root = parseEntries(readText(content, fileName), fileName);
  requireKnownFormat(childOf(root, 'format'));
  const { name, life, cases, ...shared } = keysOf(root, ['format', ...DUTY_KEYS], 'a duty file');
  const entries = [...entriesOf(cases)];
  if (!life) refuse(root, '"life" is missing. Add the running time that the parts must last, such as "life: 20000 h".');
  if (!cases || entries.length === 0) refuse(cases ?? root, 'there are no cases. List them by name under "cases:".');
  if (entries.length > MAX_CASES)
    refuse(cases, `there are ${entries.length} cases, and the limit is ${MAX_CASES}. Join some.`);
  const read = entries.map(([key, entry]) => readCase(key, entry, shared, find));
  const total = read.reduce((sum, { share = 0 }) => sum + share, 0);
  if (total > 0 && Math.abs(total - 1) > ROUNDING)
    refuse(
      cases,
      `the shares add up to ${formatQuantity(total, '%')}. Make them 100%, each written as "70 %" or 0.7; "life" counts running time only.`,
    );
  return {
    name: name ? textOf(name, 'a name') : fileName.replace(/^.*[\\/]|\.[^.\\/]*$/g, ''),
    life: positive(life, 's'),
    cases: read.map((each) => (each.share ? { ...each, share: each.share / total } : each)),
  };
}
