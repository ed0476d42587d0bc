// Sprockets, and the chains that their simulated angles carry round.

import { CylinderGeometry, InstancedMesh, Matrix4 } from 'three';
import { CHAINS, type ChainSize, meshedPhase, pitchRadius } from '../../geometry/chain-layout.js';
import { angleOf, distance, midpoint, type Point, TURN, toward } from '../../geometry/plane.js';
import type { ChainPlace } from '../../mechanisms/screening-bucket/geometry.js';
import type { Bucket } from '../../mechanisms/screening-bucket/parameters.js';
import { GROUND, type SceneKit } from '../scene.js';
import { arc, bar, circle, type Outline, plate } from '../solids.js';
import { rollerPlaces, sprocketOutline } from './chain-loop.js';

/** In pitches: the width between the inner plates, a plate's thickness, and the room that one chain takes. */
const INNER_WIDTH = 0.6;
const PLATE = 0.12;
export const CHAIN_WIDTH = 1.35;

/** rad that a body has turned. Its pose gives the angle, and its joints' channels the whole turns. */
function turnOf(kit: SceneKit, body: string): number {
  const { z, w } = kit.body(body).quaternion;
  const angle = 2 * Math.atan2(z, w);
  const joints = body.startsWith('sprocket') ? ['motor', 'limiter'].map((part) => part + body.slice(-1)) : [body];
  const counted = joints.reduce((sum, joint) => sum + kit.channel(`${joint}.angle`), 0);
  return angle + TURN * Math.round((counted - angle) / TURN);
}

/** The angle of a seat on each sprocket as drawn, meshed as the model's chain is. */
function drawnSeats(kit: SceneKit, { pitch }: ChainSize, teeth: number, { name, centres }: ChainPlace): number[] {
  const spec = kit.model.forces.find((force) => force.name === name);
  const phase = (spec?.type === 'roller-chain' && spec.phase) || 0;
  const line = angleOf(toward(...centres));
  return [line + phase, line + meshedPhase(pitch, teeth, teeth, distance(...centres), phase)];
}

function linkOutline(pitch: number): Outline {
  const half = [...arc([pitch / 2, 0], 0.4 * pitch, -2.05, 2.05, 9), [0, 0.3 * pitch] as const];
  return [...half, ...half.map(([x, y]): Point => [-x, -y])];
}

function addSprocket(kit: SceneKit, v: Bucket, body: string, centre: Point, z: number, seat: number): void {
  const chain = CHAINS[v.chain];
  const { pitch } = chain;
  const { paint, blackSteel } = kit.materials;
  const hub = 0.7 * v.endDiameter;
  const web = pitchRadius(pitch, v.teeth) - 0.6 * pitch - hub;
  const holes = arc(centre, hub + web / 2, seat, seat + TURN, 5)
    .slice(1)
    .map((at) => circle(at, 0.32 * web));
  const half = 0.45 * INNER_WIDTH * pitch;
  const wheel = plate(
    paint,
    sprocketOutline(chain, v.teeth, centre, seat),
    z - half,
    z + half,
    web > 0.01 ? holes : [],
  );
  wheel.name = `sprocket on ${body}`;
  kit.body(body).add(wheel);
  if (web > 0) kit.body(body).add(bar(blackSteel, [...centre, z - 2 * half], [...centre, z + 2 * half], hub));
}

/** Draws one chain with its two sprockets in the plane z, and returns what poses its links. */
export function addChain(kit: SceneKit, v: Bucket, place: ChainPlace, z: number): () => void {
  const { name, bodies, centres, links } = place;
  const chain = CHAINS[v.chain];
  const { pitch, roller } = chain;
  const { steel, blackSteel, iron } = kit.materials;
  const seats = drawnSeats(kit, chain, v.teeth, place);
  for (const [i, body] of bodies.entries()) addSprocket(kit, v, body, centres[i], z, seats[i]);

  const round = (diameter: number, length: number, sides: number): InstancedMesh =>
    new InstancedMesh(new CylinderGeometry(diameter / 2, diameter / 2, length, sides).rotateX(TURN / 4), steel, links);
  const rollers = round(roller, INNER_WIDTH * pitch, 14);
  rollers.name = name;
  const pins = round(0.32 * pitch, (INNER_WIDTH + 5.5 * PLATE) * pitch, 10);
  const { geometry } = plate(iron, linkOutline(pitch), (-PLATE * pitch) / 2, (PLATE * pitch) / 2);
  const plates = [Math.floor, Math.ceil].map(
    (whole, outer) => new InstancedMesh(geometry, outer ? blackSteel : iron, 2 * whole(links / 2)),
  );
  const parts = [rollers, pins, ...plates];
  for (const part of parts) part.frustumCulled = false;
  kit.body(GROUND).add(...parts);

  const loop = { pitch, teeth: v.teeth, links, slack: v.slack, centres };
  const matrix = new Matrix4();
  return () => {
    const places = rollerPlaces(
      loop,
      bodies.map((body, i) => seats[i] + turnOf(kit, body)),
    );
    for (const [i, at] of places.entries()) {
      rollers.setMatrixAt(i, matrix.makeTranslation(...at, z));
      pins.setMatrixAt(i, matrix);
      const next = places[(i + 1) % links];
      const outer = 1 - (i % 2);
      // An odd loop closes with a cranked link, drawn halfway between inner and outer.
      const layer = outer && i === links - 1 ? 0.5 : outer;
      const offset = (INNER_WIDTH / 2 + (0.5 + 1.05 * layer) * PLATE) * pitch;
      matrix.makeRotationZ(angleOf(toward(at, next)));
      for (const side of [0, 1]) {
        matrix.setPosition(...midpoint(at, next), z + (side ? offset : -offset));
        plates[outer].setMatrixAt(2 * Math.floor(i / 2) + side, matrix);
      }
    }
    for (const part of parts) part.instanceMatrix.needsUpdate = true;
  };
}
