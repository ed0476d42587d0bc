import type { Model } from '../../src/physics/model.js';

export const RADIUS = 0.137;
export const MASS = 2.3;
export const INERTIA = 0.011;
export const G = 9.81;

/** An arm on a hinge, level at the start, with its centre of mass and a marker at RADIUS. */
export function arm({ speed = undefined, forces = [], gravity = G } = {}): Model {
  return {
    name: 'arm',
    gravity: [0, -gravity, 0],
    bodies: [{ name: 'arm', mass: MASS, centre: [RADIUS, 0, 0], inertia: [0.007, 0.008, INERTIA] }],
    joints: [
      {
        name: 'O',
        type: 'revolute',
        bodies: ['ground', 'arm'],
        at: [0, 0, 0],
        axis: [0, 0, 1],
        ...(speed && { speed }),
      },
    ],
    forces,
    markers: [{ name: 'tip', body: 'arm', at: [RADIUS, 0, 0] }],
    run: { duration: 1, sample: 0.01 },
  };
}

/** A slider-crank whose rod is shorter than its crank, so that it jams at asin(0.6) when driven. */
export function jamming(): Model {
  const body = (name, x) => ({ name, mass: 1, centre: [x, 0, 0], inertia: [0.01, 0.01, 0.01] });
  const hinge = (name, bodies, x) => ({ name, type: 'revolute', bodies, at: [x, 0, 0], axis: [0, 0, 1] });
  return {
    name: 'jamming',
    gravity: [0, 0, 0],
    bodies: [body('crank', 0.05), body('rod', 0.13), body('piston', 0.16)],
    joints: [
      hinge('O', ['ground', 'crank'], 0),
      hinge('A', ['crank', 'rod'], 0.1),
      hinge('B', ['rod', 'piston'], 0.16),
      { name: 'S', type: 'prismatic', bodies: ['ground', 'piston'], at: [0.16, 0, 0], axis: [1, 0, 0] },
    ],
    forces: [{ name: 'drive', type: 'motion', joint: 'O', speed: 1 }],
    markers: [],
    run: { duration: 1, sample: 0.01 },
  };
}

export function mechanismFile({ bodies, joints, forces, markers, ...rest }: Model): string {
  const byName = (parts) => Object.fromEntries(parts.map(({ name, ...part }) => [name, part]));
  const parts = { bodies: byName(bodies), joints: byName(joints), forces: byName(forces), markers: byName(markers) };
  return JSON.stringify({ format: 1, ...rest, ...parts });
}
