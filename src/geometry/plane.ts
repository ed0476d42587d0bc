// Geometry of a linkage that moves in the plane z = 0.
import { vec2 } from 'gl-matrix';
import type { Vec3 } from './vector.js';

/** x and y, m. */
export type Point = readonly [number, number];

export const ORIGIN: Point = [0, 0];
export const TURN = 2 * Math.PI;

/** A new point for gl-matrix to write to. Its own `create` would round to single precision. */
const out = (): [number, number] => [0, 0];

/** The point `length` along `direction` from `start`. */
export const step = (start: Point, direction: Point, length: number): Point =>
  vec2.scaleAndAdd(out(), start, direction, length) as [number, number];
/** The vector from one point to another. */
export const offset = (from: Point, to: Point): Point => vec2.subtract(out(), to, from) as [number, number];
export const dot: (a: Point, b: Point) => number = vec2.dot;
export const distance: (a: Point, b: Point) => number = vec2.distance;

export function midpoint(a: Point, b: Point): Point {
  const middle = out();
  vec2.scale(middle, vec2.add(middle, a, b), 0.5);
  return middle;
}

/** The unit vector at an angle anticlockwise from x. */
export const heading = (angle: number): Point => [Math.cos(angle), Math.sin(angle)];
export const angleOf = (direction: Point): number => Math.atan2(direction[1], direction[0]);
/** A quarter turn anticlockwise. */
export const leftOf = ([x, y]: Point): Point => [-y, x];
/** The z of a × b. */
export const wedge = (a: Point, b: Point): number => a[0] * b[1] - a[1] * b[0];
/** Anticlockwise about the origin. */
export const turned = (point: Point, angle: number): Point =>
  vec2.rotate(out(), point, ORIGIN, angle) as [number, number];
export const inSpace = ([x, y]: Point): Vec3 => [x, y, 0];

export function toward(from: Point, to: Point): Point {
  const direction = out();
  const length = vec2.length(vec2.subtract(direction, to, from));
  // Dividing rounds once, where `normalize` rounds twice.
  vec2.divide(direction, direction, [length, length]);
  return direction;
}

/** The point `fromA` from a and `fromB` from b, to the right of the line from a to b. The triangle must close. */
export function apexRightOf(a: Point, fromA: number, b: Point, fromB: number): Point {
  const base = distance(a, b);
  const along = (fromA ** 2 - fromB ** 2 + base ** 2) / (2 * base);
  const direction = toward(a, b);
  return step(step(a, direction, along), leftOf(direction), -Math.sqrt(fromA ** 2 - along ** 2));
}

/** Samples that bracket a peak; a linkage's coordinates have only a few in a turn. */
const BRACKETS = 72;
/** Each halves the bracket; 24 leave 5 nanoradians. */
const HALVINGS = 24;

/** The largest value of a smooth function of a crank's angle, and where in the turn it lies. */
export function peakOverTurn(f: (angle: number) => number): { value: number; angle: number } {
  let best = { value: f(0), angle: 0 };
  const attempt = (angle: number): void => {
    const value = f(angle);
    if (value > best.value) best = { value, angle };
  };
  for (let i = 1; i < BRACKETS; i++) attempt((i * TURN) / BRACKETS);
  for (let i = 1; i <= HALVINGS; i++) {
    const { angle } = best;
    attempt(angle - TURN / BRACKETS / 2 ** i);
    attempt(angle + TURN / BRACKETS / 2 ** i);
  }
  return best;
}
