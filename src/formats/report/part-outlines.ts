// The edges of liners, gears, cams and cylinders, for a mechanism's diagram.

import { polygonOf } from '../../geometry/cams/outline.js';
import { TURN } from '../../geometry/plane.js';
import {
  add,
  cross,
  length,
  perpendicular,
  scale,
  subtract,
  turnAbout,
  unit,
  type Vec3,
} from '../../geometry/vector.js';
import type { Pen } from '../../mechanisms/drawing.js';
import { camsOf } from '../../mechanisms/parts/cams.js';
import { gearTrain, toothedLoops } from '../../mechanisms/parts/gear-train.js';
import type { ElementSpec } from '../../physics/elements/index.js';
import type { Model } from '../../physics/model.js';

export interface Outline {
  /** Empty if it needs no label. */
  readonly name: string;
  readonly pen: Pen;
  readonly lines: readonly (readonly Vec3[])[];
}

const SIDES = 48;

export const closed = (points: readonly Vec3[]): Vec3[] => [...points, points[0]];

export function ring(centre: Vec3, axis: Vec3, radius: number): Vec3[] {
  const spoke = scale(perpendicular(axis), radius);
  return Array.from({ length: SIDES + 1 }, (_, i) => add(centre, turnAbout(axis, (TURN * i) / SIDES, spoke)));
}

function gearOutlines(model: Model): Outline[] {
  return gearTrain(model).parts.map((part) => {
    const [teeth, , back] = toothedLoops(part, 0);
    const lines = part.wheel
      ? [closed(teeth), ...(part.wheel.internal ? [closed(back)] : [])]
      : [closed([...teeth, back[back.length - 1], back[0]])];
    return { name: '', pen: 'line', lines };
  });
}

function camOutlines(model: Model): Outline[] {
  return camsOf(model).map(({ spec: { name, rollerRadius = 0 }, layout, first }) => {
    const { normal, points, frame, reach } = layout;
    const followers = points.map((point) =>
      normal
        ? [-0.8, 0.8].map((side) => add(point, scale(cross(normal, frame[2]), side * reach)))
        : ring(point, frame[2], rollerRadius),
    );
    return {
      name,
      pen: 'line',
      lines: [...followers, ...(first ? [closed(polygonOf(layout.surface.vertices()).map(layout.inWorld))] : [])],
    };
  });
}

function cylinderOutline(element: ElementSpec): Outline[] {
  if (element.type !== 'hydraulic-cylinder') return [];
  const { points, bore, stroke, extension = 0 } = element;
  const line = subtract(points[1], points[0]);
  const [axis, dead] = [unit(line), length(line) - extension - stroke];
  const [back, front] = [0.2 * dead, stroke + 0.7 * dead].map((along) => add(points[0], scale(axis, along)));
  const [near, far] = [back, front].map((centre) => ring(centre, axis, 0.6 * bore));
  const sides = [0, 1, 2, 3].map((quarter) => [near[(quarter * SIDES) / 4], far[(quarter * SIDES) / 4]]);
  return [{ name: '', pen: 'line', lines: [far, near, ...sides, [points[0], back], [front, points[1]]] }];
}

export const partOutlines = (model: Model): Outline[] => [
  ...gearOutlines(model),
  ...camOutlines(model),
  ...model.forces.flatMap(cylinderOutline),
];

export function linerOutline(element: ElementSpec): Outline[] {
  const { name } = element;
  if (element.type === 'plate-liner') {
    const [from, to] = element.points;
    const half = scale(unit(cross(element.normal, subtract(to, from))), element.width / 2);
    return [
      {
        name,
        pen: 'line',
        lines: [[add(to, half), subtract(to, half), subtract(from, half), add(from, half), add(to, half)]],
      },
    ];
  }
  if (element.type === 'round-liner') {
    const axis = unit(element.axis);
    const rings = element.profile.map(([radius, height]) => ring(add(element.at, scale(axis, height)), axis, radius));
    const sides = [0, 1, 2, 3].map((quarter) => rings.map((points) => points[(quarter * SIDES) / 4]));
    return [{ name, pen: 'line', lines: [...rings, ...sides] }];
  }
  if (element.type !== 'feed') return [];
  return (['inlet', 'outlet'] as const).map((end) => ({ name: `${name} ${end}`, pen: 'guide', lines: [element[end]] }));
}
