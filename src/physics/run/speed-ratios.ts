// A marker at p follows the drive's coordinate q with the speed ratio |dp/dq|.
import { type BodyPoint, TWIST } from '../constraints/body.js';
import type { Drive } from '../constraints/linkage.js';
import type { Dynamics } from '../dynamics.js';
import { ModelError } from '../errors.js';
import type { RunPlan } from '../model.js';

export class SpeedRatios {
  readonly unit: string;
  private readonly drive: Drive;
  private readonly steady: boolean;
  private readonly twists: Float64Array;

  constructor(
    private readonly dynamics: Dynamics,
    { joint, steady }: NonNullable<RunPlan['ratiosTo']>,
    private readonly markers: readonly BodyPoint[],
  ) {
    const drive = dynamics.linkage.drives.find((each) => each.coordinate.name === joint);
    if (!drive) throw new ModelError(`Joint "${joint}" has no prescribed motion. Give it one.`, ['run', 'ratiosTo']);
    this.drive = drive;
    this.steady = steady;
    this.unit = drive.row.turning ? 'm/rad' : '1';
    this.twists = new Float64Array(dynamics.linkage.loads.length);
  }

  /** Writes each marker's ratio, with the mechanism observed. */
  read(out: Float64Array, at: number): void {
    if (this.steady) {
      this.markers.forEach(({ velocity: v }, i) => {
        out[at + i] = Math.sqrt(v.dot(v)) / Math.abs(this.drive.coordinate.speed);
      });
      return;
    }
    // A drive that reverses would give 0/0, so ask the joints how the bodies move at a unit speed.
    const { twists: u, dynamics } = this;
    const { rows, unknowns } = dynamics.system;
    for (let i = 0; i < rows.length; i++) unknowns[i] = rows[i] === this.drive.row ? 1 : 0;
    dynamics.system.correct(u.fill(0));
    this.markers.forEach(({ body, arm: r }, i) => {
      const [vx, vy, vz, wx, wy, wz] = u.subarray(TWIST * body.index, TWIST * (body.index + 1));
      out[at + i] = Math.hypot(vx + wy * r.z - wz * r.y, vy + wz * r.x - wx * r.z, vz + wx * r.y - wy * r.x);
    });
  }
}
