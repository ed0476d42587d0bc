import { POSE } from '../../physics/constraints/body.js';
import type { Channel } from '../../physics/history.js';
import type { RunResult } from '../../studies/run.js';
import { InputError } from '../../units/index.js';
import type { Column } from './table.js';

/** Turns joints' forces and moments into a body's axes; other channels pass unchanged. */
export function inBodyAxes({ model, history }: RunResult, chosen: readonly Channel[], axes: string): Column[] {
  const names = model.bodies.map(({ name }) => name);
  if (axes !== 'body' && !names.includes(axes)) {
    throw new InputError(`There are no axes "${axes}". Choose from: world, body, ${names.join(', ')}.`);
  }
  const { poses, channels } = history;
  if (!poses) throw new InputError('Body axes need the poses of the bodies. Run with the option "poses".');
  return chosen.map((channel) => {
    const joint = model.joints.find(({ name }) => name === /^(.*)\.[fm][xyz]$/s.exec(channel.name)?.[1]);
    const body = joint && 'bodies' in joint ? names.indexOf(axes === 'body' ? joint.bodies[1] : axes) : -1;
    if (body < 0) return channel;
    const stem = channel.name.slice(0, -1);
    const world = [...'xyz'].flatMap((axis) => channels.filter(({ name }) => name === stem + axis));
    const i = 'xyz'.indexOf(channel.name.slice(-1));
    const [j, k] = [(i + 1) % 3, (i + 2) % 3];
    const values = channel.values.map((_, row) => {
      const at = (row * names.length + body) * POSE + 3;
      const [a, b, c, w] = [poses[at + i], poses[at + j], poses[at + k], poses[at + 3]];
      // The load's projection on the body's axis i, which is column i of the rotation matrix.
      return (
        (1 - 2 * (b * b + c * c)) * world[i].values[row] +
        2 * (a * b + c * w) * world[j].values[row] +
        2 * (a * c - b * w) * world[k].values[row]
      );
    });
    return { name: channel.name, unit: channel.unit, values };
  });
}
