// The elements of a mechanism file whose rows may lie in a CSV file.
import type { MeasuredLoad } from '../../../mechanisms/measured-load.js';
import { loadTable, loadTableFields } from '../../../physics/elements/loads/load-table.js';
import { feed } from '../../../physics/elements/rock/feed.js';
import type { Fields, TableField } from '../../../physics/fields.js';
import { childOf, type Entry, entriesOf, keysOf, nameOf, refuse } from '../entry.js';
import { readFields, type Scope } from '../fields.js';
import { LOAD_FILE_KEYS, readLoadFile, readTableEntry, type TableReader, type WantedUnits } from '../load-file.js';
import { readSieveFile } from '../sieve-file.js';

const ownerOf = (type: string): string => `this ${type} element`;

/** Its units follow from where it acts and what it runs against. */
export function readLoadTable(part: Entry, scope: Scope, tables: TableReader): Record<string, unknown> {
  const given = keysOf(part, ['type', ...Object.keys(loadTable.fields), ...LOAD_FILE_KEYS], ownerOf('load-table'));
  const slides = (joint: Entry): boolean => scope.slidingJoints.has(nameOf(joint, scope.joints, 'a joint'));
  const turning = given.joint ? !slides(given.joint) : given.axis !== undefined;
  const x = given.against ? (slides(given.against) ? 'm' : 'rad') : 's';
  const y = turning ? 'N·m' : 'N';
  return readWithFile(part, 'load-table', loadTableFields(x, y), scope, 'rows', (origin) =>
    readLoadFile(origin, [[x], [y]], tables),
  );
}

export function readFeed(part: Entry, scope: Scope, tables: TableReader): Record<string, unknown> {
  return readWithFile(part, 'feed', feed.fields, scope, 'sieves', (origin) => readSieveFile(origin, tables));
}

/** For an element whose `table` is of two columns. */
export function readTabled(
  part: Entry,
  type: string,
  own: Fields,
  scope: Scope,
  tables: TableReader,
): Record<string, unknown> {
  const joint = childOf(part, 'joint');
  const { units, slidingUnits } = own.table as TableField;
  const sliding = joint && scope.slidingJoints.has(nameOf(joint, scope.joints, 'a joint'));
  const [x, y] = (sliding && slidingUnits) || units;
  return readWithFile(part, type, own, scope, 'table', (origin) =>
    readLoadFile(origin, [[x], [y]] as WantedUnits, tables),
  );
}

/** `key` is the field whose rows may come from a file. */
function readWithFile(
  part: Entry,
  type: string,
  own: Fields,
  scope: Scope,
  key: string,
  read: (origin: MeasuredLoad['origin']) => { readonly rows: unknown },
): Record<string, unknown> {
  const fields: Fields = { type: { kind: 'choice', options: [type], help: '' }, ...own };
  const given = keysOf(part, [...Object.keys(fields), ...LOAD_FILE_KEYS], ownerOf(type));
  const fileKeys = LOAD_FILE_KEYS.flatMap((each) => given[each] ?? []);
  if (fileKeys.length === 0) return readFields(part, fields, ownerOf(type), scope);
  if (given[key]) refuse(fileKeys[0], `This is for a table in a file, but "${key}" is given too. Remove one of them.`);
  const entries = new Map([...entriesOf(part)].filter(([, entry]) => !fileKeys.includes(entry)));
  const values = readFields({ ...part, kind: 'map', entries }, fields, ownerOf(type), scope);
  return { ...values, [key]: readTableEntry(part, read).rows };
}
