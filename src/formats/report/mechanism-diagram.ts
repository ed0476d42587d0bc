// A user's mechanism as drawn: its links, joints and elements, seen along one world axis.

import { roundStep } from '../../charts/axes.js';
import { distance, type Point } from '../../geometry/plane.js';
import { unit, type Vec3 } from '../../geometry/vector.js';
import { Drawing, type Offset } from '../../mechanisms/drawing.js';
import { pointsOn } from '../../mechanisms/parts/points.js';
import type { Model } from '../../physics/model.js';
import { GROUND } from '../../physics/parts.js';
import { formatQuantity } from '../../units/index.js';
import { linerOutline, partOutlines } from './part-outlines.js';
import { shapeOutlines } from './shape-outlines.js';

/** Letters of a name that fit the margin. */
const LONGEST_LABEL = 24;
/** px: where a label may stand, best first. */
const OFFSETS: readonly Offset[] = [16, -30, 34, -48, 52].flatMap((up) => [[12, up] as const, [-12, up] as const]);

export const DIAGRAM_KEY =
  'As drawn. Joints are named in blue; a triangle is the ground, and a buff disc is a centre of mass.';

interface Tie {
  readonly name: string;
  readonly type: string;
  readonly bodies: readonly string[];
  readonly points: readonly Vec3[];
}

function tiesOf({ joints, forces }: Model): Tie[] {
  return [...joints, ...forces].flatMap((part): Tie[] => {
    if (part.type === 'bushing') return [{ ...part, points: [part.coil ?? part.at, part.at] }];
    return part.type === 'spring' || part.type === 'distance' || part.type === 'hydraulic-cylinder' ? [part] : [];
  });
}

export function mechanismDiagram(model: Model): string {
  const joints = model.joints.flatMap((joint) => ('at' in joint ? [joint] : []));
  const ties = tiesOf(model);
  const liners = model.forces.flatMap(linerOutline);
  const parts = [...liners, ...partOutlines(model)];
  const everything = [
    ...parts.flatMap(({ lines }) => lines.flat()),
    ...model.bodies.map(({ centre }) => centre),
    ...[...joints, ...model.markers].map(({ at }) => at),
    ...ties.flatMap(({ points }) => points),
  ];
  const [right, up] = viewAxes(
    liners.length > 0 && joints.length > 1 ? joints.map(({ at }) => at) : everything,
    model.gravity,
    joints.find((joint) => joint.type === 'planar')?.axis,
  );
  const flat = (point: Vec3): Point => [point[right], point[up]];
  const shapes = shapeOutlines(model, 3 - right - up);
  const outlines = [...shapes, ...parts];
  const extent = [...everything, ...shapes.flatMap(({ lines }) => lines.flat())].map(flat);
  const [x, y] = extent[0] ?? [0, 0];
  const size = extent.reduce((most, point) => Math.max(most, distance(point, [x, y])), 0) || 1;
  const least = (k: number): number => extent.reduce((low, point) => Math.min(low, point[k]), Infinity);
  const low: Point = [least(0), least(1) - 0.15 * size];
  const bar = roundStep(size, 5);
  const drawing = new Drawing(model.name, [...extent, low, [low[0] + size / 2, low[1]]]);
  const write = labeller(drawing);

  for (const { lines, pen } of outlines) for (const line of lines) drawing.path(line.map(flat), pen);
  for (const { name, centre } of model.bodies)
    for (const point of pointsOn(model, name)) drawing.path([flat(centre), flat(point)], 'link');
  for (const { type, points, bodies } of ties) {
    const [from, to] = points.map(flat);
    if ((type === 'spring' || type === 'bushing') && distance(from, to) > 50 * drawing.pixel) drawing.spring(from, to);
    else if (type !== 'hydraulic-cylinder') drawing.path([from, to], 'line');
    if (bodies.includes(GROUND)) drawing.support(bodies[0] === GROUND ? from : to);
    if (type !== 'spring') for (const end of [from, to]) drawing.pin(end);
  }
  for (const { centre } of model.bodies) drawing.circle(flat(centre), 7 * drawing.pixel, 'material');
  for (const joint of joints) {
    const at = flat(joint.at);
    if (joint.bodies.includes(GROUND)) drawing.support(at);
    if (joint.type === 'prismatic' || joint.type === 'screw' || joint.type === 'cylindrical' || joint.type === 'slot') {
      const [a, b] = flat(unit(joint.type === 'slot' ? joint.direction : joint.axis));
      drawing.path([drawing.shift(at, [-45 * a, -45 * b]), drawing.shift(at, [45 * a, 45 * b])], 'guide');
    }
    if (joint.type === 'prismatic' || joint.type === 'fixed') {
      const corners: Offset[] = [
        [-9, -9],
        [9, -9],
        [9, 9],
        [-9, 9],
      ];
      drawing.polygon(
        corners.map((corner) => drawing.shift(at, corner)),
        'part',
      );
    }
  }
  for (const { type, at } of joints) if (type !== 'prismatic' && type !== 'fixed') drawing.pin(flat(at));

  for (const { name, at } of joints) write(flat(at), name, 'note');
  for (const { name, centre } of model.bodies) write(flat(centre), name, 'label');
  for (const { name, lines } of outlines) if (name) write(flat(lines[0][0]), name, 'label');
  for (const { name, at } of model.markers) write(flat(at), name, 'label');
  for (const { name, points } of ties) {
    const [[x1, y1], [x2, y2]] = points.map(flat);
    write([(x1 + x2) / 2, (y1 + y2) / 2], name, 'label');
  }
  drawing.dimension(low, [low[0] + bar, low[1]], formatQuantity(bar, 'mm'), [0, -14]);
  drawing.note([low[0] + bar, low[1]], `${'xyz'[right]} to the right, ${'xyz'[up]} up`, [20, 0]);
  return drawing.toSvg();
}

/** Looks square at a plane of motion, or else where the mechanism is thinnest. Gravity's axis is upright if in view. */
function viewAxes(points: readonly Vec3[], gravity: Vec3, normal?: Vec3): [number, number] {
  const spread = (axis: number): number =>
    points.reduce((most, point) => Math.max(most, point[axis]), -Infinity) -
    points.reduce((least, point) => Math.min(least, point[axis]), Infinity);
  const lost = (axis: number): number => (normal ? -Math.abs(normal[axis]) : spread(axis));
  const hidden = [2, 1, 0].reduce((best, axis) => (lost(axis) < lost(best) ? axis : best));
  const [a, b] = [0, 1, 2].filter((axis) => axis !== hidden);
  return Math.abs(gravity[a]) > Math.abs(gravity[b]) ? [b, a] : [a, b];
}

/** Writes each name where it covers no earlier one. A name that finds no room is left to the tables. */
function labeller(drawing: Drawing): (at: Point, name: string, kind: 'label' | 'note') => void {
  const taken: { x: number; y: number; half: number }[] = [];
  return (at, name, kind) => {
    const letters = [...name];
    const text = letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join('')}…` : name;
    const half = 3.7 * text.length + 3;
    for (const offset of OFFSETS) {
      const x = at[0] / drawing.pixel + offset[0] + Math.sign(offset[0]) * half;
      const y = at[1] / drawing.pixel + offset[1];
      if (taken.some((box) => Math.abs(box.x - x) < box.half + half && Math.abs(box.y - y) < 15)) continue;
      taken.push({ x, y, half });
      drawing[kind](at, text, offset);
      return;
    }
  };
}
