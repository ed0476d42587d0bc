// Mantle and concave as liners, for rock as bodies.
import { dot, heading, offset, type Point } from '../../geometry/plane.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { ElementSpec } from '../../physics/elements/index.js';
import { feedElement, topSizeFor } from '../parts/feed.js';
import { headAxis, mantleNormal, onHead, profiles, sectorForce, UP, upright } from './geometry.js';
import type { ConeCase, ConeValues } from './parameters.js';

/** As shares of the feed's top size: how far above the throat rock appears, and how far the hopper reaches. */
const INLET_HEIGHT = 0.3;
const HOPPER_HEIGHT = 2.5;
/** Settings below the rim at which rock has left. */
const DROP = 3;

export function feedAndLiners({ values: v, sieves }: ConeCase): ElementSpec[] {
  const r = v.headDiameter / 2;
  const { liner } = profiles(v);
  const [throat, throatZ] = liner[liner.length - 1];
  const mouth = dot(offset(onHead(v, r, v.pivotHeight), [throat, throatZ]), heading(mantleNormal(v) + v.tiltAngle));
  const size = topSizeFor(v, sieves, mouth, 'nipAngle or headDiameter');
  const hopper: Point = [throat + HOPPER_HEIGHT * size * Math.tan(Math.PI / 12), throatZ + HOPPER_HEIGHT * size];
  const level = (z: number): [Vec3, Vec3] => [
    [0, 0, z],
    [0, 0, z],
  ];
  const shared = { type: 'round-liner', friction: v.rockFriction } as const;
  return [
    {
      ...shared,
      name: 'mantle',
      body: 'head',
      at: upright(onHead(v, 0, v.pivotHeight)),
      axis: headAxis(v),
      profile: [
        [r, 0],
        [0, r / Math.tan(v.apexAngle / 2)],
      ],
    },
    {
      ...shared,
      name: 'concave',
      body: 'bowl',
      at: [0, 0, throatZ],
      axis: UP,
      profile: [...liner, hopper].map(([radius, z]) => [radius, z - throatZ]),
      thickness: size / 2,
    },
    feedElement(v, sieves, {
      inlet: level(throatZ + INLET_HEIGHT * size),
      inletWidth: 2 * throat,
      outlet: level(-v.pivotHeight - r * Math.sin(v.tiltAngle) - DROP * v.closedSideSetting),
      // A piece may be shot out nearly level, and is product all the same.
      outletWidth: 20 * v.headDiameter,
      joint: 'bush',
      strength: v.rockStrength,
      density: v.rockDensity,
      workIndex: v.rockWorkIndex,
    }),
  ];
}

/** N: the load law's upward force on the bowl. Half of the ring closes, at half of a sector's force on average. */
export const lawLift = (v: ConeValues): number => (v.sectors * sectorForce(v) * Math.sin(v.forceAngle)) / 4;
