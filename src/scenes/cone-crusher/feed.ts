// What lies in the chamber. Each lump rests on the concave, and is small enough for the mantle to pass.
import { distance, dot, heading, leftOf, offset, type Point, step, TURN, toward } from '../../geometry/plane.js';
import type { Vec3 } from '../../geometry/vector.js';
import { mantleNormal, onHead } from '../../mechanisms/cone-crusher/geometry.js';
import type { ConeValues } from '../../mechanisms/cone-crusher/parameters.js';
import { within } from '../parts/cut-away.js';
import { type Lump, seeded } from '../parts/rocks.js';
import { type ConeLayout, KEPT } from './layout.js';

const MOST_ROWS = 6;
const MOST_IN_A_ROW = 36;

export function feed(v: ConeValues, { r, mantle, liner }: ConeLayout): Lump[] {
  const [, knee, top] = liner;
  const rim = onHead(v, ...mantle[0]);
  const [cos, sin] = heading(mantleNormal(v) + v.tiltAngle);
  const up = toward(knee, top);
  const random = seeded(3);
  const lumps: Lump[] = [];
  let along = 0.8 * distance(knee, top);
  for (let row = 0; row < MOST_ROWS && along > 0; row++) {
    const wall: Point = step(knee, up, along);
    const gap = dot(offset(rim, wall), [cos, sin]);
    const size = Math.min(0.46 * gap, 0.14 * r);
    const count = Math.min(MOST_IN_A_ROW, Math.floor((Math.PI * (wall[0] - size)) / size));
    const angles = Array.from({ length: count }, (_, i) => KEPT[0] + size / wall[0] + (TURN * i) / count);
    for (const angle of within(angles, KEPT, 0)) {
      const radius = size * (0.8 + 0.2 * random());
      const [out, z] = step(wall, leftOf(up), radius);
      lumps.push({ at: [out * Math.cos(angle), out * Math.sin(angle), z], radius });
    }
    along -= 1.7 * size;
  }
  return lumps;
}

/** The centre of the steel, which lies against the foot of the concave on the open side. */
export function trampCentre(v: ConeValues, { liner }: ConeLayout): Vec3 {
  const [out, z] = step(liner[0], heading(mantleNormal(v)), -v.trampSize / 2);
  return [-out, 0, z];
}
