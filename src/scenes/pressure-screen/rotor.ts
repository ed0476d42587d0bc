// The rotor with its foils, its shaft, and the two bearings in their tube.

import { Mesh, SphereGeometry } from 'three';
import { TURN } from '../../geometry/plane.js';
import type { ScreenValues } from '../../mechanisms/pressure-screen/parameters.js';
import { around, band, cutAway, revolved, spaced } from '../parts/cut-away.js';
import { GROUND, type SceneKit } from '../scene.js';
import { bar, block, type Outline, plate } from '../solids.js';
import { KEPT, type ScreenLayout } from './layout.js';

const FOILS = 4;
const TIERS = 2;
/** rad that a foil spans. */
const CHORD = 0.42;
/** Of the drum, as a share of the radius over the foils. */
const DRUM = 0.76;

/** A wing section bent round the axis. Its blunt nose leads anticlockwise, and its crest lies on `radius`. */
function foilSection(radius: number): Outline {
  const shares = Array.from({ length: 13 }, (_, i) => (i / 12) ** 2);
  const thickness = (share: number): number => 1.5 * Math.sqrt(3 * share) * (1 - share);
  const point = (share: number, rise: number): readonly [number, number] => {
    const [angle, out] = [CHORD * (0.4 - share), radius * (0.94 + rise * thickness(share))];
    return [out * Math.cos(angle), out * Math.sin(angle)];
  };
  const belly = shares.slice(1, -1).reverse();
  return [...shares.map((share) => point(share, 0.06)), ...belly.map((share) => point(share, -0.03))];
}

export function addRotor(kit: SceneKit, v: ScreenValues, layout: ScreenLayout): void {
  const { z, face, shaft, rotor, rotorBottomZ, rotorTopZ } = layout;
  const { accent, blackSteel, paint, steel } = kit.materials;
  const journal = Math.min(v.journalDiameter / 2, shaft);
  const drum = DRUM * rotor;
  const body = kit.body('rotor');
  body.add(
    revolved(steel, band(0, journal, z.pulley - 0.6 * face, z.shoulder)),
    revolved(steel, band(0, shaft, z.shoulder, rotorTopZ)),
    revolved(steel, [
      [0.95 * drum, rotorBottomZ],
      [drum, rotorBottomZ],
      [drum, rotorTopZ],
      [0.25 * drum, rotorTopZ + 0.2 * rotor],
      [0, rotorTopZ + 0.2 * rotor],
      [0, rotorTopZ - 0.02 * rotor],
      [0.95 * drum, rotorTopZ - 0.02 * rotor],
    ]),
    bar(blackSteel, [0, 0, rotorTopZ], [0, 0, rotorTopZ + 0.28 * rotor], 0.13 * rotor, 6),
  );
  const height = (rotorTopZ - rotorBottomZ) / TIERS;
  for (let tier = 0; tier < TIERS; tier++) {
    const [from, to] = [tier + 0.03, tier + 0.97].map((share) => rotorBottomZ + share * height);
    const angles = spaced(FOILS).map((angle) => angle + (TURN * tier) / (FOILS * TIERS));
    const foils = around(plate(paint, foilSection(rotor), from, to), angles);
    foils.name = 'foils';
    body.add(foils);
    for (const level of [from + 0.2 * height, to - 0.2 * height]) {
      body.add(around(bar(blackSteel, [0.98 * drum, 0, level], [0.94 * rotor, 0, level], 0.03 * rotor, 12), angles));
    }
  }
  // It marks the heavy side.
  const mark = block(
    accent,
    [0.55 * drum, -0.07 * rotor, rotorTopZ],
    [0.85 * drum, 0.07 * rotor, rotorTopZ + 0.15 * rotor],
  );
  if (v.unbalance > 0) body.add(mark);
}

export function addBearings(kit: SceneKit, { z, shaft, bearing, tube, bearingWidth }: ScreenLayout): void {
  const { blackSteel, bronze, concrete, cut, housing, steel } = kit.materials;
  const [half, depth] = [bearingWidth / 2, bearing - shaft];
  const [bottom, top] = [z.A - 1.5 * half, z.B + 1.5 * half];
  const bore = bearing - 0.2 * depth;
  const ground = kit.body(GROUND);
  ground.add(
    cutAway(
      housing,
      cut,
      [
        [1.1 * shaft, bottom],
        [tube, bottom],
        [tube, z.A + 2 * half],
        [1.1 * bearing, z.A + 3 * half],
        [1.1 * bearing, z.B - 3 * half],
        [tube, z.B - 2 * half],
        [tube, top],
        [1.02 * shaft, top],
        [1.02 * shaft, z.B + half],
        [bearing, z.B + half],
        [bearing, z.B - half],
        [bore, z.B - half],
        [bore, z.A + half],
        [bearing, z.A + half],
        [bearing, z.A - half],
        [1.1 * shaft, z.A - half],
      ],
      KEPT,
    ),
  );
  const [orbit, size] = [shaft + depth / 2, 0.28 * depth];
  const ball = new Mesh(new SphereGeometry(Math.min(size, half), 12, 8), bronze);
  ball.position.set(orbit, 0, z.B);
  const roller = bar(bronze, [orbit, 0, z.A - 0.8 * half], [orbit, 0, z.A + 0.8 * half], size, 12);
  for (const [level, element] of [
    [z.A, roller],
    [z.B, ball],
  ] as const) {
    kit.body('rotor').add(revolved(blackSteel, band(0, orbit - size, level - half, level + half)));
    ground.add(
      cutAway(steel, concrete, band(orbit + size, bearing, level - half, level + half), KEPT),
      around(element, spaced(14)),
    );
  }
}
