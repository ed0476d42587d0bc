// The edges of liners, and of a feed's inlet and outlet, for a mechanism's diagram.
import { TURN } from '../../geometry/plane.js';
import { add, cross, perpendicular, scale, subtract, unit, type Vec3 } from '../../geometry/vector.js';
import type { Pen } from '../../mechanisms/drawing.js';
import type { ElementSpec } from '../../physics/elements/index.js';

export interface Outline {
  readonly name: string;
  readonly pen: Pen;
  readonly lines: readonly (readonly Vec3[])[];
}

const SIDES = 48;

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
    const u = perpendicular(axis);
    const at = ([radius, height]: readonly number[], angle: number): Vec3 =>
      [scale(axis, height), scale(u, radius * Math.cos(angle)), scale(cross(axis, u), radius * Math.sin(angle))].reduce(
        add,
        element.at,
      );
    const rings = element.profile.map((row) =>
      Array.from({ length: SIDES + 1 }, (_, i) => at(row, (TURN * i) / SIDES)),
    );
    const sides = [0, 1, 2, 3].map((quarter) => element.profile.map((row) => at(row, (TURN * quarter) / 4)));
    return [{ name, pen: 'line', lines: [...rings, ...sides] }];
  }
  if (element.type !== 'feed') return [];
  return (['inlet', 'outlet'] as const).map((end) => ({ name: `${name} ${end}`, pen: 'guide', lines: [element[end]] }));
}
