import { machines } from '../../mechanisms/index.js';
import { defaultValues, parameterName } from '../../mechanisms/parameters.js';
import type { DesignSource } from '../../studies/source.js';
import { findName, quote } from '../../units/index.js';
import { at, childOf, type Entry, entriesOf, keysOf, nameOf, outside, refuse } from './entry.js';
import { readParameter } from './scalar.js';

export const DESIGN_KEYS = ['machine', 'scenario', 'parameters'] as const;

export function readDesign(root: Entry): DesignSource {
  const readKeys = () => keysOf(root, ['format', ...DESIGN_KEYS], 'a design file');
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
  const values = { ...defaultValues(machine) };
  for (const [key, entry] of entriesOf(file.parameters)) {
    const name = at(outside(entry), () => parameterName(machine, key));
    values[name] = readParameter(entry, machine, name);
  }
  if (!file.scenario) return { kind: 'design', machine, values };
  const scenario = nameOf(file.scenario, Object.keys(machine.scenarios), `a scenario of ${machine.name}`);
  return { kind: 'design', machine, values, scenario };
}
