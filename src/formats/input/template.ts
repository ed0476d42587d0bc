import { stringify } from 'yaml';
import type { Machine, Parameter, Values } from '../../mechanisms/machine.js';
import { defaultValues, displayUnit, parameterUnit } from '../../mechanisms/parameters.js';
import { convert, parseQuantity, withUnit } from '../../units/index.js';
import { FILE_FORMAT } from './version.js';

const DOUBLE_DIGITS = 17;

/** The shortest text that reads back as exactly this value: in the display unit if there is one, or else in SI. */
export function valueText(parameter: Parameter, value: number | string): string {
  if (typeof value === 'string') return stringify(value).trim();
  const unit = parameterUnit(parameter);
  const display = displayUnit(parameter);
  for (let digits = 1; digits <= DOUBLE_DIGITS; digits++) {
    const text = withUnit(String(Number(convert(value, display).toPrecision(digits))), display);
    if (parseQuantity(text, unit) === value) return text;
  }
  return withUnit(String(value), unit);
}

function comment(parameter: Parameter): string {
  const range = 'options' in parameter ? parameter.options.join(', ') : `${parameter.min} to ${parameter.max}`;
  return `${parameter.help} (${range})${parameter.assumed ? ' [assumed]' : ''}`;
}

/** A commented design file with every parameter. It reads back to the same values. */
export function designTemplate(
  machine: Machine,
  values: Values = defaultValues(machine),
  scenario: string = Object.keys(machine.scenarios)[0],
): string {
  const parameters = Object.entries(machine.parameters).map(([name, parameter]) => ({
    parameter,
    setting: `${name}: ${valueText(parameter, values[name])}`,
  }));
  const groups = [...new Set(parameters.map(({ parameter }) => parameter.group))].flatMap((group) => {
    const members = parameters.filter(({ parameter }) => parameter.group === group);
    const width = Math.max(...members.map(({ setting }) => setting.length));
    const lines = members.map(({ parameter, setting }) => `  ${setting.padEnd(width)}  # ${comment(parameter)}`);
    return [`  # ${group}`, ...lines, ''];
  });
  return [
    `# ${machine.title}`,
    '# Give each value its unit. A parameter that you delete takes its default.',
    '# [assumed] marks a default that is an estimate, not a figure from the published design.',
    `format: ${FILE_FORMAT}`,
    `machine: ${machine.name}`,
    '',
    ...Object.entries(machine.scenarios).map(([name, help]) => `# ${name}: ${help}`),
    `scenario: ${scenario}`,
    '',
    'parameters:',
    ...groups,
  ].join('\n');
}
