import type { Random } from '../../../geometry/random.js';
import { add, cross, dot, length, perpendicular, scale, subtract, unit, type Vec3 } from '../../../geometry/vector.js';

/** Where rock enters or leaves: a level rectangle about the line between two points, or a disc if they are one. */
export class Opening {
  readonly centre: Vec3;
  private readonly axes: readonly [Vec3, Vec3];
  /** m along each of them. */
  private readonly half: readonly [number, number];
  private readonly round: boolean;

  constructor(
    [from, to]: readonly [Vec3, Vec3],
    width: number,
    private readonly up: Vec3,
  ) {
    const line = subtract(to, from);
    this.centre = scale(add(from, to), 0.5);
    this.round = length(line) === 0;
    const along = this.round ? perpendicular(up) : unit(line);
    this.axes = [along, cross(up, along)];
    this.half = [(this.round ? width : length(line)) / 2, width / 2];
  }

  /** m above it. */
  heightOf(point: Vec3): number {
    return dot(subtract(point, this.centre), this.up);
  }

  /** Whether a point lies straight above or below it. */
  covers(point: Vec3): boolean {
    const [a, b] = this.axes.map((axis, i) => dot(subtract(point, this.centre), axis) / this.half[i]);
    return (this.round ? Math.hypot(a, b) : Math.max(Math.abs(a), Math.abs(b))) <= 1;
  }

  /** Any point at least `margin` from its edge; along its middle, if it is too narrow for that. */
  pick(margin: number, random: Random): Vec3 {
    for (;;) {
      const shares = [2 * random() - 1, 2 * random() - 1];
      if (this.round && Math.hypot(...shares) > 1) continue;
      return this.axes.reduce(
        (sum, axis, i) => add(sum, scale(axis, shares[i] * Math.max(this.half[i] - margin, 0))),
        this.centre,
      );
    }
  }
}
