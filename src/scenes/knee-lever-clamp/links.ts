// The two pairs of links, their pins, and the lugs that hold them.

import type { Material, Mesh } from 'three';
import { ORIGIN, type Point } from '../../geometry/plane.js';
import { GROUND, type SceneKit } from '../scene.js';
import { arc, bar, circle, hull, type Outline, plate } from '../solids.js';
import type { ClampFit } from './fit.js';

type Depths = readonly [number, number];

/** A plate between two depths, and its mirror image in z = 0. */
export const pair = (material: Material, outline: Outline, [z0, z1]: Depths, holes: Outline[] = []): Mesh[] =>
  [1, -1].map((side) => plate(material, outline, side * z0, side * z1, holes));

/** A pin on each side, with a washer and a bolt on its outer end. */
export function pins(kit: SceneKit, at: Point, diameter: number, [z0, z1]: Depths): Mesh[] {
  const { steel, blackSteel } = kit.materials;
  return [1, -1].flatMap((side) => {
    const piece = (material: Material, from: number, to: number, radius: number, sides?: number): Mesh =>
      bar(material, [...at, side * from], [...at, side * to], radius * diameter, sides);
    return [
      piece(steel, z0, z1, 0.5),
      piece(steel, z1, z1 + 0.12 * diameter, 0.62),
      piece(blackSteel, z1, z1 + 0.35 * diameter, 0.3, 6),
    ];
  });
}

/** An eye round a pin on a foot that is `rise` above it, or below if negative. */
export function lugOutline([x, y]: Point, eye: number, rise: number): Outline {
  const side = Math.sign(rise);
  return [
    ...arc([x, y], eye, -0.25 * side, (0.25 - Math.PI) * side, 16),
    [x - 1.5 * eye, y + rise],
    [x + 1.5 * eye, y + rise],
  ];
}

export function addLinks(kit: SceneKit, fit: ClampFit): void {
  const { values, pose, endEye, kneeEye, thickness, lug } = fit;
  const { paint, housing, iron, bronze } = kit.materials;
  const ends = [
    { link: 'lowerLink', holder: 'jaw', at: pose.jawPin, rise: -fit.jawTop, material: iron },
    { link: 'upperLink', holder: GROUND, at: ORIGIN, rise: fit.crown, material: housing },
  ];
  for (const [layer, { link, holder, at, rise, material }] of ends.entries()) {
    const inner = lug[1] + (0.1 + 1.1 * layer) * thickness;
    const bore = circle(at, values.endPinDiameter / 2);
    const holes = [bore, circle(pose.knee, values.kneePinDiameter / 2)];
    kit.body(link).add(...pair(paint, hull(at, endEye, pose.knee, kneeEye), [inner, inner + thickness], holes));
    kit
      .body(holder)
      .add(
        ...pair(material, lugOutline(at, endEye, rise), lug, [bore]),
        ...pair(bronze, circle(at, 0.75 * values.endPinDiameter), [lug[1], inner], [bore]),
        ...pins(kit, at, values.endPinDiameter, [lug[0], inner + thickness]),
      );
  }
  kit.body('nut').add(...pins(kit, pose.knee, values.kneePinDiameter, [fit.girth, fit.halfWidth]));
}
