// Reads a mechanism file's bodies, and weighs those that have a shape.
import type { Refuse } from '../../../geometry/describe.js';
import { centreOf, inertiaOf, joined, weighed } from '../../../geometry/solids/bulk.js';
import { bulkOf } from '../../../geometry/solids/solid.js';
import { materialsOf } from '../../../mechanisms/checks/index.js';
import type { Materials } from '../../../mechanisms/checks/site.js';
import { overlapWarnings } from '../../../mechanisms/shapes/doubts.js';
import { MAX_SHAPES, matterFields, solidKinds } from '../../../mechanisms/shapes/kinds.js';
import { type Fields, withDefaults } from '../../../physics/fields.js';
import { type BodySpec, bodyFields, GROUND, type Shape } from '../../../physics/parts.js';
import { checkValues } from '../../../physics/validate.js';
import { findName, formatQuantity, quote } from '../../../units/index.js';
import { unpackMesh } from '../../mesh/packed.js';
import { asTyped, at, childOf, type Entry, entriesOf, keysOf, nameOf, outside, refuse, textOf } from '../entry.js';
import { readFields, type Scope } from '../fields.js';
import type { TableReader } from '../load-file.js';
import { readBaseUnit } from '../scalar.js';
import { readMaterials } from './checks.js';
import { placed, readTyped } from './parts.js';

type Values = Record<string, unknown>;

const TYPED = ['mass', 'centre', 'inertia'] as const;
/** kg/m³. Beyond these a density is in the wrong unit, as a bare 7850 is in a file of millimetres. */
const DENSITY = { min: 1, max: 1e5 };

/** Beside a `shape`, each may be left out. */
export const shapedBodyFields: Fields = {
  ...Object.fromEntries(TYPED.map((key) => [key, { ...bodyFields[key], optional: true }])),
  ...matterFields,
};

/** The entry of each solid of a body. */
export function solidsOf(body: Entry): readonly Entry[] {
  const shape = body.kind === 'map' ? childOf(body, 'shape') : undefined;
  return shape?.kind === 'list' ? shape.items : shape ? [shape] : [];
}

const refuseIn =
  (part: Entry): Refuse =>
  (field, message) => {
    const entry = childOf(part, field);
    return refuse({ ...(entry ?? part), path: part.path }, entry ? asTyped(message, entry) : message);
  };

/** kg/m³, if the part gives a density or a material. */
function densityOf(part: Entry, { density }: Values, materials: () => Materials): number | undefined {
  const named = childOf(part, 'material');
  const own = named && materials()[nameOf(named, Object.keys(materials()), 'a material')].density;
  const value = (density as number | undefined) ?? own;
  if (named && value === undefined) refuse(named, 'This material has no density. Give it one under "materials".');
  if (value === undefined || (value >= DENSITY.min && value <= DENSITY.max)) return value;
  return refuse(
    childOf(part, 'density') ?? named ?? part,
    `That is ${value.toPrecision(3)} kg/m³, the density of no solid. Give it with its unit, as in "7850 kg/m³".`,
  );
}

function makeShape(body: string, part: Entry, given: Values, { numbers }: Scope, tables: TableReader): Shape {
  const { type, finish, ...keys } = given as Values & Pick<Shape, 'type' | 'finish'>;
  const { fields, create } = solidKinds[type];
  checkValues(given, fields, refuseIn(part));
  const [notes, warnings]: string[][] = [[], []];
  const solid = create(withDefaults(keys, fields), {
    refuse: refuseIn(part),
    mesh(path) {
      const [file = part, typed] = [childOf(part, 'file'), childOf(part, 'unit')];
      const { mesh, unit, written, mends, overlap } = at(file, () => unpackMesh(tables(path).bytes, path));
      const own = typed && readBaseUnit(typed, 'length');
      notes.push(...mends.map((mend) => `the mesh ${path} ${mend}.`));
      warnings.push(...overlapWarnings(`the pieces of the mesh ${path}`, overlap));
      if (typed && own && written && Math.abs(own / written - 1) > 1e-9)
        warnings.push(
          `${path} gives its own unit, ${formatQuantity(written, 'mm')}, so ${quote(textOf(typed, 'a unit'))} is not used. Remove it, or use "scale".`,
        );
      return { mesh, size: unit ?? own ?? numbers.units.length };
    },
  });
  if (!(bulkOf(solid).amount > 0)) refuse(part, 'This solid has no volume. Check its size.');
  return { body, type, keys, solid, finish, notes, warnings };
}

/** The body's own fields, and its shapes with the density that each was weighed at. */
function weigh(part: Entry, given: Values, shapes: readonly Shape[], densities: readonly (number | undefined)[]) {
  const typed = TYPED.filter((key) => given[key] !== undefined);
  const stray = childOf(part, typed.find((key) => key !== 'mass') ?? 'mass') ?? part;
  const dense = densities.some((density) => density !== undefined);
  if (typed.length === TYPED.length) {
    const unused = dense ? ['its mass, centre and inertia are typed, so its density is not used.'] : [];
    const drawn = shapes.map((shape, i) => ({ ...shape, notes: [...shape.notes, ...(i === 0 ? unused : [])] }));
    return { mass: given.mass, centre: given.centre, inertia: given.inertia, shapes: drawn };
  }
  if (typed.some((key) => key !== 'mass'))
    refuse(stray, 'The shape gives this. Remove it, or type all three of "mass", "centre" and "inertia".');
  if (typed.length > 0 && dense) refuse(stray, 'The shape and its density give the mass. Remove one of the two.');
  if (typed.length === 0 && densities.includes(undefined))
    refuse(part, 'Its shape needs a weight. Add "density", "material" or "mass".');
  const bulks = shapes.map(({ solid }) => bulkOf(solid));
  const even = Number(given.mass) / joined(bulks).amount;
  const bulk = joined(bulks.map((each, i) => weighed(each, densities[i] ?? even)));
  return {
    mass: given.mass ?? bulk.amount,
    centre: centreOf(bulk),
    inertia: inertiaOf(bulk),
    shapes: shapes.map((shape, i) => ({ ...shape, density: densities[i] ?? even })),
  };
}

/** While the file's parameters are being learnt their values mean nothing, so no solid is made. */
export function readBodies(root: Entry, scope: Scope, tables: TableReader): { bodies: BodySpec[]; shapes: Shape[] } {
  const bodies: BodySpec[] = [];
  const shapes: Shape[] = [];
  let known: Materials | undefined;
  const materials = (): Materials => {
    known ??= placed(root, () => materialsOf(readMaterials(root, scope)));
    return known;
  };
  for (const [name, part] of entriesOf(childOf(root, 'bodies'))) {
    const solids = solidsOf(part);
    const isGround = findName(name, [GROUND]) !== undefined;
    if (isGround && (solids.length === 0 || entriesOf(part).size > 1))
      refuse(outside(part), `"${GROUND}" always exists, and takes only a "shape". Remove this body or rename it.`);
    const { shape, density, material } = keysOf(part, [...Object.keys(shapedBodyFields), 'shape'], 'a body');
    const matter = density ?? material;
    if (solids.length === 0 && (shape ?? matter))
      refuse(shape ?? matter ?? part, 'There is no solid to weigh. Give one under "shape".');
    if (solids.length === 0) {
      bodies.push({ name, ...readFields(part, bodyFields, 'a body', scope) } as BodySpec);
      continue;
    }
    if (solids.length > MAX_SHAPES)
      refuse(part, `It has ${solids.length} solids, and the limit is ${MAX_SHAPES}. Use a mesh.`);
    const entries = new Map([...entriesOf(part)].filter(([, entry]) => entry !== shape));
    const given = readFields({ ...part, kind: 'map', entries }, shapedBodyFields, 'a body', scope);
    const specs = solids.map((solid) => readTyped(solid, solidKinds, 'shape', scope));
    if (scope.numbers.learning) continue;
    const made = specs.map((spec, i) => makeShape(isGround ? GROUND : name, solids[i], spec, scope, tables));
    if (isGround) {
      shapes.push(...made);
      continue;
    }
    checkValues(given, shapedBodyFields, refuseIn(part));
    const usual = densityOf(part, given, materials);
    const { shapes: own, ...body } = weigh(
      part,
      given,
      made,
      specs.map((spec, i) => densityOf(solids[i], spec, materials) ?? usual),
    );
    bodies.push({ name, ...body } as BodySpec);
    shapes.push(...own);
  }
  return { bodies, shapes };
}
