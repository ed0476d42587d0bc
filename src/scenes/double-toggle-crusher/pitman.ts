// The pitman hangs from the eccentric and lifts the knee, where the two toggles meet on one pin.
import { type Point, step, toward } from '../../geometry/plane.js';
import { merged } from '../parts/merge.js';
import type { SceneKit } from '../scene.js';
import { circle, hull, plate } from '../solids.js';
import { bearingEye } from '../toggle-crushers/jaw.js';
import type { Layout } from '../toggle-crushers/layout.js';
import { pin, SIDES, strip } from '../toggle-crushers/shapes.js';
import { SEAT } from '../toggle-crushers/toggle.js';

/** Returns half its width, m. */
export function addPitman(kit: SceneKit, layout: Layout, knee: Point): number {
  const { paint, bronze, steel } = kit.materials;
  const { values, eccentric, head, journal, knuckle, toggleHalf, half, unit } = layout;
  const bore = journal + values.eccentricity;
  const outer = toggleHalf + 0.07 * half;
  const up = toward(knee, eccentric);
  const boss = SEAT * knuckle;
  const web = strip(step(knee, up, 1.5 * boss), step(eccentric, up, -1.1 * bore), Math.min(0.12 * unit, boss));
  const cheek = hull(eccentric, 0.8 * head + 0.2 * bore, knee, 1.3 * boss);
  const parts = [
    ...bearingEye(kit, eccentric, head, bore, 1.12 * outer),
    plate(paint, web, -toggleHalf, toggleHalf),
    ...SIDES.flatMap((side) => [
      plate(paint, cheek, side * (toggleHalf + 0.005 * half), side * outer, [circle(eccentric, 1.01 * bore)]),
      pin(bronze, knee, 0.85 * boss, side * outer, side * (outer + 0.01 * half)),
      pin(steel, knee, knuckle, side * outer, side * (outer + 0.03 * half), 6),
    ]),
  ];
  kit.body('pitman').add(...merged(parts));
  return 1.12 * outer;
}
