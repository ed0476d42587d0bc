// What a user should hear of a mechanism at rest, with the part that it concerns.
import { describeAngle, describeEffort, describeLength } from '../../geometry/describe.js';
import { TWIST } from '../constraints/body.js';
import type { Linkage } from '../constraints/linkage.js';
import type { Row } from '../constraints/rows.js';
import type { Dynamics } from '../dynamics.js';
import { RunStopped } from '../errors.js';
import { GROUND } from '../parts.js';
import type { Mode } from './mode.js';

/** Share of a body's motion from which one of its joints is named with it. */
const TELLING = 0.1;
/** Share of the largest load under which friction leaves nothing open. */
const NEGLIGIBLE = 1e-9;
const MOST_NAMED = 6;

export function listed(all: readonly string[]): string {
  const names = [...new Set(all)];
  const more = names.length - MOST_NAMED;
  const comma = names.some((name) => name.includes(' ')) ? '; ' : ', ';
  return `${names.slice(0, MOST_NAMED).join(comma)}${more > 0 ? `${comma}and ${more} more` : ''}`;
}

/** The body with most of a motion's energy, its main direction, and the joint that lets it move. The linkage must be placed. */
export function describeMotion({ bodies, joints, size }: Linkage, twists: Float64Array): string {
  const lanes = (index: number): number[] =>
    Array.from(
      twists.subarray(TWIST * index, TWIST * (index + 1)),
      (value, k) => Math.abs(value) * (k < 3 ? 1 : bodies[index].radius),
    );
  const energies = bodies.map(({ index, mass }) => mass * Math.hypot(...lanes(index)) ** 2);
  const body = bodies[energies.indexOf(Math.max(...energies))];
  const own = lanes(body.index);
  const [hinge] = joints
    // A planar joint lets its body shift too, and has no coordinate for that.
    .filter(({ A, B, spec }) => spec.type !== 'planar' && (B === body || (A === body && B.name === GROUND)))
    .flatMap(({ coordinates }) => coordinates)
    .map((q) => ({ q, moves: Math.abs(q.rate(twists)) * (q.turning ? size : 1) }))
    .filter(({ moves }) => moves > TELLING * Math.max(...own))
    .sort((a, b) => b.moves - a.moves);
  const lane = own.indexOf(Math.max(...own));
  const way = `${lane < 3 ? 'along' : 'about'} ${'xyz'[lane % 3]}`;
  return `body "${body.name}" ${hinge ? `${hinge.q.turning ? 'turning' : 'sliding'} in joint "${hinge.q.joint.name}"` : way}`;
}

const failure = (kind: 'locked' | 'diverged', message: string): RunStopped =>
  new RunStopped({ kind, time: 0, message });

/** Why a search for equilibrium was given up. */
export type Endless = 'runs' | 'binds' | 'wanders';

export function noEquilibrium(linkage: Linkage, twists: Float64Array, why: Endless): RunStopped {
  const part = describeMotion(linkage, twists);
  if (why === 'runs')
    return failure(
      'diverged',
      `There is no equilibrium: nothing stops ${part} under its load. Add a spring or a stop, or hold a joint with a motion element.`,
    );
  if (why === 'binds')
    return failure(
      'locked',
      `There is no equilibrium: the linkage binds at a dead centre, where its joints cannot carry the load on ${part}. Draw it a degree away, or hold another joint.`,
    );
  return failure(
    'diverged',
    `No equilibrium was found: ${part} does not come to rest. Draw the mechanism nearer to where it rests, or let a dynamic run with a damper settle it.`,
  );
}

export const givesWay = ({ name }: { readonly name: string }): RunStopped =>
  failure(
    'diverged',
    `There is no equilibrium: "${name}" cannot hold its load, and goes on slipping or spilling oil. Lower the load, or raise its grip or its relief pressure.`,
  );

export function cannotReach(linkage: Linkage, goals: ReadonlyMap<Row, number>): RunStopped {
  const moves = linkage.drives.flatMap(({ row, coordinate: { joint, turning } }) => {
    const goal = goals.get(row);
    return goal
      ? `"${row.owner}" cannot take ${linkage.describe(joint)} on to ${(turning ? describeAngle : describeLength)(goal)}`
      : [];
  });
  return failure(
    'locked',
    `The linkage locks: ${listed(moves)}. It reaches a dead centre there, or another held joint stops it. Give a position within its reach.`,
  );
}

/** The mechanism must be derived at rest. */
export function frictionFindings({ friction, linkage, multipliers }: Dynamics): string[] {
  const bounds = friction.bounds(multipliers);
  const largest = Math.max(...linkage.rows.all.map(({ id, scale }) => Math.abs(multipliers[id]) / scale), 0);
  const rubbing = friction.contacts
    .map((contact, j) => ({ contact, limit: Math.max(-bounds[j][0], bounds[j][1]) }))
    .filter(
      ({ contact, limit }) =>
        !contact.grips && limit > NEGLIGIBLE * largest * (contact.coordinate.turning ? linkage.size : 1),
    );
  const holding = rubbing.flatMap(({ contact: { owner, joint, effort, coordinate, prescribed }, limit }) => {
    const [has, most] = [Math.abs(effort), limit].map((value) => describeEffort(value, coordinate.turning));
    return prescribed ? [] : `"${owner}"${joint ? ` in joint "${joint.name}"` : ''} carries ${has} of up to ${most}`;
  });
  const tied = rubbing.filter(({ contact }) => contact.prescribed);
  const spreads = linkage.drives.flatMap(({ row }) => {
    const spread = tied.reduce((sum, { contact, limit }) => sum + limit * Math.abs(contact.multipliers[row.id]), 0);
    return spread > NEGLIGIBLE * largest * row.scale
      ? `"${row.owner}" by about ${describeEffort(spread, row.turning)}`
      : [];
  });
  return [
    holding.length > 0 &&
      `Friction leaves the equilibrium open: ${listed(holding)}. This is where the mechanism stops when it is let down slowly; it could also rest nearby, under other loads.`,
    tied.length > 0 &&
      `Friction leaves the loads open: at rest it may act either way in ${listed(tied.map(({ contact }) => `"${contact.owner}"`))}, and is given as zero.${spreads.length > 0 ? ` It can raise or lower the effort of ${listed(spreads)}.` : ''}`,
  ].filter((finding) => finding !== false);
}

const partsOf = (modes: readonly Mode[], wanted: Mode['kind']): string =>
  listed(modes.flatMap(({ kind, part = '' }) => (kind === wanted ? part : [])));

export function instability(modes: readonly Mode[]): string[] {
  const parts = partsOf(modes, 'unstable');
  return parts
    ? [
        `The equilibrium is unstable: the least disturbance grows, with ${parts}. Stiffen it, lower the load, or draw it a little to one side to see where it comes to rest.`,
      ]
    : [];
}

export function indifference(modes: readonly Mode[]): string[] {
  const parts = partsOf(modes, 'rigid-body');
  return parts ? [`No load decides where these stand, so each is left about where it was: ${parts}.`] : [];
}
