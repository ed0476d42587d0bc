import { machines } from '../../mechanisms/index.js';
import type { Machine } from '../../mechanisms/machine.js';
import { parameterName } from '../../mechanisms/parameters.js';
import { sizedDefaults } from '../../mechanisms/sizes.js';
import type { DesignSource } from '../../studies/designs/source.js';
import { findName, quote } from '../../units/index.js';
import { at, childOf, type Entry, entriesOf, keysOf, nameOf, outside, refuse } from './entry.js';
import { LOAD_FILE_KEYS, readLoadFile, readTableEntry, type TableReader, type WantedUnits } from './load-file.js';
import { readParameter } from './scalar.js';
import { readSieveFile } from './sieve-file.js';

export const DESIGN_KEYS = ['machine', 'scenario', 'parameters'] as const;

export function readDesign(root: Entry, tables: TableReader): DesignSource {
  const readKeys = () => keysOf(root, ['format', ...DESIGN_KEYS, 'load', 'sieve'], 'a design file');
  const names = machines.map(({ name }) => name);
  const named = childOf(root, 'machine') ?? readKeys().machine;
  if (!named) refuse(root, `"machine" is missing. Add one of: ${names.join(', ')}.`);
  const machine = machines[names.indexOf(nameOf(named, names, 'a built-in machine'))];
  for (const [key, entry] of entriesOf(root)) {
    if (findName(key, Object.keys(machine.parameters))) {
      refuse(outside(entry), `${quote(key)} is a parameter. Indent it under "parameters:".`);
    }
  }

  const file = readKeys();
  const given: Record<string, number | string> = {};
  for (const [key, entry] of entriesOf(file.parameters)) {
    const name = at(outside(entry), () => parameterName(machine, key));
    given[name] = readParameter(entry, machine, name);
  }
  const values = { ...sizedDefaults(machine, given.size), ...given };
  keysOf(file.load, LOAD_FILE_KEYS, 'a measured load');
  const load = file.load && readTableEntry(file.load, (origin) => readLoadFile(origin, unitsFor(machine), tables));
  keysOf(file.sieve, LOAD_FILE_KEYS, 'a sieve analysis');
  const sieve = file.sieve && readTableEntry(file.sieve, (origin) => readSieveFile(origin, tables));
  const source: DesignSource = { kind: 'design', machine, values, ...(load && { load }), ...(sieve && { sieve }) };
  if (!file.scenario) return source;
  const scenario = nameOf(file.scenario, Object.keys(machine.scenarios), `a scenario of ${machine.name}`);
  return { ...source, scenario };
}

function unitsFor({ load: { against, force, torque } }: Machine): WantedUnits {
  return [[against, 's'], force && torque ? ['N', 'N·m'] : [force ? 'N' : 'N·m']];
}

/** The design with the table at `file` in place of its load. */
export function withLoadFile(source: DesignSource, file: string, tables: TableReader): DesignSource {
  return { ...source, load: readLoadFile({ file }, unitsFor(source.machine), tables) };
}
