// The swing jaw: a ribbed casting with its liner, its head and the toggle's seat.
import type { Mesh } from 'three';
import { angleOf, type Point, toward } from '../../geometry/plane.js';
import { merged } from '../parts/merge.js';
import type { SceneKit } from '../scene.js';
import { arc, circle, hull, plate } from '../solids.js';
import type { Layout } from './layout.js';
import { boltCircle, pin, ribbedLiner, SIDES, strip } from './shapes.js';
import { ROD_PLANE } from './tension-rod.js';
import { SEAT, toggleSeat } from './toggle.js';

export interface JawShape {
  /** m: the outer radius of the head, and its bore. */
  readonly head: number;
  readonly bore: number;
  /** m that the back may stand behind the axis, midway to the seat. */
  readonly belly: number;
  /** The far end of the jaw's toggle. */
  readonly toggleEnd: Point;
}

/** A bearing's eye, with a bolted cover at each end. */
export function bearingEye({ materials }: SceneKit, at: Point, outer: number, bore: number, half: number): Mesh[] {
  const { paint, iron, steel } = materials;
  const rim = outer - bore;
  return [
    plate(paint, circle(at, outer), -0.96 * half, 0.96 * half, [circle(at, bore)]),
    plate(iron, circle(at, outer - 0.15 * rim), -0.98 * half, 0.98 * half, [circle(at, 0.99 * bore)]),
    ...SIDES.flatMap((side) => boltCircle(steel, at, bore + 0.45 * rim, 0.13 * rim, 0.97 * side * half)),
  ];
}

export function addSwingJaw(kit: SceneKit, layout: Layout, { head, bore, belly, toggleEnd }: JawShape): void {
  const { paint, iron, steel, blackSteel } = kit.materials;
  const { values, onJaw, chamber, seat, rodEye, unit, half, liner, knuckle } = layout;
  const { seatDistance, footDistance, faceOffset } = values;
  const top = onJaw(0, 0);
  const notch = SEAT * knuckle;
  const bed = faceOffset - liner;
  const slab = Math.min(0.1 * unit, 0.35 * bed);
  const mouth = footDistance - chamber.length;
  const start = Math.min(0, mouth);
  const end = Math.max(footDistance, seatDistance + 2 * notch);
  const up = angleOf(toward(seat, top));
  const waist = 0.62 * seatDistance;
  const back = [onJaw(0, -0.9 * head), onJaw(waist, -belly), onJaw(seatDistance - notch, 0)];
  const behind = (down: number): number =>
    down < waist
      ? 0.9 * head + ((belly - 0.9 * head) * down) / waist
      : (belly * (seatDistance - notch - down)) / (seatDistance - notch - waist);
  const throat = Math.min(0.85 * head, bed - slab);
  const heel = onJaw(end, 0.4 * (bed - slab));
  const rib = [
    onJaw(0, bed - slab / 2),
    onJaw(end, bed - slab / 2),
    heel,
    ...arc(seat, notch, up + Math.PI, up, 10),
    back[1],
    back[0],
    ...arc(top, throat, up - Math.PI / 2, up - 1.5 * Math.PI, 12),
  ];
  const wide = 0.98 * half;
  const parts = [
    ribbedLiner(iron, layout.foot, layout.mouth, wide, liner),
    plate(paint, [onJaw(start, bed), onJaw(end, bed), onJaw(end, bed - slab), onJaw(start, bed - slab)], -wide, wide),
    ...bearingEye(kit, top, head, bore, half),
    plate(paint, strip(back[0], back[1], 0.05 * unit), -0.95 * half, 0.95 * half),
    plate(
      paint,
      strip(back[1], onJaw(seatDistance - 1.3 * notch, 0.02 * unit), 0.05 * unit),
      -0.95 * half,
      0.95 * half,
    ),
    toggleSeat(kit, layout, seat, toggleEnd),
  ];
  for (const plane of [-0.62, -0.21, 0.21, 0.62])
    parts.push(plate(paint, rib, (plane - 0.05) * half, (plane + 0.05) * half));
  for (const share of [0.3, 0.5, 0.7, 0.88]) {
    const down = share * (seatDistance - notch);
    parts.push(
      plate(paint, strip(onJaw(down, bed - slab), onJaw(down, -behind(down)), 0.05 * unit), -0.94 * half, 0.94 * half),
    );
  }
  if (mouth > 0.1 * unit) {
    const wedge = [
      onJaw(mouth, bed),
      onJaw(mouth, faceOffset),
      onJaw(mouth - 0.05 * unit, faceOffset),
      onJaw(Math.max(0, mouth - 0.22 * unit), bed),
    ];
    parts.push(plate(blackSteel, wedge, -wide, wide));
  }
  const lugRoot = onJaw(footDistance - values.rodHeight - 0.12 * unit, bed - slab);
  for (const side of SIDES) {
    for (const offset of [-0.09, 0.09]) {
      const z = (side * ROD_PLANE + offset) * half;
      parts.push(plate(paint, hull(rodEye, 0.065 * unit, lugRoot, slab), z - 0.025 * half, z + 0.025 * half));
    }
    parts.push(pin(steel, rodEye, 0.028 * unit, (side * ROD_PLANE - 0.14) * half, (side * ROD_PLANE + 0.14) * half));
  }
  kit.body('jaw').add(...merged(parts));
}
