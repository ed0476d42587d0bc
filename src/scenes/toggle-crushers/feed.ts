// What lies in the chamber. The load law knows rock only as a force, so the lumps stand still, clear of the closed jaw.

import { distance, type Point, step } from '../../geometry/plane.js';
import { type Lump, rocks, seeded } from '../parts/rocks.js';
import { GROUND, type SceneKit } from '../scene.js';
import { block } from '../solids.js';
import type { Layout } from './layout.js';
import { pin } from './shapes.js';

const MOST_LUMPS = 340;
/** Places tried for each lump; it settles in the lowest. */
const TRIES = 14;
/** Lumps are angular, so their spheres may come this much closer than touching. */
const NESTING = 0.68;

/** The circle that touches the fixed jaw, and the swing jaw at a point. */
function wedged({ chamber: { fixedJaw, normal } }: Layout, onFace: Point): { centre: Point; radius: number } {
  const radius = (onFace[0] - fixedJaw) / (1 - normal[0]);
  return { centre: step(onFace, normal, radius), radius };
}

/** Drops lumps, ever larger as the wedge widens. The heap is lower on the near side, to show the liners. */
export function fillChamber(layout: Layout): Lump[] {
  const { chamber, half } = layout;
  const [foot, mouth] = [0, chamber.length].map((height) => chamber.face(chamber.closedCrank, height));
  const slope = (mouth[0] - foot[0]) / (mouth[1] - foot[1]);
  const secant = Math.hypot(1, slope);
  const gapAt = (y: number): number => foot[0] - chamber.fixedJaw + slope * (y - foot[1]);
  const random = seeded(3);
  const lumps: Lump[] = [];
  let level = foot[1] + 0.08 * chamber.length;
  for (let i = 0; i < MOST_LUMPS; i++) {
    const radius = Math.min((0.16 + 0.3 * random()) * gapAt(level), (0.25 + 0.2 * random()) * half);
    const places = Array.from({ length: TRIES }, (): Lump['at'] => {
      const x = chamber.fixedJaw + radius + random() * Math.max(0, gapAt(level + radius) - 2 * radius);
      const z = (2 * random() - 1) * (0.98 * half - radius);
      let y = Math.max(foot[1] + radius, foot[1] + (x + radius * secant - foot[0]) / slope);
      for (const { at, radius: other } of lumps) {
        const rise = (NESTING * (radius + other)) ** 2 - (x - at[0]) ** 2 - (z - at[2]) ** 2;
        if (rise > 0) y = Math.max(y, at[1] + Math.sqrt(rise));
      }
      return [x, y, z];
    });
    const at = places.reduce((lowest, place) => (place[1] < lowest[1] ? place : lowest));
    if (at[1] > foot[1] + (0.74 - (0.16 * at[2]) / half) * (mouth[1] - foot[1])) continue;
    lumps.push({ at, radius });
    level += 0.3 * (at[1] + radius - level);
  }
  return lumps;
}

/** Product heaped on the floor below the gap. */
function product({ values, foot, half, floor, sole, unit }: Layout): Lump[] {
  const random = seeded(5);
  const size = Math.min(0.65 * values.closedSideSetting, 0.1 * unit);
  return Array.from({ length: 140 }, () => {
    const radius = size * (0.6 + 0.4 * random());
    const spread = random() + random() - 1;
    const y = floor + 0.7 * radius + (1 - Math.abs(spread)) * random() * Math.min(sole - floor, 3 * size);
    return { at: [foot[0] + size * (1 + 7 * spread), y, (2 * random() - 1) * 0.8 * half], radius };
  });
}

export function addFeed(kit: SceneKit, layout: Layout, withTramp: boolean): void {
  const { values, chamber, half } = layout;
  let lumps = fillChamber(layout);
  if (withTramp) {
    const struck = step(chamber.face(chamber.openCrank, values.trampHeight), chamber.normal, values.trampClearance);
    const { centre, radius } = wedged(layout, struck);
    const from = Math.max(0, half - 4 * radius);
    kit.body(GROUND).add(pin(kit.materials.accent, centre, radius, from, half));
    lumps = lumps.filter(
      ({ at: [x, y, z], radius: size }) => z + size < from || distance(centre, [x, y]) > radius + NESTING * size,
    );
  }
  kit.body(GROUND).add(rocks(kit.materials.rock, [...lumps, ...product(layout)]));
}

/** Rock as bodies heaps up above the mouth, against the fixed jaw's side and the far one. */
export function addHopper(kit: SceneKit, { chamber, mouth, half, wall, liner, unit }: Layout): void {
  const [back, top] = [chamber.fixedJaw - 0.6 * liner, mouth[1] + 0.5 * unit];
  kit
    .body(GROUND)
    .add(
      block(kit.materials.housing, [back, mouth[1], -half], [chamber.fixedJaw, top, half]),
      block(kit.materials.housing, [back, mouth[1], -half - 0.6 * wall], [mouth[0], top, -half]),
    );
}
