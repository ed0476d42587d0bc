// What stands still: side plates, end walls, the fixed jaw, bearing housings and the foundation.
// The near side plate is cut away from the chamber and the toggles, and keeps only its sill and what bears the shafts.

import type { Mesh } from 'three';
import { ORIGIN, type Point } from '../../geometry/plane.js';
import { rodAnchor } from '../../mechanisms/toggle-crushers/model.js';
import type { Materials } from '../materials.js';
import { merged } from '../parts/merge.js';
import { GROUND, type SceneKit } from '../scene.js';
import { arc, bar, block, circle, type Outline, plate, turned } from '../solids.js';
import type { Layout } from './layout.js';
import { boltCircle, pin, ribbedLiner, SIDES, strip, wrap } from './shapes.js';
import { SEAT, toggleSeat } from './toggle.js';

/** A hinge's radius, in journals. */
export const HINGE_PIN = 0.65;

export function addFrame(kit: SceneKit, layout: Layout): void {
  const parts = [sidePlates, frontWall, rearWall, bearingHousings, foundation].flatMap((part) =>
    part(kit.materials, layout),
  );
  kit.body(GROUND).add(...merged([...parts, toggleSeat(kit, layout, layout.block, layout.blockFaces)]));
}

function bearings({ journal, hinge, unit }: Layout): { at: Point; bore: number; outer: number }[] {
  const main = { at: ORIGIN, bore: journal, outer: 1.35 * journal + 0.11 * unit };
  return hinge ? [main, { at: hinge, bore: HINGE_PIN * journal, outer: HINGE_PIN * main.outer }] : [main];
}

function sidePlates({ frame, cut, iron, steel }: Materials, layout: Layout): Mesh[] {
  const { unit, half, wall, front, rear, sill, mouth, foot, chamber } = layout;
  const shoulder = layout.block[1] + 0.75 * unit;
  const bosses = bearings(layout).flatMap(({ at, outer }) => circle(at, outer + 0.06 * unit));
  const holes = bearings(layout).map(({ at, bore }) => circle(at, 1.1 * bore));
  const post = rear - 0.22 * unit;
  const whole = wrap([[front, sill], [rear, sill], [rear, shoulder], [front, mouth[1] + 0.1 * unit], ...bosses]);
  const saddle = wrap([
    [post - 0.2 * unit, shoulder - 0.2 * unit],
    [rear, shoulder - 0.2 * unit],
    [rear, shoulder],
    ...bosses,
  ]);
  const outside = half + wall;
  const parts = [
    plate(frame, whole, -outside, -half, holes),
    plate(frame, saddle, half, outside, holes),
    block(frame, [post, sill, half], [rear, shoulder - 0.19 * unit, outside]),
    block(cut, [front, sill, half], [post, sill + 0.008 * unit, outside]),
    plate(iron, [[chamber.fixedJaw, foot[1]], foot, mouth, [chamber.fixedJaw, mouth[1]]], -half, -0.985 * half),
  ];
  const ribTop = Math.min(mouth[1], -layout.head - 0.1 * unit);
  for (const share of [0.02, 0.25, 0.48, 0.71]) {
    const x = front + share * (Math.min(rear, 0.7 * unit) - front);
    parts.push(block(frame, [x, sill, -outside - 0.13 * unit], [x + 0.06 * unit, ribTop, -outside + wall / 2]));
  }
  for (const up of [0.35, 0.55, 0.75, 0.93]) {
    const [x, y] = chamber.face(chamber.openCrank, up * chamber.length);
    for (const share of [0.3, 0.7]) {
      parts.push(
        pin(steel, [x + share * (chamber.fixedJaw - x), y], 0.032 * unit, -outside - 0.03 * unit, -0.97 * half, 6),
      );
    }
  }
  return parts;
}

/** A casting across the frame, whose near end shows as a cut. */
function crossWall({ frame, cut }: Materials, { half, unit }: Layout, section: Outline, holes: Outline[]): Mesh[] {
  return [
    plate(frame, section, -half, half - 0.004 * unit, holes),
    plate(cut, section, half - 0.004 * unit, half, holes),
  ];
}

const box = (x0: number, y0: number, x1: number, y1: number): Outline => [
  [x0, y0],
  [x1, y0],
  [x1, y1],
  [x0, y1],
];

function frontWall(materials: Materials, layout: Layout): Mesh[] {
  const { frame, iron, steel, blackSteel } = materials;
  const { unit, half, liner, front, sill, mouth, foot, chamber } = layout;
  const bed = chamber.fixedJaw - liner;
  const skin = bed - 0.11 * unit;
  const top = mouth[1] + 0.1 * unit;
  const parts = [
    ribbedLiner(iron, [chamber.fixedJaw, mouth[1]], [chamber.fixedJaw, foot[1]], 0.98 * half, liner),
    block(blackSteel, [bed, mouth[1], -0.98 * half], [bed + 0.7 * liner, top, 0.98 * half]),
  ];
  const bays = 5;
  const web = 0.06 * unit;
  const pitch = (top - sill - web) / bays;
  const comb = Array.from({ length: bays + 1 }, (_, i): Outline => {
    const y = top - i * pitch;
    return [
      [skin, y],
      [front, y],
      [front, y - web],
      [skin, y - web],
    ];
  }).flat();
  parts.push(...crossWall(materials, layout, [[bed, sill], [bed, top], ...comb], []));
  for (const z of [-0.33 * half, 0.33 * half]) {
    parts.push(block(frame, [front + 0.02 * unit, sill, z - web / 2], [skin + web, top - web / 2, z + web / 2]));
  }
  for (let i = 0; i < bays; i++) {
    const y = top - (i + 0.5) * pitch;
    for (const z of [-0.66, 0, 0.66])
      parts.push(bar(steel, [skin - 0.06 * unit, y, z * half], [skin, y, z * half], 0.045 * unit, 6));
  }
  return parts;
}

/** The toggle's block, the shims that set the gap, and the wall behind them. */
function rearWall(materials: Materials, layout: Layout): Mesh[] {
  const { housing, steel, blackSteel } = materials;
  const { unit, rear, knuckle, toggleHalf, blockFaces } = layout;
  const [x, y] = layout.block;
  const back = Math.atan2(y - blockFaces[1], x - blockFaces[0]);
  const [shims, face] = [x + 0.24 * unit, x + 0.33 * unit];
  const [low, high] = [y - 0.15 * unit, y + 0.26 * unit];
  const cup = arc(layout.block, SEAT * knuckle, back + 1.2, back - 1.2, 12);
  const skin = 0.09 * unit;
  const top = y + 0.55 * unit;
  const parts = [
    plate(housing, [[shims, low], [shims, high], [x + 0.04 * unit, high], ...cup], -toggleHalf, toggleHalf),
    ...crossWall(materials, layout, box(face, low, rear, top), [box(face + skin, low + skin, rear - skin, top - skin)]),
  ];
  for (let i = 0; i < 3; i++) {
    const at = shims + ((i + 0.5) * (face - shims)) / 3;
    parts.push(
      plate(
        i % 2 ? blackSteel : steel,
        strip([at, low], [at, high + 0.05 * unit], (face - shims) / 3),
        -toggleHalf,
        toggleHalf,
      ),
    );
  }
  return parts;
}

function bearingHousings({ housing, steel }: Materials, layout: Layout): Mesh[] {
  const { half, wall, outboard } = layout;
  const depth = outboard - half - wall;
  return bearings(layout).flatMap(({ at, bore, outer }) => {
    const barrel = (bore + outer) / 2;
    const section: Outline = [
      [bore, 0],
      [outer, 0],
      [outer, 0.35 * depth],
      [barrel, 0.35 * depth],
      [barrel, 0.85 * depth],
      [0.92 * barrel, depth],
      [bore, depth],
    ];
    return SIDES.flatMap((side) => [
      turned(housing, section, [...at, side * (half + wall)], [0, 0, side]),
      ...boltCircle(steel, at, (barrel + outer) / 2, 0.14 * (outer - bore), side * (half + wall + 0.4 * depth)),
    ]);
  });
}

function foundation({ frame, concrete, steel }: Materials, layout: Layout): Mesh[] {
  const { values, unit, half, wall, front, sill, sole, floor } = layout;
  const end = Math.max(layout.rear, rodAnchor(values, layout.rodEye)[0] + 0.1 * unit);
  const [flange, toe] = [sole + 0.05 * unit, half + wall + 0.17 * unit];
  return SIDES.flatMap((side) => [
    block(frame, [front, sole, side * half], [end, sill, side * (half + wall)]),
    block(frame, [front, sole, side * (half + wall / 2)], [end, flange, side * toe]),
    block(
      concrete,
      [front - 0.1 * unit, floor, side * (half - 0.05 * unit)],
      [end + 0.1 * unit, sole, side * (toe + 0.06 * unit)],
    ),
    ...Array.from({ length: 8 }, (_, i) => {
      const [x, z] = [front + ((i + 0.5) * (end - front)) / 8, side * (toe - 0.08 * unit)];
      return bar(steel, [x, flange, z], [x, flange + 0.05 * unit, z], 0.045 * unit, 6);
    }),
  ]);
}
