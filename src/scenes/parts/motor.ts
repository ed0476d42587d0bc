// A fan-cooled electric motor, on feet or on a flange.

import { Group, Matrix4, Vector3 } from 'three';
import { TURN } from '../../geometry/plane.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { Materials } from '../materials.js';
import { bar, block, type Outline, plate, turned } from '../solids.js';
import { merged } from './merge.js';

/** In radii: the body's length behind its drive end, the shaft's radius, and the axis's height above the soles. */
export const MOTOR = { length: 3, shaft: 0.17, height: 1.2 } as const;
const FINS = 28;

export interface Motor {
  /** The middle of the drive end's face. */
  readonly at: Vec3;
  /** The way that the shaft points; the body lies behind. */
  readonly axis: Vec3;
  /** m, over the fins. */
  readonly radius: number;
  /** From the axis toward the feet. Without it the motor has a flange. */
  readonly down?: Vec3;
  /** m of shaft beyond the face; one radius unless given. */
  readonly shaft?: number;
}

export function motor({ housing, blackSteel, steel }: Materials, { at, axis, radius, down, shaft }: Motor): Group {
  const fins: Outline = Array.from({ length: 4 * FINS }, (_, i) => {
    const angle = (TURN * (Math.floor(i / 4) + [0, 0.1, 0.3, 0.4][i % 4])) / FINS;
    const reach = [0.82, 1, 1, 0.82][i % 4];
    return [reach * Math.cos(angle), reach * Math.sin(angle)];
  });
  const shield: Outline = [
    [0, -0.4],
    [0.92, -0.4],
    [0.92, -0.25],
    [0.7, -0.1],
    [0.36, -0.07],
    [0.36, 0],
    [0, 0],
  ];
  const cowl: Outline = [
    [0, -3],
    [0.8, -3],
    [0.96, -2.92],
    [1.03, -2.75],
    [1.03, -2.25],
    [0, -2.25],
  ];
  const parts = [
    plate(housing, fins, -2.25, -0.4),
    turned(housing, shield, [0, 0, 0], [0, 0, 1]),
    turned(housing, cowl, [0, 0, 0], [0, 0, 1]),
    bar(blackSteel, [0, 0, -3.01], [0, 0, -2.9], 0.72),
    block(housing, [-0.38, 0.8, -1.4], [0.38, 1.25, -0.6]),
    block(blackSteel, [-0.42, 1.25, -1.44], [0.42, 1.32, -0.56]),
    bar(steel, [0, 0, 0], [0, 0, (shaft ?? radius) / radius], MOTOR.shaft),
  ];
  for (const side of down ? [-1, 1] : []) {
    parts.push(block(housing, [0.45 * side, -MOTOR.height, -2.15], [1.05 * side, -1.06, -0.5]));
    parts.push(block(housing, [0.45 * side, -1.1, -2.05], [0.68 * side, -0.6, -0.6]));
    for (const z of [-1.95, -0.7]) parts.push(bar(steel, [0.88 * side, -1.06, z], [0.88 * side, -0.97, z], 0.1, 6));
  }
  if (!down) parts.push(bar(housing, [0, 0, -0.14], [0, 0, 0], 1.15, 48));

  const group = new Group().add(...merged(parts));
  const z = new Vector3(...axis).normalize();
  const y = new Vector3(...(down ?? (Math.abs(z.y) < 0.9 ? [0, -1, 0] : [-1, 0, 0]))).projectOnPlane(z).setLength(-1);
  group.quaternion.setFromRotationMatrix(new Matrix4().makeBasis(y.clone().cross(z), y, z));
  group.position.set(...at);
  group.scale.setScalar(radius);
  return group;
}
