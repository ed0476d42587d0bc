import { CHAINS } from '../../geometry/chain-layout.js';
import type { Point } from '../../geometry/plane.js';
import type { BodySpec } from '../../physics/parts.js';
import { planarBody } from '../parts/planar-body.js';
import type { BucketGeometry, ChainPlace, ShaftName } from './geometry.js';
import type { Bucket } from './parameters.js';

/** kg/m³. */
const STEEL = 7850;
/** Lumps that stand for the bar between the bearings. */
const BAR_LUMPS = 10;

/** A mass, kg, at z along an axis, and its inertia about that axis, kg·m². */
export interface Lump {
  readonly z: number;
  readonly mass: number;
  readonly inertia: number;
}

function cylinder(z: number, diameter: number, length: number): Lump {
  const mass = (STEEL * Math.PI * diameter ** 2 * length) / 4;
  return { z, mass, inertia: (mass * diameter ** 2) / 8 };
}

/** A sprocket with half of its chain. */
export function sprocketLump(v: Bucket, radius: number, { z, links }: ChainPlace): Lump {
  const { pitch, massPerLength } = CHAINS[v.chain];
  const chain = (links * pitch * massPerLength) / 2;
  const { mass, inertia } = cylinder(z, 2 * radius, v.sprocketWidth);
  return { z, mass: mass + chain, inertia: inertia + chain * radius ** 2 };
}

/** The material weighs on the discs, but does not turn with them. */
export function shaftLumps(v: Bucket, { radius, discs, chains }: BucketGeometry, shaft: ShaftName): Lump[] {
  const piece = v.bearingSpan / BAR_LUMPS;
  return [
    ...Array.from({ length: BAR_LUMPS }, (_, i) => cylinder((i + 0.5) * piece, v.shaftDiameter, piece)),
    ...[-v.overhang / 2, v.bearingSpan + v.overhang / 2].map((z) => cylinder(z, v.endDiameter, v.overhang)),
    ...discs.map((z) => ({
      z,
      mass: v.discMass + v.materialMass / (2 * v.discs),
      inertia: (v.discMass * (v.discDiameter ** 2 + v.shaftDiameter ** 2)) / 8,
    })),
    ...chains.filter(({ bodies }) => bodies.includes(shaft)).map((chain) => sprocketLump(v, radius, chain)),
  ];
}

const total = (lumps: readonly Lump[], of: (lump: Lump) => number): number =>
  lumps.reduce((sum, lump) => sum + of(lump), 0);

export const inertiaOf = (lumps: readonly Lump[]): number => total(lumps, ({ inertia }) => inertia);

export function bodyOf(name: string, axis: Point, lumps: readonly Lump[], length: number): BodySpec {
  const mass = total(lumps, (lump) => lump.mass);
  const z = total(lumps, (lump) => lump.mass * lump.z) / mass;
  return { ...planarBody(name, mass, axis, inertiaOf(lumps), length), centre: [...axis, z] };
}
