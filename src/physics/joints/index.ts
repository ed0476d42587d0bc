import { type Fields, type Resolved, type Spec, withDefaults } from '../fields.js';
import { cylindrical } from './cylindrical.js';
import { distance } from './distance.js';
import { fixed } from './fixed.js';
import type { CouplingKind, JointKind } from './kind.js';
import { planar } from './planar.js';
import { prismatic } from './prismatic.js';
import { ratio } from './ratio.js';
import { revolute } from './revolute.js';
import { screw } from './screw.js';
import { slot } from './slot.js';
import { spherical } from './spherical.js';
import { universal } from './universal.js';

/** Every joint that a model can name, by its `type`. */
export const jointKinds = {
  revolute,
  prismatic,
  spherical,
  universal,
  fixed,
  screw,
  cylindrical,
  slot,
  planar,
  distance,
  ratio,
};

export type JointType = keyof typeof jointKinds;
export type JointSpec = { [T in JointType]: { readonly type: T } & Spec<(typeof jointKinds)[T]['fields']> }[JointType];
export type BodyJointSpec = Extract<JointSpec, { readonly bodies: unknown }>;

export const joinsBodies = (joint: JointSpec): joint is BodyJointSpec => 'bodies' in joint;
export const kindOf = ({ type }: { readonly type: string }): JointKind =>
  jointKinds[type as JointType] as unknown as JointKind;
export const couplingOf = ({ type }: JointSpec): CouplingKind => jointKinds[type] as unknown as CouplingKind;
export const valuesOf = (joint: JointSpec): Resolved<Fields> => withDefaults(joint, kindOf(joint).fields);

/** A joint's only coordinate goes by the joint's name. Two go by `NAME.angle` and `NAME.travel`. */
export function coordinatesOf(joint: { readonly name: string; readonly type: string }) {
  const all = Object.entries(kindOf(joint)?.coordinates ?? {});
  return all.map(([key, measure]) => ({
    name: all.length > 1 ? `${joint.name}.${key}` : joint.name,
    measure,
    turning: key === 'angle',
  }));
}

/** In the order of its coordinates. */
export function startingSpeedsOf(joint: JointSpec): (number | undefined)[] {
  return ['speed' in joint ? joint.speed : undefined, 'travelSpeed' in joint ? joint.travelSpeed : undefined];
}

export function withoutSpeed(joint: JointSpec): JointSpec {
  const { speed: _, travelSpeed: __, ...still } = { speed: 0, travelSpeed: 0, ...joint };
  return still as JointSpec;
}

/** The names of the coordinates that turn, or of those that slide. */
export function coordinateNames(
  joints: readonly { readonly name: string; readonly type: string }[],
  turning: boolean,
): Set<string> {
  return new Set(joints.flatMap(coordinatesOf).flatMap((each) => (each.turning === turning ? each.name : [])));
}
