// The bucket, with its cheek at end A cut away. It is drawn with x uphill from the upper shaft and y into the material.

import { Group } from 'three';
import { angleOf, heading, leftOf, ORIGIN, type Point, step } from '../../geometry/plane.js';
import { GROUND, type SceneKit } from '../scene.js';
import { arc, bar, block, circle, hull, type Outline, plate } from '../solids.js';
import { type BucketFit, WALL } from './fit.js';

const SKIN = 0.01;
/** rad from uphill, in which the floor runs out to its cutting edge. */
const FLOOR = 2.5;
const TOOTH_SPACING = 0.2;

export function addShell(kit: SceneKit, fit: BucketFit): void {
  const { values: v, centres, reach, throat, outside, uphill } = fit;
  const { frame, cut, iron, steel, housing, concrete } = kit.materials;
  const span = v.bearingSpan;
  const size = centres + 2 * throat;
  const shell = new Group();
  shell.rotation.z = angleOf(uphill);

  const heel: Point = [-centres - throat, 0];
  const onFloor = (along: number, below: number): Point =>
    step(step(heel, heading(FLOOR), along), leftOf(heading(FLOOR)), below);
  const lip = 0.8 * size;
  const bend: Point = [throat - 0.6 * size, 0.6 * size];
  const back = (out: number): Outline => [[throat + out, -0.6 * throat], ...arc(bend, 0.6 * size + out, 0, 1.25, 10)];
  const floor: Outline = [
    [heel[0], -0.6 * throat],
    heel,
    onFloor(lip, 0),
    onFloor(lip, SKIN),
    onFloor(0.4 * SKIN, SKIN),
    [heel[0] - SKIN, -0.6 * throat],
  ];
  for (const sheet of [floor, [...back(0), ...[...back(SKIN)].reverse()]]) {
    shell.add(plate(frame, sheet, WALL + 0.002, span - WALL), plate(cut, sheet, WALL, WALL + 0.002));
  }
  const shafts: Point[] = [ORIGIN, [-centres, 0]];
  const bores = shafts.map((centre) => circle(centre, v.endDiameter / 2));
  const skirt = -Math.max(0.6 * throat, 0.6 * v.endDiameter);
  const cheek: Outline = [[throat, skirt], ...back(SKIN), onFloor(lip, SKIN), floor[4], [heel[0] - SKIN, skirt]];
  shell.add(plate(frame, cheek, span - WALL + 0.001, span + WALL - 0.001, bores));

  const edge = [
    onFloor(lip - 0.06, -0.008),
    onFloor(lip + 0.01, -0.008),
    onFloor(lip + 0.04, SKIN),
    onFloor(lip, SKIN),
  ];
  shell.add(plate(iron, [...edge, onFloor(lip, 0), onFloor(lip - 0.06, 0)], WALL, span - WALL));
  const tooth = [onFloor(lip - 0.07, -0.009), onFloor(lip, -0.035), onFloor(lip + 0.14, 0.008), onFloor(lip, 0.028)];
  const gaps = Math.round(span / TOOTH_SPACING);
  for (let i = 0; i <= gaps; i++) {
    const z = 0.05 + (i * (span - 0.1)) / gaps;
    shell.add(plate(steel, tooth, z - 0.025, z + 0.025));
  }

  // The lugs for the excavator's arm.
  const pins = [0.35, 1.05].map((angle) => step(bend, heading(angle), 0.6 * size + 0.1));
  const lug = [
    ...arc(bend, 0.6 * size + SKIN, 1.25, 0.05, 10),
    ...arc(pins[0], 0.05, -0.6, 0.7, 6),
    ...arc(pins[1], 0.05, 0.7, 2.2, 6),
  ];
  for (const z of [0.38 * span, 0.62 * span]) shell.add(plate(housing, lug, z - 0.012, z + 0.012));
  for (const pin of pins) shell.add(bar(steel, [...pin, 0.38 * span - 0.025], [...pin, 0.62 * span + 0.025], 0.024));

  const depth = Math.max(fit.radius + 0.75 * fit.chainWidth, 1.1 * fit.bearingRadius, 1.4 * fit.motorRadius);
  const ends = (['A', 'B'] as const).map((end) => {
    const motor = fit.motors.some((place) => place.end === end);
    const below = v.layout === 'independent' && end === 'B';
    const [low, high] = [-centres - (below ? reach : 0), motor && !below ? reach : 0];
    const side = hull([low, 0], depth, [high, 0], depth);
    shell.add(plate(frame, side, outside(end, -WALL), outside(end, WALL), bores));
    return { z: outside(end, 0), feet: [low, high].map((x) => step(step(ORIGIN, uphill, x), [0, -1], 0.8 * depth)) };
  });

  const feet = ends.flatMap((end) => end.feet);
  const tip = step(step(ORIGIN, uphill, onFloor(lip + 0.14, 0)[0]), leftOf(uphill), onFloor(lip + 0.14, 0)[1]);
  const level = Math.min(...feet.map(([, y]) => y - 0.2 * depth), fit.shafts.lower[1] - 1.3 * throat, tip[1]) - 0.05;
  const [left, right] = [Math.min(...feet.map(([x]) => x)) - 0.12, Math.max(...feet.map(([x]) => x)) + 0.12];
  const ground = kit.body(GROUND).add(shell);
  for (const end of ends) {
    ground.add(block(concrete, [left, level - 0.05, end.z - 0.07], [right, level, end.z + 0.07]));
    // Upright, the side plate stands on its lower end alone.
    for (const [x, y] of end.feet.slice(0, end.feet[1][0] - end.feet[0][0] > 1.3 * depth ? 2 : 1)) {
      ground.add(
        block(housing, [x - 0.03, level, end.z - 0.012], [x + 0.03, y, end.z + 0.012]),
        block(housing, [x - 0.07, level, end.z - 0.05], [x + 0.07, level + 0.012, end.z + 0.05]),
      );
    }
  }
}
