// The sizes that the parts share. A diameter too small to clear what lies inside it is drawn larger.
import type { Point } from '../../geometry/plane.js';
import { profiles } from '../../mechanisms/cone-crusher/geometry.js';
import type { ConeValues } from '../../mechanisms/cone-crusher/parameters.js';
import type { Sector } from '../parts/cut-away.js';

/** A third of the casing is cut away, toward −y. */
export const KEPT: Sector = [-Math.PI / 6, (7 * Math.PI) / 6];

/** m. Names ending in Z are heights; the others are radii. */
export interface ConeLayout {
  /** Of the head, and the scale of every detail. */
  readonly r: number;
  readonly mantle: readonly Point[];
  readonly liner: readonly Point[];
  readonly eccentric: number;
  readonly hub: number;
  readonly crownWheel: number;
  readonly threadRoot: number;
  readonly threadCrest: number;
  readonly neck: number;
  readonly wall: number;
  readonly outside: number;
  readonly bowlTopZ: number;
  readonly ringTopZ: number;
  readonly seatZ: number;
  readonly wheelZ: number;
  readonly hubFootZ: number;
  readonly floorZ: number;
}

export function coneLayout(v: ConeValues): ConeLayout {
  const r = v.headDiameter / 2;
  const { mantle, liner } = profiles(v);
  const [foot, knee, top] = liner;
  const wheelZ = -v.pivotHeight - r * Math.sin(v.tiltAngle) - 0.46 * r;
  const hubFootZ = Math.min(wheelZ - 0.62 * r, -v.bushDepth - 0.2 * r);
  const eccentric = Math.max(v.bushDiameter / 2, v.spindleDiameter / 2 - hubFootZ * Math.tan(v.tiltAngle) + 0.05 * r);
  const hub = eccentric + 0.16 * r;
  const crownWheel = hub + 0.24 * r;
  const depth = Math.min(v.threadLead / 2, 0.05 * r);
  const threadRoot = Math.max(v.threadDiameter / 2 - depth / 2, Math.max(foot[0], top[0]) + 0.16 * r);
  const wall = Math.max(threadRoot + depth, crownWheel + 0.15 * r);
  const ringTopZ = foot[1] + Math.max(0.75 * (top[1] - foot[1]), 3.5 * v.threadLead, 0.4 * r);
  return {
    r,
    mantle,
    liner,
    eccentric,
    hub,
    crownWheel,
    threadRoot,
    threadCrest: threadRoot + depth,
    neck: Math.max(threadRoot - 0.14 * r, Math.max(knee[0], top[0]) + 0.14 * r),
    wall,
    outside: wall + 0.13 * r,
    bowlTopZ: Math.max(top[1], ringTopZ + 0.2 * r + v.threadLead / 4),
    ringTopZ,
    seatZ: foot[1],
    wheelZ,
    hubFootZ,
    floorZ: hubFootZ - 0.2 * r,
  };
}
