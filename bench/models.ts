// Models of any size or stiffness, for the benchmarks and the tests.
import type { Vec3 } from '../src/geometry/vector.js';
import type { JointSpec } from '../src/physics/joints/index.js';
import type { Model } from '../src/physics/model.js';
import { GROUND } from '../src/physics/parts.js';

const ORIGIN: Vec3 = [0, 0, 0];
const Z: Vec3 = [0, 0, 1];

/** Hanging rockers of slightly different lengths, each coupled to the next: one four-bar loop for each coupler. */
export function fourBarChain(loops: number): Model {
  const tip = (i: number): Vec3 => [0.4 * i, -0.3 - 0.02 * (i % 3), 0];
  const link = (name: string, centre: Vec3) => ({ name, mass: 1.3, centre, inertia: [0.01, 0.01, 0.012] });
  const hinge = (first: string, second: string, at: Vec3, speed?: number): JointSpec => ({
    type: 'revolute',
    name: `${first}-${second}`,
    bodies: [first, second],
    at,
    axis: [0, 0, 1],
    speed,
  });
  const indices = Array.from({ length: loops + 1 }, (_, i) => i);
  return {
    name: 'four-bar chain',
    gravity: [0, -9.81, 0],
    bodies: indices.flatMap((i) => [
      link(`rocker${i}`, [0.4 * i, -0.15, 0]),
      ...(i > 0 ? [link(`coupler${i}`, [0.4 * i - 0.2, -0.3, 0])] : []),
    ]),
    joints: indices.flatMap((i) => [
      hinge(GROUND, `rocker${i}`, [0.4 * i, 0, 0], i === 0 ? 2 : undefined),
      ...(i > 0
        ? [hinge(`rocker${i - 1}`, `coupler${i}`, tip(i - 1)), hinge(`rocker${i}`, `coupler${i}`, tip(i))]
        : []),
    ]),
    forces: [],
    markers: [],
    run: { duration: 4, sample: 0.1 },
  };
}

/** A hammer mill's rotor, speeding up, with so many joints on it: its bearing, and a pin for each hammer. */
export function hammerRotor(joints: number): Model {
  const hammers = Array.from({ length: joints - 1 }, (_, i) => {
    const at = (radius: number): Vec3 => [radius * Math.cos(2.4 * i), radius * Math.sin(2.4 * i), i / joints - 0.5];
    return { name: `hammer${i}`, pin: at(0.3), centre: at(0.42) };
  });
  return {
    name: 'hammer rotor',
    gravity: [0, -9.81, 0],
    bodies: [
      { name: 'rotor', mass: 20 * joints, centre: ORIGIN, inertia: [2 * joints, 2 * joints, joints] },
      ...hammers.map(({ name, centre }) => ({ name, mass: 3, centre, inertia: [0.01, 0.01, 0.016] })),
    ],
    joints: [
      { type: 'revolute', name: 'shaft', bodies: [GROUND, 'rotor'], at: ORIGIN, axis: Z, speed: 30 },
      ...hammers.map(
        ({ name, pin }): JointSpec => ({ type: 'revolute', name, bodies: ['rotor', name], at: pin, axis: Z }),
      ),
    ],
    forces: [{ type: 'torque', name: 'drive', joint: 'shaft', value: 8 * joints }],
    markers: [],
    run: { duration: 0.2, sample: 0.002 },
  };
}

/** In SI. The bearings stand at these places along the axis, and have this damping ratio. */
export const ROTOR = { mass: 47, housing: 12, eccentricity: 1.2e-4, speed: 310, bearings: [0.23, -0.31], zeta: 0.05 };

/** An unbalanced rotor whose housing hangs in two elastic bearings. It is dropped into them at full speed. */
export function elasticRotor(stiffness: number): Model {
  const { mass, housing, eccentricity, speed, bearings, zeta } = ROTOR;
  const damping = 2 * zeta * Math.sqrt((stiffness * (mass + housing)) / 2);
  return {
    name: 'elastic rotor',
    gravity: [0, -9.81, 0],
    bodies: [
      { name: 'housing', mass: housing, centre: ORIGIN, inertia: [0.5, 0.5, 0.2] },
      { name: 'rotor', mass, centre: [eccentricity, 0, 0], inertia: [1.9, 1.9, 0.6] },
    ],
    joints: [{ type: 'revolute', name: 'shaft', bodies: ['housing', 'rotor'], at: ORIGIN, axis: Z }],
    forces: [
      { type: 'motion', name: 'drive', joint: 'shaft', speed },
      ...bearings.map((z, i): Model['forces'][number] => ({
        type: 'bushing',
        name: `bearing${i + 1}`,
        bodies: [GROUND, 'housing'],
        at: [0, 0, z],
        stiffness: [stiffness, stiffness, stiffness],
        damping: [damping, damping, damping],
        angularStiffness: [0, 0, stiffness / 300],
        angularDamping: [0, 0, damping / 300],
      })),
    ],
    markers: [],
    run: { duration: 1, sample: 0.002 },
  };
}
