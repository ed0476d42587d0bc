// A joint's force, split across and along its axis, which may turn with its bodies.
import type { Vec3 } from '../../geometry/vector.js';
import type { ElementSpec } from '../../physics/elements/index.js';
import { coordinatesOf } from '../../physics/joints/index.js';
import type { Site } from './site.js';

export interface JointLoad {
  readonly gauges: readonly ElementSpec[];
  /** The channels of the whole force, of its part along the axis, and of the turning speed. */
  readonly channels: readonly [force: string, axial: string, speed: string];
}

export const radialPart = (force: number, axial: number): number =>
  Math.sqrt(Math.max(0, force * force - axial * axial));

export function jointLoad(
  site: Site,
  joint: { name: string; type: string; bodies: readonly [string, string]; axis: Vec3 },
): JointLoad {
  const [{ name: angle }] = coordinatesOf(joint).filter(({ turning }) => turning);
  const name = `${site.name}.axial`;
  if (site.channels.some((channel) => channel.name === `${name}.force`))
    site.refuse(undefined, `it reads its load through a gauge "${name}", and that name is taken. Rename the check.`);
  return {
    gauges: [{ type: 'load-cell', name, joint: angle, body: joint.bodies[0], direction: joint.axis }],
    channels: [`${joint.name}.force`, `${name}.force`, `${angle}.speed`],
  };
}
