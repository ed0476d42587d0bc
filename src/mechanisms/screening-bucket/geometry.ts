// The shafts run along z from bearing A at z = 0, and y is up. The upper shaft is on the z axis.

import { CHAINS, chainCentres, fewestLinks, pitchRadius } from '../../geometry/chain-layout.js';
import { heading, ORIGIN, type Point, step } from '../../geometry/plane.js';
import { ModelError } from '../../physics/errors.js';
import { mm } from '../../strength/figures.js';
import type { Bucket } from './parameters.js';

export const SHAFTS = ['upper', 'lower'] as const;
export type ShaftName = (typeof SHAFTS)[number];
export type End = 'A' | 'B';

export interface MotorPlace {
  readonly end: End;
  readonly centre: Point;
  readonly z: number;
}

export interface ChainPlace {
  readonly name: string;
  /** Driving and driven body, and their centres. */
  readonly bodies: readonly [string, ShaftName];
  readonly centres: readonly [Point, Point];
  readonly z: number;
  readonly links: number;
  /** How many shafts' drag it carries. */
  readonly duty: number;
}

export interface BucketGeometry {
  /** m: the sprockets' pitch radius. */
  readonly radius: number;
  /** From the lower shaft toward the upper. */
  readonly uphill: Point;
  readonly shafts: Readonly<Record<ShaftName, Point>>;
  /** m: each disc's z. */
  readonly discs: readonly number[];
  readonly motors: readonly MotorPlace[];
  /** The motors' chains come first. */
  readonly chains: readonly ChainPlace[];
}

function centresOf(v: Bucket, name: 'links' | 'motorLinks'): number {
  const chain = CHAINS[v.chain];
  const centres = (links: number): number => chainCentres(chain.pitch, v.teeth, v.teeth, links);
  const forSprockets = fewestLinks(chain, v.teeth, v.teeth);
  // Discs may interleave, but must clear the other shaft.
  const forDiscs = name === 'links' ? Math.ceil(v.teeth + (v.discDiameter + v.shaftDiameter) / chain.pitch) : 0;
  const fewest = Math.max(forSprockets, forDiscs);
  if (v[name] >= fewest) return centres(v[name]);
  const cause =
    v[name] < forSprockets
      ? `${v.teeth}-tooth ${v.chain} sprockets overlap`
      : `${mm(v.discDiameter)} discs strike the other shaft`;
  throw new ModelError(
    `With ${name} = ${v[name]}, the ${cause}. The nearest drive that fits has ${fewest} links at ${mm(centres(fewest))} centres.`,
    ['parameters', name],
  );
}

export function bucketGeometry(v: Bucket): BucketGeometry {
  const radius = pitchRadius(CHAINS[v.chain].pitch, v.teeth);
  const root = 2 * radius - CHAINS[v.chain].roller;
  if (root <= v.endDiameter) {
    throw new ModelError(
      `${v.teeth} teeth of ${v.chain} leave ${mm(root)} under the rollers, too little for a ${mm(v.endDiameter)} shaft end. Give more teeth, a larger chain or a smaller endDiameter.`,
      ['parameters', 'teeth'],
    );
  }
  const uphill = heading(v.slope);
  const shafts = { upper: ORIGIN, lower: step(ORIGIN, uphill, -centresOf(v, 'links')) };
  const reach = centresOf(v, 'motorLinks');
  const zOf = (end: End): number => (end === 'A' ? -v.overhang : v.bearingSpan + v.overhang);
  const ends: End[] = v.layout === 'single' ? ['A'] : ['A', 'B'];
  const drivenAt = (end: End): ShaftName => (v.layout === 'independent' && end === 'B' ? 'lower' : 'upper');
  const motors = ends.map((end) => ({
    end,
    centre: step(shafts[drivenAt(end)], uphill, drivenAt(end) === 'upper' ? reach : -reach),
    z: zOf(end),
  }));
  const motorChains = motors.map(
    ({ end, centre, z }): ChainPlace => ({
      name: `motorChain${end}`,
      bodies: [`sprocket${end}`, drivenAt(end)],
      centres: [centre, shafts[drivenAt(end)]],
      z,
      links: v.motorLinks,
      duty: 2 / ends.length,
    }),
  );
  const shaftChains = (v.layout === 'independent' ? [] : ends).map(
    (end): ChainPlace => ({
      name: `shaftChain${end}`,
      bodies: SHAFTS,
      centres: [shafts.upper, shafts.lower],
      z: zOf(end),
      links: v.links,
      duty: 1 / ends.length,
    }),
  );
  const spacing = (v.bearingSpan - 2 * v.firstDisc) / (v.discs - 1);
  const discs = Array.from({ length: v.discs }, (_, i) => v.firstDisc + i * spacing);
  return { radius, uphill, shafts, discs, motors, chains: [...motorChains, ...shaftChains] };
}
