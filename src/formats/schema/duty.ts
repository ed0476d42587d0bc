import { type CASE_KEYS, type DUTY_KEYS, MAX_CASES } from '../input/duty.js';
import { fileSchema, NAME, record, type Schema, section, VALUE } from './common.js';

const design = { description: "A machine's name, or the path of a design or mechanism file", type: 'string' };

const caseKeys: Record<(typeof CASE_KEYS)[number], Schema> = {
  share: { description: 'Of the running time, such as 70 %', ...VALUE },
  count: { description: 'In its place: how often it happens in that time', ...VALUE },
  design,
  scenario: { description: "One of the machine's scenarios", type: 'string' },
  set: section('Parameters, with their units', { additionalProperties: VALUE }),
  duration: { description: 'Time to record, with its unit', type: 'string' },
};

export function dutySchema(): Schema {
  const oneCase = { ...record(caseKeys), oneOf: [{ required: ['share'] }, { required: ['count'] }] };
  const keys: Record<(typeof DUTY_KEYS)[number], Schema> = {
    name: { description: 'Shown in results', ...NAME },
    design,
    set: { ...caseKeys.set, description: 'Parameters of every case' },
    life: { description: 'Running time that the parts must last, such as 20000 h', type: 'string' },
    cases: {
      description: 'By name',
      type: 'object',
      minProperties: 1,
      maxProperties: MAX_CASES,
      additionalProperties: oneCase,
    },
  };
  return fileSchema('Pitman duty file', keys, ['life', 'cases']);
}
