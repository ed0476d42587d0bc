import type { Parameter } from '../../mechanisms/machine.js';
import type { MachineDescription } from '../../studies/designs/catalogue.js';
import { paragraphs, table } from './table.js';

const WIDTH = 100;

/** Every machine in a few lines. */
export function catalogueText(machines: readonly MachineDescription[]): string {
  return paragraphs(
    ...machines.map(({ name, title, scenarios, parameters }) => [
      `${name}: ${title}`,
      ...table(
        [...wrapped('scenarios', Object.keys(scenarios)), ...wrapped('parameters', Object.keys(parameters))],
        'll',
      ),
    ]),
    ['"pitman list MACHINE" explains its scenarios, parameters and metrics.'],
  );
}

function wrapped(label: string, words: readonly string[]): string[][] {
  const lines = words.join(', ').match(new RegExp(`\\S.{0,${WIDTH - 16}}(?= |$)`, 'g')) ?? [];
  return lines.map((line, i) => [i === 0 ? label : '', line]);
}

/** One machine in full. */
export function machineText({ name, title, scenarios, parameters, metrics }: MachineDescription): string {
  const entries = Object.entries(parameters);
  const lines = table(
    entries.map(([key, p]) => [key, `${p.value}${p.assumed ? ' *' : ''}`, `${p.help} (${allowed(p)})`]),
    'lll',
  );
  const groups = [...new Set(entries.map(([, { group }]) => group))];
  const metricRows = Object.entries(metrics).map(([key, { display, help }]) => [
    key,
    display === '1' ? '' : display,
    help,
  ]);
  return paragraphs(
    [`${name}: ${title}`],
    ['Scenarios (the first is the default)', ...table(Object.entries(scenarios), 'll')],
    ...groups.map((group) => [`Parameters: ${group}`, ...lines.filter((_, i) => entries[i][1].group === group)]),
    entries.some(([, { assumed }]) => assumed) ? ['  * Assumed: not a figure from the published design.'] : [],
    ['Metrics', ...table(metricRows, 'lll')],
  );
}

function allowed(parameter: Parameter): string {
  return 'options' in parameter ? parameter.options.join(', ') : `${parameter.min} to ${parameter.max}`;
}
