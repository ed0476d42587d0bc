// Between the drawing's metres and the sheet's pixels.
import { roundStep } from '../../charts/axes.js';
import type { Point } from '../../geometry/plane.js';

/** m that an empty sheet shows, as two opposite corners. */
const FIRST_VIEW: readonly Point[] = [
  [-0.06, -0.04],
  [0.26, 0.14],
];
/** px kept clear round a fitted drawing. */
const MARGIN = 36;
/** m a pixel. */
const [CLOSEST, FURTHEST] = [1e-6, 1];

export class Camera {
  /** m that a pixel stands for. */
  pixel = 1e-3;
  /** px. */
  size: Point = [600, 360];
  /** m: the file's unit of length, in which the grid is round. */
  unit = 1e-3;
  private centre: Point = [0, 0];

  toSheet([x, y]: Point): Point {
    const { centre, pixel, size } = this;
    const px = (value: number): number => Math.round(10 * value) / 10;
    return [px(size[0] / 2 + (x - centre[0]) / pixel), px(size[1] / 2 - (y - centre[1]) / pixel)];
  }

  fromSheet([x, y]: Point): Point {
    const { centre, pixel, size } = this;
    return [centre[0] + (x - size[0] / 2) * pixel, centre[1] - (y - size[1] / 2) * pixel];
  }

  /** m: the least round length that is at least so many pixels. */
  stepOf(pixels: number): number {
    return this.unit * roundStep((pixels * this.pixel) / this.unit, 1);
  }

  snapped([x, y]: Point, pixels: number): Point {
    const step = this.stepOf(pixels);
    return [step * Math.round(x / step) + 0, step * Math.round(y / step) + 0];
  }

  /** By so many px, as if the sheet were dragged. */
  pan([x, y]: Point): void {
    this.centre = [this.centre[0] - x * this.pixel, this.centre[1] + y * this.pixel];
  }

  zoom(factor: number, about = this.centre): void {
    const shrink = Math.min(FURTHEST, Math.max(CLOSEST, this.pixel / factor)) / this.pixel;
    this.pixel *= shrink;
    this.centre = [about[0] + (this.centre[0] - about[0]) * shrink, about[1] + (this.centre[1] - about[1]) * shrink];
  }

  fit(given: readonly Point[]): void {
    const points = given.length > 1 ? given : [...given, ...FIRST_VIEW];
    const [low, high] = [Math.min, Math.max].map((pick) =>
      [0, 1].map((k) => points.reduce((most, point) => pick(most, point[k]), points[0][k])),
    );
    this.centre = [(low[0] + high[0]) / 2, (low[1] + high[1]) / 2];
    this.pixel = Math.max(
      CLOSEST,
      ...[0, 1].map((k) => (high[k] - low[k]) / Math.max(MARGIN, this.size[k] - 2 * MARGIN)),
    );
  }

  /** Pans just enough to show a point. */
  follow(point: Point): void {
    const [x, y] = this.toSheet(point).map(
      (at, k) => Math.min(Math.max(at, MARGIN / 2), this.size[k] - MARGIN / 2) - at,
    );
    this.pan([x, y]);
  }
}
