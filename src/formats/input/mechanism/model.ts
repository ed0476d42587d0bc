import type { Vec3 } from '../../../geometry/vector.js';
import { elementKinds } from '../../../physics/elements/index.js';
import { coordinateNames, coordinatesOf, jointKinds } from '../../../physics/joints/index.js';
import type { Model } from '../../../physics/model.js';
import { GROUND, markerFields } from '../../../physics/parts.js';
import { type BaseUnits, bareFactor, findName, parseQuantity, SI_BASE_UNITS } from '../../../units/index.js';
import { at, childOf, type Entry, entriesOf, keysOf, nameOf, refuse, textOf } from '../entry.js';
import { readFields, type Scope, vectorItems } from '../fields.js';
import type { TableReader } from '../load-file.js';
import type { Numbers } from '../numbers.js';
import { isBare, readBaseUnit, SI } from '../scalar.js';
import { readBodies } from './bodies.js';
import { type Kinds, readParts, readTyped, typeOf } from './parts.js';
import { readRun } from './run.js';
import { readFeed, readLoadTable, readTabled } from './tabled-elements.js';

export const MECHANISM_KEYS = [
  'name',
  'units',
  'gravity',
  'bodies',
  'joints',
  'forces',
  'markers',
  'materials',
  'checks',
  'run',
] as const;

/** m/s²: earth's gravity, however it is rounded. */
const EARTH_GRAVITY = { min: 9.7, max: 10.1 };

export function readUnits(entry: Entry | undefined): BaseUnits {
  const bases = Object.keys(SI_BASE_UNITS) as (keyof BaseUnits)[];
  const given = keysOf(entry, bases, 'units');
  const units = { ...SI };
  for (const base of bases) {
    const unit = given[base];
    if (unit) units[base] = readBaseUnit(unit, base);
  }
  return units;
}

function readGravity(entry: Entry | undefined, numbers: Numbers): Vec3 {
  if (!entry) return [0, 0, 0];
  const items = vectorItems(entry);
  const [x, y, z] = items.map((item) => numbers.read(item, 'm/s²'));
  // People who work in millimetres still write 9.81, which would leave the mechanism all but weightless.
  const factor = bareFactor(numbers.units, 'm/s²') ?? 1;
  const mayBeBare = [x, y, z].filter((_, i) => numbers.formulaOf(items[i]) || isBare(items[i]));
  const asTyped = Math.hypot(...mayBeBare) / factor;
  if (factor !== 1 && asTyped > EARTH_GRAVITY.min && asTyped < EARTH_GRAVITY.max) {
    const size = Number(asTyped.toPrecision(6));
    refuse(entry, `${size} looks like m/s², but "units" makes it something else. Add the unit, as in "-${size} m/s²".`);
  }
  return [x, y, z];
}

/** Between a turning and a sliding joint a ratio has a unit, which a file with its own units must spell out. */
function readJoint(part: Entry, scope: Scope): Record<string, unknown> {
  const pair = childOf(part, 'joints');
  if (pair?.kind !== 'list' || pair.items.length !== 2) return readTyped(part, jointKinds, 'joint', scope);
  const [first, second] = pair.items.map((item) => scope.slidingJoints.has(nameOf(item, scope.joints, 'a joint')));
  const unit = first === second ? '1' : first ? 'rad/m' : 'm/rad';
  const ratio = childOf(part, 'ratio');
  const bare = ratio && bareFactor(scope.numbers.units, unit) !== 1 ? scope.numbers.bareValue(ratio) : undefined;
  if (ratio && bare !== undefined) at(ratio, () => parseQuantity(bare, unit));
  const { fields } = jointKinds.ratio;
  const kinds = { ...jointKinds, ratio: { fields: { ...fields, ratio: { ...fields.ratio, unit } } } };
  return readTyped(part, kinds, 'joint', scope);
}

function readElement(part: Entry, scope: Scope, tables: TableReader): Record<string, unknown> {
  const type = typeOf(part, elementKinds, 'element');
  if (type === 'load-table') return readLoadTable(part, scope, tables);
  const { fields } = (elementKinds as Kinds)[type];
  if ('table' in fields) return readTabled(part, type, fields, scope, tables);
  return type === 'feed' ? readFeed(part, scope, tables) : readTyped(part, elementKinds, 'element', scope);
}

/** The model is not yet validated. An `unfinished` one may have no bodies. */
export function readMechanism(root: Entry, numbers: Numbers, tables: TableReader, unfinished = false): Model {
  const file = keysOf(root, ['format', 'parameters', ...MECHANISM_KEYS], 'a mechanism file');
  const bodies = entriesOf(file.bodies);
  if (bodies.size === 0 && !unfinished)
    refuse(file.bodies ?? root, 'There are no bodies. Add at least one under "bodies".');

  const joints = [...entriesOf(file.joints)].map(([name, joint]) => ({
    name,
    type: typeOf(joint, jointKinds, 'joint'),
  }));
  const scope: Scope = {
    numbers,
    bodies: [GROUND, ...[...bodies.keys()].filter((name) => !findName(name, [GROUND]))],
    joints: [...new Set([...joints, ...joints.flatMap(coordinatesOf)].map(({ name }) => name))],
    slidingJoints: coordinateNames(joints, false),
  };
  const gravity = readGravity(file.gravity, numbers);
  const { shapes, ...read } = readBodies(root, scope, tables);
  return {
    name: file.name ? textOf(file.name, 'a name') : root.file.replace(/^.*[\\/]|\.(ya?ml|json)$/gi, ''),
    gravity,
    bodies: read.bodies,
    joints: readParts(file.joints, (part) => readJoint(part, scope)),
    forces: readParts(file.forces, (part) => readElement(part, scope, tables)),
    markers: readParts(file.markers, (part) => readFields(part, markerFields, 'a marker', scope)),
    run: readRun(file.run, scope),
    ...(shapes.length > 0 && { shapes }),
  };
}
