// The shafts with their star discs and bearings, and the hydraulic motors.

import { InstancedMesh, type Material, Matrix4, type Mesh } from 'three';
import { heading, leftOf, ORIGIN, type Point, step, TURN } from '../../geometry/plane.js';
import { type End, type MotorPlace, SHAFTS } from '../../mechanisms/screening-bucket/geometry.js';
import { merged } from '../parts/merge.js';
import { GROUND, type SceneKit } from '../scene.js';
import { arc, bar, circle, type Outline, plate } from '../solids.js';
import { BEARING_DEPTH, type BucketFit, WALL } from './fit.js';

const FINGERS = 6;
/** A finger's outline: its angle in finger pitches, and its height from root to tip. */
const FINGER: Outline = [
  [0, 0],
  [0.14, 0.08],
  [0.3, 0.4],
  [0.48, 0.78],
  [0.64, 1],
  [0.76, 1],
  [0.75, 0.6],
  [0.77, 0.25],
  [0.86, 0.05],
];
/** rad by which each disc leads the one before. */
const STAGGER = 0.2;

function starOutline(root: number, tip: number): Outline {
  return Array.from({ length: FINGERS }, (_, i) =>
    FINGER.map(([along, up]) => step(ORIGIN, heading((TURN * (i + along)) / FINGERS), root + up * (tip - root))),
  ).flat();
}

function boltRing(material: Material, centre: Point, radius: number, z0: number, z1: number): Mesh {
  const bolts = arc(centre, radius, 0, TURN, 6)
    .slice(1)
    .map((at) => bar(material, [...at, z0], [...at, z1], 0.12 * radius, 6));
  return merged(bolts)[0];
}

export function addShafts(kit: SceneKit, fit: BucketFit): void {
  const { values: v, discs, outside, bearingRadius } = fit;
  const { steel, paint, accent, housing, blackSteel } = kit.materials;
  const spacing = discs[1] - discs[0];
  // The model has both shafts' discs at the same stations; here they flank each one, and so interleave.
  const shift = Math.min(spacing / 4, 0.012, (v.firstDisc - WALL) / 2);
  const tip = v.discDiameter / 2;
  const star = starOutline(Math.max(0.52 * tip, Math.min(0.95 * tip, 0.6 * v.shaftDiameter)), tip);
  const stub = (end: End, shaft: string): number => {
    const chains = fit.chains.filter(({ name, bodies }) => name.endsWith(end) && bodies.includes(shaft));
    const planes = chains.map(({ name }) => (name.startsWith('motor') ? fit.planes.motor : fit.planes.shaft));
    return outside(end, Math.max(BEARING_DEPTH + 0.006, ...planes.map((plane) => plane + 0.48 * fit.chainWidth)));
  };
  for (const [i, shaft] of SHAFTS.entries()) {
    const centre = fit.shafts[shaft];
    const { geometry } = plate(paint, star, -0.7 * shift, 0.7 * shift);
    const stars = new InstancedMesh(geometry, i ? accent : paint, discs.length);
    stars.name = `discs on ${shaft}`;
    for (const [n, z] of discs.entries()) {
      stars.setMatrixAt(n, new Matrix4().makeRotationZ(n * STAGGER).setPosition(...centre, z + (i ? shift : -shift)));
    }
    kit
      .body(shaft)
      .add(
        stars,
        bar(blackSteel, [...centre, WALL], [...centre, v.bearingSpan - WALL], v.shaftDiameter / 2),
        bar(steel, [...centre, stub('A', shaft)], [...centre, stub('B', shaft)], 0.499 * v.endDiameter),
      );
    const bore = v.endDiameter / 2;
    for (const end of ['A', 'B'] as const) {
      const ring = (radius: number, depth: number): Mesh =>
        plate(housing, circle(centre, radius), outside(end, WALL), outside(end, depth), [circle(centre, bore)]);
      const flange = Math.max(bearingRadius, 1.1 * bore);
      kit
        .body(GROUND)
        .add(
          ring(flange, 0.6 * BEARING_DEPTH),
          ring((bore + flange) / 2, BEARING_DEPTH),
          boltRing(steel, centre, 0.85 * flange, outside(end, WALL), outside(end, 0.9 * BEARING_DEPTH)),
        );
    }
  }
}

/** An orbital motor, bolted inside the side plate; where the shell leaves no room, it stands outside on two posts. */
export function addMotor(kit: SceneKit, fit: BucketFit, { end, centre }: MotorPlace): void {
  const { motorRadius: r, outside, uphill, chainWidth, planes } = fit;
  const { steel, housing, blackSteel, bronze, rubber } = kit.materials;
  const inboard = 0.6 * (fit.reach - fit.throat) > 1.5 * r;
  const sprocketFace = planes.motor + 0.55 * chainWidth;
  const length = Math.min(3.8 * r, 0.4 * fit.values.bearingSpan);
  const z = (share: number): number => outside(end, inboard ? -WALL - share * length : sprocketFace + share * length);
  const drum = (material: Material, from: number, to: number, radius: number, sides?: number): Mesh =>
    bar(material, [...centre, z(from)], [...centre, z(to)], radius * r, sides);
  const ground = kit.body(GROUND);
  ground.add(
    drum(housing, 0, 0.08, 1.3),
    drum(blackSteel, 0.08, 0.55, 0.95, 8),
    drum(steel, 0.55, 0.8, 1),
    drum(blackSteel, 0.8, 1, 0.97),
    boltRing(steel, centre, 0.7 * r, z(1), z(1.04)),
    boltRing(steel, centre, 1.12 * r, outside(end, 0), outside(end, WALL + 0.007)),
  );
  for (const share of [0.2, 0.42]) {
    const port = (out: number): [number, number, number] => [...step(centre, leftOf(uphill), out * r), z(share)];
    ground.add(bar(bronze, port(0.8), port(1.2), 0.2 * r, 6), bar(rubber, port(1.2), port(1.45), 0.14 * r));
  }
  if (!inboard) {
    const clear = fit.radius + 0.6 * chainWidth;
    const posts = [clear, -clear].map((side) => step(centre, leftOf(uphill), side));
    ground.add(bar(housing, [...posts[0], z(0.07)], [...posts[1], z(0.07)], 0.06 * length, 4));
    for (const post of posts) ground.add(bar(housing, [...post, outside(end, 0)], [...post, z(0.12)], 0.01));
  }
  const along = (by: number): [number, number, number] => [...centre, outside(end, by)];
  // The limiter's hub turns with the rotor, so its slip shows against the sprocket.
  kit
    .body(kit.has(`rotor${end}`) ? `rotor${end}` : `sprocket${end}`)
    .add(
      bar(steel, along(-WALL), along(sprocketFace + 0.004), 0.3 * fit.values.endDiameter),
      bar(bronze, along(planes.motor), along(sprocketFace), 0.55 * fit.values.endDiameter, 6),
    );
}
