// The bowl with its concave, the adjustment ring that it screws into, and the gear that turns it.
import { Group } from 'three';
import { TURN } from '../../geometry/plane.js';
import type { ConeValues } from '../../mechanisms/cone-crusher/parameters.js';
import { around, band, cutAway, revolved, type Sector, spaced, within } from '../parts/cut-away.js';
import type { SceneKit } from '../scene.js';
import { bar, block, type Outline } from '../solids.js';
import { CYLINDER_REACH } from './frame.js';
import { type ConeLayout, KEPT } from './layout.js';

const MOST_THREADS = 20;
/** Share of the lead that one thread fills. */
const THREAD_WIDTH = 0.44;
/** rad: the rails, all clear of the cut. */
const RAILS = [0, 1, 2, 3].map((i) => (i * TURN) / 8 + 0.15);

/** A comb of square threads that stands on the radius `root`, with its first thread at the height `z`. */
function threads(root: number, tip: number, z: number, lead: number, count: number): Outline {
  const comb = Array.from({ length: count }, (_, i) => band(root, tip, z + i * lead, z + (i + THREAD_WIDTH) * lead));
  const back = root - 0.02 * (tip - root);
  return [[back, z], ...comb.flat(), [back, z + (count - 1 + THREAD_WIDTH) * lead]];
}

export function addBowl(kit: SceneKit, v: ConeValues, layout: ConeLayout, ring: Group, kept: Sector): void {
  const { r, liner, threadRoot, threadCrest, neck, outside, bowlTopZ, ringTopZ, seatZ } = layout;
  const { accent, blackSteel, concrete, cut, frame, iron, steel } = kit.materials;
  const lead = v.threadLead;
  const backing = liner.map(([radius, z]) => [radius + 0.11 * r, z] as const).reverse();
  const throat = backing[0][0];
  // The shoulder starts low enough to stay under the gear as the bowl rises.
  const shoulderZ = ringTopZ - 0.3 * lead;
  const casting: Outline = [
    ...backing,
    [threadRoot, seatZ],
    [threadRoot, shoulderZ],
    [neck, shoulderZ],
    [neck, bowlTopZ + 0.02 * r],
    [throat, bowlTopZ + 0.02 * r],
  ];
  const [lip, lipZ] = [Math.max(neck, throat + 0.15 * r), bowlTopZ + 0.36 * r];
  const hopper: Outline = [
    [throat, bowlTopZ + 0.02 * r],
    [throat + 0.04 * r, bowlTopZ + 0.02 * r],
    [lip, lipZ - 0.03 * r],
    [lip + 0.05 * r, lipZ - 0.03 * r],
    [lip + 0.05 * r, lipZ],
    [lip - 0.02 * r, lipZ],
  ];
  const count = Math.min(MOST_THREADS, Math.floor((shoulderZ - seatZ) / lead - 1.2));
  const firstZ = seatZ + 0.25 * lead;
  const play = 0.08 * (threadCrest - threadRoot);
  const concave = cutAway(iron, concrete, [...liner, ...backing], kept);
  concave.name = 'concave';
  kit
    .body('bowl')
    .add(
      concave,
      cutAway(frame, cut, casting, kept),
      cutAway(frame, cut, hopper, kept),
      cutAway(steel, concrete, threads(threadRoot, threadCrest - play, firstZ, lead, count), kept, lead),
    );

  const flange = outside + (CYLINDER_REACH + 0.12) * r;
  const nut: Outline = [
    [threadCrest, seatZ],
    [flange, seatZ],
    [flange, seatZ + 0.14 * r],
    [outside, seatZ + 0.14 * r],
    [outside, ringTopZ],
    [threadCrest, ringTopZ],
  ];
  ring.add(
    cutAway(frame, accent, nut, KEPT),
    cutAway(steel, blackSteel, threads(threadCrest, threadRoot + play, firstZ + lead / 2, lead, count), KEPT, lead),
    around(
      block(
        frame,
        [outside - 0.02 * r, -0.025 * r, seatZ + 0.1 * r],
        [outside + 0.1 * r, 0.025 * r, ringTopZ - 0.03 * r],
      ),
      within(spaced(16), KEPT),
    ),
  );
}

/** The function returned turns the pinion, which is drawn where it meshes even if the gear had to be enlarged. */
export function addSettingGear(kit: SceneKit, v: ConeValues, layout: ConeLayout, ring: Group): () => void {
  const { r, neck, threadCrest, bowlTopZ, ringTopZ: z } = layout;
  const { accent, blackSteel, cut, frame, housing, iron, steel } = kit.materials;
  const pitch = Math.max(v.railDiameter / 2, neck + 0.2 * r, threadCrest + 0.03 * r);
  const module = (2 * pitch) / v.ringTeeth;
  const small = (module * v.pinionTeeth) / 2;
  const topZ = z + 0.09 * r;
  const teeth = (radius: number, angles: readonly number[]) =>
    around(
      block(steel, [radius - 1.3 * module, -0.6 * module, z], [radius + 0.8 * module, 0.6 * module, topZ]),
      angles,
    );
  const rail = neck + 0.04 * r;
  kit
    .body(kit.has('ring') ? 'ring' : 'bowl')
    .add(
      cutAway(iron, cut, band(rail, pitch - 1.2 * module, z, topZ), KEPT),
      teeth(pitch, within(spaced(v.ringTeeth), KEPT, 0.01)),
      around(block(steel, [rail, -0.03 * r, topZ], [rail + 0.07 * r, 0.03 * r, bowlTopZ + 0.06 * r]), RAILS),
    );
  for (const side of [-1, 1]) {
    const lug = block(
      accent,
      [neck - 0.02 * r, side * 0.03 * r, topZ + 0.02 * r],
      [rail + 0.06 * r, side * 0.08 * r, topZ + 0.1 * r],
    );
    kit.body('bowl').add(around(lug, RAILS));
  }

  const wheel = new Group().add(
    revolved(iron, band(0, small - 1.2 * module, z, topZ)),
    teeth(small, spaced(v.pinionTeeth)),
  );
  // An even gear offers the pinion a gap, so the pinion must offer a tooth.
  wheel.rotation.z = v.ringTeeth % 2 === 0 ? Math.PI / v.pinionTeeth : 0;
  const pinion = new Group().add(wheel);
  const x = -pitch - small;
  pinion.position.x = x;
  const post = x - small - module - 0.02 * r;
  ring.add(
    pinion,
    block(frame, [post - 0.05 * r, -0.1 * r, z - 0.06 * r], [-threadCrest - 0.02 * r, 0.1 * r, z - 0.002 * r]),
    block(housing, [post - 0.05 * r, -0.1 * r, z], [post, 0.1 * r, topZ + 0.08 * r]),
    block(housing, [post, -0.1 * r, topZ + 0.03 * r], [x + 0.1 * r, 0.1 * r, topZ + 0.08 * r]),
    bar(steel, [x, 0, z], [x, 0, topZ + 0.04 * r], 0.3 * small),
    bar(housing, [x, 0, topZ + 0.08 * r], [x, 0, topZ + 0.32 * r], 0.09 * r),
    bar(blackSteel, [x, 0, topZ + 0.32 * r], [x, 0, topZ + 0.36 * r], 0.1 * r),
  );
  return () => {
    pinion.quaternion.copy(kit.body('pinion').quaternion);
  };
}
