// When and how a rock breaks. One contact's force breaks it at the point-load law
//   F = Is·(D/50 mm)^−a·D²        Is = strength/indexRatio
// which gives the median of a Weibull distribution. It has then been squeezed by strain·D.
// Cutting by planes conserves volume, and makes no new overlap.
import { box, clip, longestChord, moved, type Polyhedron, reachOf, solidOf } from '../../geometry/polyhedron.js';
import { type Random, randomDirection } from '../../geometry/random.js';
import { cross, length, scale, subtract, unit, type Vec3 } from '../../geometry/vector.js';
import { sizeOf, volumeOf } from './sizes.js';

export interface BreakageLaw {
  /** Pa, in compression. */
  readonly strength: number;
  readonly indexRatio: number;
  readonly sizeExponent: number;
  readonly weibullModulus: number;
  readonly strain: number;
  readonly dust: number;
  readonly slenderness: number;
}

/** m: the size at which the point-load index is defined. */
const INDEX_SIZE = 0.05;
/** A lump of feed is a box of these half sides, cut by planes at these distances from its centre. */
const LUMP = { box: [0.55, 0.45, 0.38] as Vec3, cuts: 7, nearest: 0.36, furthest: 0.46 };
/** Share of D by which a split may miss the centre. */
const WANDER = 0.1;

/** N. */
export function medianLoad({ strength, indexRatio, sizeExponent }: BreakageLaw, D: number): number {
  return (strength / indexRatio) * (D / INDEX_SIZE) ** -sizeExponent * D * D;
}

/** N/m, between two opposite contacts. */
export const stiffnessOf = (law: BreakageLaw, D: number): number => medianLoad(law, D) / (law.strain * D);

/** N: what one rock bears. */
export function drawLoad(law: BreakageLaw, D: number, random: Random): number {
  return medianLoad(law, D) * (-Math.log(random()) / Math.LN2) ** (1 / law.weibullModulus);
}

/** Of exactly this size, about its centre. */
export function lump(D: number, random: Random): Polyhedron {
  let shape = box(LUMP.box);
  for (let i = 0; i < LUMP.cuts; i++)
    shape = clip(shape, randomDirection(random), LUMP.nearest + (LUMP.furthest - LUMP.nearest) * random());
  const { volume, centre } = solidOf(shape);
  return moved(shape, (corner) => scale(subtract(corner, centre), Math.cbrt(volumeOf(D) / volume)));
}

/** Breaks a rock that lies about its centre, and is loaded along a unit vector. */
export function fracture(
  law: BreakageLaw,
  rock: Polyhedron,
  line: Vec3,
  random: Random,
): { dust: Polyhedron[]; pieces: Polyhedron[] } {
  const D = sizeOf(solidOf(rock).volume);
  const dust: Polyhedron[] = [];
  let core = rock;
  for (const end of [line, scale(line, -1)]) {
    const [rest, crushed] = halves(core, end, reachOf(core, end) - law.dust * D);
    core = rest;
    dust.push(crushed);
  }
  // Cutting always along the load would make splinters, which pack the foot and are crushed again and again.
  const chord = longestChord(core);
  const across = length(chord) > law.slenderness * D ? chord : cross(line, randomDirection(random));
  return { dust, pieces: halves(core, unit(across), WANDER * D * (2 * random() - 1)) };
}

function halves(shape: Polyhedron, normal: Vec3, offset: number): Polyhedron[] {
  return [clip(shape, normal, offset), clip(shape, scale(normal, -1), -offset)];
}
