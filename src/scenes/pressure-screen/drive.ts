// The belts and their motor, and the stand that carries the machine above them.

import type { ScreenValues } from '../../mechanisms/pressure-screen/parameters.js';
import { type BeltSet, belts, type Pulley, pulley } from '../parts/belt-drive.js';
import { around, band, cutAway } from '../parts/cut-away.js';
import { MOTOR, motor } from '../parts/motor.js';
import { GROUND, type SceneKit } from '../scene.js';
import { bar, block } from '../solids.js';
import { KEPT, type ScreenLayout } from './layout.js';

/** rad: clear of the cut, and of the belts, which leave toward x. */
const LEGS = [-0.8, 0.8, 2, 3.16];
/** m over the fins of a motor of 1 W; it grows as the cube root of the power. */
const MOTOR_SIZE = 0.0062;

const largerPulley = (v: ScreenValues): number => Math.max(v.shaftPulley, v.motorPulley) / 2;
const legWidth = ({ vessel }: ScreenLayout): number => 0.13 * vessel;
const legCircle = (v: ScreenValues, layout: ScreenLayout): number =>
  Math.max(layout.vessel, (largerPulley(v) + legWidth(layout)) / Math.sin(LEGS[1]));

/** The motor is drawn smaller where it would reach the bearings' tube, the stand or the vessel. */
function motorRadius(v: ScreenValues, layout: ScreenLayout): number {
  const { centres, tube, vessel, vesselFloorZ, z, face } = layout;
  const beside = (centres - Math.max(1.45 * vessel, legCircle(v, layout) + legWidth(layout))) / 1.35;
  const beneath = Math.min(
    (centres - tube) / 1.35,
    (vesselFloorZ - z.pulley - face - 0.1 * vessel) / (MOTOR.length + 0.4),
  );
  return Math.min(MOTOR_SIZE * Math.cbrt(v.motorPower), Math.max(beside, beneath, 0.03));
}

export function addDrive(kit: SceneKit, v: ScreenValues, layout: ScreenLayout): void {
  const { z, centres, face, shaft, floorZ } = layout;
  const { accent, frame, paint, rubber } = kit.materials;
  const set: BeltSet = { axis: [0, 0, 1], grooves: v.belts, width: face };
  const driven: Pulley = {
    at: [0, 0, z.pulley],
    radius: v.shaftPulley / 2,
    hub: Math.min(1.8 * shaft, 0.3 * v.shaftPulley),
  };
  const driver: Pulley = {
    at: [centres, 0, z.pulley],
    radius: v.motorPulley / 2,
    hub: 0.25 * v.motorPulley,
    spokes: 3,
  };
  kit.body('pulley').add(pulley(paint, set, driven));
  kit.body('motorRotor').add(pulley(accent, set, driver));
  const radius = motorRadius(v, layout);
  const faceZ = z.pulley + face / 2 + 0.4 * radius;
  // The motor hangs on a plate behind it, clear of the belts.
  const back = Math.max(MOTOR.height * radius, 0.75 * v.motorPulley);
  const topZ = faceZ + 2.4 * radius;
  const x = centres + back;
  kit.body(GROUND).add(
    belts(rubber, set, driven, driver),
    motor(kit.materials, {
      at: [centres, 0, faceZ],
      axis: [0, 0, -1],
      radius,
      down: [1, 0, 0],
      shaft: faceZ - z.pulley + 0.55 * face,
    }),
    block(frame, [centres + MOTOR.height * radius, -1.15 * radius, faceZ], [x + 0.12 * radius, 1.15 * radius, topZ]),
    ...[-1, 1].map((side) =>
      block(frame, [x + 0.1 * radius, side * 0.8 * radius, floorZ], [x + 0.55 * radius, side * 1.1 * radius, topZ]),
    ),
  );
}

export function addStand(kit: SceneKit, v: ScreenValues, layout: ScreenLayout): void {
  const { z, centres, bearing, vessel, bearingWidth, vesselFloorZ, floorZ } = layout;
  const { blackSteel, concrete, cut, frame } = kit.materials;
  const [x, w] = [legCircle(v, layout), legWidth(layout)];
  const underZ = vesselFloorZ - 0.045 * vessel;
  const reach = Math.max(x + 1.5 * w, largerPulley(v));
  const end = centres + 0.75 * v.motorPulley + 2 * motorRadius(v, layout);
  const armZ = z.A + 1.5 * bearingWidth;
  kit
    .body(GROUND)
    .add(
      block(concrete, [-reach, -0.9 * reach, floorZ - 0.1], [Math.max(end, reach), reach, floorZ]),
      cutAway(frame, cut, band(0.85 * vessel, x + w / 2, underZ - 0.4 * w, underZ), KEPT),
      around(block(frame, [x - w / 2, -w / 2, floorZ], [x + w / 2, w / 2, underZ - 0.2 * w]), LEGS),
      around(block(frame, [x - 0.6 * w, -w, floorZ], [x + 1.2 * w, w, floorZ + 0.2 * w]), LEGS),
      around(bar(blackSteel, [x + 0.85 * w, 0, floorZ], [x + 0.85 * w, 0, floorZ + 0.4 * w], 0.2 * w, 6), LEGS),
      around(block(frame, [1.05 * bearing, -0.2 * w, armZ], [x, 0.2 * w, armZ + 0.8 * w]), LEGS),
    );
}
