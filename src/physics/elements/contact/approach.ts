import type { Vec3 } from '../../../geometry/vector.js';
import type { PointHandle, Rig } from '../../element.js';
import { GROUND } from '../../parts.js';

/** A point of a body that closes on something fixed, along a unit direction n that is fixed too. */
export class Approach {
  readonly point: PointHandle;
  readonly nx: number;
  readonly ny: number;
  readonly nz: number;
  private readonly drawn: PointHandle;

  constructor(rig: Rig, body: string, at: Vec3, direction: Vec3) {
    const size = Math.hypot(...direction);
    this.nx = direction[0] / size;
    this.ny = direction[1] / size;
    this.nz = direction[2] / size;
    this.point = rig.point(body, at);
    this.drawn = rig.point(GROUND, at);
  }

  /** m along n, from as drawn. */
  travel(): number {
    const p = this.point.position;
    const o = this.drawn.position;
    return (p.x - o.x) * this.nx + (p.y - o.y) * this.ny + (p.z - o.z) * this.nz;
  }

  /** m/s along n. */
  speed(): number {
    const v = this.point.velocity;
    return v.x * this.nx + v.y * this.ny + v.z * this.nz;
  }
}
