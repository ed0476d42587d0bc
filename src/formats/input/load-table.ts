// A load table in a mechanism file. Its units follow from where it acts and what it runs against.
import { loadTable, loadTableFields } from '../../physics/elements/loads/load-table.js';
import type { Fields } from '../../physics/fields.js';
import { childOf, type Entry, entriesOf, keysOf, nameOf, refuse } from './entry.js';
import { readFields, type Scope } from './fields.js';
import { LOAD_FILE_KEYS, readLoadEntry, type TableReader } from './load-file.js';

const OWNER = 'this load-table element';

export function readLoadTable(part: Entry, scope: Scope, tables: TableReader): Record<string, unknown> {
  const given = keysOf(part, ['type', ...Object.keys(loadTable.fields), ...LOAD_FILE_KEYS], OWNER);
  const slides = (joint: Entry): boolean => scope.slidingJoints.has(nameOf(joint, scope.joints, 'a joint'));
  const turning = given.joint ? !slides(given.joint) : given.axis !== undefined;
  const x = given.against ? (slides(given.against) ? 'm' : 'rad') : 's';
  const y = turning ? 'N·m' : 'N';
  const fields: Fields = { type: { kind: 'choice', options: ['load-table'], help: '' }, ...loadTableFields(x, y) };
  const fileKeys = LOAD_FILE_KEYS.flatMap((key) => childOf(part, key) ?? []);
  if (fileKeys.length === 0) return readFields(part, fields, OWNER, scope);
  if (given.rows) refuse(fileKeys[0], 'This is for a table in a file, but "rows" is given too. Remove one of them.');
  const entries = new Map([...entriesOf(part)].filter(([, entry]) => !fileKeys.includes(entry)));
  const values = readFields({ ...part, kind: 'map', entries }, fields, OWNER, scope);
  return { ...values, rows: readLoadEntry(part, [[x], [y]], tables).rows };
}
