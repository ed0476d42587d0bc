// Turns the forces and moments of joints and elements from the world's axes into a body's.
import { quat, vec3 } from 'gl-matrix';
import type { Model } from '../../physics/model.js';
import { GROUND } from '../../physics/parts.js';
import { findName, InputError } from '../../units/index.js';
import type { Rows, Series } from '../output/rows.js';

/** The channels x, y and z of the force or moment that this one belongs to; none if it is no such component. */
export function loadComponents(channel: string): string[] {
  return /\.[fm][xyz]$/.test(channel) ? [...'xyz'].map((axis) => channel.slice(0, -1) + axis) : [];
}

/** `world`, `body`, or a body's name as the model spells it. */
export function requireAxes({ bodies }: Model, axes: string): string {
  const choices = ['world', 'body', ...bodies.map(({ name }) => name)];
  const found = findName(axes, choices);
  if (found === undefined) throw new InputError(`There are no axes "${axes}". Choose from: ${choices.join(', ')}.`);
  return found;
}

/** The body that a part's load acts on: its own, the second of its pair, or the one that its joint holds. */
export function loadedBody(model: Model, part: string): string {
  const spec = [...model.joints, ...model.forces].find(({ name }) => name === part);
  if (!spec && part === 'shaking') return GROUND;
  if (spec && 'body' in spec && spec.body !== undefined) return spec.body;
  if (spec && 'bodies' in spec) return spec.bodies[1];
  if (spec && 'joint' in spec && spec.joint !== undefined) {
    const joint = model.joints.find(({ name }) => name === spec.joint);
    if (joint && 'bodies' in joint) return joint.bodies[joint.bodies[1] === GROUND ? 0 : 1];
  }
  throw new InputError(`"${part}" acts on no single body, so it has no body axes. Give a body's name as the axes.`);
}

/** Component `i`, in the axes of a body, of the vector whose components in the world's axes are given. */
export function inBodyAxes(model: Model, rows: Rows, body: string, world: readonly Series[], i: number): Series {
  if (body === GROUND) return world[i];
  const { rotation } = rows;
  if (!rotation) throw new InputError('Body axes need the poses of the bodies. Run with the option "poses".');
  const index = model.bodies.findIndex(({ name }) => name === body);
  const q_BW = new Float64Array(4);
  const v = new Float64Array(3);
  return (from, to) => {
    const [qx, qy, qz, qw] = [0, 1, 2, 3].map((component) => rotation(index, component)(from, to));
    const [x, y, z] = world.map((series) => series(from, to));
    return x.map((_, n) => {
      // The pose turns the body's axes B into the world's W; its conjugate turns them back.
      quat.conjugate(q_BW, quat.set(q_BW, qx[n], qy[n], qz[n], qw[n]));
      return vec3.transformQuat(v, vec3.set(v, x[n], y[n], z[n]), q_BW)[i];
    });
  };
}
