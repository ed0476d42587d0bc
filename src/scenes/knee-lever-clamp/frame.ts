// The C-frame, open toward +z, with the jaw on its rails and the workpiece on its bed.

import { Group, type Material, type Mesh } from 'three';
import { GROUND, type SceneKit } from '../scene.js';
import { bar, block, circle, plate } from '../solids.js';
import type { ClampFit } from './fit.js';
import { lugOutline, pair, pins } from './links.js';

/** In units: half the frame's width, the rails' x, and the workpiece's height. */
const HALF = 1.05;
const RAILS = [-0.65, 0.65];
const WORKPIECE = 0.3;

/** The z of the column's face. */
const backOf = ({ halfWidth, unit }: ClampFit): number => -halfWidth - 0.65 * unit;

export function addJaw(kit: SceneKit, fit: ClampFit): void {
  const { values, pose, unit, girth, thickness, halfWidth } = fit;
  const { iron, blackSteel, steel, accent, bronze } = kit.materials;
  const top = pose.jawPin[1] - fit.jawTop;
  const face = pose.jawPin[1] - fit.jawFace;
  const under = top - 0.5 * unit;
  const back = backOf(fit);
  const [x, y] = pose.motorPin;
  const eye = Math.max(values.motorPinDiameter, 0.2 * unit);
  // The motor's arms stand outside the links if the knee comes near them.
  const near = fit.gap < 1.6 * eye + fit.kneeEye + 0.2 * unit;
  const inner = (near ? halfWidth + 0.4 * values.kneePinDiameter : girth) + 0.15 * thickness;
  const outer = inner + thickness;
  const bore = circle(pose.motorPin, values.motorPinDiameter / 2);
  const beam = [
    [0, top - 0.002 * unit],
    [x + 1.5 * eye, top - 0.002 * unit],
    [x + 1.5 * eye, top - 0.2 * unit],
    [Math.min(x, HALF * unit), under + 0.02 * unit],
    [0, under + 0.02 * unit],
  ] as const;
  const die = block(accent, [-0.55 * unit, face, -0.5 * unit], [0.55 * unit, under, 0.5 * unit]);
  die.name = 'die';
  kit
    .body('jaw')
    .add(
      block(iron, [-0.95 * unit, under, back + 0.3 * unit], [0.95 * unit, top, halfWidth]),
      die,
      plate(iron, beam, -outer, outer),
      ...pair(iron, lugOutline(pose.motorPin, eye, top - 0.002 * unit - y), [inner, outer], [bore]),
      ...pair(bronze, circle(pose.motorPin, 0.7 * values.motorPinDiameter), [girth, inner], [bore]),
      ...RAILS.flatMap((rail) => [
        block(
          blackSteel,
          [(rail - 0.24) * unit, under - 0.1 * unit, back + 0.06 * unit],
          [(rail + 0.24) * unit, top + 0.1 * unit, back + 0.3 * unit],
        ),
        bar(
          steel,
          [rail * unit, top - 0.25 * unit, 0],
          [rail * unit, top - 0.25 * unit, halfWidth + 0.06 * unit],
          0.09 * unit,
          6,
        ),
      ]),
    );
  kit.body('motor').add(...pins(kit, pose.motorPin, values.motorPinDiameter, [girth, outer]));
}

/** Returns what squeezes the workpiece, which takes the give of the frame as well as its own. */
export function addFrame(kit: SceneKit, fit: ClampFit, scenario: string): () => void {
  const { values, unit, halfWidth, crown } = fit;
  const { frame, housing, steel, blackSteel, concrete, bronze } = kit.materials;
  const give = values.clampForce / values.workpieceStiffness + (scenario === 'oversize' ? values.oversize : 0);
  const height = WORKPIECE * unit + give;
  const anvil = fit.stroke[1] - fit.jawFace - WORKPIECE * unit;
  const bed = anvil - 0.2 * unit;
  const floor = bed - 0.55 * unit;
  const roof = crown + 0.6 * unit;
  const back = backOf(fit);
  const rear = back - 0.5 * unit;
  const slab = (material: Material, half: number, y0: number, y1: number, z0: number, z1: number): Mesh =>
    block(material, [-half * unit, y0, z0], [half * unit, y1, z1]);
  const bolt = (x: number, y: number, z: number): Mesh => bar(steel, [x, y, z], [x, y + 0.08 * unit, z], 0.1 * unit, 6);
  const ground = kit.body(GROUND);
  ground.add(
    slab(frame, HALF, floor, roof, rear, back),
    slab(frame, HALF, crown, roof, back, halfWidth),
    slab(frame, HALF, floor, bed, back, halfWidth + 0.2 * unit),
    slab(blackSteel, 0.75, bed, anvil, -0.65 * unit, 0.65 * unit),
    slab(housing, HALF + 0.4, floor - 0.12 * unit, floor, rear - 0.7 * unit, halfWidth + 0.35 * unit),
    slab(concrete, HALF + 0.7, floor - 0.35 * unit, floor - 0.12 * unit, rear - unit, halfWidth + 0.65 * unit),
  );
  for (const rail of RAILS) {
    const x = rail * unit;
    ground.add(block(steel, [x - 0.1 * unit, bed, back], [x + 0.1 * unit, crown, back + 0.16 * unit]));
    // A rib behind the column, drawn side on and turned into place.
    const profile = [
      [-rear, floor],
      [0.6 * unit - rear, floor],
      [0.15 * unit - rear, roof],
      [-rear, roof],
    ] as const;
    ground.add(plate(frame, profile, x - 0.1 * unit, x + 0.1 * unit).rotateY(Math.PI / 2));
    for (const z of [rear, halfWidth]) ground.add(bolt(Math.sign(rail) * (HALF + 0.2) * unit, floor, z));
    for (const z of [-0.6, 0.6]) ground.add(bolt(x, roof, z * halfWidth));
  }
  const workpiece = new Group().add(slab(bronze, 0.42, 0, height, -0.4 * unit, 0.6 * unit));
  workpiece.name = 'workpiece';
  workpiece.position.y = anvil;
  ground.add(workpiece);
  return () => {
    workpiece.scale.y = 1 - Math.max(0, kit.channel('workpiece.depth')) / height;
  };
}
