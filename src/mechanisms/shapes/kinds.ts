// The solids that a body's `shape` can name. Their `fields` give the reader, the schema and the docs, as an element's do.
import { crossingOf, MAX_PIECES, polygonOf, readOutline, reversed } from '../../geometry/cams/outline.js';
import { describeLength, describePoint, type Refuse } from '../../geometry/describe.js';
import { distance, ORIGIN, type Point } from '../../geometry/plane.js';
import type { Triad } from '../../geometry/solids/bulk.js';
import type { Mesh } from '../../geometry/solids/mesh.js';
import { disc, type Loop, rectangle, roundedHull, strayHole } from '../../geometry/solids/profile.js';
import type { Solid } from '../../geometry/solids/solid.js';
import { across, add, cross, dot, length, scale, subtract, unit, type Vec3 } from '../../geometry/vector.js';
import type { Fields, Resolved, Step } from '../../physics/fields.js';
import { FINISHES } from '../../physics/parts.js';
import { maybeNamed, named, needed, optional } from '../checks/kind.js';

export const MAX_SHAPES = 100;
export const MAX_LINK_POINTS = 32;
export const MAX_HOLES = 200;
/** Share of a shape's size by which typed points may miss a plane or each other. */
const ROUNDING = 1e-4;
const Z: Vec3 = [0, 0, 1];

export interface ShapeSite {
  readonly refuse: Refuse;
  /** The file's solid, and the metres in one of its units. */
  mesh(file: string): { mesh: Mesh; size: number };
}

export interface ShapeKind<F extends Fields = Fields> {
  readonly help: string;
  readonly fields: F;
  create(spec: Resolved<F>, site: ShapeSite): Solid;
}

export const matterFields = {
  density: optional('kg/m³', 'Density'),
  material: maybeNamed('A material, which gives the density'),
} as const;

export const sharedShapeFields = {
  density: optional('kg/m³', "Its own density, in place of the body's"),
  material: maybeNamed("Its own material, in place of the body's"),
  finish: {
    kind: 'choice',
    options: FINISHES,
    optional: true,
    help: "How it is drawn; in the body's colour if left out",
  },
} as const;

const defineShape = <const F extends Fields>(kind: ShapeKind<F>): ShapeKind =>
  ({ ...kind, fields: { ...kind.fields, ...sharedShapeFields } }) as unknown as ShapeKind;

const origin = (help: string) => ({ kind: 'vector', unit: 'm', default: [0, 0, 0], help }) as const;
const heading = (help: string) => ({ kind: 'direction', optional: true, help }) as const;
const turning = {
  axis: heading("Its own z; the world's if left out"),
  direction: heading("Its own x, made square to `axis`; if left out, the world's x, or its y for an axis along x"),
} as const;

function frameOf({ axis = Z, direction }: { axis?: Vec3; direction?: Vec3 }, refuse: Refuse): Triad {
  const z = unit(axis);
  const x = (
    direction
      ? [unit(direction)]
      : ([
          [1, 0, 0],
          [0, 1, 0],
        ] as const)
  )
    .map((each) => across(each, z))
    .find((each) => length(each) > ROUNDING);
  if (!x) refuse('direction', 'its direction lies along its axis. Give one across it.');
  return [unit(x), cross(z, unit(x)), z];
}

const roundFields = {
  diameter: needed('m', 'Outer diameter'),
  points: { kind: 'points', optional: true, help: 'The middles of its two ends. Or give `length`' },
  length: optional('m', 'Along `axis`, half to each side of `at`'),
  at: { kind: 'vector', unit: 'm', optional: true, help: 'Its middle; the origin if left out' },
  axis: heading('Along its length; z if left out'),
} as const;

function roundSolid(spec: Resolved<typeof roundFields>, bore: number, refuse: Refuse): Solid {
  const { diameter, points, at = [0, 0, 0] } = spec;
  if (bore >= diameter)
    refuse(
      'bore',
      `a bore of ${describeLength(bore)} leaves nothing of a diameter of ${describeLength(diameter)}. Make it smaller.`,
    );
  const loops = [disc(ORIGIN, diameter / 2), ...(bore > 0 ? [reversed(disc(ORIGIN, bore / 2))] : [])];
  if (!points) {
    const thickness = spec.length ?? refuse('length', 'it has no length. Give "length", or its two ends as "points".');
    return { form: 'prism', loops, thickness, at, frame: frameOf(spec, refuse) };
  }
  const rival = (['length', 'at', 'axis'] as const).find((key) => spec[key] !== undefined);
  if (rival)
    refuse(rival, `its points already give its ${rival === 'at' ? 'place' : rival}. Remove "${rival}" or "points".`);
  const axis = subtract(points[1], points[0]);
  if (length(axis) === 0) refuse('points', `both of its ends are at ${describePoint(points[0])}. Move one.`);
  const middle = add(points[0], scale(axis, 0.5));
  return { form: 'prism', loops, thickness: length(axis), at: middle, frame: frameOf({ axis }, refuse) };
}

const link = defineShape({
  help: 'A flat bar with round ends, between two points. More points make a plate round them all',
  fields: {
    points: { kind: 'table', units: ['m', 'm', 'm'], help: 'The middles of its eyes' },
    width: needed('m', 'Across the bar, and the diameter of its ends'),
    thickness: needed('m', 'Along `axis`'),
    bore: optional('m', 'Diameter of a hole at each point'),
    axis: heading('Square to its faces; z if left out'),
  },
  create({ points: rows, width, thickness, bore, axis = Z }, { refuse }) {
    if (rows.length < 2 || rows.length > MAX_LINK_POINTS)
      refuse(
        'points',
        `it has ${rows.length} point${rows.length === 1 ? '' : 's'}. Give from 2 to ${MAX_LINK_POINTS}.`,
      );
    const arms = rows.map(([x, y, z]) => subtract([x, y, z], rows[0] as Vec3));
    const longest = arms.reduce((most, arm) => (length(arm) > length(most) ? arm : most));
    if (length(longest) === 0)
      refuse('points', `all of its points are at ${describePoint(rows[0] as Vec3)}. Move one.`);
    const square = across(unit(axis), unit(longest));
    if (length(square) < ROUNDING)
      refuse('axis', 'it lies along its axis. Give an "axis" that is square to its faces.');
    const frame = frameOf({ axis: square, direction: longest }, refuse);
    if (arms.some((arm) => Math.abs(dot(arm, frame[2])) > ROUNDING * length(longest)))
      refuse('points', 'its points lie in no plane square to its axis. Move them, or give another "axis".');
    const flat = arms.map((arm): Point => [dot(arm, frame[0]), dot(arm, frame[1])]);
    const eyes = flat.filter((eye, i) => flat.findIndex((other) => distance(eye, other) <= 1e-9 * width) === i);
    const room = Math.min(width, ...eyes.flatMap((eye, i) => eyes.slice(0, i).map((other) => distance(eye, other))));
    if (bore !== undefined && bore >= room)
      refuse(
        'bore',
        `a bore of ${describeLength(bore)} breaks out of it, or into the next. Keep it under ${describeLength(room)}.`,
      );
    const holes = bore === undefined ? [] : eyes.map((eye) => reversed(disc(eye, bore / 2)));
    return { form: 'prism', loops: [roundedHull(flat, width / 2), ...holes], thickness, at: rows[0] as Vec3, frame };
  },
});

const PIECES = { start: { units: ['m', 'm'] }, line: { units: ['m', 'm'] }, arc: { units: ['m', 'm', 'm'] } } as const;

/** Each `start` or `circle` begins a loop, and a line closes one that is left open. They run anticlockwise. */
function loopsOf(rows: readonly Step[], field: string, refuse: Refuse): Loop[] {
  if (rows.length > MAX_PIECES)
    refuse(field, `"${field}" has ${rows.length} rows, and the limit is ${MAX_PIECES}. Use arcs, or a mesh.`);
  const starts = rows.flatMap(([form], i) => (i === 0 || form === 'start' || form === 'circle' ? i : []));
  if (starts.length > MAX_HOLES)
    refuse(field, `it has ${starts.length} holes, and the limit is ${MAX_HOLES}. Use a mesh.`);
  return starts.map((from, k) => {
    const own = rows.slice(from, starts[k + 1]);
    const [form, x, y, diameter] = own[0];
    if (form !== 'circle' || own.length > 1)
      return readOutline([...own, ['line', x, y]], 1, (_, message) => refuse(field, message));
    if (diameter <= 0) refuse(field, `a circle has a diameter of ${describeLength(diameter)}. Give more than zero.`);
    return disc([x, y], diameter / 2);
  });
}

const OUTLINES = { ...PIECES, circle: { units: ['m', 'm', 'm'] } } as const;

const extrusion = defineShape({
  help: 'A flat outline with holes, made thick',
  fields: {
    outline: {
      kind: 'steps',
      forms: OUTLINES,
      help: "In its own x and y. An arc's radius is positive anticlockwise; a circle has its centre and diameter",
    },
    holes: { kind: 'steps', forms: OUTLINES, optional: true, help: 'Each `start` or `circle` begins one' },
    thickness: needed('m', 'Along `axis`, half to each side of `at`'),
    at: origin('Its own origin'),
    ...turning,
  },
  create({ outline, holes = [], thickness, at, ...spec }, { refuse }) {
    const [outer, second] = loopsOf(outline, 'outline', refuse);
    if (second)
      refuse('outline', 'its outline starts twice. Put a hole under "holes", or a second part in a shape of its own.');
    const loops = [outer, ...loopsOf(holes, 'holes', refuse).map(reversed)];
    const polygons = loops.map((loop) => polygonOf(loop));
    const size = polygons[0].reduce((most, point) => Math.max(most, distance(point, polygons[0][0])), 0);
    const crossing = loops.length > 1 && crossingOf(polygons, size);
    if (crossing)
      refuse(
        'holes',
        `a hole meets the outline or another hole at (${crossing.map(describeLength).join(', ')}). Move it, or draw it into the outline.`,
      );
    const stray = strayHole(loops);
    if (stray) refuse('holes', `hole ${stray} is outside the outline, or inside another hole. Move it.`);
    return { form: 'prism', loops, thickness, at, frame: frameOf(spec, refuse) };
  },
});

/** Every solid that a file can name, by its `type`. */
export const solidKinds: Readonly<Record<string, ShapeKind>> = {
  box: defineShape({
    help: 'A rectangular block',
    fields: {
      size: { kind: 'vector', unit: 'm', help: 'Along its own x, y and z' },
      at: origin('Its middle'),
      ...turning,
    },
    create({ size, at, ...spec }, { refuse }) {
      if (size.some((side) => side <= 0))
        refuse('size', `size is [${size.join(', ')}]. Give three lengths above zero.`);
      return {
        form: 'prism',
        loops: [rectangle(size[0], size[1])],
        thickness: size[2],
        at,
        frame: frameOf(spec, refuse),
      };
    },
  }),
  cylinder: defineShape({
    help: 'A round bar or a disc',
    fields: roundFields,
    create: (spec, { refuse }) => roundSolid(spec, 0, refuse),
  }),
  tube: defineShape({
    help: 'A tube or a ring',
    fields: { bore: needed('m', 'Inner diameter'), ...roundFields },
    create: (spec, { refuse }) => roundSolid(spec, spec.bore, refuse),
  }),
  sphere: defineShape({
    help: 'A ball',
    fields: { diameter: needed('m', 'Diameter'), at: origin('Its middle') },
    create: ({ diameter, at }, { refuse }) => ({ form: 'ball', radius: diameter / 2, at, frame: frameOf({}, refuse) }),
  }),
  link,
  extrusion,
  mesh: defineShape({
    help: 'A part from CAD',
    fields: {
      file: named('An STL, OBJ or STEP file, by its path from this one'),
      unit: maybeNamed("What an STL's or OBJ's numbers are in, such as mm; this file's unit of length if left out"),
      scale: { ...needed('1', 'Enlarges it about its own origin'), default: 1 },
      at: origin('Where its own origin goes'),
      ...turning,
    },
    create({ file, scale: factor, at, ...spec }, site) {
      const { mesh, size } = site.mesh(file);
      return { form: 'mesh', mesh, size: size * factor, at, frame: frameOf(spec, site.refuse) };
    },
  }),
};
