import { add, dot, scale, subtract, unit, type Vec3 } from '../../geometry/vector.js';
import type { ElementSpec } from '../../physics/elements/index.js';
import type { JointSpec } from '../../physics/joints/index.js';
import type { Model } from '../../physics/model.js';
import { GROUND, type MarkerSpec } from '../../physics/parts.js';

function pointsOf(part: JointSpec | ElementSpec | MarkerSpec, body: string, centre: Vec3 | undefined): readonly Vec3[] {
  if ('body' in part && 'points' in part) return part.body === body && body !== GROUND ? part.points : [];
  if ('body' in part) return part.body === body && 'at' in part && part.at ? [part.at] : [];
  const side = 'bodies' in part ? part.bodies.indexOf(body) : -1;
  if (side < 0) return [];
  // A fixed ring, rack or cam needs no stand.
  if (body === GROUND && (part.type === 'gear' || (part.type === 'cam' && side === 0))) return [];
  if (part.type === 'bushing' && side === 0) return [part.coil ?? part.at];
  if (part.type === 'cam' && side === 1) {
    // An arm beside the cam stays beside it.
    const [axis, point] = [unit(part.axis), part.pivot ?? part.point];
    return [add(point, scale(axis, dot(subtract(centre ?? point, point), axis)))];
  }
  return 'points' in part ? [part.points[side]] : 'at' in part && part.at ? [part.at] : [];
}

/** The points of a body at which anything is joined, pushed or watched, as drawn. */
export function pointsOn({ bodies, joints, forces, markers }: Model, body: string): Vec3[] {
  const centre = bodies.find(({ name }) => name === body)?.centre;
  return [...joints, ...forces, ...markers].flatMap((part) => pointsOf(part, body, centre));
}
