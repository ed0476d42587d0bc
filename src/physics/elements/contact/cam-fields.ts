import type { FollowerJoint } from '../../../geometry/cams/layout.js';
import { LAWS } from '../../../geometry/cams/lift.js';
import type { CoordinateHandle } from '../../element.js';
import type { Fields } from '../../fields.js';
import { GROUND } from '../../parts.js';
import { dampingField } from './contact.js';

const RISE = { units: ['rad', 'rad'], slidingUnits: ['rad', 'm'] };

export const camFields = {
  bodies: { kind: 'bodies', help: 'Cam and follower' },
  at: { kind: 'vector', unit: 'm', help: "The cam's centre, in the plane of its profile" },
  axis: { kind: 'direction', help: 'Its axis. The lift runs forward as the cam turns about it by the right-hand rule' },
  point: { kind: 'vector', unit: 'm', help: "The roller's centre, or a point of the flat face" },
  rollerRadius: { kind: 'number', unit: 'm', range: 'positive', optional: true, help: 'For a roller' },
  normal: { kind: 'direction', optional: true, help: 'For a flat face: its normal' },
  joint: {
    kind: 'joint',
    optional: true,
    help: "The follower's slide or hinge. A lift and the pressure angle need it",
  },
  lift: {
    kind: 'steps',
    forms: { ...Object.fromEntries(Object.keys(LAWS).map((law) => [law, RISE])), dwell: { units: ['rad'] } },
    optional: true,
    help: "The profile as laws: the cam's angle that each takes, and the lift that it reaches",
  },
  table: { kind: 'table', ...RISE, optional: true, help: "Or as a table of the cam's angle and the lift" },
  outline: {
    kind: 'steps',
    forms: { start: { units: ['m', 'm'] }, line: { units: ['m', 'm'] }, arc: { units: ['m', 'm', 'm'] } },
    optional: true,
    help: "Or as an outline: each piece's end from the centre, and an arc's radius, positive if it bends anticlockwise",
  },
  repeat: { kind: 'number', unit: '1', range: 'count', default: 1, help: 'Times that the profile repeats in a turn' },
  direction: {
    kind: 'direction',
    optional: true,
    help: "The profile's x axis; the nearest to the world's if left out",
  },
  side: {
    kind: 'choice',
    options: ['outside', 'inside'],
    default: 'outside',
    help: 'Of an outline, where the roller runs',
  },
  rollers: { kind: 'number', unit: '1', range: 'count', default: 1, help: 'Rollers on the follower, around pivot' },
  pivot: { kind: 'vector', unit: 'm', optional: true, help: 'The centre of their circle' },
  spacing: { kind: 'number', unit: 'rad', optional: true, help: 'From each to the next; even if left out' },
  width: { kind: 'number', unit: 'm', range: 'positive', help: 'Length of the line of contact' },
  modulus: {
    kind: 'number',
    unit: 'Pa',
    range: 'positive',
    default: 1.15e11,
    help: 'Contact modulus E*; the default is steel on steel',
  },
  stiffness: {
    kind: 'number',
    unit: 'N/m',
    range: 'positive',
    optional: true,
    help: 'Of the contact and all in series with it; π·E*·width/4 if left out',
  },
  damping: dampingField,
  friction: {
    kind: 'number',
    unit: '1',
    range: 'non-negative',
    default: 0,
    help: 'Where cam and follower slide. A roller turns freely unless it is given one',
  },
  contact: {
    kind: 'choice',
    options: ['constant', 'intermittent'],
    default: 'constant',
    help: 'Whether the follower is meant to stay on; if so, a jump warns',
  },
} as const satisfies Fields;

/** The follower is the joint's second body, unless that is plainly not so. */
export function followerJoint(
  { turning, at, axis, bodies }: Pick<CoordinateHandle, 'turning' | 'at' | 'axis' | 'bodies'>,
  follower: string,
): FollowerJoint & { readonly frame: string } {
  const first = bodies[0] === follower || bodies[1] === GROUND;
  return { turning, at, axis, sense: first ? -1 : 1, frame: bodies[first ? 1 : 0] };
}
