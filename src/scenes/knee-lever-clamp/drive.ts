// The nut, the ball screw and the servo motor. Each is drawn about its own pin, with x along the screw toward the motor.
import { Group, type Material, type Mesh } from 'three';
import { angleOf, type Point, toward } from '../../geometry/plane.js';
import type { SceneKit } from '../scene.js';
import { aim, bar, block, coil, turned } from '../solids.js';
import type { ClampFit } from './fit.js';

const CORNERS = [-1, 1].flatMap((y) => [-1, 1].map((z) => [y, z] as const));

const drum = (material: Material, from: number, to: number, radius: number): Mesh =>
  bar(material, [from, 0, 0], [to, 0, 0], radius);
const box = (material: Material, from: number, to: number, half: number): Mesh =>
  block(material, [from, -half, -half], [to, half, half]);

export function addDrive(kit: SceneKit, { values, pose, girth, gap, nutHalf, screwLength, unit }: ClampFit): void {
  const { steel, bronze, blackSteel, housing, iron, rubber, accent } = kit.materials;
  const on = (body: string, at: Point): Group => {
    const group = new Group();
    group.position.set(...at, 0);
    group.rotation.z = angleOf(toward(pose.knee, pose.motorPin));
    kit.body(body).add(group);
    return group;
  };
  const bolts = (from: number, to: number, half: number): Mesh[] =>
    CORNERS.map(([y, z]) => bar(steel, [from, y * half, z * half], [to, y * half, z * half], 0.13 * half, 6));

  const radius = values.screwDiameter / 2;
  const wiper = [
    [radius, -1.12 * nutHalf],
    [1.15 * radius, -1.12 * nutHalf],
    [1.15 * radius, 1.12 * nutHalf],
    [radius, 1.12 * nutHalf],
  ] as const;
  on('nut', pose.knee).add(
    box(bronze, -nutHalf, nutHalf, girth),
    turned(rubber, wiper, [0, 0, 0], [1, 0, 0]),
    ...bolts(-1.15 * nutHalf, 1.15 * nutHalf, 0.78 * girth),
  );

  const front = Math.min(0.6 * girth, 0.25 * gap);
  const ridge = Math.min(0.26 * values.screwLead, 0.2 * radius);
  const threaded = screwLength - front - 2 * ridge;
  const thread = coil(steel, radius - ridge, ridge, threaded / values.screwLead, threaded);
  thread.name = 'thread';
  const coupling = [0.75 * girth, 1.65 * girth];
  on('screw', pose.motorPin).add(
    drum(iron, -screwLength, -front, radius - ridge),
    aim(thread, [ridge - screwLength, 0, 0], [1, 0, 0]),
    drum(steel, -front, 1.8 * girth, 0.3 * girth),
    bar(accent, [coupling[0], 0, 0], [coupling[1], 0, 0], 0.6 * girth, 6),
  );

  const half = Math.max(1.15 * girth, 0.4 * unit);
  const along = (share: number): number => 1.8 * girth + share * half;
  on('motor', pose.motorPin).add(
    box(housing, -front, 0.6 * girth, girth),
    // Four posts leave the coupling in sight.
    ...bolts(-1.15 * front, along(0.35), 0.8 * girth),
    box(iron, along(0), along(0.25), half),
    box(blackSteel, along(0.25), along(2.7), 0.9 * half),
    ...[0, 1, 2, 3, 4, 5].map((i) => box(blackSteel, along(0.55 + 0.3 * i), along(0.7 + 0.3 * i), half)),
    box(iron, along(2.5), along(2.75), half),
    drum(housing, along(2.75), along(3.4), 0.75 * half),
    ...[-0.4, 0.4].map((z) =>
      bar(accent, [along(2.62), half, z * half], [along(2.62), 1.35 * half, z * half], 0.14 * half),
    ),
  );
}
