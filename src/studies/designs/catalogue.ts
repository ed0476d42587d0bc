import { machines } from '../../mechanisms/index.js';
import type { Machine } from '../../mechanisms/machine.js';
import { defaultValues } from '../../mechanisms/parameters.js';
import { requireName } from '../../units/index.js';
import type { DesignSource } from './source.js';

/** What a built-in machine offers, as plain data. */
export type MachineDescription = Pick<Machine, 'name' | 'title' | 'scenarios' | 'parameters' | 'metrics'>;

export function findMachine(name: string): Machine {
  const names = machines.map((machine) => machine.name);
  return machines[names.indexOf(requireName(name, names, 'a built-in machine'))];
}

/** Every built-in machine, or only the one named. */
export function list(machine?: string): MachineDescription[] {
  return (machine === undefined ? machines : [findMachine(machine)]).map(
    ({ name, title, scenarios, parameters, metrics }) =>
      structuredClone({ name, title, scenarios, parameters, metrics }),
  );
}

/** A built-in machine at its defaults. */
export function machineSource(name: string): DesignSource {
  const machine = findMachine(name);
  return { kind: 'design', machine, values: defaultValues(machine) };
}
