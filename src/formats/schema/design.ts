import { machines } from '../../mechanisms/index.js';
import type { Machine, Parameter } from '../../mechanisms/machine.js';
import { declared } from '../../mechanisms/parameters.js';
import type { DESIGN_KEYS } from '../input/design.js';
import { choices, fileSchema, record, type Schema, section, where } from './common.js';
import { LOAD_FILE, SIEVE_FILE } from './measured-load.js';

function parameterSchema(parameter: Parameter): Schema {
  const help = `${parameter.help}${parameter.assumed ? ' [assumed]' : ''}`;
  if ('options' in parameter) {
    // YAML reads a size such as 900 as a number.
    const numbers = parameter.options.map(Number).filter(Number.isFinite);
    return { description: help, enum: [...parameter.options, ...numbers], default: parameter.value };
  }
  const text = { description: `${help} (${parameter.min} to ${parameter.max})`, default: parameter.value };
  const { unit, min, max } = declared(parameter);
  // Only a pure number may go without its unit.
  if (unit !== '1') return { ...text, type: 'string', pattern: '\\d' };
  return { ...text, type: [parameter.integer ? 'integer' : 'number', 'string'], minimum: min, maximum: max };
}

function machineSchema({ scenarios, parameters }: Machine): Schema {
  const values = Object.entries(parameters).map(([name, parameter]) => [name, parameterSchema(parameter)]);
  return {
    properties: {
      scenario: choices(Object.entries(scenarios)),
      parameters: section('Values with their units', record(Object.fromEntries(values))),
    },
  };
}

export function designSchema(): Schema {
  const keys: Record<(typeof DESIGN_KEYS)[number] | 'load' | 'sieve', Schema> = {
    machine: { description: 'A built-in machine', ...choices(machines.map(({ name, title }) => [name, title])) },
    scenario: { description: 'What happens in the run', type: 'string' },
    parameters: section('A parameter that is left out takes its default', {}),
    load: { description: 'A measured load that replaces the built-in one', ...record(LOAD_FILE, ['file']) },
    sieve: { description: 'A sieve analysis of the feed', ...record(SIEVE_FILE, ['file']) },
  };
  return {
    ...fileSchema('Pitman design file', keys, ['machine']),
    allOf: machines.map((machine) => where('machine', machine.name, machineSchema(machine))),
  };
}
