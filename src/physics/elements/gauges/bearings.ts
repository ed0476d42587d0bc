// A revolute joint stands for two bearings A and B, a span L apart along e. They share its force F and its moment M,
// taken about A, as a simply supported beam does:
//   F_B = M × e / L        F_A = F − F_B
// One of them takes all the thrust.

import { cross, dot, length, subtract, unit, type Vec3, type Xyz } from '../../../geometry/vector.js';
import type { Rig } from '../../element.js';
import type { Fields } from '../../fields.js';
import { Vector } from '../../live-vector.js';
import { GROUND } from '../../parts.js';

/** Share of the span by which a point may lie off the joint's axis through rounding. */
const OFF_AXIS = 1e-4;

export const bearingFields = {
  joint: {
    kind: 'joint',
    help: 'The one revolute joint that holds the shaft, which is its second body unless that is the ground',
  },
  points: { kind: 'points', help: 'Bearings A and B, on its axis' },
} as const satisfies Fields;

export interface BearingLoads {
  /** Where A is, and the unit vector toward B. */
  readonly origin: Readonly<Xyz>;
  readonly e: Readonly<Xyz>;
  /** N on the shaft: across it at each bearing, and along e. */
  readonly A: Vector;
  readonly B: Vector;
  axial: number;
}

export interface Bearings {
  readonly body: string;
  /** m. */
  readonly span: number;
  /** m from A toward B of a point as drawn; refuses one that is off the axis, in the name of `field`. */
  station(point: Vec3, field?: string): number;
  /** Call it in `measure`, when observed. The result is reused. */
  loads(): BearingLoads;
}

export function mountBearings(rig: Rig, joint: string, [a, b]: readonly [Vec3, Vec3]): Bearings {
  const { turning, lead, at, axis, bodies } = rig.coordinate(joint);
  if (!turning || lead !== 0) rig.refuse('joint', `joint "${joint}" is not revolute. Name the shaft's revolute joint.`);
  const span = length(subtract(b, a));
  if (span === 0) rig.refuse('points', 'both bearings are at one point, so they cannot take a moment. Set them apart.');
  const drawnAxis = unit(subtract(b, a));
  const station = (point: Vec3, field?: string): number => {
    const off = length(cross(subtract(point, at), axis));
    if (field && off > OFF_AXIS * span)
      rig.refuse(
        field,
        `[${point.join(', ')}] m lies ${off.toPrecision(3)} m off the axis of joint "${joint}". Put it on the axis.`,
      );
    return dot(subtract(point, a), drawnAxis);
  };
  for (const point of [a, b]) station(point, 'points');
  const [body, sign] = bodies[1] === GROUND ? [bodies[0], -1] : [bodies[1], 1];
  const reaction = rig.reaction(joint);
  const bearingA = rig.point(body, a);
  const direction = rig.direction(body, drawnAxis);
  const jointAt = station(at);
  const loads: BearingLoads = { origin: bearingA.position, e: direction, A: new Vector(), B: new Vector(), axial: 0 };
  return {
    body,
    span,
    station,
    loads() {
      const { e, A, B } = loads;
      const { force: F, moment: M } = reaction;
      const axial = F.x * e.x + F.y * e.y + F.z * e.z;
      A.set(F.x - axial * e.x, F.y - axial * e.y, F.z - axial * e.z);
      B.set(
        (M.y * e.z - M.z * e.y + jointAt * A.x) / span,
        (M.z * e.x - M.x * e.z + jointAt * A.y) / span,
        (M.x * e.y - M.y * e.x + jointAt * A.z) / span,
      );
      A.set(sign * (A.x - B.x), sign * (A.y - B.y), sign * (A.z - B.z));
      B.set(sign * B.x, sign * B.y, sign * B.z);
      loads.axial = sign * axial;
      return loads;
    },
  };
}
