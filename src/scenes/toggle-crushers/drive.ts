// The eccentric shaft with its flywheels, and the belts to a motor on its stand.

import type { Mesh } from 'three';
import { ORIGIN } from '../../geometry/plane.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { Materials } from '../materials.js';
import { type BeltSet, belts, type Pulley, pulley } from '../parts/belt-drive.js';
import { merged } from '../parts/merge.js';
import { MOTOR, motor } from '../parts/motor.js';
import { GROUND, type SceneKit } from '../scene.js';
import { bar, block } from '../solids.js';
import type { Layout } from './layout.js';
import { boltCircle, pin, SIDES } from './shapes.js';

const Z: Vec3 = [0, 0, 1];
/** m: the radius of a motor of 1 W; a motor's volume goes with its power. */
const MOTOR_SIZE = 0.0066;

/** `eccentricHalf` is half the length of the shaft's offset part, m. */
export function addDrive(kit: SceneKit, layout: Layout, eccentricHalf: number): void {
  const { paint, accent, steel, blackSteel, rubber, iron } = kit.materials;
  const { values, unit, journal, outboard } = layout;
  const { rimWidth, flywheelDiameter, shaftPulley } = values;
  const shaft = kit.body('shaft');
  const plane = outboard + 0.03 * unit + rimWidth / 2;
  // The near flywheel carries the belts when it is the pulley's size.
  const grooved = Math.abs(shaftPulley - flywheelDiameter) < 0.02 * flywheelDiameter;
  const set: BeltSet = { axis: Z, grooves: values.belts, width: grooved ? rimWidth : 0.045 * unit * values.belts };
  const beltPlane = grooved ? plane : plane + (rimWidth + set.width) / 2 + 0.02 * unit;
  const wheel = (z: number, diameter: number): Pulley => ({
    at: [0, 0, z],
    radius: diameter / 2,
    hub: Math.min(1.5 * journal, 0.3 * diameter),
  });
  for (const side of SIDES) {
    const face = { ...set, width: rimWidth, grooves: grooved && side > 0 ? set.grooves : 0 };
    shaft.add(pulley(accent, face, { ...wheel(side * plane, flywheelDiameter), rim: values.rimThickness }));
  }
  const driven = wheel(beltPlane, grooved ? flywheelDiameter : shaftPulley);
  if (!grooved) shaft.add(pulley(iron, set, driven));
  const ends = [-plane - rimWidth / 2 - 0.03 * unit, beltPlane + set.width / 2 + 0.03 * unit];
  shaft.add(
    ...merged([
      pin(steel, ORIGIN, journal, ends[0], ends[1]),
      pin(steel, layout.eccentric, journal + values.eccentricity, -eccentricHalf, eccentricHalf),
      ...ends.flatMap((z) => boltCircle(blackSteel, ORIGIN, 0.7 * journal, 0.12 * journal, z)),
    ]),
  );
  // A kinematic analysis turns the shaft without a motor.
  if (!kit.has('rotor')) return;

  const radius = MOTOR_SIZE * Math.cbrt(values.motorPower);
  const driver: Pulley = { at: [values.beltCentres, 0, beltPlane], radius: values.motorPulley / 2, spokes: 4 };
  const face = beltPlane - set.width / 2 - 0.15 * radius;
  kit.body('rotor').add(pulley(paint, set, driver));
  kit.body(GROUND).add(
    belts(rubber, set, driven, driver),
    motor(kit.materials, {
      at: [values.beltCentres, 0, face],
      axis: Z,
      down: [0, -1, 0],
      radius,
      shaft: set.width + 0.25 * radius,
    }),
    ...merged(motorStand(kit.materials, layout, radius, face)),
  );
}

function motorStand({ frame, steel, concrete }: Materials, layout: Layout, radius: number, face: number): Mesh[] {
  const { values, floor } = layout;
  const leg = 0.16 * radius;
  const rails = -MOTOR.height * radius;
  const deck = rails - leg;
  const base = Math.min(floor + 0.15 * layout.unit, deck - 4 * leg);
  const xs = SIDES.map((side) => values.beltCentres + 1.25 * side * radius);
  const zs = [face - 2.5 * radius, face - 0.3 * radius];
  const corners = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ].map(([i, k]) => [xs[i], zs[k]]);
  const bays = Math.max(1, Math.min(6, Math.round((deck - base) / (2.8 * radius))));
  const level = (bay: number): number => base + ((deck - leg - base) * bay) / bays;
  return [
    block(frame, [xs[0] - 2 * leg, deck - 2 * leg, zs[0] - 2 * leg], [xs[1] + 2 * leg, deck, zs[1] + 2 * leg]),
    block(concrete, [xs[0] - 4 * leg, floor, zs[0] - 4 * leg], [xs[1] + 4 * leg, base, zs[1] + 4 * leg]),
    ...[1.95, 0.7].map((back) =>
      block(steel, [xs[0], deck, face - back * radius - leg], [xs[1], rails, face - back * radius + leg]),
    ),
    ...corners.flatMap(([x, z], i) => {
      const [nextX, nextZ] = corners[(i + 1) % 4];
      return [
        block(frame, [x - leg, base, z - leg], [x + leg, deck - leg, z + leg]),
        ...Array.from({ length: bays }, (_, bay) =>
          bar(frame, [x, level(bay + (bay % 2)), z], [nextX, level(bay + 1 - (bay % 2)), nextZ], 0.45 * leg, 12),
        ),
      ];
    }),
  ];
}
