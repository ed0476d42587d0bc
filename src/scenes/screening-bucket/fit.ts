// Sizes that the drawing needs and the model does not. Lengths are in metres.

import { CHAINS } from '../../geometry/chain-layout.js';
import { distance } from '../../geometry/plane.js';
import { type BucketGeometry, bucketGeometry, type End } from '../../mechanisms/screening-bucket/geometry.js';
import type { Bucket } from '../../mechanisms/screening-bucket/parameters.js';
import { CHAIN_WIDTH } from './chains.js';

/** Half the thickness of a side plate, and how far a bearing's housing stands out from its middle. */
export const WALL = 0.007;
export const BEARING_DEPTH = 0.024;

export interface BucketFit extends BucketGeometry {
  readonly values: Bucket;
  /** Between the shafts, and from a shaft to its motor. */
  readonly centres: number;
  readonly reach: number;
  /** From a shaft to the shell. */
  readonly throat: number;
  readonly bearingRadius: number;
  readonly motorRadius: number;
  readonly chainWidth: number;
  /** How far outside a bearing each chain runs. The model has both in one plane; here they flank it. */
  readonly planes: { readonly shaft: number; readonly motor: number };
  /** The z that lies a distance outside the bearing at one end. */
  outside(end: End, by: number): number;
}

export function bucketFit(values: Bucket): BucketFit {
  const geometry = bucketGeometry(values);
  const centres = distance(geometry.shafts.upper, geometry.shafts.lower);
  const reach = distance(...geometry.chains[0].centres);
  const chainWidth = CHAIN_WIDTH * CHAINS[values.chain].pitch;
  const twin = values.layout === 'independent' ? 0 : chainWidth;
  const shaft = Math.max(values.overhang - twin / 2, BEARING_DEPTH + chainWidth / 2);
  return {
    ...geometry,
    values,
    centres,
    reach,
    throat: Math.max(values.discDiameter, 1.2 * values.shaftDiameter) / 2 + 0.012,
    bearingRadius: Math.min(0.48 * centres, 0.48 * reach, values.endDiameter / 2 + 0.05),
    motorRadius: Math.min(0.4 * reach, 0.95 * Math.cbrt(values.displacement)),
    chainWidth,
    planes: { shaft, motor: shaft + twin },
    outside: (end, by) => (end === 'A' ? -by : values.bearingSpan + by),
  };
}
