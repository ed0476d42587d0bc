import { checkKinds, MAX_CHECKS, ownMaterialFields } from '../../mechanisms/checks/index.js';
import { MAX_SHAPES, solidKinds } from '../../mechanisms/shapes/kinds.js';
import { elementKinds } from '../../physics/elements/index.js';
import type { Fields } from '../../physics/fields.js';
import { jointKinds } from '../../physics/joints/index.js';
import { bodyFields, GROUND, markerFields } from '../../physics/parts.js';
import { MAX_BODIES, MAX_JOINTS } from '../../physics/tuning.js';
import { SI_BASE_UNITS } from '../../units/index.js';
import { shapedBodyFields } from '../input/mechanism/bodies.js';
import type { MECHANISM_KEYS } from '../input/mechanism/model.js';
import type { RUN_KEYS } from '../input/mechanism/run.js';
import { choices, fileSchema, NAME, record, type Schema, section, VALUE, where } from './common.js';
import { fieldSchemas, requiredKeys, VECTOR } from './fields.js';
import { LOAD_FILE, SIEVE_FILE, TABLE_FILE } from './measured-load.js';

type Kinds = Readonly<Record<string, { readonly help: string; readonly fields: Fields }>>;

function part(fields: Fields, more: Readonly<Record<string, Schema>> = {}): Schema {
  return record({ ...fieldSchemas(fields), ...more }, requiredKeys(fields));
}

function kindSchema(type: string, { help, fields }: Kinds[string]): Schema {
  const named = { type: { description: help } };
  if (type === 'feed') return part(fields, { ...named, ...SIEVE_FILE });
  if ('table' in fields) return part(fields, { ...named, ...TABLE_FILE });
  if (type !== 'load-table') return part(fields, named);
  // Its declared units are those of a force against time, and the table may be of any other kind.
  const plain = (key: string): Schema => ({ ...fieldSchemas(fields)[key], description: fields[key].help });
  const varying = { rows: plain('rows'), period: plain('period'), fadeSpeed: plain('fadeSpeed') };
  return {
    ...part(fields, { ...named, ...LOAD_FILE, ...varying }),
    oneOf: [{ required: ['rows'] }, { required: ['file'] }],
  };
}

function typedPart(kinds: Kinds): Schema {
  const entries = Object.entries(kinds);
  return {
    type: 'object',
    properties: { type: choices(entries.map(([type, { help }]) => [type, help])) },
    required: ['type'],
    allOf: entries.map(([type, kind]) => where('type', type, kindSchema(type, kind))),
  };
}

const SOLID: Schema = { $ref: '#/definitions/solid' };
const SHAPE: Schema = {
  description: 'One solid or a list. With a density, a material or a mass, it gives the centre and the inertia',
  anyOf: [SOLID, { type: 'array', items: SOLID, minItems: 1, maxItems: MAX_SHAPES }],
};

const value = (description: string): Schema => ({ description, ...VALUE });

const RUN: Record<(typeof RUN_KEYS)[number], Schema> = {
  duration: value('Length of the run; with a cycle, of its record [s]'),
  sample: value('Time between rows [s]'),
  start: {
    description: 'Where the run begins',
    ...choices([
      ['drawn', 'As the mechanism is drawn'],
      ['equilibrium', 'At rest under its loads'],
    ]),
  },
  cycle: { description: "Run until this joint's turns repeat, then measure whole turns", ...NAME },
  turns: value('Turns of that joint in one cycle; found by itself up to 24'),
  fluctuation: value("The wanted (max − min)/mean of that joint's speed, which sizes the flywheel; 2% if left out"),
};

function parameters(): Schema {
  const declaration = record(
    {
      value: value('A number with its unit, or a formula'),
      min: value('The least value that may be set'),
      max: value('The greatest value that may be set'),
      integer: { description: 'Whether it is a count, such as of teeth', enum: [true, false, 'true', 'false'] },
      help: { description: 'What the parameter means', ...NAME },
    },
    ['value'],
  );
  return section('Named values for formulas, --set and sweeps', {
    additionalProperties: { anyOf: [VALUE, declaration] },
  });
}

function units(): Schema {
  const symbols = Object.entries(SI_BASE_UNITS).map(([base, symbol]) => [
    base,
    { description: `The unit of ${base}`, type: 'string', default: symbol },
  ]);
  return section('What bare numbers mean', record(Object.fromEntries(symbols)));
}

export function mechanismSchema(): Schema {
  const keys: Record<(typeof MECHANISM_KEYS)[number] | 'parameters', Schema> = {
    name: { description: "The name in results; the file's name if left out", ...NAME },
    units: units(),
    parameters: parameters(),
    gravity: { description: 'Acceleration of gravity; none if left out [m/s²]', ...VECTOR },
    bodies: {
      description: `Rigid bodies by name, in world axes as drawn; "${GROUND}" always exists`,
      type: 'object',
      properties: {
        [GROUND]: { description: 'What stands still, to be drawn', ...record({ shape: SHAPE }, ['shape']) },
      },
      additionalProperties: {
        ...part(shapedBodyFields, { shape: SHAPE }),
        anyOf: [{ required: ['shape'] }, { required: requiredKeys(bodyFields) }],
      },
      minProperties: 1,
      maxProperties: MAX_BODIES,
    },
    joints: section('Joints by name', { additionalProperties: typedPart(jointKinds), maxProperties: MAX_JOINTS }),
    forces: section('Drives, loads and other elements by name', { additionalProperties: typedPart(elementKinds) }),
    markers: section('Points whose motion is recorded, by name', { additionalProperties: part(markerFields) }),
    materials: section('Materials of your own, or changes to built-in ones, by name', {
      additionalProperties: part(ownMaterialFields),
    }),
    checks: section('Strength checks and limits, by name', {
      additionalProperties: typedPart(checkKinds),
      maxProperties: MAX_CHECKS,
    }),
    run: {
      description: 'How to start, how long to run, and how often to record. Statics and modes need none of it',
      ...record(RUN),
    },
  };
  return { ...fileSchema('Pitman mechanism file', keys, ['bodies']), definitions: { solid: typedPart(solidKinds) } };
}
