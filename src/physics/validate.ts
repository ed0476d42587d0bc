import { describePoint, type Refuse } from '../geometry/describe.js';
import { length } from '../geometry/vector.js';
import { elementKinds } from './elements/index.js';
import { ModelError } from './errors.js';
import type { Field, Fields, NumberField } from './fields.js';
import {
  coordinateNames,
  coordinatesOf,
  type JointSpec,
  jointKinds,
  kindOf,
  startingSpeedsOf,
  valuesOf,
} from './joints/index.js';
import { type Model, STARTS } from './model.js';
import { type BodySpec, bodyFields, GROUND, markerFields } from './parts.js';
import { checkCounts, checkJointsOnBodies } from './size.js';
import { rodOf } from './slender.js';
import { MAX_TURNS_A_CYCLE } from './tuning.js';

/** Rounded inertias of a flat plate may break the triangle inequality by this fraction. */
const INERTIA_ROUNDING = 0.01;

type Part = { readonly name: string; readonly type?: string };
type Group = 'bodies' | 'joints' | 'forces' | 'markers' | 'checks' | 'materials';
const NOUN: Record<Group, string> = {
  bodies: 'Body',
  joints: 'Joint',
  forces: 'Element',
  markers: 'Marker',
  checks: 'Check',
  materials: 'Material',
};

export function refusePart(group: Group, name: string, field: string | undefined, message: string): never {
  throw new ModelError(`${NOUN[group]} "${name}": ${message}`, field ? [group, name, field] : [group, name]);
}

function fieldValue(part: object, key: string): unknown {
  return (part as Record<string, unknown>)[key];
}

function isNumbers(value: unknown, ...counts: number[]): value is number[] {
  return Array.isArray(value) && counts.includes(value.length) && value.every(Number.isFinite);
}

function numberFault(value: unknown, { range }: NumberField): string | undefined {
  if (typeof value !== 'number' || !Number.isFinite(value)) return 'Give a finite number.';
  if (range === 'positive' && value <= 0) return 'Give a value above zero.';
  if (range === 'non-negative' && value < 0) return 'Give zero or more.';
  if (range === 'non-zero' && value === 0) return 'Give a value other than zero.';
  if (range === 'count' && !(Number.isInteger(value) && value > 0)) return 'Give a whole number from 1 up.';
  return undefined;
}

/** No principal moment may be negative or exceed the sum of the others: I and (tr I/2)·1 − I must both be positive. */
function inertiaFault(given: number[]): string | undefined {
  const [xx, yy, zz, xy = 0, xz = 0, yz = 0] = rodOf(given)?.inertia ?? given;
  const positive = (a: number, b: number, c: number, sign: number): boolean =>
    a > 0 && a * b > xy * xy && a * b * c + 2 * sign * xy * xz * yz - a * yz * yz - b * xz * xz - c * xy * xy > 0;
  if (!positive(xx, yy, zz, 1))
    return 'No body has a principal moment below zero, and only a rod has one of zero. Check the values and their order.';
  const half = ((xx + yy + zz) / 2) * (1 + INERTIA_ROUNDING);
  if (positive(half - xx, half - yy, half - zz, -1)) return undefined;
  return 'No body has one principal moment above the sum of the other two. Check the values and their order.';
}

interface Names {
  readonly bodies: ReadonlySet<string>;
  readonly joints: ReadonlyMap<string, JointSpec>;
  readonly coordinates: ReadonlySet<string>;
}

function referenceFault(name: unknown, toBody: boolean, { bodies, joints, coordinates }: Names): string | undefined {
  const known = toBody ? bodies : coordinates;
  if (typeof name === 'string' && known.has(name)) return undefined;
  const joint = toBody ? undefined : joints.get(String(name));
  if (!joint)
    return `There is no ${toBody ? 'body' : 'joint'} "${name}". Name one of: ${[...known].slice(0, 12).join(', ')}.`;
  const own = coordinatesOf(joint).map((each) => each.name);
  if (own.length > 0) return `A ${joint.type} joint has two coordinates. Name ${own.join(' or ')}.`;
  return `A ${joint.type} joint has no single angle or travel. Name a revolute, prismatic or screw joint.`;
}

function fieldFault(value: unknown, field: Field, names: Names): string | undefined {
  switch (field.kind) {
    case 'number':
      return numberFault(value, field);
    case 'vector':
      return isNumbers(value, 3) ? undefined : 'Give three finite numbers.';
    case 'direction':
      if (!isNumbers(value, 3)) return 'Give three finite numbers.';
      return length([value[0], value[1], value[2]]) > 0
        ? undefined
        : 'A zero vector points nowhere. Give a direction, such as [0, 0, 1].';
    case 'points':
      return Array.isArray(value) && value.length === 2 && value.every((point) => isNumbers(point, 3))
        ? undefined
        : 'Give two points of three numbers each.';
    case 'inertia':
      return isNumbers(value, 3, 6) ? inertiaFault(value) : 'Give xx, yy, zz, and optionally xy, xz, yz.';
    case 'choice':
      return field.options.some((option) => option === value) ? undefined : `Choose from: ${field.options.join(', ')}.`;
    case 'table':
      return Array.isArray(value) && value.length > 0 && value.every((row) => isNumbers(row, field.units.length))
        ? undefined
        : `Give rows of ${field.units.length} finite numbers.`;
    case 'counts':
      return isNumbers(value, 2) && value.every((count) => Number.isInteger(count) && count !== 0)
        ? undefined
        : 'Give two whole numbers other than zero.';
    case 'steps': {
      const fits = (row: unknown): boolean =>
        Array.isArray(row) &&
        Object.hasOwn(field.forms, row[0]) &&
        isNumbers(row.slice(1), field.forms[row[0]].units.length);
      return Array.isArray(value) && value.length > 0 && value.every(fits)
        ? undefined
        : `Give rows that begin with one of ${Object.keys(field.forms).join(', ')}, and go on with its finite numbers.`;
    }
    case 'name':
      return typeof value === 'string' && value !== '' ? undefined : 'Give a name.';
    case 'body':
    case 'joint':
      return referenceFault(value, field.kind === 'body', names);
    case 'bodies':
    case 'joints':
      if (!Array.isArray(value) || value.length !== 2 || value[0] === value[1])
        return `Name two different ${field.kind}.`;
      return value.map((name) => referenceFault(name, field.kind === 'bodies', names)).find(Boolean);
  }
}

const NO_NAMES: Names = { bodies: new Set(), joints: new Map(), coordinates: new Set() };

/** Refuses the first value that its field does not allow. */
export function checkValues(values: object, fields: Fields, refuse: Refuse, names = NO_NAMES): void {
  for (const key in fields) {
    const value = fieldValue(values, key);
    const fault = value !== undefined && fieldFault(value, fields[key], names);
    if (fault) refuse(key, `${key} is ${Array.isArray(value) ? `[${value.join(', ')}]` : value}. ${fault}`);
  }
}

function checkPart(group: Group, part: Part, fields: Fields, names: Names): void {
  for (const key in fields) {
    const field = fields[key];
    if (fieldValue(part, key) === undefined && !field.optional && !('default' in field))
      refusePart(group, part.name, undefined, `${key} is missing. Add it: ${field.help}.`);
  }
  checkValues(part, fields, (key, message) => refusePart(group, part.name, key, message), names);
  for (const key in part) {
    if (key === 'name' || key === 'type' || Object.hasOwn(fields, key) || fieldValue(part, key) === undefined) continue;
    refusePart(group, part.name, key, `it has no field "${key}". Its fields are: ${Object.keys(fields).join(', ')}.`);
  }
}

/** For a part that is none of the model's, and names the model's only by `name`. */
export function validateFields(group: Group, part: Part, fields: Fields): void {
  checkPart(group, part, fields, NO_NAMES);
}

export function fieldsOf(group: Group, part: Part, kinds: Readonly<Record<string, { fields: Fields }>>): Fields {
  if (part.type !== undefined && Object.hasOwn(kinds, part.type)) return kinds[part.type].fields;
  return refusePart(
    group,
    part.name,
    'type',
    `type "${part.type}" is unknown. Choose from: ${Object.keys(kinds).join(', ')}.`,
  );
}

function checkNames(model: Model): void {
  for (const group of ['bodies', 'joints', 'forces', 'markers'] as const) {
    const taken = new Set<string>(group === 'bodies' ? [GROUND] : []);
    for (const { name } of model[group]) {
      if (typeof name !== 'string' || name === '') refusePart(group, name, undefined, 'it has no name. Give it one.');
      if (taken.has(name)) refusePart(group, name, undefined, 'that name is taken. Choose another.');
      taken.add(name);
    }
  }
}

function bodiesNamedBy(part: Part, fields: Fields): string[] {
  return Object.keys(fields)
    .filter((key) => fields[key].kind === 'body' || fields[key].kind === 'bodies')
    .flatMap((key) => (fieldValue(part, key) as string | string[] | undefined) ?? []);
}

/** The bodies that each joint or element ties together. */
function links(model: Model): string[][] {
  return [
    ...model.joints.map((joint) => bodiesNamedBy(joint, jointKinds[joint.type].fields)),
    ...model.forces.map((element) => bodiesNamedBy(element, elementKinds[element.type].fields)),
  ].filter((bodies) => bodies.length > 1);
}

/** Bodies that no chain of joints or elements ties to the ground. */
export function floatingBodies(model: Model): BodySpec[] {
  const neighbours = new Map<string, string[]>(
    [GROUND, ...model.bodies.map(({ name }) => name)].map((name) => [name, []]),
  );
  for (const bodies of links(model)) for (const body of bodies) neighbours.get(body)?.push(...bodies);
  const reached = new Set([GROUND]);
  for (const body of reached) for (const next of neighbours.get(body) ?? []) reached.add(next);
  return model.bodies.filter(({ name }) => !reached.has(name));
}

function checkRun({ run, gravity }: Model): void {
  if (!isNumbers(gravity, 3)) throw new ModelError(`Gravity is ${gravity}. Give three finite numbers.`, ['gravity']);
  if (run.start !== undefined && !STARTS.includes(run.start))
    throw new ModelError(`The run's start is ${run.start}. Choose from: ${STARTS.join(', ')}.`, ['run', 'start']);
  for (const key of run.duration === undefined ? (['sample'] as const) : (['duration', 'sample'] as const)) {
    const value = run[key];
    if (value !== undefined && value > 0 && Number.isFinite(value)) continue;
    throw new ModelError(`The run's ${key} is ${value ?? 'missing'}. Give a time above zero.`, ['run', key]);
  }
}

function checkCycle({ run: { cycle }, joints, forces }: Model): void {
  if (!cycle) return;
  const turning = [...coordinateNames(joints, true)];
  if (!turning.includes(cycle.joint))
    throw new ModelError(
      `The run's cycle counts the turns of "${cycle.joint}", which is no joint that turns. ${turning.length > 0 ? `Name one of: ${turning.slice(0, 12).join(', ')}.` : 'Give a duration instead.'}`,
      ['run', 'cycle'],
    );
  if (forces.some(({ type }) => type === 'feed'))
    throw new ModelError('No two turns with rock are alike, so the run has no cycle. Give a duration instead.', [
      'run',
      'cycle',
    ]);
  if (cycle.open && !(Number.isInteger(cycle.turns) && cycle.turns > 0 && cycle.turns <= MAX_TURNS_A_CYCLE))
    throw new ModelError(`The run's turns is ${cycle.turns}. Give a whole number from 1 to ${MAX_TURNS_A_CYCLE}.`, [
      'run',
      'turns',
    ]);
  if (cycle.fluctuation !== undefined && !(cycle.fluctuation > 0 && cycle.fluctuation < 1))
    throw new ModelError(
      `The run's fluctuation is ${cycle.fluctuation}. Give a share between 0 and 100%, such as 2%.`,
      ['run', 'fluctuation'],
    );
}

function checkLatches({ joints, forces }: Model): void {
  for (const latch of forces) {
    if (latch.type !== 'latch') continue;
    const { name, joint } = latch;
    const motion = forces.find((force) => force.type === 'motion' && force.joint === joint);
    const starts = joints.some((each) =>
      coordinatesOf(each).some(({ name }, i) => name === joint && startingSpeedsOf(each)[i]),
    );
    if (!motion && !starts) continue;
    const rival = motion ? `the motion "${motion.name}"` : 'a starting speed';
    refusePart(
      'forces',
      name,
      'joint',
      `it holds joint "${joint}" still, but that has ${rival}. Put the latch on a joint of its own, between the drive and what it drives.`,
    );
  }
}

function checkLoosePins({ joints, forces }: Model): void {
  for (const pin of forces) {
    if (pin.type !== 'loose-pin' || joints.some(({ name, type }) => name === pin.joint && type === 'revolute'))
      continue;
    refusePart('forces', pin.name, 'joint', `joint "${pin.joint}" is not revolute. Name a revolute joint.`);
  }
}

/** Throws a ModelError at the first thing in the model's data that no mechanism could have. */
export function validateModel(model: Model): void {
  if (model.bodies.length === 0) throw new ModelError('The mechanism has no body. Add one under bodies.', ['bodies']);
  checkCounts(model);
  checkNames(model);
  const names: Names = {
    bodies: new Set([GROUND, ...model.bodies.map(({ name }) => name)]),
    joints: new Map(model.joints.map((joint) => [joint.name, joint])),
    coordinates: new Set(model.joints.flatMap(coordinatesOf).map(({ name }) => name)),
  };
  for (const body of model.bodies) checkPart('bodies', body, bodyFields, names);
  for (const joint of model.joints) {
    checkPart('joints', joint, fieldsOf('joints', joint, jointKinds), names);
    kindOf(joint).check?.(valuesOf(joint), (field, message) => refusePart('joints', joint.name, field, message));
  }
  checkJointsOnBodies(model);
  for (const element of model.forces) checkPart('forces', element, fieldsOf('forces', element, elementKinds), names);
  checkLatches(model);
  checkLoosePins(model);
  for (const marker of model.markers) checkPart('markers', marker, markerFields, names);
  const linked = new Set(links(model).flat());
  for (const { name, centre } of model.bodies) {
    if (linked.has(name)) continue;
    refusePart(
      'bodies',
      name,
      undefined,
      `it is attached to nothing, at ${describePoint(centre)}. Name it in a joint or a spring, or remove it.`,
    );
  }
  checkRun(model);
  checkCycle(model);
}
