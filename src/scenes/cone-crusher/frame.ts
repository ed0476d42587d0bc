// The main frame on its foundation, and the relief cylinders that hold the adjustment ring down on it.

import type { Group } from 'three';
import type { ConeValues } from '../../mechanisms/cone-crusher/parameters.js';
import { around, band, cutAway, revolved, spaced, within } from '../parts/cut-away.js';
import { GROUND, type SceneKit } from '../scene.js';
import { bar, block } from '../solids.js';
import { type ConeLayout, KEPT } from './layout.js';

/** How far the cylinders stand from the frame's wall, as a share of the head's radius. */
export const CYLINDER_REACH = 0.2;

export function addFrame(kit: SceneKit, layout: ConeLayout): void {
  const { r, eccentric, hub, wall, outside, seatZ, wheelZ, hubFootZ, floorZ } = layout;
  const { blackSteel, bronze, concrete, cut, frame } = kit.materials;
  const [flange, flangeZ, hubTopZ, bush] = [
    outside + 0.3 * r,
    floorZ + 0.1 * r,
    wheelZ - 0.1 * r,
    eccentric + 0.04 * r,
  ];
  const shell = [
    [wall, floorZ],
    [flange, floorZ],
    [flange, flangeZ],
    [outside, flangeZ],
    [outside, seatZ - 0.16 * r],
    [outside + 0.08 * r, seatZ - 0.1 * r],
    [outside + 0.08 * r, seatZ],
    [wall, seatZ],
  ] as const;
  const socket = [
    [0, floorZ],
    [hub, floorZ],
    [hub, hubTopZ],
    [bush, hubTopZ],
    [bush, hubFootZ - 0.04 * r],
    [0, hubFootZ - 0.04 * r],
  ] as const;
  const bolt = flange - 0.09 * r;
  kit
    .body(GROUND)
    .add(
      revolved(concrete, band(0, flange + 0.12 * r, floorZ - 0.12 * r, floorZ)),
      cutAway(frame, cut, shell, KEPT),
      cutAway(frame, cut, socket, KEPT),
      cutAway(bronze, bronze, band(eccentric, bush, hubFootZ, hubTopZ + 0.03 * r), KEPT),
      revolved(bronze, band(0, bush, hubFootZ - 0.04 * r, hubFootZ)),
      around(block(frame, [hub - 0.02 * r, -0.06 * r, floorZ], [wall + 0.02 * r, 0.06 * r, floorZ + 0.28 * r]), [
        0,
        0.5 * Math.PI,
        Math.PI,
      ]),
      around(
        block(frame, [outside - 0.02 * r, -0.025 * r, flangeZ], [outside + 0.07 * r, 0.025 * r, seatZ - 0.1 * r]),
        within(spaced(16), KEPT),
      ),
      around(bar(blackSteel, [bolt, 0, flangeZ], [bolt, 0, flangeZ + 0.06 * r], 0.05 * r, 6), within(spaced(24), KEPT)),
    );
}

/** The barrels hang on the frame; the rods rise with the adjustment ring. */
export function addCylinders(kit: SceneKit, v: ConeValues, { r, outside, seatZ }: ConeLayout, ring: Group): void {
  const { blackSteel, frame, paint, steel } = kit.materials;
  const x = outside + CYLINDER_REACH * r;
  const angles = within(spaced(v.cylinders), KEPT);
  const upright = (material: typeof steel, from: number, to: number, radius: number, sides = 20) =>
    around(bar(material, [x, 0, seatZ + from * r], [x, 0, seatZ + to * r], radius * r, sides), angles);
  kit
    .body(GROUND)
    .add(
      upright(paint, -0.68, -0.24, 0.095),
      upright(blackSteel, -0.24, -0.18, 0.11),
      upright(blackSteel, -0.74, -0.68, 0.11),
      around(
        block(frame, [outside - 0.02 * r, -0.11 * r, seatZ - 0.82 * r], [x + 0.11 * r, 0.11 * r, seatZ - 0.74 * r]),
        angles,
      ),
    );
  ring.add(upright(steel, -0.66, 0.26, 0.04), upright(blackSteel, 0.14, 0.21, 0.075, 6));
}
