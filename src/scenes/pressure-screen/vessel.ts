// The pressure vessel with its nozzles, and the slotted basket round the rotor.

import { around, band, cutAway, spaced, within } from '../parts/cut-away.js';
import { GROUND, type SceneKit } from '../scene.js';
import { bar, block, type Outline, turned } from '../solids.js';
import { KEPT, type ScreenLayout } from './layout.js';

const BASKET_BARS = 150;
const HOOPS = 5;
/** The basket's bore over the diameter of the foils. */
const BASKET = 1.015;

export function addBasket(kit: SceneKit, { rotor, vessel, rotorBottomZ, rotorTopZ }: ScreenLayout): void {
  const { concrete, iron, steel } = kit.materials;
  const [inner, outer, thick] = [BASKET * rotor, (BASKET + 0.025) * rotor, 0.04 * rotor];
  // The basket is cut less deeply than the vessel, so that its outside shows.
  const kept = [KEPT[0] - 0.3, KEPT[1] + 0.3] as const;
  const wire = block(steel, [inner, -0.012 * rotor, rotorBottomZ], [outer, 0.012 * rotor, rotorTopZ]);
  const bars = around(wire, within(spaced(BASKET_BARS), kept, 0.01));
  bars.name = 'basket';
  const ground = kit.body(GROUND).add(bars);
  for (let i = 0; i <= HOOPS; i++) {
    const z = rotorBottomZ + (i * (rotorTopZ - rotorBottomZ)) / HOOPS;
    ground.add(cutAway(iron, concrete, band(outer, outer + thick, z - thick / 2, z + thick / 2), kept));
    if (i % HOOPS === 0)
      ground.add(cutAway(iron, concrete, band(outer + thick, vessel, z - thick / 2, z + thick / 2), KEPT));
  }
}

export function addVessel(kit: SceneKit, layout: ScreenLayout): void {
  const { z, rotor, vessel, bearing, rotorBottomZ, rotorTopZ, vesselFloorZ } = layout;
  const { blackSteel, cut, frame, rubber } = kit.materials;
  const t = 0.045 * vessel;
  const [outside, flange, lidZ] = [vessel + t, vessel + 3.5 * t, rotorTopZ + 0.62 * rotor];
  const shell: Outline = [
    [1.1 * bearing, vesselFloorZ - t],
    [flange, vesselFloorZ - t],
    [flange, vesselFloorZ],
    [outside, vesselFloorZ],
    [outside, lidZ - t],
    [flange, lidZ - t],
    [flange, lidZ],
    [vessel, lidZ],
    [vessel, vesselFloorZ],
    [1.1 * bearing, vesselFloorZ],
  ];
  const dome = (radius: number, rise: number): Outline =>
    Array.from({ length: 9 }, (_, i) => {
      const angle = (i * Math.PI) / 16;
      return [radius * Math.cos(angle), lidZ + 1.2 * t + rise * Math.sin(angle)];
    });
  const lid: Outline = [
    [vessel, lidZ + 0.2 * t],
    [flange, lidZ + 0.2 * t],
    [flange, lidZ + 1.2 * t],
    ...dome(outside, 0.25 * vessel + t),
    ...[...dome(vessel, 0.25 * vessel)].reverse(),
  ];
  const boltCircle = flange - 1.2 * t;
  const bolt = bar(blackSteel, [boltCircle, 0, lidZ - 1.8 * t], [boltCircle, 0, lidZ + 2 * t], 0.7 * t, 6);
  const ground = kit
    .body(GROUND)
    .add(cutAway(frame, cut, shell, KEPT), cutAway(frame, cut, lid, KEPT), around(bolt, within(spaced(36), KEPT)));

  const nozzle = (angle: number, level: number, radius: number): void => {
    const [start, end] = [Math.sqrt(outside ** 2 - radius ** 2), outside + 0.36 * vessel];
    const pipe: Outline = [
      [0.85 * radius, start],
      [radius, start],
      [radius, end - t],
      [radius + 1.6 * t, end - t],
      [radius + 1.6 * t, end],
      [0.85 * radius, end],
    ];
    ground.add(
      around(turned(frame, pipe, [0, 0, level], [1, 0, 0]), [angle]),
      around(
        bar(rubber, [Math.sqrt(vessel ** 2 - radius ** 2), 0, level], [outside + 0.05 * t, 0, level], 0.85 * radius),
        [angle],
      ),
    );
  };
  // Stock comes in at the top; accepts leave from behind the basket, and rejects from beneath it.
  nozzle(0.9 * Math.PI, rotorTopZ + 0.28 * rotor, 0.2 * rotor);
  nozzle(-0.35, z.rotor, Math.min(0.3 * rotor, 0.35 * (rotorTopZ - rotorBottomZ)));
  nozzle(
    0.9 * Math.PI,
    (vesselFloorZ + rotorBottomZ) / 2,
    Math.min(0.14 * rotor, 0.25 * (rotorBottomZ - vesselFloorZ)),
  );
}
