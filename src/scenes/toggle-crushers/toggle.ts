// A toggle plate with rounded ends, and the seats that those ends rock in.
import type { Mesh } from 'three';
import { angleOf, distance, type Point, step, toward } from '../../geometry/plane.js';
import type { SceneKit } from '../scene.js';
import { arc, plate } from '../solids.js';
import type { Layout } from './layout.js';
import { pin, strip } from './shapes.js';

/** A seat's outer radius, in knuckles. */
export const SEAT = 1.8;
/** rad: half the angle that a seat covers. */
const WRAP = 1.9;

/** The cup at `at` for a toggle that runs toward `far`. */
export function toggleSeat({ materials }: SceneKit, layout: Layout, at: Point, far: Point): Mesh {
  const { knuckle, toggleHalf, half } = layout;
  const back = angleOf(toward(far, at));
  const [from, to] = [back - WRAP, back + WRAP];
  const reach = toggleHalf + 0.02 * half;
  return plate(materials.bronze, [...arc(at, SEAT * knuckle, from, to), ...arc(at, knuckle, to, from)], -reach, reach);
}

export function addToggle(kit: SceneKit, { knuckle, toggleHalf }: Layout, body: string, from: Point, to: Point): void {
  const { blackSteel, steel } = kit.materials;
  const along = (share: number): Point => step(from, toward(from, to), share * distance(from, to));
  const reach = 0.99 * toggleHalf;
  kit
    .body(body)
    .add(
      plate(steel, strip(from, to, 1.2 * knuckle), -reach, reach),
      plate(steel, strip(along(0.25), along(0.75), 1.7 * knuckle), -0.9 * reach, 0.9 * reach),
      ...[from, to].map((end) => pin(blackSteel, end, knuckle, -toggleHalf, toggleHalf)),
    );
}
