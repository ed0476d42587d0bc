// A tabled force on a body: at one point, or shared among the rows of a crushing face.

import type { Vec3 } from '../../../geometry/vector.js';
import type { Rig } from '../../element.js';
import { Approach } from '../contact/approach.js';
import type { LoadRows } from './load-curve.js';

/** Where a load acts. `act` returns the power that it gives. */
export interface Target {
  readonly turning: boolean;
  speed(): number;
  act(load: number): number;
}

interface Face {
  readonly body: string;
  readonly at: Vec3;
  readonly direction: Vec3;
  readonly friction: number;
  readonly fadeSpeed: number;
  readonly spread: LoadRows | undefined;
}

/** The weight of `at`, over the rows' peak forces together. It keeps the shares defined while no row is loaded. */
const IDLE_WEIGHT = 1e-3;

export function forceTarget(rig: Rig, { body, at, direction, friction, fadeSpeed, spread = [] }: Face): Target {
  const centre = new Approach(rig, body, at, direction);
  const rows = spread.map(([x, y, z, open, stroke, force], index) => {
    if (!(stroke > 0 && force >= 0)) rig.refuse('spread', `row ${index + 1} needs a positive stroke and force.`);
    return { face: new Approach(rig, body, [x, y, z], direction), open, rate: force / stroke };
  });
  const idle = IDLE_WEIGHT * spread.reduce((sum, row) => sum + row[5], 0) || 1;
  const weights = new Float64Array(rows.length);
  const push = (face: Approach, load: number): number => {
    const { point, nx, ny, nz } = face;
    const u = face.speed();
    const wx = point.velocity.x - u * nx;
    const wy = point.velocity.y - u * ny;
    const wz = point.velocity.z - u * nz;
    const w = Math.sqrt(wx * wx + wy * wy + wz * wz);
    const drag = friction * Math.abs(load) * (w > fadeSpeed ? 1 / w : (2 - w / fadeSpeed) / fadeSpeed);
    point.push(load * nx - drag * wx, load * ny - drag * wy, load * nz - drag * wz);
    return load * u - drag * w * w;
  };
  return {
    turning: false,
    speed: () => centre.speed(),
    act(load) {
      let total = idle;
      for (let i = 0; i < rows.length; i++) {
        const { face, open, rate } = rows[i];
        const fade = Math.min(Math.max(face.speed() / fadeSpeed, 0), 1);
        weights[i] = rate * Math.max(face.travel() - open, 0) * fade * fade * (3 - 2 * fade);
        total += weights[i];
      }
      let power = push(centre, (load * idle) / total);
      for (let i = 0; i < rows.length; i++) power += push(rows[i].face, (load * weights[i]) / total);
      return power;
    },
  };
}
