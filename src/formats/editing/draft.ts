// A mechanism file as a flat drawing. It may be unfinished, so the model is read but not validated.
import { polygonOf } from '../../geometry/cams/outline.js';
import { distance, type Point } from '../../geometry/plane.js';
import { disc, encloses, roundedHull } from '../../geometry/solids/profile.js';
import { unit, type Vec3 } from '../../geometry/vector.js';
import type { Model } from '../../physics/model.js';
import { GROUND } from '../../physics/parts.js';
import { InputError } from '../../units/index.js';
import { parseEntries, readText } from '../input/document.js';
import { childOf, type Entry, entriesOf } from '../input/entry.js';
import type { TableReader } from '../input/index.js';
import { solidsOf } from '../input/mechanism/bodies.js';
import { readMechanism } from '../input/mechanism/model.js';
import { ParametricFile } from '../input/mechanism/parameters.js';
import type { Numbers } from '../input/numbers.js';

/** The world's axes, by number, that point to the right, up, and along the line of sight. */
export type Plane = readonly [right: number, up: number, sight: number];
export type Cell = Extract<Entry, { kind: 'text' }>;

/** One `[x, y, z]` of the file. */
export interface Site {
  readonly section: 'joints' | 'forces' | 'markers' | 'bodies';
  readonly part: string;
  /** Along the plane's three axes. */
  readonly cells: readonly Cell[];
  readonly at: Point;
  /** Those that it is a point of. */
  readonly bodies: readonly string[];
  /** A centre or a solid's place, which only follows a point that it lies on. */
  readonly follows: boolean;
}

/** The sites that lie on one point, and move as one. */
export interface Knot {
  readonly name: string;
  readonly at: Point;
  readonly sites: readonly Site[];
  readonly bodies: readonly string[];
}

export interface Draft {
  readonly text: string;
  readonly root: Entry;
  readonly file: ParametricFile;
  readonly numbers: Numbers;
  readonly model: Model;
  readonly plane: Plane;
  readonly knots: readonly Knot[];
}

/** What lies under a point: a knot, and the bodies that pass there without being part of it. */
export interface Spot {
  readonly at: Point;
  readonly knot?: Knot;
  readonly over: readonly string[];
}

/** m within which two points are one. */
export const SAME = 1e-9;
const MOST_SITES = 2000;
const ALIGNED = 1e-9;

export const flatOf = ([right, up]: Plane, point: Vec3): Point => [point[right], point[up]];

function planeOf({ joints, gravity }: Model): Plane {
  const fits = (sight: number): boolean =>
    joints.every((joint) => {
      if (joint.type === 'fixed' || joint.type === 'ratio' || joint.type === 'distance') return true;
      if (joint.type === 'prismatic') return Math.abs(unit(joint.axis)[sight]) < ALIGNED;
      const flat = joint.type === 'revolute' || joint.type === 'slot' || joint.type === 'planar';
      return flat && Math.abs(unit(joint.axis)[sight]) > 1 - ALIGNED;
    });
  const sight = [2, 1, 0].find(fits);
  if (sight === undefined)
    throw new InputError(
      'This mechanism does not move in the plane of two world axes, so it cannot be drawn on. Edit its text.',
    );
  const [a, b] = [0, 1, 2].filter((axis) => axis !== sight);
  return sight !== 2 && Math.abs(gravity[a]) > Math.abs(gravity[b]) ? [b, a, sight] : [a, b, sight];
}

function sitesOf(root: Entry, model: Model, numbers: Numbers, plane: Plane): Site[] {
  const sites: Site[] = [];
  const add = (
    section: Site['section'],
    part: string,
    entry: Entry | undefined,
    bodies: readonly string[],
    follows = false,
  ): void => {
    if (entry?.kind !== 'list' || entry.items.length !== 3) return;
    const cells = plane.map((axis) => entry.items[axis] as Cell);
    sites.push({
      section,
      part,
      cells,
      at: [numbers.read(cells[0], 'm'), numbers.read(cells[1], 'm')],
      bodies,
      follows,
    });
  };
  const pointsOf = (entry: Entry): readonly Entry[] => {
    const points = childOf(entry, 'points');
    return points?.kind === 'list' ? points.items : [];
  };
  for (const section of ['joints', 'forces', 'markers'] as const)
    for (const part of model[section]) {
      const entry = entriesOf(childOf(root, section)).get(part.name) ?? root;
      const own = 'bodies' in part ? part.bodies : 'body' in part && part.body ? [part.body] : [];
      const guided = 'type' in part && ['prismatic', 'slot', 'planar'].includes(part.type);
      add(section, part.name, childOf(entry, 'at'), guided ? own.slice(1) : own);
      for (const key of ['point', 'pivot', 'coil']) add(section, part.name, childOf(entry, key), [], true);
      for (const [i, point] of pointsOf(entry).entries())
        add(section, part.name, point, own.length > 1 ? [own[i]] : own);
    }
  for (const [name, body] of entriesOf(childOf(root, 'bodies'))) {
    add('bodies', name, childOf(body, 'centre'), [], true);
    for (const solid of solidsOf(body)) {
      const moves = name.toLowerCase() !== GROUND && isLink(solid);
      add('bodies', name, childOf(solid, 'at'), [], true);
      for (const point of pointsOf(solid)) add('bodies', name, point, moves ? [name] : [], !moves);
    }
  }
  if (sites.length > MOST_SITES)
    throw new InputError(
      `This mechanism has ${sites.length} points, and a drawing holds ${MOST_SITES}. Edit its text.`,
    );
  return sites;
}

export function isLink(solid: Entry): boolean {
  const type = childOf(solid, 'type');
  return type?.kind === 'text' && type.text.toLowerCase() === 'link';
}

function knotsOf(sites: readonly Site[], { joints }: Model, plane: Plane): Knot[] {
  const hinges = new Set(joints.flatMap((joint) => ('at' in joint ? joint.name : [])));
  const groups: Site[][] = [];
  for (const site of sites.toSorted((a, b) => Number(a.follows) - Number(b.follows))) {
    const group = groups.find(([first]) => distance(first.at, site.at) < SAME);
    if (group) group.push(site);
    else if (!site.follows) groups.push([site]);
  }
  return groups.map((group) => {
    const { at, cells, section, part } = group.find((site) => hinges.has(site.part)) ?? group[0];
    const letter = cells[0].text.slice(0, -1);
    const paired = letter !== '' && [0, 1].every((k) => cells[k].text === letter + 'xyz'[plane[k]]);
    const name = paired && (section !== 'joints' || /^\p{Lu}\d*$/u.test(letter)) ? letter : part;
    return { name, at, sites: group, bodies: [...new Set(group.flatMap(({ bodies }) => bodies))] };
  });
}

/** Throws an InputError if the file cannot be read, or is not planar. */
export function readDraft(content: string, fileName: string, tables: TableReader): Draft {
  const text = readText(content, fileName);
  const root = parseEntries(text, fileName);
  if (childOf(root, 'machine'))
    throw new InputError(
      'A built-in machine changes through its parameters. To draw, start from a linkage in the Gallery.',
    );
  const file = new ParametricFile(root, text, tables);
  const numbers = file.numbersWith({});
  const model = readMechanism(root, numbers, tables, true);
  const plane = planeOf(model);
  return {
    text,
    root,
    file,
    numbers,
    model,
    plane,
    knots: knotsOf(sitesOf(root, model, numbers, plane), model, plane),
  };
}

export const knotsOn = ({ knots }: Draft, body: string): Knot[] => knots.filter(({ bodies }) => bodies.includes(body));

/** `reach` is the m by which the point may miss, and `snapped` where it counts as being if it meets no knot. */
export function spotAt(draft: Draft, point: Point, reach: number, snapped = point): Spot {
  const [knot] = draft.knots
    .filter(({ at }) => distance(at, point) <= reach)
    .sort((a, b) => distance(a.at, point) - distance(b.at, point));
  const over = draft.model.bodies.flatMap(({ name }) => {
    const points = knotsOn(draft, name).map(({ at }) => at);
    if (points.length === 0 || knot?.bodies.includes(name)) return [];
    const widths =
      draft.model.shapes?.flatMap(({ body, keys }) => (body === name ? Number(keys.width ?? 0) : [])) ?? [];
    const radius = Math.max(reach, ...widths.map((width) => width / 2));
    const outline = points.length > 1 ? roundedHull(points, radius) : disc(points[0], 2 * radius);
    return encloses(polygonOf(outline), knot?.at ?? point) ? name : [];
  });
  return { at: knot?.at ?? snapped, knot, over };
}
