import { machines } from '../../mechanisms/index.js';
import type { Source } from '../../studies/designs/source.js';
import { InputError } from '../../units/index.js';
import { DESIGN_KEYS, readDesign } from './design.js';
import { parseEntries, readText } from './document.js';
import { childOf, refuse } from './entry.js';
import { noTables, type TableReader } from './load-file.js';
import { MECHANISM_KEYS } from './mechanism/model.js';
import { readMechanismSource } from './mechanism/parameters.js';
import { designTemplate } from './template.js';
import { requireKnownFormat } from './version.js';

export { withLoadFile } from './design.js';
export type { TableReader } from './load-file.js';
export { readSieveFile } from './sieve-file.js';
export { meshPaths, namedPaths, withTablePaths } from './table-paths.js';
export { designTemplate } from './template.js';
export { decodeText } from './text.js';

/** Reads a design file or a mechanism file, YAML or JSON. Throws an InputError that names the file and line. */
export function readSource(content: Uint8Array | string, fileName: string, tables: TableReader = noTables): Source {
  const text = readText(content, fileName);
  const root = parseEntries(text, fileName);
  requireKnownFormat(childOf(root, 'format'));
  const has = (key: string) => childOf(root, key) !== undefined;
  if (DESIGN_KEYS.some(has) && (has('machine') || !has('bodies'))) return readDesign(root, tables);
  if (MECHANISM_KEYS.some(has)) return readMechanismSource(root, text, tables);
  return refuse(
    root,
    `This is neither a design file, which has a line like "machine: ${machines[0].name}", nor a mechanism file, which has "bodies:". Add one of them.`,
  );
}

function tableText(key: string, comment: string, origin: object | undefined): string {
  if (!origin) return '';
  const keys = Object.entries(origin).map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
  return `\n# ${comment}.\n${key}: { ${keys.join(', ')} }\n`;
}

/** The file that reproduces a design: a design file, or the user's mechanism file with its parameters' values replaced. */
export function designText(source: Source, scenario?: string): string {
  if (source.kind === 'design') {
    return [
      designTemplate(source.machine, source.values, scenario ?? source.scenario),
      tableText('load', 'Replaces the built-in load', source.load?.origin),
      tableText('sieve', 'Replaces feedTopSize and feedRange', source.sieve?.origin),
    ].join('');
  }
  if (source.parameters) return source.parameters.text();
  throw new InputError(`"${source.model.name}" was not read from a file, so it has none to write. Load it from one.`);
}
