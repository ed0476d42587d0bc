// The model's one rod is drawn as a pair, one each side of the toggles. Each passes through a bracket, and its nut
// squeezes a spring against the far face, so the spring shortens as the jaw closes.

import { Group, Vector3 } from 'three';
import type { Vec3 } from '../../geometry/vector.js';
import { rodAnchor } from '../../mechanisms/toggle-crushers/model.js';
import { merged } from '../parts/merge.js';
import { GROUND, type SceneKit } from '../scene.js';
import { aim, bar, block, circle, plate, span, spring } from '../solids.js';
import type { Layout } from './layout.js';
import { SIDES } from './shapes.js';

/** The share of the half width at which the rods lie. */
export const ROD_PLANE = 0.82;

/** Returns what poses them. */
export function addTensionRods(kit: SceneKit, { values, rodEye, unit, half, sill, sole }: Layout): () => void {
  const { steel, paint, housing, blackSteel } = kit.materials;
  const [x, y] = rodAnchor(values, rodEye);
  const radius = Math.min(0.11 * unit, 0.15 * half);
  const length = Math.max(0.7 * unit, 8 * values.eccentricity);
  const nut = values.rodLength + length;
  const wire = 0.2 * radius;
  const along = (distance: number): Vec3 => [0, distance, 0];
  const ground = kit.body(GROUND);
  ground.add(block(housing, [x - 0.3 * unit, sole + 0.02 * unit, -half], [x + 0.02 * unit, sill - 0.01 * unit, half]));
  const poses = SIDES.map((side) => {
    const z = side * ROD_PLANE * half;
    const rod = new Group().add(
      ...merged([
        bar(steel, along(0.04 * unit), along(nut + 1.6 * radius), 0.26 * radius),
        plate(steel, circle([0, 0], 0.055 * unit), -0.05 * half, 0.05 * half),
        bar(blackSteel, along(nut + wire), along(nut + 2 * wire), 1.15 * radius),
        bar(steel, along(nut + 2 * wire), along(nut + radius), 0.55 * radius, 6),
      ]),
    );
    rod.name = 'tension rod';
    const coil = spring(paint, radius - wire, wire, Math.min(14, Math.round(length / (3.8 * wire))), length);
    const face = x - wire;
    const gusset = [
      [face - 0.04 * unit, y - radius],
      [face - 0.04 * unit, sill - 0.02 * unit],
      [face - 0.26 * unit, sill - 0.02 * unit],
    ] as const;
    ground.add(
      rod,
      coil,
      block(
        housing,
        [face - 0.06 * unit, sill - 0.02 * unit, z - 1.15 * radius],
        [face, y + 1.3 * radius, z + 1.15 * radius],
      ),
      plate(housing, gusset, z - wire, z + wire),
    );
    const anchor = new Vector3(x, y, z);
    return (): void => {
      const eye = kit.locate('jaw', [...rodEye, z]);
      const direction = anchor.clone().sub(eye).normalize();
      aim(rod, eye.toArray(), direction.toArray());
      span(coil, anchor, eye.addScaledVector(direction, nut));
    };
  });
  return () => {
    for (const pose of poses) pose();
  };
}
