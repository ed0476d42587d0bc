import { findChannel } from '../../../src/physics/history.js';
import { analyseAtRest } from '../../../src/physics/rest/index.js';
import { model } from '../support.js';

export const g = 9.81;
export const DOWN = [0, -g, 0];
export const Z = [0, 0, 1];

export const body = (mass, centre, J = 0.01 * mass) => ({ mass, centre, inertia: [J, J, J] });
export const hinge = (bodies, at, axis = Z) => ({ type: 'revolute', bodies, at, axis });
export const slide = (bodies, at, axis) => ({ type: 'prismatic', bodies, at, axis });
export const polar = (radius, angle, [x, y] = [0, 0]) => [
  x + radius * Math.cos(angle),
  y + radius * Math.sin(angle),
  0,
];

export async function atRest(parts, analysis = 'static', options = {}) {
  const result = await analyseAtRest(model({ run: { sample: 1 }, ...parts }), analysis, { balance: true, ...options });
  return {
    ...result,
    value: (name) => findChannel(result.history, name).values[0],
    frequencies: result.modes?.map(({ frequency }) => frequency),
  };
}

/** The root of a function that changes sign between two places. */
export function root(f, a, b) {
  for (let i = 0; i < 200; i++) {
    const middle = (a + b) / 2;
    if (f(middle) * f(a) > 0) a = middle;
    else b = middle;
  }
  return a;
}

export const off = (got, want) => Math.abs(got / want - 1);
export const hertz = (square) => Math.sqrt(square) / (2 * Math.PI);

/** An arm of mass m whose centre lies l from its pivot, at an angle from x. */
export function pendulum({ m = 2.3, l = 0.37, J = 0.021, angle = 0, forces = {} } = {}) {
  return {
    gravity: DOWN,
    bodies: { arm: body(m, polar(l, angle), J) },
    joints: { pivot: hinge(['ground', 'arm'], [0, 0, 0]) },
    forces,
  };
}

/** Where the coupler meets the rocker, for a crank angle. */
export function fourBarKnee({ a, b, c, d }, angle) {
  const [x, y] = polar(a, angle);
  const diagonal = Math.hypot(d - x, y);
  const lift = Math.acos((b * b + diagonal ** 2 - c * c) / (2 * b * diagonal));
  return polar(b, Math.atan2(-y, d - x) + lift, [x, y]);
}

export const LINKS = { a: 0.043, b: 0.131, c: 0.097, d: 0.122 };
export const MASSES = { crank: [0.7, 3e-4], coupler: [1.3, 2.1e-3], rocker: [0.9, 8e-4] };
const middle = (p, q) => p.map((value, i) => (value + q[i]) / 2);

export function fourBar(angle, more = {}, links = LINKS) {
  const [A, B, C, D] = [[0, 0, 0], polar(links.a, angle), fourBarKnee(links, angle), [links.d, 0, 0]];
  const centres = { crank: middle(A, B), coupler: middle(B, C), rocker: middle(C, D) };
  return {
    bodies: Object.fromEntries(Object.entries(MASSES).map(([name, [m, J]]) => [name, body(m, centres[name], J)])),
    joints: {
      A: hinge(['ground', 'crank'], A),
      B: hinge(['crank', 'coupler'], B),
      C: hinge(['coupler', 'rocker'], C),
      D: hinge(['ground', 'rocker'], D),
    },
    ...more,
  };
}

/** Each link's centre and angle, by geometry alone. */
export function fourBarPose(angle, links = LINKS) {
  const [B, C] = [polar(links.a, angle), fourBarKnee(links, angle)];
  return {
    crank: [B[0] / 2, B[1] / 2, angle],
    coupler: [(B[0] + C[0]) / 2, (B[1] + C[1]) / 2, Math.atan2(C[1] - B[1], C[0] - B[0])],
    rocker: [(C[0] + links.d) / 2, C[1] / 2, Math.atan2(C[1], C[0] - links.d)],
  };
}

/** To fourth order. */
export const slope = (f, x, h = 1e-3) => (8 * (f(x + h) - f(x - h)) - f(x + 2 * h) + f(x - 2 * h)) / (12 * h);
